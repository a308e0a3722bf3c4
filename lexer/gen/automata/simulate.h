// Running an NFA without building a DFA (Dragon book, algorithm 3.22): keep the set of states
// that it could be in. Slow, obvious, and so the check on everything faster.
#pragma once

#include "lexer/gen/automata/nfa.h"

typedef struct {
    const Nfa *nfa;
    IntVec states; // empty once the automaton is stuck
    bool *seen;
} Simulation;

Simulation simulation_new(const Nfa *nfa);
void simulation_restart(Simulation *simulation, int start);
void simulation_step(Simulation *simulation, int byte);
// The rules that match what has been read, ascending. The caller frees the array.
IntVec simulation_rules(const Simulation *simulation);
// The first of them, or 0.
int simulation_winner(const Simulation *simulation);
void simulation_free(Simulation *simulation);
