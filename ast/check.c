#include "ast/check.h"

#include "lexer/base/spelling.h"
#include "lexer/base/utf8.h"

// Comparing each unknown name with every known one would take quadratic time. So the comparisons
// of a whole program are limited, and then suggestions stop.
enum { COMPARISONS = 2000000 };

typedef struct {
    const Symbols *symbols;
    Diagnostics *diagnostics;
    uint32_t *assigned_at; // by symbol: the offset of its first assignment, or NOWHERE
    int comparisons_left;
} Checker;

static uint32_t *first_assignments(const Tree *tree, const Symbols *symbols) {
    uint32_t *offsets = NEW_ARRAY(uint32_t, symbols->list.count);
    for (int i = 0; i < symbols->list.count; i++)
        offsets[i] = NOWHERE;
    FOR_EACH(const Node, node, &tree->nodes)
        if (node->kind == NODE_ASSIGN && offsets[node->symbol] == NOWHERE)
            offsets[node->symbol] = node->offset;
    return offsets;
}

static const char *nearest_name(Checker *checker, const Symbol *unknown, uint32_t offset) {
    Speller speller = speller_for(unknown->name, unknown->length);
    for (int i = 0; i < checker->symbols->list.count && checker->comparisons_left > 0; i++) {
        const Symbol *symbol = checker->symbols->list.items[i];
        checker->comparisons_left--;
        if (symbol->is_input || checker->assigned_at[i] < offset)
            speller_offer(&speller, symbol->name);
    }
    return speller.best;
}

static void report_unassigned(Checker *checker, const Node *use) {
    Diagnostics *all = checker->diagnostics;
    const Symbol *symbol = checker->symbols->list.items[use->symbol];
    const char *name = utf8_excerpt(&all->arena, symbol->name, symbol->length);
    Span span = {use->offset, use->offset + symbol->length};
    uint32_t later = checker->assigned_at[use->symbol];
    const char *nearest = later == NOWHERE ? nearest_name(checker, symbol, use->offset) : NULL;
    if (nearest) {
        report_error(all, "unassigned-variable", span, "'%s' is never assigned; did you mean '%s'?",
                     name, nearest)
            ->suggestion = nearest;
        return;
    }
    Diagnostic *error =
        report_error(all, "unassigned-variable", span, "'%s' is %s", name,
                     later == NOWHERE ? "never assigned" : "read before it is assigned");
    error->help = arena_printf(
        &all->arena, "assign it first, as in '%s := 0;', or run with -D %s=0", name, name);
    if (later != NOWHERE) {
        error->note = "it gets its first value here";
        error->note_span = (Span){later, later + symbol->length};
    }
}

void check_program(const Tree *tree, const Symbols *symbols, Diagnostics *diagnostics) {
    Checker checker = {symbols, diagnostics, NULL, COMPARISONS};
    bool *settled = NEW_ARRAY(bool, symbols->list.count); // assigned, or reported already
    int unsettled = symbols->list.count;
    for (int i = 0; i < symbols->list.count; i++)
        unsettled -= settled[i] = symbols->list.items[i]->is_input;
    for (int i = 0; i < tree->nodes.count && unsettled > 0; i++) {
        const Node *node = &tree->nodes.items[i];
        if ((node->kind != NODE_ID && node->kind != NODE_ASSIGN) || settled[node->symbol])
            continue;
        settled[node->symbol] = true;
        unsettled--;
        if (node->kind == NODE_ID && !diagnostics_full(diagnostics)) {
            if (!checker.assigned_at)
                checker.assigned_at = first_assignments(tree, symbols);
            report_unassigned(&checker, node);
        }
    }
    free(checker.assigned_at);
    free(settled);
}
