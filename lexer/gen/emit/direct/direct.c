#include "lexer/gen/emit/direct/coder.h"

// A compiler's time grows faster than a function does. Past this many states, tables win.
enum { MOST_STATES = 600 };

// Chooses the start state. Conditions that have the same rules share one.
static void write_starts(Coder *coder) {
    const Scanner *scanner = coder->scanner;
    const Spec *spec = coder->spec;
    text_add(coder->out, "        switch (YY_G(yy_start)) {\n");
    for (int i = 0; i < spec->conditions.count; i++) {
        int state = scanner_start(scanner, i, false),
            at_line_start = scanner_start(scanner, i, true);
        text_printf(coder->out, "        case %d: ", 1 + 2 * i);
        if (at_line_start != state)
            text_printf(coder->out, "if (*yy_cp && YY_AT_BOL()) goto yy_start_%d; else ",
                        at_line_start);
        text_printf(coder->out, "goto yy_start_%d; // %s\n", state, spec->conditions.items[i].name);
    }
    text_add(coder->out, "        default: goto yy_by_table;\n        }\n");
    IntVec starts = {0};
    ints_append(&starts, scanner_starts(scanner));
    ints_make_set(&starts);
    FOR_EACH(const int, state, &starts)
        write_start(coder, *state);
    vec_free(&starts);
}

// The states that the code can enter, each after the one that first leads to it.
static IntVec entered_states(const Coder *coder) {
    IntVec order = {0}, seen = ints_filled(coder->dfa->state_count, 0), pending = {0};
    Ints starts = scanner_starts(coder->scanner);
    for (int i = starts.count - 1; i >= 0; i--)
        vec_push(&pending, ~starts.items[i]); // complemented: here as a start, and not entered
    while (pending.count > 0) {
        int state = vec_pop(&pending);
        if (state >= 0)
            vec_push(&order, state);
        DfaEdges edges = live_edges(coder, state < 0 ? ~state : state);
        for (int i = edges.count - 1; i >= 0; i--)
            if (!seen.items[edges.items[i].to]++)
                vec_push(&pending, edges.items[i].to);
        vec_free(&edges);
    }
    vec_free(&seen);
    vec_free(&pending);
    return order;
}

bool direct_code_write(DirectCode *direct, const Scanner *scanner, const Features *uses) {
    Coder coder = {scanner, scanner->spec, &scanner->dfa, uses, direct, .out = &direct->code};
    IntVec states = entered_states(&coder);
    bool fits = states.count <= MOST_STATES;
    if (fits) {
        coder.paths = paths_find(coder.dfa, scanner_starts(scanner));
        coder.rule_wanted = ints_filled(spec_default_rule(coder.spec) + 1, 0);
        write_starts(&coder);
        FOR_EACH(const int, state, &states)
            write_state(&coder, *state);
        write_accepts(&coder);
        write_set_table(&coder, &direct->helpers);
        text_add(&direct->helpers, text_string(&coder.functions));
    }
    vec_free(&states);
    paths_free(&coder.paths);
    vec_free(&coder.tabled);
    vec_free(&coder.skipped);
    vec_free(&coder.rule_wanted);
    text_free(&coder.functions);
    return fits;
}

void direct_code_free(DirectCode *direct) {
    text_free(&direct->helpers);
    text_free(&direct->code);
    vec_free(&direct->actions_entered);
}
