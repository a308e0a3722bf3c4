// ---- Handing a token to its action ----
#if YY_USE_LINENO

// Adds `step` to yylineno for each newline.
static void yy_count_lines(const char *from, const char *to, int step YY_PARAM) {
    YY_GUTS;
    for (; from < to; from++) {
        if (*from == '\n') {
            yylineno += step;
#if YY_USE_REENTRANT
            yycolumn = step > 0 ? 0 : yycolumn;
#endif
        }
    }
}
#endif

// Makes yytext and yyleng the bytes from `start` to `end`, and goes on from there.
static YY_INLINE void yy_set_text(char *start, char *end YY_PARAM) {
    YY_GUTS;
    yytext_ptr = start;
    yyleng = (int)(end - start);
    YY_G(yy_c_buf_p) = end;
    YY_G(yy_hold_char) = *end;
    *end = '\0';
#if YY_USE_ARRAY
    if (end - start >= YYLMAX)
        yy_fail("a token is longer than YYLMAX, the size of yytext under %array" YY_ARG);
    else
        memcpy(yytext, start, (size_t)(end - start) + 1);
#endif
}

// `rule` has matched from `start` to `end`.
static YY_INLINE void yy_take(int rule, char *start, char *end YY_PARAM) {
    YY_GUTS;
    (void)rule;
#if YY_USE_TRAILING_CONTEXT
    end = yy_without_trail(rule, start, end YY_ARG);
#endif
#if YY_USE_LINENO
    if (yy_has_newline[rule])
        yy_count_lines(start, end, 1 YY_ARG);
#endif
#if YY_USE_MORE
    start -= YY_G(yy_more_len);
#endif
#if YY_USE_LINE_START
    if (end > start)
        YY_AT_BOL() = end[-1] == '\n';
#endif
    yy_set_text(start, end YY_ARG);
#if YY_USE_DEBUG
    if (yy_flex_debug && rule == YY_NUM_RULES)
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else if (yy_flex_debug)
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yy_rule_line[rule],
                yytext);
#endif
}

// Makes sure that there is a byte to scan at yy_c_buf_p. Returns the state to scan it in, or
// YY_DEAD at the end of all input.
static YY_INLINE int yy_begin_token(YY_ONLY_PARAM) {
    YY_GUTS;
    yytext_ptr = YY_G(yy_c_buf_p);
#if YY_USE_MORE
    yytext_ptr -= YY_G(yy_more_len);
#endif
    while (YY_G(yy_c_buf_p) == YY_G(yy_limit) && !yy_refill(YY_ONLY_ARG))
        if (!yy_next_input(YY_ONLY_ARG))
            return YY_DEAD;
    if ((size_t)YY_START >= YY_CONDITIONS) {
        yy_fail("BEGIN was given a number that is no start condition" YY_ARG);
        return YY_DEAD;
    }
#if YY_USE_LINE_START
    return (int)yy_start_state[2 * YY_START + (YY_AT_BOL() != 0)];
#else
    return (int)yy_start_state[YY_START];
#endif
}

// Returns the action for the end of the input, with yytext empty.
static int yy_take_end(YY_ONLY_PARAM) {
    YY_GUTS;
    yy_set_text(YY_G(yy_c_buf_p), YY_G(yy_c_buf_p) YY_ARG);
#if YY_USE_DEBUG
    if (yy_flex_debug)
        fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
#endif
    return YY_STATE_EOF(YY_START);
}
