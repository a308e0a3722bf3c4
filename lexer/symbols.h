// The symbol table: one entry for each distinct name. The scanner enters names, and an ID token
// carries a pointer to its entry, so no later phase compares strings.
#pragma once

#include "lexer/base/source.h"

typedef enum { TYPE_INT } Type;

// The place of a name that only the command line mentions.
#define NOWHERE UINT32_MAX

typedef struct {
    const char *name;
    uint64_t hash;
    uint32_t length;
    int index; // in Symbols.list
    Type type;
    uint32_t first; // the offset of its first appearance
    bool is_input;  // given by -D, and so assigned from the start
    int64_t input;
} Symbol;

// A zeroed table is empty and ready. Entries never move.
typedef struct {
    VEC(Symbol *) list; // in order of first appearance
    Symbol **slots;     // a hash table with open addressing, at most half full
    size_t slot_count;  // a power of two
    Arena arena;
} Symbols;

// The entry for a name, which is added, as first seen at `offset`, if it is new.
Symbol *symbols_intern(Symbols *symbols, const char *name, uint32_t length, uint32_t offset);
// The entry for a name, or NULL.
Symbol *symbols_find(const Symbols *symbols, const char *name, uint32_t length);
void symbols_free(Symbols *symbols);

const char *type_name(Type type);
