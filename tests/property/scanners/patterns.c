// Random patterns as text, so that flex and our own reader each have to understand them.
// The alphabet is small, so that rules overlap and the scanner has to roll back.
#include "tests/property/scanners/oracle.h"

void write_one_byte(Text *out, Random *random) {
    static const char *const common[] = {"a", "b", "c", "a", "b", "[ab]", "[bc]", "[a-c]"};
    // clang-format off
    static const char *const rare[] = {
        ".", "\\n", "\\0", "\\xff", "\\200", "\" \"", "A", "\\*", "[^a]", "[^b\\n]", "[^\\0]",
        "[^ac\\xff]", "[a-z]", "[A-Za-z0-9_]", "[ \\t\\n]", "[\\0-\\x1f]", "[\\x7f-\\x81]",
        "[\\x80-\\xff]", "[]a-]", "[[:alpha:]]", "[[:digit:]b]", "[[:^alnum:]]", "[[:space:]]",
        "[a-z]{-}[b]", "[a]{+}[0-9]", "(?i:a)", "(?i:[b-c])", "(?-i:b)", "(?x: a )",
        "(?s:.|\\n)", // without the \n, flex would not count its lines
    };
    // clang-format on
    text_add(out, random_chance(random, 65) ? PICK(random, common) : PICK(random, rare));
}

static void write_atom(Text *out, Random *random, int depth) {
    static const char *const strings[] = {"\"ab\"", "\"abc\"", "\"a*\"", "\"c\\n\"", "\"bab\""};
    if (depth > 0 && random_chance(random, 30)) {
        text_add(out, "(");
        write_pattern(out, random, depth - 1);
        text_add(out, ")");
    } else if (random_chance(random, 10)) {
        text_add(out, PICK(random, strings));
    } else {
        write_one_byte(out, random);
    }
}

void write_pattern(Text *out, Random *random, int depth) {
    static const char *const repeats[] = {"*", "*", "*",   "+",     "+",
                                          "+", "?", "{2}", "{1,3}", "{2,}"};
    for (int atoms = 1 + random_below(random, 3); atoms > 0; atoms--) {
        write_atom(out, random, depth);
        if (random_chance(random, 35))
            text_add(out, PICK(random, repeats));
    }
    if (random_chance(random, 20)) {
        text_add(out, "|");
        write_pattern(out, random, depth - 1);
    }
}
