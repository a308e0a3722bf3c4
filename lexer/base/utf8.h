// UTF-8, a character at a time, and how to show any bytes to a person.
#pragma once

#include "lexer/base/text.h"

enum { UTF8_INVALID = -1, UNICODE_MAX = 0x10FFFF, SURROGATE_LOW = 0xD800, SURROGATE_HIGH = 0xDFFF };

typedef struct {
    int code; // a code point, or UTF8_INVALID for a byte that starts no valid character
    int length;
} Utf8;

// The character at `bytes`, of which `available` (at least 1) may be read.
Utf8 utf8_decode(const char *bytes, size_t available);
// Returns the number of bytes written.
int utf8_encode(int code, unsigned char bytes[4]);
void utf8_append(Text *out, int code);
bool utf8_is_valid(const char *bytes, size_t length);

static inline bool utf8_is_continuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

// Appends the bytes with control, invisible and invalid characters as escapes such as \n and \x00.
void utf8_append_visible(Text *out, const char *bytes, size_t length);
// The same as a string for a message, cut short with "..." if it is long.
const char *utf8_excerpt(Arena *arena, const char *bytes, size_t length);
