// The leaves of a pattern: characters, escapes, "strings" and [classes].
#include "lexer/base/utf8.h"
#include "lexer/gen/regex/char_set.h"
#include "lexer/gen/regex/cursor.h"

#include <ctype.h>
#include <string.h>

static int last_character(const Cursor *cursor) {
    return cursor->syntax->unicode ? UNICODE_MAX : BYTE_VALUES - 1;
}

static bool at_line_end(const Cursor *cursor) {
    return cursor_peek(cursor, 0) == CURSOR_END || cursor_peek(cursor, 0) == '\n';
}

static Utf8 peek_utf8(const Cursor *cursor) {
    return utf8_decode(cursor->syntax->source->text + cursor->at, cursor->end - cursor->at);
}

// Reads up to `most` digits. Returns -1 if there are none.
static int read_digits(Cursor *cursor, int base, int most) {
    int value = -1;
    for (; most > 0 && isxdigit(cursor_peek(cursor, 0)); most--, cursor->at++) {
        int byte = tolower(cursor_peek(cursor, 0));
        int digit = isdigit(byte) ? byte - '0' : byte - 'a' + 10;
        if (digit >= base)
            break;
        value = MAX(value, 0) * base + digit;
    }
    return value;
}

// \u{1F600}, from after the brace.
static int read_code_point(Cursor *cursor, uint32_t start) {
    int code = read_digits(cursor, 16, 6);
    bool closed = cursor_take(cursor, "}");
    if (closed && code >= 0 && code <= UNICODE_MAX &&
        (code < SURROGATE_LOW || code > SURROGATE_HIGH))
        return code;
    cursor_fail(cursor, "bad-escape", start,
                "'%s' is not a Unicode character; write its number in hexadecimal, as in \\u{20AC}",
                cursor_excerpt(cursor, start));
    return 0;
}

static int read_plain(Cursor *cursor) {
    if (!cursor->syntax->unicode)
        return (unsigned char)cursor->syntax->source->text[cursor->at++];
    Utf8 character = peek_utf8(cursor);
    cursor->at += (uint32_t)character.length;
    if (character.code == UTF8_INVALID)
        cursor_fail(cursor, "bad-escape", cursor->at - 1,
                    "this byte is not UTF-8; save the spec as UTF-8 to use %%option unicode");
    return MAX(character.code, 0);
}

static void warn_once(Cursor *cursor, const char *code, Span span, const char *message) {
    Diagnostics *diagnostics = cursor->syntax->diagnostics;
    FOR_EACH(const Diagnostic, earlier, &diagnostics->list)
        if (earlier->span.start == span.start)
            return;
    report_warning(diagnostics, code, span, "%s", message)->help =
        cursor->syntax->notation == NOTATION_SPEC
            ? "add '%option unicode' to match UTF-8 characters"
            : "add --unicode to match UTF-8 characters";
}

// One character, escaped or not: a byte, or under %option unicode a code point.
static int read_character(Cursor *cursor) {
    static const char letters[] = "abtnvfr"; // \a is 7, and the rest follow in order
    uint32_t start = cursor->at;
    if (!cursor_take(cursor, "\\"))
        return read_plain(cursor);
    if (at_line_end(cursor)) {
        cursor_fail(cursor, "bad-escape", start, "nothing follows this '\\'; write '\\\\' for one");
        return 0;
    }
    int next = cursor_peek(cursor, 0);
    if (next && strchr(letters, next)) {
        cursor->at++;
        return '\a' + (int)(strchr(letters, next) - letters);
    }
    if (next >= '0' && next <= '7')
        return read_digits(cursor, 8, 3) % BYTE_VALUES;
    if (isxdigit(cursor_peek(cursor, 1)) && cursor_take(cursor, "x"))
        return read_digits(cursor, 16, 2);
    if (cursor->syntax->unicode && cursor_take(cursor, "u{"))
        return read_code_point(cursor, start);
    if (cursor_sees(cursor, "u{"))
        warn_once(cursor, "needs-unicode", (Span){start, cursor->at + 1},
                  "'\\u' is only the letter u here");
    return read_plain(cursor);
}

static const Regex *finish(Cursor *cursor, CharSet *set) {
    return cursor->syntax->unicode ? char_set_as_utf8(cursor->syntax->arena, set)
                                   : char_set_as_bytes(cursor->syntax->arena, set);
}

static const Regex *parse_one(Cursor *cursor) {
    int character = read_character(cursor);
    CharSet set = {0};
    vec_push(&set, (Range){character, character});
    if (cursor->flags.ignore_case)
        char_set_fold_case(&set);
    return finish(cursor, &set);
}

// In a spec, as in every lex, the + of é+ repeats only the last byte. On its own, a pattern has
// no such past to keep to.
const Regex *parse_character(Cursor *cursor) {
    bool whole = cursor->syntax->notation != NOTATION_SPEC;
    Cursor first = *cursor;
    first.at += cursor_sees(cursor, "\\") && cursor_peek(cursor, 1) != CURSOR_END;
    uint32_t end = first.at + (whole ? (uint32_t)peek_utf8(&first).length : 1);
    RegexVec bytes = {0};
    while (cursor->at < end && !cursor->failed)
        vec_push(&bytes, parse_one(cursor));
    return regex_join(cursor->syntax->arena, REGEX_CONCAT, &bytes);
}

