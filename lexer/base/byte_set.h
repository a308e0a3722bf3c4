// A set of byte values as 256 bits: what a character class means, and what labels an edge.
#pragma once

#include "lexer/base/text.h"

#include <stdint.h>

typedef struct {
    uint64_t words[4];
} ByteSet;

typedef struct {
    int low, high; // both included
} Range;

enum { BYTE_VALUES = 256, MAX_BYTE_RANGES = BYTE_VALUES / 2 };

static inline bool byte_set_has(const ByteSet *set, int byte) {
    return set->words[byte / 64] >> (byte % 64) & 1;
}

static inline void byte_set_add(ByteSet *set, int byte) {
    set->words[byte / 64] |= (uint64_t)1 << (byte % 64);
}

ByteSet byte_set_range(int low, int high);
ByteSet byte_set_union(ByteSet a, ByteSet b);
ByteSet byte_set_minus(ByteSet a, ByteSet b);
ByteSet byte_set_complement(ByteSet set);
bool byte_set_equal(ByteSet a, ByteSet b);
bool byte_set_within(ByteSet part, ByteSet whole);
int byte_set_count(ByteSet set);

// The smallest member that is at least `from`, or BYTE_VALUES.
int byte_set_next(const ByteSet *set, int from);
#define FOR_EACH_BYTE(byte, set)                                                                   \
    for (int byte = byte_set_next(set, 0); byte < BYTE_VALUES; byte = byte_set_next(set, byte + 1))

// Fills `ranges` in ascending order and returns how many there are.
int byte_set_ranges(ByteSet set, Range ranges[MAX_BYTE_RANGES]);
// The member that reads best in an example: a letter or digit if there is one.
int byte_set_example(ByteSet set);
// Appends the set as a lex pattern with no blank in it: `a`, `\+`, `\x20`, `[a-z]`, `[^\n]`.
void byte_set_write(Text *out, ByteSet set);
