#include "lexer/gen/regex/char_set.h"

#include "lexer/base/utf8.h"

#include <string.h>

void char_set_add_all(CharSet *set, const CharSet *more) {
    FOR_EACH(const Range, range, more)
        vec_push(set, *range);
}

static void add_shifted(CharSet *set, Range range, Range letters, int shift) {
    Range common = {MAX(range.low, letters.low), MIN(range.high, letters.high)};
    if (common.low <= common.high)
        vec_push(set, (Range){common.low + shift, common.high + shift});
}

void char_set_fold_case(CharSet *set) {
    for (int i = set->count - 1; i >= 0; i--) {
        add_shifted(set, set->items[i], (Range){'a', 'z'}, 'A' - 'a');
        add_shifted(set, set->items[i], (Range){'A', 'Z'}, 'a' - 'A');
    }
}

static int compare_ranges(const void *a, const void *b) {
    return ((const Range *)a)->low - ((const Range *)b)->low;
}

void char_set_negate(CharSet *set, int last) {
    if (set->count > 1)
        qsort(set->items, (size_t)set->count, sizeof(Range), compare_ranges);
    CharSet gaps = {0};
    int next = 0;
    FOR_EACH(const Range, range, set) {
        if (range->low > next)
            vec_push(&gaps, (Range){next, range->low - 1});
        next = MAX(next, range->high + 1);
    }
    if (next <= last)
        vec_push(&gaps, (Range){next, last});
    vec_free(set);
    *set = gaps;
}

// a − b = ¬(¬a ∪ b). The result is sorted, with no overlaps.
void char_set_subtract(CharSet *set, CharSet *other) {
    char_set_negate(set, UNICODE_MAX);
    char_set_add_all(set, other);
    char_set_negate(set, UNICODE_MAX);
}

bool char_set_add_named(CharSet *set, const char *name, size_t length) {
    static const struct {
        const char *name, *ends; // the first and last character of each range
    } classes[] = {
        {"alnum", "09AZaz"},   {"alpha", "AZaz"},
        {"blank", "\t\t  "},   {"cntrl", "\x01\x1F\x7F\x7F"},
        {"digit", "09"},       {"graph", "!~"},
        {"lower", "az"},       {"print", " ~"},
        {"punct", "!/:@[`{~"}, {"space", "\t\r  "},
        {"upper", "AZ"},       {"xdigit", "09AFaf"},
    };
    for (int i = 0; i < COUNT_OF(classes); i++) {
        if (strlen(classes[i].name) != length || strncasecmp(classes[i].name, name, length) != 0)
            continue;
        for (const char *ends = classes[i].ends; *ends; ends += 2) // \x01 stands for NUL
            vec_push(set, (Range){ends[0] == 1 ? 0 : ends[0], ends[1]});
        return true;
    }
    return false;
}

static ByteSet bytes_up_to(const CharSet *set, int last) {
    ByteSet bytes = {0};
    FOR_EACH(const Range, range, set)
        bytes = byte_set_union(bytes, byte_set_range(range->low, MIN(range->high, last)));
    return bytes;
}

const Regex *char_set_as_bytes(Arena *arena, CharSet *set) {
    ByteSet bytes = bytes_up_to(set, BYTE_VALUES - 1);
    vec_free(set);
    return regex_bytes(arena, bytes);
}

// A range of code points is one sequence of byte ranges if all its members have the same length
// and each byte varies independently of the others. If not, returns the end of a first part.
static int split_point(int low, int high) {
    if (low <= 0x7FF && high > 0x7FF)
        return 0x7FF;
    if (low <= 0xFFFF && high > 0xFFFF)
        return 0xFFFF;
    for (int tail = 0x3F; tail <= 0x3FFFF && (low | tail) < high; tail = tail << 6 | 0x3F) {
        if (low & tail)
            return low | tail;
        if ((high & tail) != tail)
            return (high & ~tail) - 1;
    }
    return high;
}

static void add_sequences(Arena *arena, RegexVec *choices, int low, int high) {
    int middle = split_point(low, high);
    if (middle < high) {
        add_sequences(arena, choices, low, middle);
        add_sequences(arena, choices, middle + 1, high);
        return;
    }
    unsigned char first[4];
    unsigned char last[4] = {0};
    int length = utf8_encode(low, first);
    utf8_encode(high, last);
    RegexVec sequence = {0};
    for (int i = 0; i < length; i++)
        vec_push(&sequence, regex_bytes(arena, byte_set_range(first[i], last[i])));
    vec_push(choices, regex_join(arena, REGEX_CONCAT, &sequence));
}

const Regex *char_set_as_utf8(Arena *arena, CharSet *set) {
    RegexVec choices = {0};
    ByteSet ascii = bytes_up_to(set, 0x7F);
    if (byte_set_count(ascii) > 0)
        vec_push(&choices, regex_bytes(arena, ascii));
    Range not_multibyte[] = {{0, 0x7F}, {SURROGATE_LOW, SURROGATE_HIGH}};
    char_set_subtract(set, &(CharSet){not_multibyte, COUNT_OF(not_multibyte), 0});
    FOR_EACH(const Range, range, set)
        add_sequences(arena, &choices, range->low, range->high);
    vec_free(set);
    return regex_join(arena, REGEX_UNION, &choices);
}
