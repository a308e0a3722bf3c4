// The LLVM back end, as the driver sees it. It is a module that slpc loads only when asked to,
// because loading LLVM takes far longer than running most programs. So no LLVM type appears here.
#pragma once

#include "ast/interpret.h"

typedef enum { PRODUCT_IR, PRODUCT_ASSEMBLY, PRODUCT_OBJECT } Product;

// A checked program, and how to translate it.
typedef struct {
    const Tree *tree;
    const Symbols *symbols;
    Source *source;
    int level; // of optimisation, from 0 to 2
    void (*end_phase)(void *observer, const char *name);
    void *observer;
    Text error; // says why, if the back end returns false
} Translation;

typedef struct {
    const char *version; // of the slpc that it was built with
    // Appends to `out` a whole program, with a main() that needs only libc.
    bool (*compile)(Translation *translation, Product product, Text *out);
    // Does what interpret() does, by way of machine code.
    bool (*run)(Translation *translation, FILE *out, Failure *failure);
} Backend;

// The module's only visible symbol.
__attribute__((visibility("default"))) extern const Backend slp_backend;
