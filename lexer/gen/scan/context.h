// Trailing context. For a rule r/s the automaton matches rs, and only the r is the lexeme.
#pragma once

#include "lexer/gen/regex/pattern.h"

// `text` matches the head and trail together. Returns the length of the longest head that leaves
// a match for the trail.
int context_head_length(const Pattern *pattern, const char *text, int length);
