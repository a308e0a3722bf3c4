// The subset construction (Dragon book, algorithm 3.20): each state of the DFA is the set of
// states that the NFA could be in.
#pragma once

#include "lexer/gen/automata/dfa.h"
#include "lexer/gen/automata/nfa.h"

// Adds to `states` all that ε-edges reach from them, and makes it a set. `seen` has an entry for
// each state of the NFA; they are false before and after.
void epsilon_closure(const Nfa *nfa, IntVec *states, bool *seen);

// States are numbered as they are found, trying the classes in order. Gives up, with what it has
// so far, once dfa_exceeds(max_states).
Dfa subset_construct(const Nfa *nfa, int max_states, const Observer *observer);
