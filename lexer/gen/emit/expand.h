// Copies the skeleton into a scanner. skeleton/scanner.c describes the few things that change on
// the way; the rest of its preprocessor lines are left for the C compiler.
#pragma once

#include "lexer/gen/emit/features.h"
#include "lexer/gen/emit/writer.h"

typedef struct Expansion Expansion;
struct Expansion {
    Writer out;
    const Options *options;
    Features uses;
    bool spells_prefix; // writes foolex for yylex, where a scanner has a #define
    bool quotes_spec;   // the text in hand has names from the spec, and none of its own but yy ones
    void (*fill_slot)(Expansion *expansion, const char *slot);
    const void *context; // for fill_slot
};

void expand_file(Expansion *expansion, const char *name);
// Generated code may use the skeleton's shorthand too.
void expand_text(Expansion *expansion, const char *text);
