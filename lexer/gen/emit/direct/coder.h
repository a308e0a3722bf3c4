// What the files of this folder share while they write one scanner's direct code.
#pragma once

#include "lexer/gen/automata/paths.h"
#include "lexer/gen/emit/direct/direct.h"
#include "lexer/gen/emit/writer.h"

typedef VEC(ByteSet) ByteSets;

typedef struct {
    const Scanner *scanner;
    const Spec *spec;
    const Dfa *dfa;
    const Features *uses;
    DirectCode *direct;
    Text *out; // the code
    Paths paths;
    ByteSets tabled;    // sets that the code looks up in yy_sets
    ByteSets skipped;   // sets that have a yy_skip function
    Text functions;     // helpers, which come after yy_sets
    IntVec rule_wanted; // by rule: whether some state jumps to yy_rule_N
    bool rolls_back;
} Coder;

// sets.c: C that tests for a set of bytes.
// Appends a condition on `byte`, an expression of type YY_CHAR.
void write_test(Coder *coder, Text *out, ByteSet set, const char *byte);
// How many vector instructions write_vector_bits() would use.
int vector_cost(ByteSet set);
// Appends an expression with a bit for each of the bytes in `vector` that is in the set.
void write_vector_bits(Text *out, ByteSet set, const char *vector);
void write_set_table(const Coder *coder, Text *out);
// The place of the set in the list, to which it is added if it is new.
int set_number(ByteSets *sets, ByteSet set);

// loops.c: moves yy_cp past a run of bytes in the set.
void write_loop(Coder *coder, ByteSet set);

// states.c
// The state's edges, without NUL.
DfaEdges live_edges(const Coder *coder, int state);
void write_start(Coder *coder, int state);
void write_state(Coder *coder, int state);

// accept.c: from the end of a match to its action.
void write_accepts(Coder *coder);
