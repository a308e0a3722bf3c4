// One state as code: take the byte that led here, run the self-loop, then choose an edge.
#include "lexer/gen/emit/direct/coder.h"

enum { CASES_PER_LINE = 8 };

DfaEdges first_edges(const Coder *coder, int state, ByteSet left_to_table) {
    byte_set_add(&left_to_table, 0);
    DfaEdges edges = dfa_edges(coder->dfa, state);
    int kept = 0;
    FOR_EACH(DfaEdge, edge, &edges) {
        edge->on = byte_set_minus(edge->on, left_to_table);
        if (byte_set_count(edge->on) > 0)
            edges.items[kept++] = *edge;
    }
    edges.count = kept;
    return edges;
}

DfaEdges live_edges(const Coder *coder, int state) {
    return first_edges(coder, state, (ByteSet){0});
}

static void write_cases(Text *out, ByteSet bytes) {
    int count = 0;
    FOR_EACH_BYTE(byte, &bytes) {
        text_add(out, count == 0               ? "        case "
                      : count % CASES_PER_LINE ? " case "
                                               : "\n        case ");
        write_byte(out, byte);
        text_add(out, ":");
        count++;
    }
}

// The largest set of bytes is the default, so that it need not be listed.
static void write_switch(Coder *coder, DfaEdges *edges, ByteSet stops, const char *stop) {
    Text *out = coder->out;
    const DfaEdge *largest = NULL;
    FOR_EACH(const DfaEdge, edge, edges)
        if (byte_set_count(edge->on) > byte_set_count(largest ? largest->on : stops))
            largest = edge;
    text_add(out, "        switch ((YY_CHAR)*yy_cp) {\n");
    FOR_EACH(const DfaEdge, edge, edges) {
        if (edge != largest) {
            write_cases(out, edge->on);
            text_printf(out, " goto yy_state_%d;\n", edge->to);
        }
    }
    if (largest) {
        write_cases(out, stops);
        text_printf(out, " goto %s;\n        default: goto yy_state_%d;\n", stop, largest->to);
    } else {
        text_printf(out, "        default: goto %s;\n", stop);
    }
    text_add(out, "        }\n");
}

// Jumps along the edge for the byte at yy_cp, or to the label `stop`.
static void write_choice(Coder *coder, DfaEdges *edges, const char *stop) {
    if (edges->count > MOST_TESTS) {
        ByteSet stops = byte_set_range(0, BYTE_VALUES - 1);
        FOR_EACH(const DfaEdge, edge, edges)
            stops = byte_set_minus(stops, edge->on);
        write_switch(coder, edges, stops, stop);
        return;
    }
    FOR_EACH(const DfaEdge, edge, edges) {
        text_add(coder->out, "        if (");
        write_test(coder, coder->out, edge->on, "yy_cp");
        text_printf(coder->out, ") goto yy_state_%d;\n", edge->to);
    }
    text_printf(coder->out, "        goto %s;\n", stop);
}

const char *condition_starting_at(const Coder *coder, int state) {
    int i = 0;
    while (scanner_starts(coder->scanner).items[i] != state)
        i++;
    return coder->spec->conditions.items[i / coder->scanner->variants].name;
}

void write_start(Coder *coder, int state, ByteSet left_to_table) {
    DfaEdges edges = first_edges(coder, state, left_to_table);
    write_choice(coder, &edges, "yy_by_table");
    vec_free(&edges);
}

static void write_label(Coder *coder, int state) {
    Text path = {0};
    int start = paths_spell(&coder->paths, state, &path);
    text_printf(coder->out, "    yy_state_%d: // after ", state);
    write_string(coder->out, path.bytes, path.length);
    text_printf(coder->out, " in %s\n", condition_starting_at(coder, start));
    text_free(&path);
}

// Takes the edge to the state itself out of the list, and returns its bytes.
static ByteSet take_self_loop(DfaEdges *edges, int state) {
    ByteSet loop = {0};
    int kept = 0;
    FOR_EACH(const DfaEdge, edge, edges) {
        if (edge->to == state)
            loop = edge->on;
        else
            edges->items[kept++] = *edge;
    }
    edges->count = kept;
    return loop;
}

// Only a match that the automaton can run on from, and then fail, needs its end saved.
static bool can_roll_back_to(const Coder *coder, const DfaEdges *edges) {
    FOR_EACH(const DfaEdge, edge, edges)
        if (!dfa_winner(coder->dfa, edge->to))
            return true;
    return false;
}

// Where to go when no edge fits. A state with no edges at all need not ask what stopped it.
static Text stop_label(Coder *coder, int state) {
    Text label = {0};
    int rule = dfa_winner(coder->dfa, state);
    DfaEdges edges = dfa_edges(coder->dfa, state);
    if (rule) {
        text_printf(&label, edges.count > 0 ? "yy_rule_%d" : "yy_matched_%d", rule);
        vec_push(edges.count > 0 ? &coder->stopped : &coder->finished, rule);
    } else {
        text_add(&label, "yy_roll_back");
        coder->rolls_back = true;
    }
    vec_free(&edges);
    return label;
}

void write_state(Coder *coder, int state) {
    int rule = dfa_winner(coder->dfa, state);
    DfaEdges edges = live_edges(coder, state);
    ByteSet loop = take_self_loop(&edges, state);
    write_label(coder, state);
    text_add(coder->out, "        yy_cp++;\n");
    if (byte_set_count(loop) > 0)
        write_loop(coder, state, loop);
    if (rule && can_roll_back_to(coder, &edges))
        text_printf(coder->out, "        yy_mark = yy_cp, yy_act = %d;\n", rule);
    Text stop = stop_label(coder, state);
    write_choice(coder, &edges, text_string(&stop));
    text_free(&stop);
    vec_free(&edges);
}
