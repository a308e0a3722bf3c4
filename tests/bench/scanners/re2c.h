// Gives a re2c scanner the part of the lex interface that the harness uses. re2c gets its fastest
// form: a NUL ends the input, there is no refill, and yytext is not terminated.
#pragma once

#include "tokens.h"

#include <stddef.h>

const unsigned char *yytext;
int yyleng;
static const unsigned char *resume;

#define TOKEN(kind)                                                                                \
    return yytext = start, yyleng = (int)(YYCURSOR - start), resume = YYCURSOR, (kind)

void *yy_scan_buffer(char *bytes, size_t size) {
    (void)size;
    resume = (const unsigned char *)bytes;
    return bytes;
}

int yylex_destroy(void) {
    return 0;
}
