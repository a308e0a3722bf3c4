#include "lexer/gen/automata/named.h"

#include <stdio.h>
#include <string.h>

static IntVec key_of(const char *name, size_t length) {
    IntVec key = {0};
    for (size_t i = 0; i < length; i++)
        vec_push(&key, (unsigned char)name[i]);
    return key;
}

int named_find(const NamedNfa *named, const char *name, size_t length) {
    IntVec key = key_of(name, length);
    int state = set_table_find(&named->name_index, ints_of(&key));
    vec_free(&key);
    return state < 0 ? DEAD : state;
}

static bool add_name(NamedNfa *named, const char *name, size_t length) {
    IntVec key = key_of(name, length);
    bool is_new = set_table_add(&named->name_index, ints_of(&key)) == named->names.count;
    vec_free(&key);
    if (is_new)
        vec_push(&named->names, arena_string(&named->arena, name, length));
    return is_new;
}

int named_add(NamedNfa *named, const char *name, size_t length) {
    return add_name(named, name, length) ? nfa_add_state(&named->nfa, 0) : DEAD;
}

int named_add_fresh(NamedNfa *named, const char *name) {
    Text fresh = {0};
    text_add(&fresh, name);
    int state;
    while ((state = named_add(named, fresh.bytes, fresh.length)) == DEAD)
        text_add(&fresh, "'");
    text_free(&fresh);
    return state;
}

static ByteSet alphabet_of(const Nfa *nfa) {
    ByteSet alphabet = {0};
    FOR_EACH(const ByteSet, label, &nfa->labels)
        alphabet = byte_set_union(alphabet, *label);
    return alphabet;
}

void named_set_columns(NamedNfa *named, ByteClasses classes) {
    ByteSet alphabet = alphabet_of(&named->nfa);
    named->columns.count = 0;
    for (int i = 0; i < classes.count; i++)
        if (byte_set_within(classes_bytes(&classes, i), alphabet))
            vec_push(&named->columns, classes_bytes(&classes, i));
}

void named_free(NamedNfa *named) {
    nfa_free(&named->nfa);
    free((void *)named->names.items);
    vec_free(&named->columns);
    set_table_free(&named->name_index);
    arena_free(&named->arena);
    *named = (NamedNfa){0};
}

NamedNfa named_from_nfa(Nfa *nfa) {
    NamedNfa named = {.nfa = *nfa};
    *nfa = (Nfa){0};
    for (int state = 0; state < nfa_state_count(&named.nfa); state++) {
        char name[16];
        add_name(&named, name, (size_t)snprintf(name, sizeof name, "%d", state));
    }
    named_set_columns(&named, nfa_classes(&named.nfa));
    return named;
}

void nfa_add_dfa(Nfa *nfa, const Dfa *dfa) {
    int first = nfa_state_count(nfa);
    FOR_EACH(const int, start, &dfa->starts)
        vec_push(&nfa->starts, first + *start);
    for (int state = 0; state < dfa->state_count; state++) {
        nfa_add_state(nfa, 0);
        vec_last(&nfa->accepts) = dfa_winner(dfa, state);
        DfaEdges edges = dfa_edges(dfa, state);
        FOR_EACH(const DfaEdge, edge, &edges)
            nfa_add_edge(nfa, first + state, edge->on, first + edge->to);
        vec_free(&edges);
    }
}

NamedNfa named_from_dfa(const Dfa *dfa, const Names *names) {
    NamedNfa named = {0};
    nfa_add_dfa(&named.nfa, dfa);
    FOR_EACH(const char *, name, names)
        add_name(&named, *name, strlen(*name));
    named_set_columns(&named, dfa->classes);
    return named;
}

static bool copy_row(const Nfa *nfa, int state, Dfa *dfa) {
    FOR_EACH(const NfaEdge, edge, &nfa->edges.items[state]) {
        if (edge->label == EPSILON)
            return false;
        FOR_EACH_BYTE(byte, &nfa->labels.items[edge->label]) {
            int *cell = &dfa_row(dfa, state)[dfa->classes.of_byte[byte]];
            if (*cell != DEAD && *cell != edge->to)
                return false;
            *cell = edge->to;
        }
    }
    return true;
}

bool named_as_dfa(const NamedNfa *named, Dfa *dfa) {
    const Nfa *nfa = &named->nfa;
    *dfa = (Dfa){.classes = classes_whole()};
    FOR_EACH(const ByteSet, column, &named->columns)
        classes_refine(&dfa->classes, column);
    ints_append(&dfa->starts, ints_of(&nfa->starts));
    for (int state = 0; state < nfa_state_count(nfa); state++) {
        dfa_state_for(dfa, (Ints){&state, 1}, nfa->accepts.items);
        if (!copy_row(nfa, state, dfa)) {
            dfa_free(dfa);
            return false;
        }
    }
    return true;
}

// The bytes of `alphabet` on which the state has no edge.
static ByteSet missing_from(const Nfa *nfa, int state, ByteSet alphabet) {
    FOR_EACH(const NfaEdge, edge, &nfa->edges.items[state])
        alphabet = byte_set_minus(alphabet, nfa->labels.items[edge->label]);
    return alphabet;
}

void named_add_dead_state(NamedNfa *named) {
    Nfa *nfa = &named->nfa;
    ByteSet alphabet = {0};
    FOR_EACH(const ByteSet, column, &named->columns)
        alphabet = byte_set_union(alphabet, *column);
    bool is_complete = true;
    for (int state = 0; state < nfa_state_count(nfa); state++)
        is_complete = is_complete && byte_set_count(missing_from(nfa, state, alphabet)) == 0;
    if (is_complete) { // then only a byte from outside the alphabet leads to the dead state
        if (byte_set_count(alphabet) == BYTE_VALUES)
            return;
        vec_push(&named->columns, byte_set_complement(alphabet));
        alphabet = byte_set_range(0, BYTE_VALUES - 1);
    }
    int dead = named_add_fresh(named, "dead");
    for (int state = 0; state <= dead; state++) {
        ByteSet missing = missing_from(nfa, state, alphabet);
        if (byte_set_count(missing) > 0)
            nfa_add_edge(nfa, state, missing, dead);
    }
}
