// ---- Guessing tokens, a block at a time ----
// A guess passes over blanks, and then takes a run of digits, a word, or an operator. Two masks say
// where that leads from anywhere in a block of 64 bytes, so no branch depends on the token's kind
// or length. The automaton has the last word: yy_guide says when it would agree.
#ifdef YY_WIDTH

#define YY_IF_CONSTANT(value) (__builtin_constant_p(value) ? (int)(value) : 0)

// The masks are kept rotated, so that the bit for a byte is at its address modulo 64.
static YY_INLINE uint64_t yy_rotate(uint64_t mask, uintptr_t right) {
    return mask >> (right & 63) | mask << (-right & 63);
}

// Makes the masks for the block at `at`.
static YY_APART void yy_classify(const char *at YY_PARAM) {
    YY_GUTS;
    uint64_t blanks = 0, words = 0, digits = 0, joiners = 0;
#pragma GCC unroll 4
    for (int i = 0; i < 64; i += YY_WIDTH) {
        yy_vector bytes = yy_load(at + i);
        blanks |= yy_blank_bits(bytes) << i;
        words |= yy_word_bits(bytes) << i;
        digits |= yy_digit_bits(bytes) << i;
        joiners |= yy_joiner_bits(bytes) << i;
    }
    // A word is also cut where digits end, which makes the masks good from any starting place.
    uint64_t joined_to_next = (words & ~digits & words >> 1) | (digits & digits >> 1) |
                              (~(words | blanks) & joiners >> 1) | (blanks & blanks >> 1);
    uint64_t passed_over = YY_SHORT_CUTS ? blanks : 0, stopper = (uint64_t)1 << 63;
    YY_G(yy_block) = (uintptr_t)at + 64;
    YY_G(yy_solid) = yy_rotate(~passed_over | stopper, -(uintptr_t)at);
    YY_G(yy_lasts) = yy_rotate(~(passed_over | joined_to_next) | stopper, -(uintptr_t)at);
}

// How far it is from `at` to the next byte whose bit is set.
static YY_INLINE size_t yy_distance(uint64_t mask, const char *at) {
    mask = yy_rotate(mask, (uintptr_t)at);
#ifdef __x86_64__
    // Each token waits here for the one before it. With the built-in, gcc adds a step to widen
    // the int, and clang picks a slower instruction.
    __asm__("rep bsf %0, %0" : "+r"(mask) : : "cc");
    return mask;
#else
    return (size_t)__builtin_ctzll(mask);
#endif
}

static YY_INLINE size_t yy_kind_of(const char *start, size_t length) {
    size_t kind = yy_guide.yy_kinds[yy_guide.yy_rows[(YY_CHAR)*start] + length];
#if YY_USE_KEYWORDS
    if (YY_MOSTLY(!((uint64_t)yy_guide.yy_keyword_lengths[(YY_CHAR)*start] >> length & 1)))
        return kind;
    uint64_t key;
    __builtin_memcpy(&key, start, sizeof key);
    key &= yy_key_mask[length];
    uint64_t hash = (key + length) * YY_HASH;
    const struct yy_keyword *word =
        &yy_keywords[yy_keyword_row[YY_HASH_ROW(hash)] + YY_HASH_COLUMN(hash)];
    size_t is_keyword = ((word->yy_key ^ key) | (word->yy_length ^ length)) == 0;
    kind ^= (kind ^ word->yy_kind) & -is_keyword; // a ?: might become a branch
#endif
    return kind;
}

// Returns whether the next token is sure to be of *kind and to run from *start to *end. Either
// way *start may move past blanks.
static YY_INLINE int yy_guess(char **start, char **end, size_t *kind YY_PARAM) {
    YY_GUTS;
#if YY_USE_MORE
    if (YY_G(yy_more_len))
        return 0;
#endif
    char *at = *start;
    size_t last = yy_distance(YY_G(yy_lasts), at);
    if (YY_RARELY((uintptr_t)at + 1 + last >= YY_G(yy_block))) {
        if (YY_G(yy_limit) - at < 64 + 8) // a key may begin at the end of the block
            return 0;
        yy_classify(at YY_ARG);
        last = yy_distance(YY_G(yy_lasts), at);
        if (YY_RARELY(last == 63))
            return 0;
    }
    *start = at + yy_distance(YY_G(yy_solid), at);
    *end = at + 1 + last;
    *kind = yy_kind_of(*start, (size_t)(*end - *start));
    YY_CHAR next = (YY_CHAR)at[1 + last];
    return !(yy_guide.yy_groups[*kind] & yy_guide.yy_continues[next]);
}
#endif
