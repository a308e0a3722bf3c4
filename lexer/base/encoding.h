// The ways that editors save text: UTF-8, UTF-16 and Windows-1252, with or without a byte-order
// mark. Everything past this module sees UTF-8 only.
#pragma once

#include "lexer/base/text.h"

typedef struct {
    const char *name; // as iconv knows it; NULL for UTF-8
    const char *mark; // the byte-order mark that the file began with
    size_t mark_length;
    bool control_z; // the file ended with the end-of-file mark of DOS
} Encoding;

// What to make of a file that is neither UTF-8 nor UTF-16.
typedef enum {
    LEGACY_AS_WINDOWS_1252,
    LEGACY_AS_BYTES, // in a lex pattern a byte means that byte
} LegacyText;

// Converts `text` to UTF-8 in place, and returns how it was saved.
Encoding encoding_decode(Text *text, LegacyText legacy);
// The reverse.
void encoding_encode(Text *text, Encoding encoding);
// Whether decoded text looks like a picture, an archive or an executable.
bool encoding_looks_binary(const Text *text);
