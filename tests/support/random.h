// Random numbers that depend on the seed alone (SplitMix64), so that a failure can be repeated.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random) {
    uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

// From 0 to limit - 1.
static inline int random_below(Random *random, int limit) {
    return (int)(random_next(random) % (uint64_t)limit);
}

static inline bool random_chance(Random *random, int percent) {
    return random_below(random, 100) < percent;
}
