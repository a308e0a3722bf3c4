// ---- Matching by table ----

// Takes the longest match at yy_c_buf_p, reading more input as needed, and returns its rule.
#if YY_USE_DIRECT
// The direct code in yylex() leaves to this function whatever is rare: the end of the buffer, a
// NUL, a long roll-back.
#endif
static YY_APART int yy_match(YY_ONLY_PARAM) {
    YY_GUTS;
    int state = yy_begin_token(YY_ONLY_ARG), matched_state = state;
    if (state == YY_DEAD)
        return yy_take_end(YY_ONLY_ARG);
    char *start = YY_G(yy_c_buf_p);
    size_t length = 0, matched = 0, available = (size_t)(YY_G(yy_limit) - start);
    for (;;) {
        if (YY_RARELY(length == available)) {
            int has_more = yy_can_go_on(state) && yy_refill(YY_ONLY_ARG);
            start = YY_G(yy_c_buf_p);
            available = (size_t)(YY_G(yy_limit) - start);
            if (!has_more)
                break;
        }
        state = yy_step(state, yy_class[(YY_CHAR)start[length]]);
        if (state == YY_DEAD)
            break;
        length++;
        if (yy_accept[state]) {
            matched = length;
            matched_state = state;
#if YY_USE_MEMO
        } else if (YY_RARELY(YY_G(yy_near_dead_end)) &&
                   yy_is_dead_end(state, start + length, YY_CURRENT_BUFFER_LVALUE)) {
            break;
#endif
        }
    }
#if YY_USE_MEMO
    if (YY_RARELY(length - matched > YY_LONG_ROLL_BACK || YY_G(yy_near_dead_end))) {
        if (length - matched > YY_LONG_ROLL_BACK)
            yy_remember_dead_end(matched_state, start + matched, start + length YY_ARG);
        yy_review_memo(start + matched YY_ARG);
    }
#endif
    int rule = (int)yy_accept[matched_state];
    yy_take(rule, start, start + matched YY_ARG);
    return rule;
}
