// A character class while it is being parsed: ranges of bytes, or of code points under
// %option unicode. It ends as a regex over bytes, so no automaton needs to know about UTF-8.
#pragma once

#include "lexer/gen/regex/regex.h"

typedef VEC(Range) CharSet; // in any order, and they may overlap

void char_set_add_all(CharSet *set, const CharSet *more);
// Adds the other case of every ASCII letter.
void char_set_fold_case(CharSet *set);
// Keeps the characters from 0 to `last` that were not in the set.
void char_set_negate(CharSet *set, int last);
void char_set_subtract(CharSet *set, CharSet *other);
// Adds a POSIX class such as "alpha". Returns false if there is none of that name.
bool char_set_add_named(CharSet *set, const char *name, size_t length);

// Each of these frees the set.
const Regex *char_set_as_bytes(Arena *arena, CharSet *set);
const Regex *char_set_as_utf8(Arena *arena, CharSet *set);
