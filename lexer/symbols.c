#include "lexer/symbols.h"

#include <string.h>

enum { FIRST_SLOT_COUNT = 1024 };

// FNV-1a.
static size_t hash(const char *name, uint32_t length) {
    uint32_t bits = 2166136261U;
    for (uint32_t i = 0; i < length; i++)
        bits = (bits ^ (unsigned char)name[i]) * 16777619U;
    return bits;
}

// The slot that holds this name, or the empty one where it belongs.
static Symbol **slot_for(const Symbols *symbols, const char *name, uint32_t length) {
    for (size_t at = hash(name, length);; at++) {
        Symbol **slot = &symbols->slots[at & (symbols->slot_count - 1)];
        if (!*slot || ((*slot)->length == length && memcmp((*slot)->name, name, length) == 0))
            return slot;
    }
}

static void grow(Symbols *symbols) {
    free(symbols->slots);
    symbols->slot_count = MAX(FIRST_SLOT_COUNT, 2 * symbols->slot_count);
    symbols->slots = NEW_ARRAY(Symbol *, symbols->slot_count);
    FOR_EACH(Symbol *, symbol, &symbols->list)
        *slot_for(symbols, (*symbol)->name, (*symbol)->length) = *symbol;
}

Symbol *symbols_intern(Symbols *symbols, const char *name, uint32_t length, uint32_t offset) {
    if (2 * (size_t)symbols->list.count >= symbols->slot_count)
        grow(symbols);
    Symbol **slot = slot_for(symbols, name, length);
    if (!*slot) {
        *slot = ARENA_NEW(&symbols->arena, Symbol);
        **slot = (Symbol){.name = arena_string(&symbols->arena, name, length),
                          .length = length,
                          .index = symbols->list.count,
                          .type = TYPE_INT,
                          .first = offset};
        vec_push(&symbols->list, *slot);
    }
    return *slot;
}

Symbol *symbols_find(const Symbols *symbols, const char *name, uint32_t length) {
    return symbols->slots ? *slot_for(symbols, name, length) : NULL;
}

void symbols_free(Symbols *symbols) {
    vec_free(&symbols->list);
    free(symbols->slots);
    arena_free(&symbols->arena);
    *symbols = (Symbols){0};
}

const char *type_name(Type type) {
    static const char *const names[] = {[TYPE_INT] = "int"};
    return names[type];
}
