// ---- Testing many bytes at once ----
// Without YY_WIDTH, as under -DYY_NO_SIMD, the scanner tests one byte at a time.
#if defined(YY_NO_SIMD) || !defined(__GNUC__)
#elif defined(__SSE2__) || (defined(__ARM_NEON) && defined(__AARCH64EL__))
#ifdef __AVX2__
#define YY_WIDTH 32
#else
#define YY_WIDTH 16
#endif
typedef signed char yy_vector __attribute__((vector_size(YY_WIDTH)));
typedef unsigned char yy_unsigned_vector __attribute__((vector_size(YY_WIDTH)));

static YY_INLINE yy_vector yy_load(const char *at) {
    yy_vector bytes;
    __builtin_memcpy(&bytes, at, sizeof bytes);
    return bytes;
}

// Each test gives 0xFF for a byte that passes, and 0 for one that does not.
static YY_INLINE yy_vector yy_is(yy_vector bytes, int byte) {
    return (yy_vector)(bytes == (signed char)byte);
}

// Slides the range down to the least signed bytes, so that one comparison is enough.
static YY_INLINE yy_vector yy_within(yy_vector bytes, int low, int high) {
    yy_vector slid = (yy_vector)((yy_unsigned_vector)bytes + (unsigned char)(128 - low));
    return (yy_vector)(slid < (signed char)(high - low - 127));
}

// A bit for each byte that has passed; the first byte has the lowest.
static YY_INLINE uint32_t yy_bits(yy_vector passed) {
#ifdef __SSE2__
    typedef char yy_chars __attribute__((vector_size(YY_WIDTH)));
#ifdef __AVX2__
    return (uint32_t)__builtin_ia32_pmovmskb256((yy_chars)passed);
#else
    return (uint32_t)__builtin_ia32_pmovmskb128((yy_chars)passed);
#endif
#else
    // NEON has no such instruction. Each byte keeps its own bit, and a product adds up eight.
    typedef uint64_t yy_words __attribute__((vector_size(YY_WIDTH)));
    yy_words words = (yy_words)passed & 0x8040201008040201U;
    const uint64_t ones = 0x0101010101010101U;
    return (uint32_t)(words[0] * ones >> 56 | words[1] * ones >> 56 << 8);
#endif
}
#endif
