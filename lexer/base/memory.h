// Allocation that cannot fail: when memory runs out, the program says so and exits with 2.
// An arena holds many small objects that all die together.
#pragma once

#include <stdarg.h>
#include <stddef.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))

_Noreturn void out_of_memory(void);

// Zeroed memory for `count` objects. Release it with free().
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);
__attribute__((returns_nonnull)) void *reallocate(void *memory, size_t count, size_t size);
// Memory that is not zeroed, for a block that will be filled from its start. Release it with
// free().
__attribute__((returns_nonnull)) void *allocate_large(size_t size);
#define NEW_ARRAY(type, count) ((type *)allocate((size_t)(count), sizeof(type)))

typedef struct ArenaBlock ArenaBlock;

// A zeroed Arena is empty and ready.
typedef struct {
    ArenaBlock *newest;
    char *next;
    size_t left;
} Arena;

// Zeroed memory that lives until arena_free().
void *arena_allocate(Arena *arena, size_t size);
#define ARENA_NEW(arena, type) ((type *)arena_allocate(arena, sizeof(type)))

// A copy of `length` bytes, with a NUL after them.
char *arena_string(Arena *arena, const char *bytes, size_t length);
PRINTF_LIKE(2, 3) char *arena_printf(Arena *arena, const char *format, ...);
PRINTF_LIKE(2, 0) char *arena_vprintf(Arena *arena, const char *format, va_list arguments);
void arena_free(Arena *arena);
