// Direct code: the automaton as labels and gotos, so that the state is the place in the program.
// It handles the common case only. A NUL stops every state, so the sentinel needs no bounds check,
// and a token that a NUL stopped is matched again by table, which also knows how to refill.
#pragma once

#include "lexer/gen/emit/features.h"
#include "lexer/gen/scanner.h"

typedef struct {
    Text helpers;           // arrays and functions, to go before yylex()
    Text code;              // to go inside it
    IntVec actions_entered; // the rules whose actions the code jumps to

} DirectCode;

// Adds to `uses` what the code needs. Returns false, and writes nothing, if it would be too large.
bool direct_code_write(DirectCode *direct, const Scanner *scanner, Features *uses);
void direct_code_free(DirectCode *direct);
