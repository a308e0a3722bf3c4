// The rules as trees whose symbols are numbered: the positions. The followpos construction, dotted
// items and the position automaton all work on these, with no ε-edges in between.
#pragma once

#include "lexer/gen/automata/dfa.h"
#include "lexer/gen/automata/nfa.h"

enum { NO_NODE = -1 };

// One use of a Regex node; in r{3} the same Regex has three.
typedef struct {
    const Regex *regex;
    int parent, left, right; // or NO_NODE; the operand of * + ? is `left`
    int position;            // of a symbol, or 0
    int rule;
} PositionNode;

// Position 0 stands before the input. The symbols are 1 to symbol_count, from left to right, and
// after them comes an end marker # for each rule.
typedef struct {
    VEC(PositionNode) nodes; // operands before their operator
    int symbol_count;
    IntVec node_of; // by position: its leaf; for an end marker, the root of its rule
    IntVec owner;   // by position: its rule
    IntVec accepts; // by position: the rule that it is the end marker of, or 0
    IntVec end_of;  // by rule: its end marker
} Positions;

// A rule that is NULL keeps its number and takes no part.
Positions positions_number(const RegexVec *rules);
void positions_free(Positions *positions);

static inline int positions_count(const Positions *positions) {
    return positions->owner.count;
}

static inline const ByteSet *position_bytes(const Positions *positions, int position) {
    return &positions->nodes.items[positions->node_of.items[position]].regex->bytes;
}

// Adds to `next`, in any order, the positions that can come after those that were just `read`.
typedef void Advance(const Positions *positions, const void *context, Ints read, IntVec *next);

// The DFA whose states are the sets of positions that may be read next.
Dfa positions_explore(const Positions *positions, Advance *advance, const void *context,
                      int max_states, const Observer *observer);

// followpos.c
typedef struct {
    VEC(IntVec) of; // by position; of[0] is firstpos of the whole
    bool too_many;  // there are more than MAX_FOLLOW_PAIRS, and `of` is not to be used
} Followpos;

enum { MAX_FOLLOW_PAIRS = 1000000 };

Followpos followpos_compute(const Positions *positions, const Observer *observer);
Dfa followpos_construct(const Positions *positions, const Followpos *follow, int max_states,
                        const Observer *observer);

static inline void followpos_free(Followpos *follow) {
    FOR_EACH(IntVec, set, &follow->of)
        vec_free(set);
    vec_free(&follow->of);
}

// items.c: a member is the position that the dot stands before.
Dfa items_construct(const Positions *positions, int max_states, const Observer *observer);

// glushkov.c: state n is position n.
Nfa glushkov_construct(const Positions *positions, const Followpos *follow);
