// Character classes: bytes that no edge tells apart share one column of the transition table.
// A typical scanner has 20 to 60 columns in place of 256.
#pragma once

#include "lexer/base/byte_set.h"
#include "lexer/base/vec.h"

// Classes are numbered in the order of their smallest bytes.
typedef struct {
    int count;
    int of_byte[BYTE_VALUES];
} ByteClasses;

// One class that holds every byte.
ByteClasses classes_whole(void);
// Splits the classes so that each lies wholly inside or wholly outside `label`.
void classes_refine(ByteClasses *classes, const ByteSet *label);
ByteSet classes_bytes(const ByteClasses *classes, int byte_class);
// The classes that make up `label`, which must have been passed to classes_refine().
IntVec classes_within(const ByteClasses *classes, const ByteSet *label);
// One byte of each class, the most readable first.
IntVec classes_examples(const ByteClasses *classes);
