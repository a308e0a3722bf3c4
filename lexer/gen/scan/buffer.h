// Input buffering (Dragon book, section 3.2): the whole file, one buffer, or a pair that are
// reloaded in turn. A sentinel ends each half, so the usual byte costs one test and not two.
#pragma once

#include "lexer/gen/automata/step.h"

enum { END_OF_INPUT = -1, SLOT_UNUSED = -2 };

typedef struct {
    const char *input;
    int length;
    int halves, size; // 1 or 2, of `size` bytes each
    int blocks;       // how many have been loaded
    IntVec slots;     // each half and its sentinel: a byte, END_OF_INPUT or SLOT_UNUSED
} InputBuffer;

// A `size` of 0 takes the whole input at once.
InputBuffer buffer_new(const char *input, int length, int halves, int size);
// The byte at offset `forward`, after any reload that it takes. A lexeme begins at `begin`.
int buffer_read(InputBuffer *buffer, int begin, int forward, const Observer *observer);
// The slot for an offset of the input, or -1 if a reload has overwritten it.
int buffer_slot(const InputBuffer *buffer, int offset);
void buffer_free(InputBuffer *buffer);
