#include "lexer/base/vec.h"

#include <limits.h>

void *vec_grow(void *items, int *capacity, size_t size) {
    if (*capacity == INT_MAX)
        out_of_memory();
    *capacity = *capacity > INT_MAX / 2 ? INT_MAX : MAX(2, *capacity * 2);
    return reallocate(items, (size_t)*capacity, size);
}

IntVec ints_filled(int count, int value) {
    IntVec vec = {NEW_ARRAY(int, count), count, count};
    for (int i = 0; i < count; i++)
        vec.items[i] = value;
    return vec;
}

void ints_append(IntVec *vec, Ints more) {
    for (int i = 0; i < more.count; i++)
        vec_push(vec, more.items[i]);
}

static int compare_ints(const void *left, const void *right) {
    int a = *(const int *)left;
    int b = *(const int *)right;
    return (a > b) - (a < b);
}

void ints_make_set(IntVec *vec) {
    int ascending = 1;
    while (ascending < vec->count && vec->items[ascending - 1] < vec->items[ascending])
        ascending++;
    if (ascending >= vec->count)
        return;
    qsort(vec->items, (size_t)vec->count, sizeof(int), compare_ints);
    int kept = 1;
    for (int i = 1; i < vec->count; i++)
        if (vec->items[i] != vec->items[kept - 1])
            vec->items[kept++] = vec->items[i];
    vec->count = kept;
}

bool ints_contain(Ints ints, int value) {
    for (int i = 0; i < ints.count; i++)
        if (ints.items[i] == value)
            return true;
    return false;
}
