// The cheapest test for a set of bytes: a comparison, a range, or a bit in a table.
#include "lexer/gen/emit/direct/coder.h"

int set_number(ByteSets *sets, ByteSet set) {
    for (int i = 0; i < sets->count; i++)
        if (byte_set_equal(sets->items[i], set))
            return i;
    vec_push(sets, set);
    return sets->count - 1;
}

void write_test(Coder *coder, Text *out, ByteSet set, const char *pointer) {
    Range ranges[MAX_BYTE_RANGES];
    if (byte_set_ranges(set, ranges) != 1) {
        int number = set_number(&coder->tabled, set);
        text_printf(out, "yy_sets_%d[(YY_CHAR)*%s] & %d", number / 8, pointer, 1 << number % 8);
    } else if (ranges[0].low == ranges[0].high) {
        text_printf(out, ranges[0].low <= '~' ? "*%s == " : "(YY_CHAR)*%s == ", pointer);
        write_byte(out, ranges[0].low);
    } else {
        text_printf(out, "(YY_CHAR)(*%s - ", pointer);
        write_byte(out, ranges[0].low);
        text_printf(out, ") <= %d", ranges[0].high - ranges[0].low);
    }
}

void write_set_table(const Coder *coder, Text *out) {
    for (int first = 0; first < coder->tabled.count; first += 8) {
        int bits[BYTE_VALUES] = {0};
        Text comment = {0}, name = {0};
        text_add(&comment, "By byte, a bit for each of these sets that holds it:");
        for (int i = first; i < MIN(first + 8, coder->tabled.count); i++) {
            FOR_EACH_BYTE(byte, &coder->tabled.items[i])
                bits[byte] |= 1 << i % 8;
            text_add(&comment, "\n//   ");
            byte_set_write(&comment, coder->tabled.items[i]);
            text_printf(&comment, " is %d", 1 << i % 8);
        }
        text_printf(&name, "yy_sets_%d", first / 8);
        write_array(out, text_string(&comment), text_string(&name), (Ints){bits, BYTE_VALUES});
        text_free(&comment);
        text_free(&name);
    }
}

static int cost_of_ranges(ByteSet set) {
    Range ranges[MAX_BYTE_RANGES];
    int cost = 0;
    for (int i = byte_set_ranges(set, ranges) - 1; i >= 0; i--)
        cost += ranges[i].low == ranges[i].high ? 2 : 3;
    return cost;
}

int vector_cost(ByteSet set) {
    return MIN(cost_of_ranges(set), cost_of_ranges(byte_set_complement(set)));
}

void write_vector_test(Text *out, ByteSet set, const char *vector) {
    bool by_complement = cost_of_ranges(byte_set_complement(set)) < cost_of_ranges(set);
    Range ranges[MAX_BYTE_RANGES];
    int count = byte_set_ranges(by_complement ? byte_set_complement(set) : set, ranges);
    text_add(out, by_complement ? "~(" : "");
    for (int i = 0; i < count; i++) {
        bool single = ranges[i].low == ranges[i].high;
        text_printf(out, "%s%s(%s, ", i > 0 ? " | " : "", single ? "yy_is" : "yy_within", vector);
        write_byte(out, ranges[i].low);
        if (!single) {
            text_add(out, ", ");
            write_byte(out, ranges[i].high);
        }
        text_add(out, ")");
    }
    text_add(out, by_complement ? ")" : "");
}

void write_vector_bits(Text *out, ByteSet set, const char *vector) {
    text_add(out, "yy_bits(");
    write_vector_test(out, set, vector);
    text_add(out, ")");
}
