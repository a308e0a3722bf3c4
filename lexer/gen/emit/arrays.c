#include "lexer/gen/emit/arrays.h"

#include "lexer/gen/emit/writer.h"

// In a scanner the dead state is the number after the last, so that arrays can be unsigned.
static void write_states(Text *out, const char *comment, const char *name, Ints states, int size,
                         const Dfa *dfa) {
    IntVec values = ints_filled(MAX(size, states.count), dfa->state_count);
    for (int i = 0; i < states.count; i++)
        if (states.items[i] != DEAD)
            values.items[i] = states.items[i];
    write_array(out, comment, name, ints_of(&values));
    vec_free(&values);
}

static void write_bit_map(Text *out, const Dfa *dfa) {
    IntVec bytes = ints_filled(dfa->next.count / 8 + 1, 0);
    for (int cell = 0; cell < dfa->next.count; cell++)
        bytes.items[cell / 8] |= (dfa->next.items[cell] != DEAD) << cell % 8;
    write_array(out, "A bit for each state and class: whether there is an edge.", "yy_live",
                ints_of(&bytes));
    vec_free(&bytes);
}

static void write_transitions(Text *out, const Dfa *dfa, const Table *table, const Features *uses) {
    write_array(out, "The class of each byte.", "yy_class",
                (Ints){dfa->classes.of_byte, BYTE_VALUES});
    int size = 0; // so that no look-up runs off the end
    FOR_EACH(const int, displacement, &table->displacement)
        size = MAX(size, *displacement + dfa->classes.count);
    write_states(out, "Where each edge leads; see yy_step().", "yy_next", ints_of(&table->vector),
                 size, dfa);
    if (table->layout != LAYOUT_FULL)
        write_array(out, "Where each state's row begins.", "yy_row", ints_of(&table->displacement));
    if (uses->has[USE_MARKS])
        write_states(out, "The state that owns each slot.", "yy_owner", ints_of(&table->marks),
                     size, dfa);
    if (uses->has[USE_BIT_MAP])
        write_bit_map(out, dfa);
}

static void write_winners(Text *out, const Dfa *dfa) {
    IntVec winners = {0};
    for (int state = 0; state < dfa->state_count; state++)
        vec_push(&winners, dfa_winner(dfa, state));
    write_array(out, "The rule that each state accepts, or 0.", "yy_accept", ints_of(&winners));
    vec_free(&winners);
}

// States that accept the same rules share a list.
static void write_rule_lists(Text *out, const Dfa *dfa) {
    IntVec lists = ints_filled(1, 0), places = {0};
    IntVec place_of_set = ints_filled(set_table_count(&dfa->rule_sets), 0);
    for (int state = 0; state < dfa->state_count; state++) {
        int *place = &place_of_set.items[dfa->rule_set.items[state]];
        if (*place == 0 && dfa_winner(dfa, state)) {
            *place = lists.count;
            ints_append(&lists, dfa_rules(dfa, state));
            vec_push(&lists, 0);
        }
        vec_push(&places, *place);
    }
    write_array(out, "Lists of rules, each ended by 0.", "yy_rule_list", ints_of(&lists));
    write_array(out, "The list of the rules that each state accepts.", "yy_accept",
                ints_of(&places));
    vec_free(&lists);
    vec_free(&places);
    vec_free(&place_of_set);
}

static int has_newline(const Scanner *scanner, int rule) {
    return regex_mentions(spec_rule(scanner->spec, rule)->pattern.head, '\n');
}

static int line_of(const Scanner *scanner, int rule) {
    const Spec *spec = scanner->spec;
    return source_locate(spec->source, spec_rule(spec, rule)->pattern.span.start).line;
}

static int head_length(const Scanner *scanner, int rule) {
    const Pattern *pattern = &spec_rule(scanner->spec, rule)->pattern;
    return pattern->trail && regex_has_fixed_length(pattern->head) ? pattern->head->shortest + 1
                                                                   : 0;
}

static int trail_length(const Scanner *scanner, int rule) {
    const Regex *trail = spec_rule(scanner->spec, rule)->pattern.trail;
    return trail && regex_has_fixed_length(trail) ? trail->shortest : 0;
}

static int head_state(const Scanner *scanner, int rule) {
    int state = scanner_splitter(scanner, rule, false);
    return state == DEAD ? scanner->dfa.state_count : state;
}

static int trail_state(const Scanner *scanner, int rule) {
    int state = scanner_splitter(scanner, rule, true);
    return state == DEAD ? scanner->dfa.state_count : state;
}

static void write_rule_facts(Text *out, const Scanner *scanner, const Features *uses) {
    const int dead = scanner->dfa.state_count;
    const struct {
        Feature needed_for;
        int of_default_rule;
        int (*of)(const Scanner *, int rule);
        const char *name, *comment;
    } facts[] = {
        {USE_LINENO, 1, has_newline, "yy_has_newline", "Whether each rule can match a newline."},
        {USE_DEBUG, 0, line_of, "yy_rule_line", "Each rule's line in the spec."},
        {USE_TRAILING_CONTEXT, 0, head_length, "yy_head_length",
         "For r/s: 1 + r's length, if fixed."},
        {USE_TRAILING_CONTEXT, 0, trail_length, "yy_trail_length",
         "For r/s: s's length, if fixed."},
        {USE_SPLITTERS, dead, head_state, "yy_head_state", "Where to start reading r."},
        {USE_SPLITTERS, dead, trail_state, "yy_trail_state", "Where to start reading s backwards."},
    };
    for (int i = 0; i < COUNT_OF(facts); i++) {
        if (!uses->has[facts[i].needed_for])
            continue;
        IntVec values = ints_filled(spec_default_rule(scanner->spec) + 1, facts[i].of_default_rule);
        for (int rule = 1; rule <= scanner->spec->rules.count; rule++)
            values.items[rule] = facts[i].of(scanner, rule);
        write_array(out, facts[i].comment, facts[i].name, ints_of(&values));
        vec_free(&values);
    }
}

void write_arrays(Text *out, const Scanner *scanner, const Table *table, const Features *uses) {
    const Dfa *dfa = &scanner->dfa;
    text_printf(out,
                "#define YY_NUM_RULES %d\n#define YY_CONDITIONS %d\n"
                "#define YY_CLASSES %d\n#define YY_DEAD %d\n",
                spec_default_rule(scanner->spec), scanner->spec->conditions.count,
                dfa->classes.count, dfa->state_count);
    write_array(out, "The state in which a token begins, by start condition.", "yy_start_state",
                scanner_starts(scanner));
    write_transitions(out, dfa, table, uses);
    if (uses->has[USE_REJECT])
        write_rule_lists(out, dfa);
    else
        write_winners(out, dfa);
    write_rule_facts(out, scanner, uses);
}
