// The ceiling: no scanner can beat one call of memchr that looks at every byte and finds nothing.
#include <string.h>

int yyleng;
static const char *input;
static size_t length;

void *yy_scan_buffer(char *bytes, size_t size) {
    input = bytes;
    length = size - 2;
    return bytes;
}

int yylex(void) {
    yyleng = memchr(input, '\0', length) != NULL;
    return 0;
}

int yylex_destroy(void) {
    return 0;
}
