#include "tests/property/scanners/oracle.h"

enum { SETS = 25, CONTEXT_SETS = 12, MOST_RULES = 5 };

void write_plain_action(Text *out, Random *random, int rule) {
    int roll = random_below(random, 100);
    if (roll < 60)
        text_printf(out, "\treturn %d;\n", rule);
    else if (roll < 85)
        text_printf(out, "\tNOTE(%d);\n", rule);
    else
        text_add(out, "\t;\n");
}

static void write_with_context(Text *out, Random *random) {
    text_add(out, random_chance(random, 20) ? "^" : "");
    write_one_byte(out, random);
    if (random_chance(random, 75)) {
        text_add(out, "(");
        write_pattern(out, random, 0);
        text_add(out, ")");
    }
    if (random_chance(random, 60)) {
        text_add(out, "/");
        write_pattern(out, random, 0);
    } else if (random_chance(random, 30)) {
        text_add(out, "$");
    }
}

static void write_sets(Text *out, Random *random, int sets, bool with_context) {
    for (int set = 1; set < sets; set++)
        text_printf(out, "%%x S%d\n", set);
    text_add(out, BEGIN_RULES);
    for (int set = 0, rule = 1; set < sets; set++) {
        for (int left = 1 + random_below(random, MOST_RULES); left > 0; left--) {
            if (set > 0)
                text_printf(out, "<S%d>", set);
            if (with_context)
                write_with_context(out, random);
            else
                write_pattern(out, random, 1);
            write_plain_action(out, random, rule++);
        }
    }
}

void write_rule_sets(Text *out, Random *random) {
    write_sets(out, random, SETS, false);
}

void write_context_sets(Text *out, Random *random) {
    write_sets(out, random, CONTEXT_SETS, true);
}
