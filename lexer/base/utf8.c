#include "lexer/base/utf8.h"

#include <stdint.h>
#include <string.h>

enum { EXCERPT_BYTES = 48 };

Utf8 utf8_decode(const char *bytes, size_t available) {
    static const int smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const Utf8 invalid = {UTF8_INVALID, 1};
    int lead = (unsigned char)bytes[0];
    if (lead < 0x80)
        return (Utf8){lead, 1};
    int length = 2 + (lead >= 0xE0) + (lead >= 0xF0);
    if (lead < 0xC0 || lead > 0xF4 || (size_t)length > available)
        return invalid;
    int code = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
        if (!utf8_is_continuation(bytes[i]))
            return invalid;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    bool surrogate = code >= SURROGATE_LOW && code <= SURROGATE_HIGH;
    if (code < smallest[length] || code > UNICODE_MAX || surrogate)
        return invalid;
    return (Utf8){code, length};
}

int utf8_encode(int code, unsigned char bytes[4]) {
    static const int lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    int length = 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    for (int i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (unsigned char)(0x80 | (code & 0x3F));
    bytes[0] = (unsigned char)(lead[length] | code);
    return length;
}

void utf8_append(Text *out, int code) {
    unsigned char bytes[4];
    int length = utf8_encode(code, bytes);
    text_append(out, (const char *)bytes, (size_t)length);
}

static bool next_eight_are_ascii(const char *bytes) {
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return (word & 0x8080808080808080U) == 0;
}

bool utf8_is_valid(const char *bytes, size_t length) {
    for (size_t at = 0; at < length;) {
        if (length - at >= 8 && next_eight_are_ascii(bytes + at)) {
            at += 8;
            continue;
        }
        Utf8 character = utf8_decode(bytes + at, length - at);
        if (character.code == UTF8_INVALID)
            return false;
        at += (size_t)character.length;
    }
    return true;
}

// Controls, and characters that have no width or that reorder the text around them.
static bool is_invisible(int code) {
    return (code >= 0x80 && code <= 0x9F) || code == 0xAD || (code >= 0x200B && code <= 0x200F) ||
           (code >= 0x2028 && code <= 0x202E) || (code >= 0x2060 && code <= 0x2069) ||
           code == 0xFEFF || code == 0xFFFE || code == 0xFFFF;
}

void utf8_append_visible(Text *out, const char *bytes, size_t length) {
    for (size_t at = 0; at < length;) {
        Utf8 character = utf8_decode(bytes + at, length - at);
        if (character.code >= '\t' && character.code <= '\r')
            text_printf(out, "\\%c", "tnvfr"[character.code - '\t']);
        else if (character.code < ' ' || character.code == 0x7F)
            text_printf(out, "\\x%02X", (unsigned char)bytes[at]);
        else if (is_invisible(character.code))
            text_printf(out, "\\u{%X}", character.code);
        else
            text_append(out, bytes + at, (size_t)character.length);
        at += (size_t)character.length;
    }
}

const char *utf8_excerpt(Arena *arena, const char *bytes, size_t length) {
    size_t shown = MIN(length, EXCERPT_BYTES);
    while (shown < length && shown > EXCERPT_BYTES - 3 && utf8_is_continuation(bytes[shown]))
        shown--;
    Text text = {0};
    utf8_append_visible(&text, bytes, shown);
    if (shown < length)
        text_add(&text, "...");
    return text_finish(&text, arena);
}
