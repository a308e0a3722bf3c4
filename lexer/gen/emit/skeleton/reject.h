// ---- Matching by table, with REJECT ----
// The state at each length is kept, so that every match can be offered in turn: the longest
// first, and those of one length in the order of their rules.

// Takes the next match on offer, and returns its rule. The default rule is always the last.
static int yy_take_next_match(char *start YY_PARAM) {
    YY_GUTS;
    for (;; YY_G(yy_tried_length)--, YY_G(yy_tried_rule) = 0) {
        size_t list = yy_accept[YY_G(yy_history)[YY_G(yy_tried_length)]];
        int rule = (int)yy_rule_list[list + YY_G(yy_tried_rule)++];
        if (rule) {
            yy_take(rule, start, start + YY_G(yy_tried_length) YY_ARG);
            return rule;
        }
    }
}

static int yy_match(YY_ONLY_PARAM) {
    YY_GUTS;
    int state = yy_begin_token(YY_ONLY_ARG);
    if (state == YY_DEAD)
        return yy_take_end(YY_ONLY_ARG);
    for (size_t length = 0; state != YY_DEAD; length++) {
        if (length == YY_G(yy_history_size)) {
            size_t size = 2 * length + 64;
            YY_G(yy_history) = (int *)yy_resize(YY_G(yy_history), size * sizeof(int) YY_ARG);
            YY_G(yy_history_size) = size;
        }
        YY_G(yy_history)[length] = state;
        YY_G(yy_tried_length) = length;
        if (YY_G(yy_c_buf_p) + length == YY_G(yy_limit) &&
            !(yy_can_go_on(state) && yy_refill(YY_ONLY_ARG)))
            break;
        state = yy_step(state, yy_class[(YY_CHAR)YY_G(yy_c_buf_p)[length]]);
    }
    YY_G(yy_tried_rule) = 0;
    return yy_take_next_match(YY_G(yy_c_buf_p) YY_ARG);
}

// Undoes the last match, and takes the next best.
static YY_OPTIONAL int yy_match_again(YY_ONLY_PARAM) {
    YY_GUTS;
    char *start = yytext_ptr;
#if YY_USE_MORE
    start += YY_G(yy_more_len);
#endif
    if (start + YY_G(yy_tried_length) > YY_G(yy_limit))
        yy_fail("REJECT cannot follow a change of input" YY_ARG);
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
#if YY_USE_LINENO
    yy_count_lines(start, YY_G(yy_c_buf_p), -1 YY_ARG);
#endif
    return yy_take_next_match(start YY_ARG);
}
