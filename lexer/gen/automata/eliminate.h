// From an automaton back to a regex, by state elimination (Hopcroft and Ullman): let edges carry
// regexes, and remove one state after another until a single edge is left.
#pragma once

#include "lexer/gen/automata/nfa.h"

// A regex can be exponentially longer than its automaton.
enum { ELIMINATE_MAX_STATES = 500, ELIMINATE_MAX_SIZE = 100000 };

// The strings that lead to a state that accepts `rule`, or NULL beyond either limit. In the steps,
// the two states after the NFA's own are a new start and a new end.
const Regex *eliminate_states(Arena *arena, const Nfa *nfa, int rule, const Observer *observer);
