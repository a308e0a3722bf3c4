
// The state after a byte of this class, or YY_DEAD.
static YY_INLINE int yy_step(int state, int byte_class) {
#if YY_USE_MARKS
    // Rows interleave in one vector, and each slot is marked with the state that owns it.
    size_t slot = (size_t)yy_row[state] + (size_t)byte_class;
    return (int)yy_owner[slot] == state ? (int)yy_next[slot] : YY_DEAD;
#else
    size_t cell = (size_t)state * YY_CLASSES + (size_t)byte_class;
#if YY_USE_BIT_MAP
    // Rows overlap in one vector, and a bit map says which entries are live.
    if (!(yy_live[cell / 8] >> cell % 8 & 1))
        return YY_DEAD;
    cell = (size_t)yy_row[state] + (size_t)byte_class;
#endif
    return (int)yy_next[cell];
#endif
}

// Whether any byte could make the match longer. If none could, there is no need to wait for one.
static int yy_can_go_on(int state) {
    for (int byte_class = 0; byte_class < YY_CLASSES; byte_class++)
        if (yy_step(state, byte_class) != YY_DEAD)
            return 1;
    return 0;
}
