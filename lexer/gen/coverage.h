// What the automaton says about its spec: rules that can never match, and under
// %option nodefault, input that no rule matches.
#pragma once

#include "lexer/gen/scanner.h"

// The DFA must be fresh from the subset construction: its states know their losing rules, and no
// edge leads back into a start state.
void check_coverage(const Scanner *scanner, Diagnostics *diagnostics);
