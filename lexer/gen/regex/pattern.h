// Reads a pattern, in lex syntax or in the notation of the textbooks, into regex trees.
// A pattern is a regex plus what only a scanner understands: `^`, `$` and trailing context.
#pragma once

#include "lexer/base/diagnostic.h"
#include "lexer/gen/regex/regex.h"

typedef enum {
    NOTATION_SPEC, // in a spec: the pattern ends at the first blank
    NOTATION_LEX,  // on its own: lex syntax, and also ε, ∅ and empty alternatives
    NOTATION_BOOK, // + is union, · and . are concatenation, and blanks don't count
} Notation;

// `name  pattern` in the first part of a spec.
typedef struct {
    Span name, body;
} Definition;

typedef VEC(Definition) Definitions;

typedef struct {
    const Source *source;
    Diagnostics *diagnostics;
    Arena *arena;
    const Definitions *definitions; // may be NULL
    Notation notation;
    bool ignore_case;
    bool unicode;
    bool posix_counts; // ab{3} means (ab){3}
    int max_size;      // of the tree, once counts and names are expanded
} PatternSyntax;

typedef struct {
    Span span;
    const Regex *head;  // what becomes the lexeme; NULL after an error
    const Regex *trail; // what must follow it (`/r`, `$`), or NULL
    bool at_line_start; // `^`
} Pattern;

// Reads the pattern at the start of `text`. Reports at most one error.
Pattern pattern_parse(const PatternSyntax *syntax, Span text);
// The head followed by the trail: what the automaton has to match.
const Regex *pattern_whole(Arena *arena, const Pattern *pattern);
// Returns NULL if there is no definition of that name.
const Definition *definition_find(const Definitions *all, const Source *source, Span name);
