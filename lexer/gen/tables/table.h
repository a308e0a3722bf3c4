// Ways to store a transition table, most of whose entries lead to the dead state.
// Each is explained by `slplex explain tables` and is a back end, `slplex --tables=…`.
#pragma once

#include "lexer/gen/automata/dfa.h"

// Rows are states and columns are classes. An entry is a state, or DEAD.
typedef struct {
    int rows, columns;
    const int *cells;
} Matrix;

typedef enum {
    LAYOUT_FULL,     // vector[state * columns + class]
    LAYOUT_DISPLACE, // rows overlap in one vector; a bit map says which entries are dead
    LAYOUT_MARK,     // rows interleave in one vector; each slot is marked with its owner
    LAYOUT_COLOR,    // rows that never disagree share one row; a bit map as above
} Layout;

typedef enum { ORDER_DENSITY, ORDER_STATE } RowOrder;

// In every layout, a live entry is at vector[displacement[state] + class].
typedef struct {
    Layout layout;
    Matrix matrix;
    IntVec vector; // DEAD is a hole
    IntVec displacement;
    IntVec marks;    // LAYOUT_MARK: the state that owns each slot, or DEAD
    int color_count; // LAYOUT_COLOR
} Table;

// Looking at every earlier place is quadratic. A huge table looks at only this many of the latest.
enum { SEARCH_WINDOW = 4096 };

static inline const int *matrix_row(Matrix matrix, int row) {
    return matrix.cells + (size_t)row * (size_t)matrix.columns;
}

// The rows in the order in which they are to be placed. By density is fullest first; a tie keeps
// the order of the states.
IntVec matrix_order(Matrix matrix, RowOrder order);

Table table_pack(Matrix matrix, Layout layout, RowOrder order, const Observer *observer);
// Each fills in a table whose `layout` and `matrix` are set and whose displacements are 0.
void table_displace(Table *table, Ints order, const Observer *observer); // displace.c, also marks
void table_color(Table *table, Ints order, const Observer *observer);    // color.c

// Whether some class takes the two rows to different live states.
bool rows_conflict(const int *one, const int *other, int columns);

// Reads an entry back, as a generated scanner does.
int table_lookup(const Table *table, int state, int column);
// What the arrays take in a generated scanner.
size_t table_bytes(const Table *table);
// The bytes in the smallest unsigned type that holds `largest`.
int entry_bytes(int largest);
void table_free(Table *table);
