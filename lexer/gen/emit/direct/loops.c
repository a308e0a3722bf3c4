// A state's edge to itself, as a loop. Vectors pay on long runs and lose on short ones, and the
// set says which to expect: one that holds most bytes is the inside of a comment or a string.
#include "lexer/gen/emit/direct/coder.h"

enum { LEAST_WIDE_SET = 80, MOST_VECTOR_COST = 14 };

static void write_skip_function(Coder *coder, ByteSet set, int number) {
    Text *out = &coder->functions;
    text_add(out, "\n// The end of a run of ");
    byte_set_write(out, set);
    text_printf(out,
                " from `at` on.\n"
                "static YY_INLINE char *yy_skip_%d(char *at YY_PARAM) {\n"
                "    YY_GUTS;\n"
                "#ifdef YY_WIDTH\n"
                "    for (; YY_G(yy_limit) - at >= YY_WIDTH; at += YY_WIDTH) {\n"
                "        yy_vector bytes = yy_load(at);\n"
                "        uint32_t stops = ",
                number);
    write_vector_bits(out, byte_set_complement(set), "bytes");
    text_add(out, ";\n"
                  "        if (stops)\n"
                  "            return at + __builtin_ctz(stops);\n"
                  "    }\n"
                  "#endif\n"
                  "    while (");
    write_test(coder, out, set, "(YY_CHAR)*at");
    text_add(out, ")\n        at++;\n    return at;\n}\n");
}

void write_loop(Coder *coder, ByteSet set) {
    if (byte_set_count(set) < LEAST_WIDE_SET || vector_cost(set) > MOST_VECTOR_COST) {
        text_add(coder->out, "        while (");
        write_test(coder, coder->out, set, "(YY_CHAR)*yy_cp");
        text_add(coder->out, ") yy_cp++;\n");
        return;
    }
    int known = coder->skipped.count, number = set_number(&coder->skipped, set);
    if (number == known)
        write_skip_function(coder, set, number);
    coder->direct->uses_vectors = true;
    text_printf(coder->out, "        yy_cp = yy_skip_%d(yy_cp YY_ARG);\n", number);
}
