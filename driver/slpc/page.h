// `slpc --emit=html`: all the phases on one page, a lexeme at a time.
#pragma once

#include "driver/slpc/compilation.h"

// How far the program got.
typedef struct {
    bool has_tree;
    const char *printed; // NULL if it did not run
} PageFacts;

// `trace` is from compilation_trace(). If a graph could not be drawn, `note` says why.
void show_page(Text *out, Compilation *compilation, Trace *trace, PageFacts facts, Text *note);
