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
    Features *uses;
    DirectCode *direct;
    Text *out; // the code
    Paths paths;
    ByteSets tabled; // sets that the code looks up in yy_sets

    Text functions;           // helpers, which come after yy_sets
    IntVec stopped, finished; // the rules whose labels yy_rule_N and yy_matched_N are jumped to
    int vector_loops;
    bool rolls_back;
} Coder;

// sets.c: C that tests for a set of bytes.
// Appends a condition on the byte that the variable `pointer` points at.
void write_test(Coder *coder, Text *out, ByteSet set, const char *pointer);
// How many vector instructions write_vector_bits() would use.
int vector_cost(ByteSet set);
// Each appends an expression that says which bytes of `vector` are in the set, which must not be
// empty or full: as a vector, and as bits.
void write_vector_test(Text *out, ByteSet set, const char *vector);
void write_vector_bits(Text *out, ByteSet set, const char *vector);
void write_set_table(const Coder *coder, Text *out);
// The place of the set in the list, to which it is added if it is new.
int set_number(ByteSets *sets, ByteSet set);

// loops.c: moves yy_cp past a run of bytes in the set.
void write_loop(Coder *coder, int state, ByteSet set);

// states.c
enum { MOST_TESTS = 3 }; // a state with more edges has a switch
// The state's edges, without NUL.
DfaEdges live_edges(const Coder *coder, int state);

// The same, without the bytes that are left to the table.
DfaEdges first_edges(const Coder *coder, int state, ByteSet left_to_table);
// Takes a token's first byte.
void write_start(Coder *coder, int state, ByteSet left_to_table);
void write_state(Coder *coder, int state);
const char *condition_starting_at(const Coder *coder, int state);

// silence.c: matches that are simply dropped.
bool is_silent(const Coder *coder, int rule);
// The bytes that can be passed over in this start state before a token is begun.
ByteSet find_blanks(const Coder *coder, int start);
// Goes from the end of a silent rule's match straight on to the next token.
void write_short_cut(const Coder *coder, int rule);

// accept.c: from the end of a match to its action.
void write_accepts(Coder *coder);
