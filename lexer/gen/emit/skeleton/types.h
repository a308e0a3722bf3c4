#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// The guards have the names that programs written for flex expect.
#if YY_USE_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#endif
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif
#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif
#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 65536
#endif
#ifndef YY_EXTERN_C
#ifdef __cplusplus
#define YY_EXTERN_C extern "C"
#else
#define YY_EXTERN_C extern
#endif
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
// A source of input, and the part of it that is in memory. A NUL, the sentinel, follows that part.
struct yy_buffer_state {
    FILE *yy_input_file;
    char *yy_ch_buf;
    char *yy_buf_pos;   // where scanning goes on, while another buffer is current
    size_t yy_buf_size; // without the two bytes for NULs
    size_t yy_n_chars;
    int yy_is_our_buffer;  // we may free or move yy_ch_buf
    int yy_is_interactive; // it is read a line at a time
    int yy_at_bol;
    int yy_bs_lineno, yy_bs_column;
    int yy_fill_buffer; // it is a stream, not a string
    int yy_buffer_status;
    int64_t yy_origin;       // how far into the input yy_ch_buf[0] is
    struct yy_memo *yy_memo; // dead ends found so far, or NULL
};
#endif
