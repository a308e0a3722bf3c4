#include "lexer/gen/regex/regex.h"

// Up to this many parts lean left, as in the books. More are halved, to keep the tree shallow.
enum { LONGEST_CHAIN = 16, LONGEST_NEST = 500 };

static int add_lengths(int a, int b) {
    return a > REGEX_UNBOUNDED - b ? REGEX_UNBOUNDED : a + b;
}

static const Regex *keep(Arena *arena, Regex regex) {
    Regex *kept = ARENA_NEW(arena, Regex);
    *kept = regex;
    kept->size = add_lengths(regex.size, 1);
    kept->depth++;
    return kept;
}

const Regex *regex_nothing(Arena *arena) {
    return keep(arena, (Regex){.kind = REGEX_NOTHING, .shortest = 1, .longest = 1});
}

const Regex *regex_empty(Arena *arena) {
    return keep(arena, (Regex){.kind = REGEX_EMPTY});
}

const Regex *regex_bytes(Arena *arena, ByteSet bytes) {
    if (byte_set_count(bytes) == 0)
        return regex_nothing(arena);
    return keep(arena, (Regex){.kind = REGEX_BYTES, .shortest = 1, .longest = 1, .bytes = bytes});
}

const Regex *regex_binary(Arena *arena, RegexKind kind, const Regex *left, const Regex *right) {
    Regex regex = {.kind = kind, .left = left, .right = right};
    regex.size = add_lengths(left->size, right->size);
    regex.depth = MAX(left->depth, right->depth);
    if (kind == REGEX_CONCAT) {
        regex.shortest = add_lengths(left->shortest, right->shortest);
        regex.longest = add_lengths(left->longest, right->longest);
    } else {
        regex.shortest = MIN(left->shortest, right->shortest);
        regex.longest = MAX(left->longest, right->longest);
    }
    return keep(arena, regex);
}

const Regex *regex_unary(Arena *arena, RegexKind kind, const Regex *operand) {
    Regex regex = {
        .kind = kind, .size = operand->size, .depth = operand->depth, .operand = operand};
    regex.shortest = kind == REGEX_PLUS ? operand->shortest : 0;
    regex.longest = kind == REGEX_OPTIONAL ? operand->longest : REGEX_UNBOUNDED;
    return keep(arena, regex);
}

static const Regex *join(Arena *arena, RegexKind kind, const RegexRef *parts, int count) {
    if (count == 1)
        return parts[0];
    int left = count > LONGEST_CHAIN ? count / 2 : count - 1;
    return regex_binary(arena, kind, join(arena, kind, parts, left),
                        join(arena, kind, parts + left, count - left));
}

const Regex *regex_join(Arena *arena, RegexKind kind, RegexVec *parts) {
    const Regex *joined;
    if (parts->count > 0)
        joined = join(arena, kind, parts->items, parts->count);
    else
        joined = kind == REGEX_CONCAT ? regex_empty(arena) : regex_nothing(arena);
    vec_free(parts);
    return joined;
}

// `count` copies in a row, by doubling.
static const Regex *power(Arena *arena, const Regex *regex, int count) {
    if (count == 1)
        return regex;
    const Regex *half = power(arena, regex, count / 2);
    const Regex *twice = regex_binary(arena, REGEX_CONCAT, half, half);
    return count % 2 ? regex_binary(arena, REGEX_CONCAT, twice, regex) : twice;
}

// (r(r(r)?)?)? and not r?r?r?, whose subsets would each hold all the copies still to come.
static const Regex *at_most(Arena *arena, const Regex *regex, int count) {
    const Regex *nest = regex_unary(arena, REGEX_OPTIONAL, regex);
    while (--count > 0)
        nest = regex_unary(arena, REGEX_OPTIONAL, regex_binary(arena, REGEX_CONCAT, regex, nest));
    return nest;
}

const Regex *regex_repeat(Arena *arena, const Regex *regex, int least, int most) {
    RegexVec parts = {0};
    if (least > 0)
        vec_push(&parts, power(arena, regex, least));
    if (most == REGEX_UNBOUNDED) {
        vec_push(&parts, regex_unary(arena, REGEX_STAR, regex));
    } else {
        int nests = (most - least) / LONGEST_NEST;
        int rest = (most - least) % LONGEST_NEST;
        if (nests > 0)
            vec_push(&parts, power(arena, at_most(arena, regex, LONGEST_NEST), nests));
        if (rest > 0)
            vec_push(&parts, at_most(arena, regex, rest));
    }
    return regex_join(arena, REGEX_CONCAT, &parts);
}

const Regex *regex_reverse(Arena *arena, const Regex *regex) {
    if (regex_is_binary(regex))
        return regex_binary(arena, regex->kind, regex_reverse(arena, regex->right),
                            regex_reverse(arena, regex->left));
    if (regex_is_unary(regex))
        return regex_unary(arena, regex->kind, regex_reverse(arena, regex->operand));
    return regex;
}

bool regex_mentions(const Regex *regex, int byte) {
    if (regex_is_binary(regex))
        return regex_mentions(regex->left, byte) || regex_mentions(regex->right, byte);
    if (regex_is_unary(regex))
        return regex_mentions(regex->operand, byte);
    return regex->kind == REGEX_BYTES && byte_set_has(&regex->bytes, byte);
}
