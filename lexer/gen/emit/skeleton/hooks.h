// ---- Where the spec's own macros run ----

static void yy_fatal_error(const char *yy_message YY_PARAM) {
#if YY_USE_REENTRANT
    (void)yyscanner;
#endif
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

static void yy_fail(const char *yy_message YY_PARAM) {
    YY_GUTS;
    (void)yy_message;
    YY_FATAL_ERROR(yy_message);
}

static int yy_wrap(YY_ONLY_PARAM) {
    YY_GUTS;
    return YY_WRAP();
}

// Returns how many bytes it has read: 0 at the end.
static size_t yy_read(char *yy_into, int yy_room YY_PARAM) {
    YY_GUTS;
    int yy_got = 0;
#ifdef YY_INPUT
    (void)yy_into;
    (void)yy_room;
    YY_INPUT(yy_into, yy_got, yy_room);
#else
    for (;;) {
#if YY_USE_READ
        yy_got = (int)read(fileno(yyin), yy_into, (size_t)yy_room);
        if (yy_got >= 0)
            break;
#else
        if (YY_CURRENT_BUFFER_LVALUE->yy_is_interactive) {
            int yy_byte = 0;
            while (yy_got < yy_room && yy_byte != '\n' && (yy_byte = getc(yyin)) != EOF)
                yy_into[yy_got++] = (char)yy_byte;
        } else {
            yy_got = (int)fread(yy_into, 1, (size_t)yy_room, yyin);
        }
        if (yy_got > 0 || !ferror(yyin))
            break;
#endif
        if (errno != EINTR) {
            yy_fail("the scanner cannot read its input" YY_ARG);
            break;
        }
        clearerr(yyin);
    }
#endif
    return yy_got > 0 ? (size_t)yy_got : 0;
}
#if YY_USE_MAIN

int main(void) {
#if YY_USE_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner))
        return 1;
#endif
    yylex(YY_LEX_ARGS);
    return yylex_destroy(YY_ONLY_ARG);
}
#endif
