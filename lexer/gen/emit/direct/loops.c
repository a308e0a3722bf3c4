// A state's edge to itself, as a loop. Vectors pay on long runs and lose on short ones, and the
// set says which to expect: one that holds most bytes is the inside of a comment or a string.
#include "lexer/gen/emit/direct/coder.h"

enum { LEAST_WIDE_SET = 80, MOST_VECTOR_COST = 14 };

// Many vector loops inside yylex() make it slow to compile, so the later ones are called.
enum { MOST_INLINE_LOOPS = 6 };

// A way out of the loop that nearly always leads back in, as * does inside a C comment. Only a
// byte of `out` before one of `away` need stop the vectors.
typedef struct {
    ByteSet out, away;
} Detour;

static Detour find_detour(const Coder *coder, int state) {
    const Dfa *dfa = coder->dfa;
    Detour detour = {0};
    DfaEdges edges = live_edges(coder, state);
    FOR_EACH(const DfaEdge, edge, &edges) {
        if (edge->to == state || dfa_winner(dfa, state) || dfa_winner(dfa, edge->to))
            continue;
        ByteSet away = {0};
        for (int byte = 1; byte < BYTE_VALUES; byte++)
            if (dfa_step(dfa, edge->to, byte) != dfa_step(dfa, state, byte))
                byte_set_add(&away, byte);
        if (byte_set_count(away) == 1)
            detour = (Detour){edge->on, away};
    }
    vec_free(&edges);
    return detour;
}

static void write_stops(Text *out, ByteSet set, Detour detour) {
    write_vector_bits(out, byte_set_complement(byte_set_union(set, detour.out)), "bytes");
    if (byte_set_count(detour.out) == 0)
        return;
    text_add(out, " |\n            yy_bits((");
    write_vector_test(out, detour.out, "bytes");
    text_add(out, ") & ");
    write_vector_test(out, detour.away, "yy_load(at + 1)");
    text_add(out, ")");
}

static void write_skip_function(Coder *coder, int state, ByteSet set) {
    Text *out = &coder->functions;
    text_printf(out, "\n// The loop of state %d, over ", state);
    byte_set_write(out, set);
    text_printf(out,
                " from `at` on.\n"
                "static %s char *yy_loop_%d(char *at YY_PARAM) {\n"
                "    YY_GUTS;\n"
                "#ifdef YY_WIDTH\n"
                "    for (; YY_MOSTLY(YY_G(yy_limit) - at >= YY_WIDTH); at += YY_WIDTH) {\n"
                "        yy_vector bytes = yy_load(at);\n"
                "        uint32_t stops = ",
                coder->vector_loops++ < MOST_INLINE_LOOPS ? "YY_INLINE" : "YY_APART", state);
    write_stops(out, set, find_detour(coder, state));
    text_add(out, ";\n"
                  "        if (stops)\n"
                  "            return at + (unsigned)__builtin_ctz(stops);\n"
                  "    }\n"
                  "#endif\n"
                  "    while (");
    write_test(coder, out, set, "at");
    text_add(out, ")\n        at++;\n    return at;\n}\n");
}

void write_loop(Coder *coder, int state, ByteSet set) {
    int ascii = byte_set_count(byte_set_minus(set, byte_set_range('~' + 1, BYTE_VALUES - 1)));
    if (ascii < LEAST_WIDE_SET || vector_cost(set) > MOST_VECTOR_COST) {
        text_add(coder->out, "        while (");
        write_test(coder, coder->out, set, "yy_cp");
        text_add(coder->out, ") yy_cp++;\n");
        return;
    }
    write_skip_function(coder, state, set);
    coder->uses->has[USE_VECTORS] = true;
    text_printf(coder->out, "        yy_cp = yy_loop_%d(yy_cp YY_ARG);\n", state);
}
