// All that the scanner remembers between calls.
#if YY_USE_REENTRANT
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r, yy_flex_debug_r;
#if YY_USE_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
#if YY_USE_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if YY_USE_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
#else
FILE *yyin, *yyout;
int yyleng, yylineno = 1;
#if YY_USE_DEBUG
int yy_flex_debug = 1;
#else
int yy_flex_debug;
#endif
#if !YY_USE_ARRAY
char *yytext;
#endif
#endif
    YY_MEMBER char *yy_c_buf_p;    // the next byte to scan; a NUL stands there to end yytext
    YY_MEMBER char yy_hold_char;   // the byte that the NUL hides
    YY_MEMBER char *yy_limit;      // the sentinel
    YY_MEMBER char yy_no_input[2]; // is scanned while there is no buffer
    YY_MEMBER int yy_init;
    YY_MEMBER int yy_start; // 1 + 2 * the start condition
    YY_MEMBER YY_BUFFER_STATE *yy_buffer_stack;
    YY_MEMBER size_t yy_buffer_stack_top, yy_buffer_stack_max;
    YY_MEMBER int yy_did_buffer_switch_on_eof;
#if YY_USE_ARRAY
    YY_MEMBER char *yy_text_in_buffer;
#endif
#if YY_USE_BLOCKS
    YY_MEMBER uintptr_t yy_block; // the address just past the block that the masks describe, or 0
    YY_MEMBER YY_OPTIONAL uint64_t yy_solid; // a bit for each byte that is no blank
    YY_MEMBER YY_OPTIONAL uint64_t yy_lasts; // a bit for each byte that seems to end a token
#endif
#if YY_USE_MEMO
    YY_MEMBER int yy_near_dead_end; // the memo has something to say about the next token
#endif
#if YY_USE_MORE
    YY_MEMBER int yy_more_flag;
    YY_MEMBER size_t yy_more_len; // how much of yytext is from earlier matches
#endif
#if YY_USE_STACK
    YY_MEMBER int *yy_start_stack;
    YY_MEMBER int yy_start_stack_ptr;
    YY_MEMBER size_t yy_start_stack_depth;
#endif
#if YY_USE_REJECT
    YY_MEMBER int *yy_history; // by length: the state after that much of the token
    YY_MEMBER size_t yy_history_size;
    YY_MEMBER size_t yy_tried_length, yy_tried_rule;
#endif
#if YY_USE_SPLITTERS
    YY_MEMBER char *yy_head_ends; // by length: whether the head matches that much
    YY_MEMBER size_t yy_head_ends_size;
#endif
#if YY_USE_REENTRANT
};
#endif
