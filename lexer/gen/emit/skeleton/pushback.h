// ---- Actions that move through the input themselves ----

// Text before yy_c_buf_p is about to be scanned again, and the action may have changed it.
static YY_OPTIONAL void yy_before_going_back(YY_ONLY_PARAM) {
    YY_GUTS;
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    yy_forget_block(YY_ONLY_ARG);
#if YY_USE_MEMO
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER;
    if (buffer && buffer->yy_memo &&
        buffer->yy_memo->yy_first < yy_place_of(YY_G(yy_c_buf_p), buffer))
        buffer->yy_memo->yy_first = yy_place_of(YY_G(yy_c_buf_p), buffer);
#endif
}

// yyless()
static void yy_shorten(size_t length YY_PARAM) {
    YY_GUTS;
    if (length > (size_t)(YY_G(yy_limit) - yytext_ptr)) {
        yy_fail("yyless() was given a length outside the token" YY_ARG);
        return;
    }
    yy_before_going_back(YY_ONLY_ARG);
#if YY_USE_LINENO
    yy_count_lines(yytext_ptr + length, YY_G(yy_c_buf_p), -1 YY_ARG);
#endif
    yy_set_text(yytext_ptr, yytext_ptr + length YY_ARG);
}
#if YY_USE_FUNCTION(unput)

#ifndef YY_NO_UNPUT
static YY_OPTIONAL void yyunput(int byte, const char *text YY_PARAM) {
    YY_GUTS;
    (void)text;
    YY_BUFFER_STATE buffer = yy_need_buffer(YY_ONLY_ARG);
    yy_before_going_back(YY_ONLY_ARG);
    if (YY_G(yy_c_buf_p) == buffer->yy_ch_buf) {
        size_t gap = buffer->yy_n_chars + 64; // so many that moving stays rare
        yy_move_text(buffer->yy_ch_buf, gap, gap + buffer->yy_n_chars YY_ARG);
    }
    YY_G(yy_c_buf_p)[-1] = (char)byte;
    yy_go_to(YY_G(yy_c_buf_p) - 1 YY_ARG);
#if YY_USE_LINENO
    yy_count_lines(YY_G(yy_c_buf_p), YY_G(yy_c_buf_p) + 1, -1 YY_ARG);
#endif
}
#endif
#endif
#if YY_USE_FUNCTION(input)

#ifndef YY_NO_INPUT
// Takes one byte from the input, or returns 0 at its end.
static YY_OPTIONAL int yyinput(YY_ONLY_PARAM) {
    YY_GUTS;
    yy_need_buffer(YY_ONLY_ARG);
    *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
    while (YY_G(yy_c_buf_p) == YY_G(yy_limit) && !yy_refill(YY_ONLY_ARG))
        if (!yy_next_input(YY_ONLY_ARG))
            return 0;
    char *at = YY_G(yy_c_buf_p);
    int byte = (YY_CHAR)*at;
#if YY_USE_LINENO
    yy_count_lines(at, at + 1, 1 YY_ARG);
#endif
#if YY_USE_LINE_START
    YY_AT_BOL() = byte == '\n';
#endif
    *at = '\0'; // yytext stays ended
    yy_go_to(at + 1 YY_ARG);
    return byte;
}

#ifndef __cplusplus
static YY_OPTIONAL int input(YY_ONLY_PARAM) {
    return yyinput(YY_ONLY_ARG);
}
#endif
#endif
#endif
