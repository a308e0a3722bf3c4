#include "lexer/base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *text_reserve(Text *text, size_t more) {
    if (!text->bytes || text->length + more >= text->capacity) {
        text->capacity = MAX(text->length + more + 1, MAX(64, text->capacity * 2));
        text->bytes = reallocate(text->bytes, text->capacity, 1);
    }
    return text->bytes + text->length;
}

void text_append(Text *text, const char *bytes, size_t length) {
    char *end = text_reserve(text, length);
    if (length)
        memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_add(Text *text, const char *string) {
    text_append(text, string, strlen(string));
}

void text_add_byte(Text *text, int byte) {
    text_append(text, &(char){(char)byte}, 1);
}

void text_repeat(Text *text, char byte, int times) {
    for (int i = 0; i < times; i++)
        text_add_byte(text, byte);
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_vprintf(Text *text, const char *format, va_list given) {
    size_t room = 128;
    for (;;) {
        va_list arguments;
        va_copy(arguments, given);
        size_t length = (size_t)vsnprintf(text_reserve(text, room), room + 1, format, arguments);
        va_end(arguments);
        if (length <= room) {
            text->length += length;
            return;
        }
        room = length;
    }
}

void text_truncate(Text *text, size_t length) {
    text->length = length;
    *text_reserve(text, 0) = '\0';
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

char *text_finish(Text *text, Arena *arena) {
    char *string = arena_string(arena, text->bytes, text->length);
    text_free(text);
    return string;
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}

bool starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}
