#include "tests/bench/inputs/inputs.h"

#include <ctype.h>

enum { RULES = 970, CONDITIONS = 12 };

static void write_letter(Text *out, char letter, bool either_case) {
    if (either_case)
        text_printf(out, "[%c%c]", letter, toupper(letter));
    else
        text_add_byte(out, letter);
}

// A word that can be pronounced, so that words share their beginnings as real ones do.
static void write_word(Text *out, Random *random, int syllables, bool either_case) {
    for (int i = 0; i < syllables; i++) {
        write_letter(out, "bcdfglmnprstv"[random_below(random, 13)], either_case);
        write_letter(out, "aeiou"[random_below(random, 5)], either_case);
    }
}

void write_keyword_spec(Text *out, Random *random, size_t size) {
    (void)size;
    static const char *const others[] = {"[A-Za-z_][A-Za-z0-9_$]*",
                                         "[0-9]+",
                                         "[0-9]*\\.[0-9]+(e[-+]?[0-9]+)?",
                                         "'([^']|'')*'",
                                         "\\\"[^\"]*\\\"",
                                         "\"--\".*",
                                         "\"/*\"([^*]|\\*+[^*/])*\\*+\\/",
                                         "[<>!=]=|<>",
                                         "[ \\t\\n]+",
                                         "."};
    text_add(out, "%option noyywrap\n%%\n");
    for (int rule = 1; rule <= RULES; rule++) {
        if (rule > RULES - COUNT_OF(others)) {
            text_add(out, others[rule - 1 - RULES + COUNT_OF(others)]);
        } else {
            write_word(out, random, 3 + random_below(random, 2), true);
            if (random_chance(random, 95)) {
                text_add_byte(out, '_');
                write_word(out, random, 1 + random_below(random, 3), true);
            }
        }
        text_printf(out, "\treturn %d;\n", rule);
    }
}

void write_pattern_spec(Text *out, Random *random, size_t size) {
    (void)size;
    static const char *const tails[] = {"",    "[ \\t]*=",  "[0-9]+", "\\([^)\\n]*\\)",
                                        "s?:", "[ ]+[a-z]+"};
    text_add(out, "%option noyywrap\n");
    for (int condition = 0; condition < CONDITIONS; condition++)
        text_printf(out, "%%x MODE%d\n", condition);
    text_add(out, "%%\n");
    for (int rule = 1; rule < RULES; rule++) {
        text_printf(out, "<MODE%d>[@\\\\]", rule % CONDITIONS);
        write_word(out, random, 3 + random_below(random, 4), false);
        text_add(out, tails[random_below(random, COUNT_OF(tails))]);
        text_printf(out, "\t{ BEGIN(MODE%d); return %d; }\n", random_below(random, CONDITIONS),
                    rule);
    }
    text_add(out, "<*>.|\\n\tBEGIN(MODE0);\n");
}