const Regex *parse_dot(Cursor *cursor) {
    cursor->at++;
    CharSet set = {0};
    if (!cursor->flags.dot_matches_newline)
        vec_push(&set, (Range){'\n', '\n'});
    char_set_negate(&set, last_character(cursor));
    return finish(cursor, &set);
}

// string → '"' character* '"'
const Regex *parse_string(Cursor *cursor) {
    uint32_t start = cursor->at++;
    RegexVec characters = {0};
    while (!at_line_end(cursor) && !cursor_sees(cursor, "\""))
        vec_push(&characters, parse_one(cursor));
    if (!cursor_take(cursor, "\"")) {
        cursor->at = start + 1;
        cursor_fail(cursor, "unclosed-string", start,
                    "this '\"' is never closed; write '\\\"' to match a quotation mark");
    }
    return regex_join(cursor->syntax->arena, REGEX_CONCAT, &characters);
}

// named → '[:' '^'? letters ':]'. Returns false if that is not what comes next.
static bool read_named_class(Cursor *cursor, CharSet *set) {
    Cursor ahead = *cursor;
    if (!cursor_take(&ahead, "[:"))
        return false;
    bool negated = cursor_take(&ahead, "^");
    uint32_t name = ahead.at;
    while (isalpha(cursor_peek(&ahead, 0)))
        ahead.at++;
    uint32_t length = ahead.at - name;
    if (length == 0 || !cursor_take(&ahead, ":]"))
        return false;
    uint32_t start = cursor->at;
    cursor->at = ahead.at;
    CharSet named = {0};
    if (!char_set_add_named(&named, cursor->syntax->source->text + name, length))
        cursor_fail(cursor, "bad-class", start,
                    "there is no class '%s'; the names are alnum, alpha, blank, cntrl, digit, "
                    "graph, lower, print, punct, space, upper and xdigit",
                    cursor_excerpt(cursor, start));
    if (cursor->flags.ignore_case)
        char_set_fold_case(&named);
    if (negated)
        char_set_negate(&named, last_character(cursor));
    char_set_add_all(set, &named);
    vec_free(&named);
    return true;
}

// range → character ('-' character)?
static Range read_range(Cursor *cursor) {
    uint32_t start = cursor->at;
    int low = read_character(cursor);
    int after_dash = cursor_peek(cursor, 1);
    if (after_dash == ']' || after_dash == '\n' || after_dash == CURSOR_END ||
        !cursor_take(cursor, "-"))
        return (Range){low, low};
    int high = read_character(cursor);
    if (high < low)
        cursor_fail(cursor, "bad-class", start,
                    "the range '%s' runs backwards; to match a '-', put it last in the class",
                    cursor_excerpt(cursor, start));
    return (Range){low, MAX(low, high)};
}

static void warn_of_multibyte(Cursor *cursor, uint32_t start) {
    Cursor inside = *cursor;
    for (inside.at = start; inside.at < cursor->at; inside.at++) {
        uint32_t length = (uint32_t)peek_utf8(&inside).length;
        if (length > 1) {
            warn_once(cursor, "needs-unicode", (Span){inside.at, inside.at + length},
                      "this character is several bytes, and the class matches just one of them");
            return;
        }
    }
}

// brackets → '[' '^'? (named | range)+ ']', where the first member may be a ']'
static CharSet read_brackets(Cursor *cursor) {
    uint32_t start = cursor->at++;
    bool negated = cursor_take(cursor, "^");
    CharSet set = {0};
    for (bool first = true; !at_line_end(cursor) && (first || !cursor_sees(cursor, "]"));
         first = false)
        if (!read_named_class(cursor, &set))
            vec_push(&set, read_range(cursor));
    if (!cursor_take(cursor, "]")) {
        cursor->at = start + 1;
        cursor_fail(cursor, "unclosed-class", start,
                    "this '[' is never closed; add a ']', or write '\\[' to match a bracket");
    }
    if (!cursor->syntax->unicode && !cursor->failed)
        warn_of_multibyte(cursor, start);
    if (cursor->flags.ignore_case)
        char_set_fold_case(&set);
    if (negated)
        char_set_negate(&set, last_character(cursor));
    return set;
}

// class → brackets (('{-}' | '{+}') brackets)*
const Regex *parse_class(Cursor *cursor) {
    CharSet set = read_brackets(cursor);
    while (cursor_sees(cursor, "{-}[") || cursor_sees(cursor, "{+}[")) {
        bool subtract = cursor_sees(cursor, "{-}");
        cursor->at += 3;
        CharSet other = read_brackets(cursor);
        if (subtract)
            char_set_subtract(&set, &other);
        else
            char_set_add_all(&set, &other);
        vec_free(&other);
    }
    return finish(cursor, &set);
}
