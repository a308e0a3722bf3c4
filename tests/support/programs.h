// Random straight-line programs that pass the checker. They use every construct, read the inputs
// m and n, and now and then meet the edge of 64 bits or divide by zero.
#pragma once

#include "lexer/base/text.h"
#include "tests/support/random.h"

enum { PROGRAM_NAMES = 8 };

typedef struct {
    Random *random;
    Text *out;
    int assigned; // how many of the names have a value
    int risk;     // the percentage of operations that may fail
} ProgramWriter;

static inline const char *program_name(int index) {
    static const char *const names[PROGRAM_NAMES] = {"m",    "n",      "a",    "a1",
                                                     "main", "printf", "exit", "_"};
    return names[index];
}

static inline void program_statement(ProgramWriter *writer, int depth);

static inline void program_leaf(ProgramWriter *writer) {
    static const char *const edges[] = {
        "0", "-1", "3037000500", "4294967296", "9223372036854775807", "(-9223372036854775807 - 1)"};
    Random *random = writer->random;
    if (random_chance(random, writer->risk))
        text_printf(writer->out, " %s", edges[random_below(random, COUNT_OF(edges))]);
    else if (random_chance(random, 70))
        text_add(writer->out, program_name(random_below(random, writer->assigned)));
    else
        text_printf(writer->out, "%d", random_below(random, 100));
}

static inline void program_expression(ProgramWriter *writer, int depth) {
    Random *random = writer->random;
    int roll = random_below(random, 100);
    if (depth == 0 || roll < 20) {
        program_leaf(writer);
        return;
    }
    text_add(writer->out, roll < 30 ? " -( " : "( ");
    if (roll >= 85) {
        program_statement(writer, depth - 1);
        text_add(writer->out, ", ");
    } else if (roll >= 30) {
        program_expression(writer, depth - 1);
        bool risky = random_chance(random, writer->risk);
        text_printf(writer->out, " %c ", "+-*/"[random_below(random, risky ? 4 : 2)]);
    }
    program_expression(writer, depth - 1);
    text_add(writer->out, " )");
    if (random_chance(random, 30)) // these keep most values small
        text_printf(writer->out, " * %d / %d", 1 + random_below(random, 3),
                    3 + random_below(random, 6));
}

static inline void program_statement(ProgramWriter *writer, int depth) {
    Random *random = writer->random;
    if (random_chance(random, 40)) {
        text_add(writer->out, "print(");
        for (int left = 1 + random_below(random, 3); left > 0; left--) {
            program_expression(writer, depth);
            text_add(writer->out, left > 1 ? ", " : ")");
        }
        return;
    }
    int target = random_below(random, MIN(writer->assigned + 1, PROGRAM_NAMES));
    text_printf(writer->out, "%s := ", program_name(target));
    program_expression(writer, depth);
    writer->assigned = MAX(writer->assigned, target + 1);
}

static inline void random_program(Random *random, Text *out) {
    ProgramWriter writer = {random, out, .assigned = 2, .risk = 3 * random_below(random, 8)};
    for (int left = 1 + random_below(random, 16); left > 0; left--) {
        program_statement(&writer, 4);
        text_add(out, ";\n");
    }
    for (int i = 0; i < writer.assigned; i++)
        text_printf(out, "print(%s);\n", program_name(i));
}
