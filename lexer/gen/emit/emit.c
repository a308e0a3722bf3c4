#include "lexer/gen/emit/emit.h"

#include "lexer/gen/emit/actions.h"
#include "lexer/gen/emit/arrays.h"
#include "lexer/gen/emit/direct/direct.h"
#include "lexer/gen/emit/expand.h"

#include <string.h>

// Beyond this many entries a full table crowds the cache more than packing it would cost.
enum { LARGEST_FULL_TABLE = 1 << 16 };

typedef struct {
    const Spec *spec;
    const Scanner *scanner;
    Table table;
    DirectCode direct;
} Parts;

// Whether a roll-back can be of any length: whether states that accept nothing form a cycle.
// They do if some are left after taking away, again and again, those that none of the others enter.
static bool has_unbounded_roll_back(const Dfa *dfa) {
    IntVec entries = ints_filled(dfa->state_count, 0), unentered = {0};
    for (int state = 0; state < dfa->state_count; state++)
        for (int column = 0; column < dfa->classes.count && !dfa_winner(dfa, state); column++)
            if (dfa_row(dfa, state)[column] != DEAD)
                entries.items[dfa_row(dfa, state)[column]]++;
    int left = 0;
    for (int state = 0; state < dfa->state_count; state++) {
        left += !dfa_winner(dfa, state);
        if (!dfa_winner(dfa, state) && entries.items[state] == 0)
            vec_push(&unentered, state);
    }
    for (; unentered.count > 0; left--) {
        const int *row = dfa_row(dfa, vec_pop(&unentered));
        for (int column = 0; column < dfa->classes.count; column++)
            if (row[column] != DEAD && --entries.items[row[column]] == 0 &&
                !dfa_winner(dfa, row[column]))
                vec_push(&unentered, row[column]);
    }
    vec_free(&entries);
    vec_free(&unentered);
    return left > 0;
}

static Features features_of_spec(const Spec *spec) {
    const Options *options = &spec->options;
    Features uses = {{
        [USE_ARRAY] = options->array,
        [USE_BRIDGE] = options->bison_bridge,
        [USE_DEBUG] = options->debug,
        [USE_LINE_READS] = options_read_mode(options) == READ_LINES,
        [USE_LINENO] = options->yylineno,
        [USE_LOCATIONS] = options->bison_locations,
        [USE_MAIN] = options->main,
        [USE_MORE] = options->yymore,
        [USE_OWN_YYWRAP] = spec_mentions(spec, "yywrap"),
        [USE_READ] = options->read,
        [USE_REENTRANT] = options->reentrant,
        [USE_REJECT] = options->reject,
        [USE_STACK] = options->stack,
        [USE_TERMINAL_TEST] = options_read_mode(options) == READ_BY_DEVICE,
        [USE_UNISTD] = !options->no_unistd,
        [USE_YYWRAP] = !options->no_yywrap,
    }};
    return uses;
}

static Features features_of_scanner(const Parts *parts) {
    const Scanner *scanner = parts->scanner;
    Features uses = features_of_spec(parts->spec);
    Layout layout = parts->table.layout;
    uses.has[USE_BIT_MAP] = layout == LAYOUT_DISPLACE || layout == LAYOUT_COLOR;
    uses.has[USE_MARKS] = layout == LAYOUT_MARK;
    uses.has[USE_LINE_START] = scanner->variants == 2;
    uses.has[USE_MEMO] = !uses.has[USE_REJECT] && has_unbounded_roll_back(&scanner->dfa);
    for (int rule = 1; rule <= parts->spec->rules.count; rule++) {
        uses.has[USE_TRAILING_CONTEXT] |= spec_rule(parts->spec, rule)->pattern.trail != NULL;
        uses.has[USE_SPLITTERS] |= scanner_splitter(scanner, rule, false) != DEAD;
    }
    return uses;
}

static void write_conditions(Writer *out, const Spec *spec) {
    for (int i = 0; i < spec->conditions.count; i++)
        text_printf(&out->text, "#define %s %d\n", spec->conditions.items[i].name, i);
}

