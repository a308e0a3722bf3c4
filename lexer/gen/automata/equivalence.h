// Whether two DFAs accept the same strings (Hopcroft and Karp): run both at once, breadth first,
// and look for a pair of states of which only one accepts.
#pragma once

#include "lexer/gen/automata/dfa.h"

// Returns 0 if the languages are equal. If not, appends a shortest string that is in just one of
// them to `witness`, and returns which: 1 or 2.
int dfa_distinguish(const Dfa *first, const Dfa *second, Text *witness, const Observer *observer);
