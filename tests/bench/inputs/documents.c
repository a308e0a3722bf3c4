#include "tests/bench/inputs/inputs.h"

#include <glob.h>
#include <stdio.h>

static void write_record(Text *out, Random *random) {
    text_printf(out, "{\n  \"id\": %d,\n", random_below(random, 1000000000));
    text_printf(out, "  \"score\": %.7g,\n", random_below(random, 2000001) / 1e4 - 100);
    text_printf(out, "  \"open\": %s,\n", random_chance(random, 50) ? "true" : "false");
    text_add(out, "  \"text\": \"");
    write_sentence(out, random, 2, 24);
    text_add(out, "\",\n  \"tags\": [\n");
    for (int left = 3; left > 0; left--)
        text_printf(out, "    \"%s\"%s\n", random_word(random, WORDS), left > 1 ? "," : "");
    text_add(out, "  ],\n  \"parent\": null\n}");
}

void write_json(Text *out, Random *random, size_t size) {
    for (const char *before = "["; out->length < size; before = ",\n") {
        text_add(out, before);
        write_record(out, random);
    }
    text_add(out, "]\n");
}

static void append_ascii(Text *out, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return;
    for (int byte; (byte = getc(file)) != EOF;)
        if (byte > 0 && byte < 128)
            text_add_byte(out, byte);
    fclose(file);
}

void write_headers(Text *out, Random *random, size_t size) {
    (void)random;
    glob_t found;
    if (glob("/usr/include/linux/*.h", 0, NULL, &found) != 0) {
        fputs("the C input is made of /usr/include/linux/*.h, and there are none\n", stderr);
        return;
    }
    do {
        for (size_t i = 0; i < found.gl_pathc && out->length < size; i++)
            append_ascii(out, found.gl_pathv[i]);
    } while (out->length > 0 && out->length < size);
    globfree(&found);
}
