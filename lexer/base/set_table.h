// Gives each distinct sequence of ints a number: 0, 1, 2, … in order of arrival.
// This is how a construction asks "have I seen this set of states before?".
#pragma once

#include "lexer/base/vec.h"

// A zeroed SetTable is empty and ready.
typedef struct {
    IntVec members; // all the sequences, end to end
    IntVec ends;    // where each one ends in `members`
    IntVec slots;   // open addressing: a sequence's number, or -1
} SetTable;

// The number of this sequence, which is added if it is new. `set` must not point into the table.
int set_table_add(SetTable *table, Ints set);
// The number of this sequence, or -1.
int set_table_find(const SetTable *table, Ints set);
// Valid until the next set_table_add().
Ints set_table_get(const SetTable *table, int number);
void set_table_free(SetTable *table);

static inline int set_table_count(const SetTable *table) {
    return table->ends.count;
}
