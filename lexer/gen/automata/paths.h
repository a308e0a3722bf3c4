// A shortest input that leads to each state, by breadth-first search. It supplies the examples in
// warnings and the comment above each state of a generated scanner.
#pragma once

#include "lexer/gen/automata/dfa.h"

typedef struct {
    IntVec order;  // the states that can be reached, nearest first
    IntVec parent; // by state: the state before it; itself for a start; DEAD if out of reach
    IntVec byte;   // by state: the byte that leads here from the parent
} Paths;

Paths paths_find(const Dfa *dfa, Ints starts);
// Appends the input that leads to `state`, and returns the start state that it leads from.
int paths_spell(const Paths *paths, int state, Text *out);
void paths_free(Paths *paths);

static inline bool paths_reach(const Paths *paths, int state) {
    return paths->parent.items[state] != DEAD;
}
