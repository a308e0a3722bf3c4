// The first few strings of a language: the shortest first, and among equals the most readable.
#pragma once

#include "lexer/gen/automata/dfa.h"

typedef struct {
    const char *bytes;
    int length;
    int rule; // that wins on it
} Sample;

typedef VEC(Sample) Samples;

// Fewer than `wanted` only if the language has no more.
Samples dfa_shortest_strings(Arena *arena, const Dfa *dfa, int wanted);
