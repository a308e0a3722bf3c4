YY_DECL {
    YY_GUTS;
    char *yy_cp; // the next byte
    int yy_act;  // the rule that has matched
#if YY_USE_DIRECT
    char *yy_bp;                      // where the token began
    YY_OPTIONAL char *yy_mark = NULL; // where the last match ended, in case of a roll-back
#endif
#if YY_USE_BLOCKS
    YY_OPTIONAL size_t yy_guessed; // the kind of a guessed token
#endif
#if YY_USE_REENTRANT
#if YY_USE_BRIDGE
    yylval = yylval_param;
#endif
#if YY_USE_LOCATIONS
    yylloc = yylloc_param;
#endif
#else
#if YY_USE_BRIDGE
    YY_OPTIONAL YYSTYPE *yylval = yylval_param;
#endif
#if YY_USE_LOCATIONS
    YY_OPTIONAL YYLTYPE *yylloc = yylloc_param;
#endif
#endif
    if (YY_RARELY(!YY_G(yy_init))) {
        YY_G(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yy_set_up(YY_ONLY_ARG);
    }
    YY_SLOT(locals)
    for (;;) {
        yy_cp = YY_G(yy_c_buf_p);
        *yy_cp = YY_G(yy_hold_char);
#if YY_USE_MORE
        YY_G(yy_more_len) =
            YY_G(yy_more_flag) && yy_cp > yytext_ptr ? (size_t)(yy_cp - yytext_ptr) : 0;
        YY_G(yy_more_flag) = 0;
#endif
#if YY_USE_DIRECT

        yy_bp = yy_cp;
        yy_act = 0;
        YY_SLOT(direct_code)

    yy_by_table:
        yy_go_to(yy_bp YY_ARG);
#endif
        yy_act = yy_match(YY_ONLY_ARG);
#if YY_USE_REJECT
        while (0) {
            REJECT;
        yy_reject:
            yy_act = yy_match_again(YY_ONLY_ARG);
        }
#endif
#if YY_USE_DIRECT
        goto yy_to_action;
    yy_to_action:
#endif
        switch (yy_act) {
            YY_SLOT(actions)
        default: yyterminate();
        }
    }
}
