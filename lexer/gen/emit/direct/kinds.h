// The arrays with which a scanner checks a guess. Guessed tokens that it can treat alike are of one
// kind. A token's first byte and length give its kind, unless it is a keyword.
#pragma once

#include "lexer/gen/emit/direct/keywords.h"

enum { KIND_RULE, KIND_GROUP, KIND_RETURNED_BYTE, KIND_FIELDS };
enum { NO_BYTE = -1 };

typedef struct {
    SetTable kinds;  // each is the fields above; kind 0 is never trusted
    ByteSets groups; // the different sets of continuing bytes; group 0 is all bytes
    SetTable rows;   // each is a kind for every length
    int row_of_byte[BYTE_VALUES];
    Keywords keywords;
    IntVec keyword_kinds;
} Kinds;

Kinds kinds_find(const Coder *coder, const Guess *guess);
// Writes the struct yy_guide, and the arrays of keywords if there are any.
void write_kinds(Text *out, const Kinds *kinds);
// The rule's action, or nothing for the default rule or one with trailing context.
Span plain_action(const Spec *spec, int rule);
void kinds_free(Kinds *kinds);