static void write_top(Writer *out, const Spec *spec) {
    writer_copy_all(out, &spec->top);
    for (int i = 0; i < spec->options.macros.count; i++) {
        const char *macro = spec->options.macros.items[i];
        int length = (int)strcspn(macro, "=");
        text_printf(&out->text, "#define %.*s %s\n", length, macro,
                    macro[length] ? macro + length + 1 : "1");
    }
}

static void fill_slot(Expansion *expansion, const char *slot) {
    const Parts *parts = expansion->context;
    const Spec *spec = parts->spec;
    Writer *out = &expansion->out;
    expansion->quotes_spec = strcmp(slot, "direct_code") == 0;
    if (strcmp(slot, "top") == 0)
        write_top(out, spec);
    else if (strcmp(slot, "declarations") == 0)
        writer_copy_all(out, &spec->declarations);
    else if (strcmp(slot, "tables") == 0)
        write_arrays(&out->text, parts->scanner, &parts->table, &expansion->uses);
    else if (strcmp(slot, "helpers") == 0)
        expand_text(expansion, text_string(&parts->direct.helpers));
    else if (strcmp(slot, "conditions") == 0)
        write_conditions(out, spec);
    else if (strcmp(slot, "locals") == 0)
        writer_copy_all(out, &spec->locals);
    else if (strcmp(slot, "direct_code") == 0)
        expand_text(expansion, text_string(&parts->direct.code));
    else if (strcmp(slot, "actions") == 0)
        write_actions(out, spec, ints_of(&parts->direct.actions_entered));
    else if (strcmp(slot, "user_code") == 0)
        writer_copy_all(out, &spec->user_code);
    expansion->quotes_spec = false;
}

static const char *why_no_direct_code(const Spec *spec, BackEnd back_end) {
    if (back_end.tables_only)
        return "--tables asks for them";
    if (spec->options.reject)
        return "REJECT needs every state that a token passes";
    if (spec_has_directives_among_rules(spec))
        return "a preprocessor line among the rules may change or remove their actions";
    return spec->options.debug ? "it is a debugging scanner" : NULL;
}

// Marking takes two entries for each edge, so it pays only where most cells are empty.
static Layout fitting_layout(const Dfa *dfa) {
    int edges = 0;
    FOR_EACH(const int, to, &dfa->next)
        edges += *to != DEAD;
    bool is_sparse = edges < dfa->next.count / 3;
    return dfa->next.count > LARGEST_FULL_TABLE && is_sparse ? LAYOUT_MARK : LAYOUT_FULL;
}

// A direct-coded scanner has a table too, for the cases that are rare and need care.
static Table pack_table(const Dfa *dfa, BackEnd back_end) {
    Matrix matrix = {dfa->state_count, dfa->classes.count, dfa->next.items};
    Layout layout = back_end.tables_only ? back_end.layout : fitting_layout(dfa);
    return table_pack(matrix, layout, ORDER_DENSITY, NULL);
}

Emitted emit_scanner(const Scanner *scanner, BackEnd back_end, const char *path) {
    const Spec *spec = scanner->spec;
    Parts parts = {spec, scanner, .table = pack_table(&scanner->dfa, back_end)};
    const char *why_tables = why_no_direct_code(spec, back_end);
    Features uses = features_of_scanner(&parts);
    if (!why_tables && !direct_code_write(&parts.direct, scanner, &uses))
        why_tables = "direct code of this size would compile slowly";
    Expansion expansion = {writer_for(spec, path), &spec->options, uses, .fill_slot = fill_slot,
                           .context = &parts};
    expand_file(&expansion, "scanner.c");
    Emitted emitted = {expansion.out.text, why_tables, table_bytes(&parts.table), uses};
    table_free(&parts.table);
    direct_code_free(&parts.direct);
    return emitted;
}

Text emit_header(const Spec *spec, const char *path) {
    Parts parts = {.spec = spec};
    Expansion expansion = {writer_for(spec, path), &spec->options,         features_of_spec(spec),
                           .spells_prefix = true,  .fill_slot = fill_slot, .context = &parts};
    expand_file(&expansion, "header.h");
    return expansion.out.text;
}
