#include "lexer/gen/emit/direct/guess.h"

// A compiler's time grows faster than a function does. Past this many states, tables win.
enum { MOST_STATES = 400 };

typedef struct {
    Guess guess;
    bool words_by_table; // a word that the guess misses has no direct code, for want of room
} Plan;

static ByteSet left_to_table(const Plan *plan, int start) {
    bool leaves_words = plan->words_by_table && start == plan->guess.start;
    return leaves_words ? byte_set_minus(plan->guess.word, plan->guess.digits) : (ByteSet){0};
}

static void write_jump_to_start(Coder *coder, int condition) {
    int state = scanner_start(coder->scanner, condition, false);
    int at_line_start = scanner_start(coder->scanner, condition, true);
    if (at_line_start != state) // with no buffer to ask, the byte is a NUL
        text_printf(coder->out, "if (*yy_cp && YY_AT_BOL()) { goto yy_start_%d; } ", at_line_start);
    text_printf(coder->out, "goto yy_start_%d; // %s\n", state,
                coder->spec->conditions.items[condition].name);
}

// The condition that has a guess, or else INITIAL, is likely to be the usual one. Near a dead end
// no case fits, since yy_start is odd, and so the table takes over.
static void write_choice_of_start(Coder *coder, const Guess *guess) {
    const char *choice =
        coder->uses->has[USE_MEMO] ? "YY_G(yy_start) + YY_G(yy_near_dead_end)" : "YY_G(yy_start)";
    int usual = 0;
    while (guess->start != DEAD && scanner_start(coder->scanner, usual, false) != guess->start)
        usual++;
    text_printf(coder->out,
                "    yy_choose_start: YY_OPTIONAL;\n"
                "        if (YY_MOSTLY(%s == %d)) {\n            ",
                choice, 1 + 2 * usual);
    write_jump_to_start(coder, usual);
    text_printf(coder->out, "        }\n        switch (%s) {\n", choice);
    for (int i = 0; i < coder->spec->conditions.count; i++) {
        if (i != usual) {
            text_printf(coder->out, "        case %d: ", 1 + 2 * i);
            write_jump_to_start(coder, i);
        }
    }
    text_add(coder->out, "        default: goto yy_by_table;\n        }\n");
}

// A test for blanks is cheaper than a trip through the start state's switch.
static void write_skip_blanks(Coder *coder, int start) {
    ByteSet blanks = find_blanks(coder, start);
    DfaEdges edges = live_edges(coder, start);
    if (byte_set_count(blanks) > 0 && edges.count > MOST_TESTS && !coder->uses->has[USE_MORE]) {
        text_add(coder->out, "        while (YY_SHORT_CUTS && (");
        write_test(coder, coder->out, blanks, "yy_cp");
        text_add(coder->out, ")) yy_cp++;\n        yy_bp = yy_cp;\n");
    }
    vec_free(&edges);
}

// Conditions that have the same rules share a start state.
static void write_starts(Coder *coder, const Plan *plan) {
    write_choice_of_start(coder, &plan->guess);
    IntVec starts = {0};
    ints_append(&starts, scanner_starts(coder->scanner));
    ints_make_set(&starts);
    FOR_EACH(const int, state, &starts) {
        text_printf(coder->out, "\n    yy_start_%d: // a token begins in %s\n", *state,
                    condition_starting_at(coder, *state));
        if (*state == plan->guess.start)
            write_guess(coder, &plan->guess);
        else
            write_skip_blanks(coder, *state);
        write_start(coder, *state, left_to_table(plan, *state));
    }
    vec_free(&starts);
}

static void push_targets(IntVec *pending, IntVec *seen, DfaEdges edges) {
    for (int i = edges.count - 1; i >= 0; i--)
        if (!seen->items[edges.items[i].to]++)
            vec_push(pending, edges.items[i].to);
    vec_free(&edges);
}

// The states that the code can enter, depth first, so that one often falls through to the next.
static IntVec entered_states(const Coder *coder, const Plan *plan) {
    IntVec order = {0}, seen = ints_filled(coder->dfa->state_count, 0), pending = {0};
    Ints starts = scanner_starts(coder->scanner);
    for (int i = 0; i < starts.count; i++) {
        int start = starts.items[i];
        push_targets(&pending, &seen, first_edges(coder, start, left_to_table(plan, start)));
        while (pending.count > 0 && order.count <= MOST_STATES) {
            int state = vec_pop(&pending);
            vec_push(&order, state);
            push_targets(&pending, &seen, live_edges(coder, state));
        }
    }
    vec_free(&seen);
    vec_free(&pending);
    return order;
}

static void write_code(Coder *coder, const Plan *plan, const IntVec *states) {
    coder->uses->has[USE_DIRECT] = true;
    coder->paths = paths_find(coder->dfa, scanner_starts(coder->scanner));
    write_starts(coder, plan);
    FOR_EACH(const int, state, states)
        write_state(coder, *state);
    write_accepts(coder);
    write_set_table(coder, &coder->direct->helpers);
    text_add(&coder->direct->helpers, text_string(&coder->functions));
    paths_free(&coder->paths);
    vec_free(&coder->tabled);
    vec_free(&coder->stopped);
    vec_free(&coder->finished);
    text_free(&coder->functions);
}

// Most of a large automaton spells out keywords, and a guess needs none of those states.
bool direct_code_write(DirectCode *direct, const Scanner *scanner, Features *uses) {
    Coder coder = {scanner, scanner->spec, &scanner->dfa, uses, direct, .out = &direct->code};
    Plan plan = {.guess = guess_plan(&coder)};
    IntVec states = entered_states(&coder, &plan);
    if (states.count > MOST_STATES) {
        vec_free(&states);
        plan.words_by_table = true;
        states = entered_states(&coder, &plan);
    }
    bool fits = states.count <= MOST_STATES;
    if (fits)
        write_code(&coder, &plan, &states);
    vec_free(&states);
    return fits;
}

void direct_code_free(DirectCode *direct) {
    text_free(&direct->helpers);
    text_free(&direct->code);
    vec_free(&direct->actions_entered);
}
