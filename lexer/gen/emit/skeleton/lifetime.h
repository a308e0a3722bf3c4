// ---- Beginning and ending ----
#if YY_USE_FUNCTION(yyalloc)

void *yyalloc(yy_size_t size YY_PARAM) {
#if YY_USE_REENTRANT
    (void)yyscanner;
#endif
    return malloc(size);
}
#endif
#if YY_USE_FUNCTION(yyrealloc)

void *yyrealloc(void *memory, yy_size_t size YY_PARAM) {
#if YY_USE_REENTRANT
    (void)yyscanner;
#endif
    return realloc(memory, size);
}
#endif
#if YY_USE_FUNCTION(yyfree)

void yyfree(void *memory YY_PARAM) {
#if YY_USE_REENTRANT
    (void)yyscanner;
#endif
    free(memory);
}
#endif
#if YY_USE_REENTRANT

// `maker` is what the program's own yyalloc() gets for a scanner.
static int yy_new_scanner(yyscan_t *scanner, yyscan_t maker) {
    if (scanner && (*scanner = (yyscan_t)yyalloc(sizeof(struct yyguts_t), maker))) {
        memset(*scanner, 0, sizeof(struct yyguts_t));
        return 0;
    }
    errno = scanner ? ENOMEM : EINVAL;
    return 1;
}

int yylex_init(yyscan_t *scanner) {
    return yy_new_scanner(scanner, NULL);
}

int yylex_init_extra(YY_EXTRA_TYPE extra, yyscan_t *scanner) {
    struct yyguts_t maker;
    memset((void *)&maker, 0, sizeof maker);
    maker.yyextra_r = extra;
    if (yy_new_scanner(scanner, &maker))
        return 1;
    ((struct yyguts_t *)*scanner)->yyextra_r = extra;
    return 0;
}
#endif

// At the first call of yylex().
static YY_APART void yy_set_up(YY_ONLY_PARAM) {
    YY_GUTS;
    if (!YY_G(yy_start))
        BEGIN(0);
    if (!yyin)
        yyin = stdin;
    if (!yyout)
        yyout = stdout;
    yy_need_buffer(YY_ONLY_ARG);
}

int yylex_destroy(YY_ONLY_PARAM) {
    YY_GUTS;
    for (size_t i = 0; YY_G(yy_buffer_stack) && i <= YY_G(yy_buffer_stack_top); i++)
        yy_delete_buffer(YY_G(yy_buffer_stack)[i] YY_ARG);
    yy_release(YY_G(yy_buffer_stack) YY_ARG);
    YY_G(yy_buffer_stack) = NULL;
    YY_G(yy_buffer_stack_top) = YY_G(yy_buffer_stack_max) = 0;
#if YY_USE_STACK
    yy_release(YY_G(yy_start_stack) YY_ARG);
    YY_G(yy_start_stack) = NULL;
    YY_G(yy_start_stack_ptr) = 0;
    YY_G(yy_start_stack_depth) = 0;
#endif
#if YY_USE_REJECT
    yy_release(YY_G(yy_history) YY_ARG);
    YY_G(yy_history) = NULL;
    YY_G(yy_history_size) = 0;
#endif
#if YY_USE_SPLITTERS
    yy_release(YY_G(yy_head_ends) YY_ARG);
    YY_G(yy_head_ends) = NULL;
    YY_G(yy_head_ends_size) = 0;
#endif
#if YY_USE_REENTRANT
    yyfree(yyscanner, yyscanner);
#else
    YY_G(yy_init) = YY_G(yy_start) = 0; // the next yylex() begins anew
    yyin = yyout = NULL;
#if YY_USE_LINENO
    yylineno = 1;
#endif
#endif
    return 0;
}
