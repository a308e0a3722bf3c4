// ---- Remembering dead ends ----
// A scanner that reads far, fails and rolls back may do the same from the next token, and so take
// quadratic time. After a long roll-back we note the (state, place) pairs that led nowhere, and a
// later match stops when it meets one (Reps, 1998). Noting every 32nd place is enough.

enum { YY_LONG_ROLL_BACK = 64, YY_MEMO_STRIDE = 32 };

// A hash set of pairs, whose slots follow it in memory.
struct yy_memo {
    int64_t yy_first, yy_last; // it is good for these places in the input
    uint64_t yy_count, yy_size;
};

static int64_t yy_place_of(const char *at, YY_BUFFER_STATE buffer) {
    return buffer->yy_origin + (at - buffer->yy_ch_buf);
}

static uint64_t yy_pair(int state, int64_t place) {
    return (uint64_t)(place / YY_MEMO_STRIDE) * (YY_DEAD + 1) + (uint64_t)state + 1;
}

// The slot that holds this pair, or the empty one where it belongs.
static uint64_t *yy_memo_slot(struct yy_memo *memo, uint64_t pair) {
    uint64_t *slots = (uint64_t *)(memo + 1), at = pair * 0x9E3779B97F4A7C15U >> 32;
    while (slots[at &= memo->yy_size - 1] && slots[at] != pair)
        at++;
    return &slots[at];
}

static int yy_is_dead_end(int state, const char *at, YY_BUFFER_STATE buffer) {
    int64_t place = yy_place_of(at, buffer);
    return place % YY_MEMO_STRIDE == 0 && place >= buffer->yy_memo->yy_first &&
           *yy_memo_slot(buffer->yy_memo, yy_pair(state, place));
}

static void yy_grow_memo(YY_BUFFER_STATE buffer YY_PARAM) {
    struct yy_memo *old = buffer->yy_memo;
    size_t size = old ? 2 * (size_t)old->yy_size : 64,
           bytes = sizeof *old + size * sizeof(uint64_t);
    struct yy_memo *memo = (struct yy_memo *)memset(yy_resize(NULL, bytes YY_ARG), 0, bytes);
    if (old)
        *memo = *old;
    else
        memo->yy_first = memo->yy_last = buffer->yy_origin;
    memo->yy_size = size;
    for (size_t i = 0; old && i < old->yy_size; i++) {
        uint64_t pair = ((uint64_t *)(old + 1))[i];
        if (pair)
            *yy_memo_slot(memo, pair) = pair;
    }
    yy_release(old YY_ARG);
    buffer->yy_memo = memo;
}

// From `state` at `from`, the automaton ran as far as `to` and accepted nothing.
static void yy_remember_dead_end(int state, const char *from, const char *to YY_PARAM) {
    YY_GUTS;
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER_LVALUE;
    while (from < to) {
        state = yy_step(state, yy_class[(YY_CHAR)*from++]);
        int64_t place = yy_place_of(from, buffer);
        if (place % YY_MEMO_STRIDE != 0)
            continue;
        if (!buffer->yy_memo || 2 * buffer->yy_memo->yy_count >= buffer->yy_memo->yy_size)
            yy_grow_memo(buffer YY_ARG);
        struct yy_memo *memo = buffer->yy_memo;
        uint64_t *slot = yy_memo_slot(memo, yy_pair(state, place));
        memo->yy_count += !*slot;
        *slot = yy_pair(state, place);
        memo->yy_last = place > memo->yy_last ? place : memo->yy_last;
    }
}

// Drops the memo once the scanner has passed all that it knows of.
static void yy_review_memo(const char *at YY_PARAM) {
    YY_GUTS;
    YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER_LVALUE;
    if (buffer->yy_memo && yy_place_of(at, buffer) >= buffer->yy_memo->yy_last) {
        yyfree(buffer->yy_memo YY_ARG);
        buffer->yy_memo = NULL;
    }
    YY_G(yy_near_dead_end) = buffer->yy_memo != NULL;
}
