// Every layout gives back the matrix that went in.
#include "lexer/gen/tables/table.h"
#include "tests/support/testing.h"

static void assert_reads_back(Matrix matrix, Layout layout, RowOrder order) {
    Table table = table_pack(matrix, layout, order, NULL);
    for (int row = 0; row < matrix.rows; row++)
        for (int column = 0; column < matrix.columns; column++)
            assert_int_equal(table_lookup(&table, row, column), matrix_row(matrix, row)[column]);
    table_free(&table);
}

static void every_layout_reads_back(void **state) {
    (void)state;
    Random random = {4};
    for (int round = 0; round < 300; round++) {
        // The first is long enough to outrun the search window.
        int rows = round ? 1 + random_below(&random, 30) : 1500;
        int columns = round ? 1 + random_below(&random, 12) : 10;
        int density = round ? random_below(&random, 101) : 60;
        IntVec cells = ints_filled(rows * columns, DEAD);
        FOR_EACH(int, cell, &cells)
            if (random_chance(&random, density))
                *cell = random_below(&random, rows);
        for (Layout layout = LAYOUT_FULL; layout <= LAYOUT_COLOR; layout++)
            assert_reads_back((Matrix){rows, columns, cells.items}, layout, (RowOrder)(round % 2));
        vec_free(&cells);
    }
}

static void sizes_count_every_array(void **state) {
    (void)state;
    const int cells[] = {1, DEAD, DEAD, DEAD, 0, DEAD};
    // Six entries; or two in the vector, two displacements, and a byte of bits or two marks; or
    // one merged row, two displacements and the bits.
    const size_t bytes[] = {6, 2 + 2 + 1, 2 + 2 + 2, 3 + 2 + 1};
    for (Layout layout = LAYOUT_FULL; layout <= LAYOUT_COLOR; layout++) {
        Table table = table_pack((Matrix){2, 3, cells}, layout, ORDER_STATE, NULL);
        assert_int_equal(table_bytes(&table), bytes[layout]);
        table_free(&table);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_layout_reads_back),
        cmocka_unit_test(sizes_count_every_array),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
