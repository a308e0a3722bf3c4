// The lines that a scanner under test and the simulation both print.
#pragma once

#include <stdio.h>

static inline void trace_case(int number, int condition) {
    printf("\ncase %d, in start condition %d\n", number, condition);
}

static inline void trace_token(int rule, const char *text, int length, int line) {
    printf("rule %d, line %d, %d bytes [", rule, line, length);
    fwrite(text, 1, (size_t)length, stdout);
    puts("]");
}
