#include "lexer/gen/regex/cursor.h"

#include <string.h>

bool cursor_sees(const Cursor *cursor, const char *text) {
    for (uint32_t i = 0; text[i]; i++)
        if (cursor_peek(cursor, i) != (unsigned char)text[i])
            return false;
    return true;
}

bool cursor_take(Cursor *cursor, const char *text) {
    if (!cursor_sees(cursor, text))
        return false;
    cursor->at += (uint32_t)strlen(text);
    return true;
}

const char *cursor_excerpt(const Cursor *cursor, uint32_t start) {
    return source_excerpt(cursor->syntax->source, (Span){start, cursor->at}, cursor->syntax->arena);
}

// A definition is parsed at each use, but a mistake in it is one mistake.
static bool already_reported(const Diagnostics *diagnostics, uint32_t start) {
    FOR_EACH(const Diagnostic, earlier, &diagnostics->list)
        if (earlier->severity == SEVERITY_ERROR && earlier->span.start == start)
            return true;
    return false;
}

const Regex *cursor_fail(Cursor *cursor, const char *code, uint32_t start, const char *format,
                         ...) {
    Diagnostics *diagnostics = cursor->syntax->diagnostics;
    if (!cursor->failed && !already_reported(diagnostics, start)) {
        va_list arguments;
        va_start(arguments, format);
        Span span = {start, MAX(start, cursor->at)};
        report(diagnostics, SEVERITY_ERROR, code, span, format, arguments);
        va_end(arguments);
    }
    cursor->failed = true;
    return regex_nothing(cursor->syntax->arena);
}
