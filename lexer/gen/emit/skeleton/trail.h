// ---- Trailing context ----
#if YY_USE_SPLITTERS

// Where r ends in a match of r/s: the last place with r before it and s after it.
static char *yy_split(int rule, char *start, char *end YY_PARAM) {
    YY_GUTS;
    size_t length = (size_t)(end - start);
    if (length >= YY_G(yy_head_ends_size)) {
        YY_G(yy_head_ends) = (char *)yy_resize(YY_G(yy_head_ends), 2 * length + 1 YY_ARG);
        YY_G(yy_head_ends_size) = 2 * length + 1;
    }
    int state = (int)yy_head_state[rule];
    for (size_t at = 0; at <= length; at++) {
        YY_G(yy_head_ends)[at] = state != YY_DEAD && yy_accept[state];
        if (state != YY_DEAD && at < length)
            state = yy_step(state, yy_class[(YY_CHAR)start[at]]);
    }
    state = (int)yy_trail_state[rule];
    while (end > start && !(yy_accept[state] && YY_G(yy_head_ends)[end - start]))
        state = yy_step(state, yy_class[(YY_CHAR) * --end]);
    return end;
}
#endif

// The end of the lexeme, given the end of the match.
static YY_INLINE char *yy_without_trail(int rule, char *start, char *end YY_PARAM) {
#if YY_USE_SPLITTERS
    if (yy_head_state[rule] != YY_DEAD)
        return yy_split(rule, start, end YY_ARG);
#else
#if YY_USE_REENTRANT
    (void)yyscanner;
#endif
#endif
    return yy_head_length[rule] ? start + yy_head_length[rule] - 1 : end - yy_trail_length[rule];
}
