// Growable arrays of any type: `VEC(Token) tokens = {0}; vec_push(&tokens, token);`.
// Arrays of int, which the automata use for sets of states, have a few helpers of their own.
#pragma once

#include "lexer/base/memory.h"

#include <stdbool.h>
#include <stdlib.h>

#define VEC(type)                                                                                  \
    struct {                                                                                       \
        type *items;                                                                               \
        int count, capacity;                                                                       \
    }

__attribute__((returns_nonnull)) void *vec_grow(void *items, int *capacity, size_t size);

// The value must not itself push onto the same array.
#define vec_push(vec, ...)                                                                         \
    do {                                                                                           \
        if ((vec)->count == (vec)->capacity)                                                       \
            (vec)->items = vec_grow((vec)->items, &(vec)->capacity, sizeof *(vec)->items);         \
        (vec)->items[(vec)->count] = (__VA_ARGS__);                                                \
        (vec)->count++;                                                                            \
    } while (0)
#define vec_pop(vec) ((vec)->items[--(vec)->count])
#define vec_last(vec) ((vec)->items[(vec)->count - 1])
#define vec_free(vec) (free((vec)->items), (vec)->items = NULL, (vec)->count = (vec)->capacity = 0)

// Runs with `item` pointing at each element in turn. The array must not grow meanwhile.
#define FOR_EACH(type, item, vec)                                                                  \
    for (type *item = (vec)->items; item && item < (vec)->items + (vec)->count; item++)

typedef VEC(int) IntVec;

// A view of ints that someone else owns.
typedef struct {
    const int *items;
    int count;
} Ints;

static inline Ints ints_of(const IntVec *vec) {
    return (Ints){vec->items, vec->count};
}

IntVec ints_filled(int count, int value);
void ints_append(IntVec *vec, Ints more);
// Turns the array into a set: ascending, each value once.
void ints_make_set(IntVec *vec);
bool ints_contain(Ints ints, int value);
