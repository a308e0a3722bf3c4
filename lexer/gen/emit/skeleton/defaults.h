// ---- What the spec may have defined otherwise ----
#if YY_USE_UNISTD
#if !defined(YY_NO_UNISTD_H) && (defined(__unix__) || defined(__APPLE__))
#include <unistd.h>
#define YY_HAS_UNISTD
#if !defined(__cplusplus) && defined(__STRICT_ANSI__) && !defined(_POSIX_C_SOURCE) &&              \
    !defined(fileno)
extern int fileno(FILE *); // strict C leaves it out of <stdio.h>
#endif
#endif
#endif
#if YY_USE_REENTRANT
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE YY_GIVEN_EXTRA_TYPE
#endif
#endif
#if YY_USE_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#if !YY_USE_REENTRANT
char yytext[YYLMAX];
#endif
#endif
#if YY_USE_BRIDGE
#if YY_USE_REENTRANT
#define yylval yyg->yylval_r
#endif
#endif
#if YY_USE_LOCATIONS
#if YY_USE_REENTRANT
#define yylloc yyg->yylloc_r
#endif
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 65536
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message YY_ARG)
#endif
#ifndef ECHO
#define ECHO ((void)!fwrite(yytext, (size_t)yyleng, 1, yyout))
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#ifndef YY_DECL
extern int yylex(YY_LEX_PARAMS);
#define YY_DECL int yylex(YY_LEX_PARAMS)
#define YY_RETURNS_INT
#endif
#if YY_USE_DIRECT

// While nothing else is to run with each action, the direct code may take short cuts round them.
#if defined(YY_USER_ACTION) || defined(YY_BREAK)
#define YY_SHORT_CUTS 0
#else
#define YY_SHORT_CUTS 1
#endif
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#define YY_RULE_SETUP YY_USER_ACTION

#if YY_USE_YYWRAP
#ifndef YY_SKIP_YYWRAP
YY_EXTERN_C int yywrap(YY_ONLY_PARAM);
#if !YY_USE_OWN_YYWRAP
#if defined(__GNUC__) && defined(__ELF__)
// The program need not have a yywrap(): a weak name that nothing defines is NULL.
YY_EXTERN_C int yywrap(YY_ONLY_PARAM) __attribute__((__weak__));
#define YY_WRAP() (!yywrap || yywrap(YY_ONLY_ARG))
#elif defined(__GNUC__)
// A yywrap() of the program's own takes the place of this one.
__attribute__((__weak__)) int yywrap(YY_ONLY_PARAM) {
    return 1;
}
#endif
#endif
#endif
#endif
#ifndef YY_WRAP
#define YY_WRAP() yywrap(YY_ONLY_ARG)
#endif

static void yy_fail(const char *yy_message YY_PARAM);
static size_t yy_read(char *yy_into, int yy_room YY_PARAM);
static int yy_wrap(YY_ONLY_PARAM);
