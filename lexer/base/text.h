// A string that grows. It may hold NUL bytes, and there is always one more after its end.
#pragma once

#include "lexer/base/memory.h"

#include <stdbool.h>

// A zeroed Text is empty and ready.
typedef struct {
    char *bytes;
    size_t length, capacity;
} Text;

// Makes room for `more` bytes and a NUL, and returns where they go.
char *text_reserve(Text *text, size_t more);
void text_append(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_add_byte(Text *text, int byte);
void text_repeat(Text *text, char byte, int times);
PRINTF_LIKE(2, 3) void text_printf(Text *text, const char *format, ...);
PRINTF_LIKE(2, 0) void text_vprintf(Text *text, const char *format, va_list given);
void text_truncate(Text *text, size_t length);
// The contents as a C string; never NULL.
const char *text_string(const Text *text);
// Moves the contents into the arena and leaves the Text empty.
char *text_finish(Text *text, Arena *arena);
void text_free(Text *text);

bool starts_with(const char *string, const char *prefix);
