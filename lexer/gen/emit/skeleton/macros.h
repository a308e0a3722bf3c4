#define FLEX_SCANNER
#define SLPLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4

#ifdef __GNUC__
#define YY_OPTIONAL __attribute__((__unused__))
#define YY_INLINE inline __attribute__((__always_inline__, __unused__))
#define yynoreturn __attribute__((__noreturn__))
#define YY_APART __attribute__((__noinline__))
#define YY_RARELY(condition) __builtin_expect(!!(condition), 0)
#define YY_MOSTLY(condition) __builtin_expect(!!(condition), 1)
#else
#define YY_OPTIONAL
#define YY_INLINE inline
#define yynoreturn
#define YY_APART
#define YY_RARELY(condition) (condition)
#define YY_MOSTLY(condition) (condition)
#endif

// What actions may use.
#define yyconst const
#define YY_NULL 0
#define YY_SC_TO_UI(byte) ((YY_CHAR)(byte))
#define YY_END_OF_BUFFER_CHAR 0
#define BEGIN YY_G(yy_start) = 1 + 2 *
#define YY_START ((YY_G(yy_start) - 1) / 2)
#define YYSTATE YY_START
#define YY_STATE_EOF(condition) (YY_NUM_RULES + 2 + (condition))
#define YY_CURRENT_BUFFER_LVALUE YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YY_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YY_ARG)
#define YY_NEW_FILE yyrestart(yyin YY_ARG)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define yy_set_bol(on) (yy_need_buffer(YY_ONLY_ARG)->yy_at_bol = (on))
#define yy_set_interactive(on) (yy_need_buffer(YY_ONLY_ARG)->yy_is_interactive = (on))
#define yyless(length) yy_shorten((size_t)(length)YY_ARG)
#define unput(byte) yyunput(byte, yytext_ptr YY_ARG)
#if YY_USE_MORE
#define yymore() (YY_G(yy_more_flag) = 1)
#endif
#if YY_USE_REJECT
#define REJECT                                                                                     \
    { goto yy_reject; }
#endif
#if !YY_USE_YYWRAP
#undef yywrap
#define yywrap(...) 1
#define YY_SKIP_YYWRAP
#endif
#if YY_USE_DEBUG
#define FLEX_DEBUG
#endif

#if YY_USE_REENTRANT
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#endif
#if YY_USE_ARRAY
#define yytext_ptr YY_G(yy_text_in_buffer)
#else
#define yytext_ptr yytext
#endif

enum { YY_BUFFER_NEW, YY_BUFFER_NORMAL, YY_BUFFER_EOF_PENDING };
typedef unsigned char YY_CHAR;
typedef int yy_state_type;
#ifndef FLEXINT_H
#define FLEXINT_H
typedef int8_t flex_int8_t;
typedef int16_t flex_int16_t;
typedef int32_t flex_int32_t;
typedef uint8_t flex_uint8_t;
typedef uint16_t flex_uint16_t;
typedef uint32_t flex_uint32_t;
#endif

static struct yy_buffer_state *yy_need_buffer(YY_ONLY_PARAM);
static YY_OPTIONAL void yy_shorten(size_t length YY_PARAM);
static YY_OPTIONAL void yy_fatal_error(const char *message YY_PARAM);
