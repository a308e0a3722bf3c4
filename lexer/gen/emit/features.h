// What a scanner may or may not need. The skeleton asks with `#if YY_USE_…`, and since the answer
// is given when the scanner is written, it holds no code for a feature that its spec does not use.
#pragma once

#include <stdbool.h>

#define FEATURES(X)                                                                                \
    X(ARRAY)            /* %array */                                                               \
    X(BIT_MAP)          /* the table's dead entries are in a bit map */                            \
    X(BLOCKS)           /* tokens are guessed a block at a time */                                 \
    X(BRIDGE)           /* %option bison-bridge */                                                 \
    X(DEBUG)            /* %option debug */                                                        \
    X(DIRECT)           /* there is direct code */                                                 \
    X(KEYWORDS)         /* a guessed word is looked up among the keywords */                       \
    X(LINE_READS)       /* input is always read a line at a time */                                \
    X(LINE_START)       /* a rule begins with ^ */                                                 \
    X(LINENO)           /* %option yylineno */                                                     \
    X(LOCATIONS)        /* %option bison-locations */                                              \
    X(MAIN)             /* %option main */                                                         \
    X(MARKS)            /* the table's slots are marked with their owners */                       \
    X(MEMO)             /* a roll-back can be of any length */                                     \
    X(MORE)             /* yymore() */                                                             \
    X(OWN_YYWRAP)       /* the spec's code names yywrap */                                         \
    X(READ)             /* %option read */                                                         \
    X(REENTRANT)        /* %option reentrant */                                                    \
    X(REJECT)           /* REJECT */                                                               \
    X(SPLITTERS)        /* some r/s has no part of fixed length */                                 \
    X(STACK)            /* %option stack */                                                        \
    X(TERMINAL_TEST)    /* only a terminal is read a line at a time */                             \
    X(TRAILING_CONTEXT) /* r/s or r$ */                                                            \
    X(UNISTD)           /* <unistd.h> may be included */                                           \
    X(VECTORS)          /* the direct code tests many bytes at once */                             \
    X(YYWRAP)           /* there is no %option noyywrap */

#define FEATURE_CONSTANT(name) USE_##name,
typedef enum { FEATURES(FEATURE_CONSTANT) FEATURE_COUNT } Feature;

typedef struct {
    bool has[FEATURE_COUNT];
} Features;
