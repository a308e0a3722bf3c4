// Keywords, as the automaton shows them: the finitely many words that some other rule takes from
// the identifier's. With a perfect hash of them, a guessed word needs one comparison,
// where the automaton would branch at each letter.
#pragma once

#include "lexer/gen/emit/direct/guess.h"

enum { KEY_BYTES = 8 };

typedef struct {
    uint64_t key; // the first KEY_BYTES bytes, as a little-endian load and keyword_mask() give them
    int length;
    int first_byte;
    int state; // after the word; DEAD if it is longer than its key, so that a match proves nothing
} Keyword;

typedef struct {
    VEC(Keyword) list;
    ByteSet covered;          // the list has all the keywords that begin with these
    int lengths[BYTE_VALUES]; // by first byte: a bit for the length of each keyword
    bool any_case;            // keys lack the bit that tells a from A

    // A key's slot is rows[hash >> row_shift] + (hash >> column_shift) % columns.
    uint64_t multiplier;
    int row_shift, column_shift, columns;
    IntVec rows;
    IntVec slots; // each is a place in `list`, or DEAD
} Keywords;

// The list is empty if there are too few keywords to repay the test that every token then has.
Keywords keywords_find(const Guess *guess, const Dfa *dfa);
uint64_t keyword_mask(const Keywords *keywords, int length);
void keywords_free(Keywords *keywords);
