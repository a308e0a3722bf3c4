// What the two halves of the pattern parser share: pattern.c reads operators, and
// characters.c reads single characters, strings and classes.
#pragma once

#include "lexer/gen/regex/pattern.h"

enum { CURSOR_END = -1 };

// What (?isx:…) switches on and off.
typedef struct {
    bool ignore_case, dot_matches_newline, free_spacing;
} PatternFlags;

typedef struct {
    const PatternSyntax *syntax;
    uint32_t at, end;
    PatternFlags flags;
    bool failed;
} Cursor;

// The byte `ahead` places on, or CURSOR_END. After an error the text seems to have ended, so that
// every loop of the parser winds down by itself.
static inline int cursor_peek(const Cursor *cursor, uint32_t ahead) {
    if (cursor->failed || cursor->at + ahead >= cursor->end)
        return CURSOR_END;
    return (unsigned char)cursor->syntax->source->text[cursor->at + ahead];
}

bool cursor_sees(const Cursor *cursor, const char *text);
// Steps over `text` if it comes next.
bool cursor_take(Cursor *cursor, const char *text);
// The text from `start` to the cursor, for a message.
const char *cursor_excerpt(const Cursor *cursor, uint32_t start);
// Reports an error from `start` to the cursor, unless one has been reported. Returns ∅.
PRINTF_LIKE(4, 5)
const Regex *cursor_fail(Cursor *cursor, const char *code, uint32_t start, const char *format, ...);

const Regex *parse_character(Cursor *cursor);
const Regex *parse_dot(Cursor *cursor);
const Regex *parse_string(Cursor *cursor);
const Regex *parse_class(Cursor *cursor);
