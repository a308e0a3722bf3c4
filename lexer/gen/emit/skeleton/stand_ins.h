// What the generator would supply, in miniature, so that the compilers and clang-tidy can check
// the skeleton. The build does that twice, with YY_VARIANT 0 and 1, to see both sides of each #if.
#pragma once

#define YY_USE_ARRAY YY_VARIANT
#define YY_USE_BIT_MAP YY_VARIANT
#define YY_USE_BLOCKS !YY_VARIANT
#define YY_USE_BRIDGE YY_VARIANT
#define YY_USE_KEYWORDS 1
#define YY_USE_DEBUG YY_VARIANT
#define YY_USE_DIRECT !YY_VARIANT
#define YY_USE_LINE_READS YY_VARIANT
#define YY_USE_LINE_START 1
#define YY_USE_LINENO 1
#define YY_USE_LOCATIONS YY_VARIANT
#define YY_USE_MAIN 1
#define YY_USE_MARKS !YY_VARIANT
#define YY_USE_MEMO !YY_VARIANT
#define YY_USE_MORE 1
#define YY_USE_OWN_YYWRAP YY_VARIANT
#define YY_USE_READ YY_VARIANT
#define YY_USE_REENTRANT YY_VARIANT
#define YY_USE_REJECT YY_VARIANT
#define YY_USE_SPLITTERS 1
#define YY_USE_STACK 1
#define YY_USE_TERMINAL_TEST !YY_VARIANT
#define YY_USE_TRAILING_CONTEXT 1
#define YY_USE_UNISTD 1
#define YY_USE_VECTORS 1
#define YY_USE_YYWRAP 1
#define YY_USE_FUNCTION(name) 1

#if YY_USE_REENTRANT
#define YY_G(member) yyg->member
#define YY_MEMBER
#define YY_GUTS YY_OPTIONAL struct yyguts_t *yyg = (struct yyguts_t *)yyscanner
#define YY_ONLY_PARAM yyscan_t yyscanner
#define YY_PARAM , yyscan_t yyscanner
#define YY_ONLY_ARG yyscanner
#define YY_ARG , yyscanner
#define YY_LEX_PARAMS YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyscan_t yyscanner
#define YY_LEX_ARGS NULL, NULL, yyscanner
#else
#define YY_G(member) member
#define YY_MEMBER static
#define YY_GUTS
#define YY_ONLY_PARAM void
#define YY_PARAM
#define YY_ONLY_ARG
#define YY_ARG
#define YY_LEX_PARAMS void
#define YY_LEX_ARGS
#endif
#define YY_GIVEN_EXTRA_TYPE void *
typedef int YYSTYPE, YYLTYPE;

#define YY_SLOT(name) YY_SLOT_##name
#define YY_SLOT_top
#define YY_SLOT_prefix
#define YY_SLOT_declarations
#define YY_HASH 1
#define YY_HASH_ROW(hash) (hash)
#define YY_HASH_COLUMN(hash) (hash)
#define YY_SLOT_helpers                                                                            \
    uint64_t yy_blank_bits(yy_vector), yy_word_bits(yy_vector), yy_digit_bits(yy_vector),          \
        yy_joiner_bits(yy_vector);                                                                 \
    extern const uint64_t yy_key_mask[], yy_keyword_row[];                                         \
    extern const struct yy_keyword {                                                               \
        uint64_t yy_key;                                                                           \
        uint32_t yy_length, yy_kind;                                                               \
    } yy_keywords[];                                                                               \
    extern const struct yy_guide {                                                                 \
        const uint8_t *yy_rows, *yy_kinds, *yy_groups, *yy_continues, *yy_keyword_lengths;         \
    } yy_guide;
#define YY_SLOT_conditions
#define YY_SLOT_locals
#define YY_SLOT_user_code
#define YY_SLOT_direct_code goto yy_by_table;
#define YY_SLOT_actions                                                                            \
    case 1:                                                                                        \
        YY_RULE_SETUP ECHO;                                                                        \
        YY_STAND_IN_ACTION YY_BREAK
#if YY_USE_REJECT
#define YY_STAND_IN_ACTION REJECT;
#else
#define YY_STAND_IN_ACTION
#endif
#define YY_SLOT_tables                                                                             \
    enum { YY_NUM_RULES = 1, YY_DEAD = 2, YY_CLASSES = 1, YY_CONDITIONS = 1 };                     \
    extern const unsigned char yy_class[], yy_next[], yy_row[], yy_owner[], yy_live[],             \
        yy_accept[], yy_start_state[], yy_rule_list[], yy_has_newline[], yy_rule_line[],           \
        yy_head_length[], yy_trail_length[], yy_head_state[], yy_trail_state[];
