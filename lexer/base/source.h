// The text of a program or spec, in UTF-8. A place in it is a byte offset: lines and columns are
// worked out only when a message needs them, so the scanner never counts.
#pragma once

#include "lexer/base/encoding.h"
#include "lexer/base/vec.h"

#include <stdint.h>

enum { SOURCE_MAX_BYTES = 1 << 30 };

typedef struct {
    uint32_t start, end; // `end` is just past the last byte
} Span;

typedef struct {
    const char *file;
    int line, column; // from 1; a column counts characters
} Location;

typedef struct {
    int line, column;
} Milestone;

// From `offset` on, the text comes from another file, or a #line directive says that it does.
typedef struct {
    uint32_t offset;
    const char *file;
    int line;
} Origin;

typedef struct {
    const char *name;
    char *text; // followed by two NULs, as yy_scan_buffer() wants
    uint32_t length;
    Encoding encoding;
    VEC(Origin) origins;
    VEC(Milestone) milestones; // the line and column at regular offsets, filled on demand
} Source;

// Takes over `text`, which must be decoded already.
Source source_from_text(const char *name, Text *text);
Source source_from_string(const char *name, const char *string);
void source_free(Source *source);

// Origins must be added in ascending order.
void source_add_origin(Source *source, Origin origin);
// Takes constant time, however long the line.
Location source_locate(Source *source, uint32_t offset);

static inline uint32_t span_length(Span span) {
    return span.end - span.start;
}

static inline bool is_line_end(int byte) {
    return byte == '\n' || byte == '\r';
}

bool source_spells(const Source *source, Span span, const char *word);
char *source_copy(const Source *source, Span span, Arena *arena);
// The text of the span, made safe and short enough for a message.
const char *source_excerpt(const Source *source, Span span, Arena *arena);
