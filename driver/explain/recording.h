// An observer that keeps the steps of an algorithm, so that they can be told once the result is
// there and its states have names.
#pragma once

#include "lexer/gen/automata/step.h"

// A zeroed Recording is empty and ready.
typedef struct {
    VEC(Step) steps;
    long long left_out; // past the limit
    long long numbers;  // in the sets of the steps
    Arena arena;
    Observer observer;
} Recording;

// The recording must stay where it is while the result is in use.
const Observer *recording_start(Recording *recording);
void recording_free(Recording *recording);
