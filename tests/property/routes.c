// Every way from rules to a minimal DFA ends at the same one, and the ways back keep the language.
#include "lexer/gen/automata/eliminate.h"
#include "lexer/gen/automata/equivalence.h"
#include "lexer/gen/automata/minimise.h"
#include "lexer/gen/automata/paths.h"
#include "lexer/gen/automata/positions.h"
#include "lexer/gen/automata/strings.h"
#include "lexer/gen/automata/subset.h"
#include "tests/support/patterns.h"

typedef enum { THOMPSON, REWRITE, GLUSHKOV, FOLLOWPOS, ITEMS, ROUTES } Route;

static Dfa build(const RegexVec *rules, Route route, Minimiser *minimiser) {
    Positions positions = positions_number(rules);
    Followpos follow = followpos_compute(&positions, NULL);
    Nfa nfa =
        route == GLUSHKOV
            ? glushkov_construct(&positions, &follow)
            : nfa_from_rules(route == REWRITE ? rewrite_add_rule : thompson_add_rule, rules, NULL);
    Dfa dfa = route == FOLLOWPOS
                  ? followpos_construct(&positions, &follow, DEFAULT_MAX_STATES, NULL)
              : route == ITEMS ? items_construct(&positions, DEFAULT_MAX_STATES, NULL)
                               : subset_construct(&nfa, DEFAULT_MAX_STATES, NULL);
    dfa_forget_losers(&dfa);
    Dfa minimal = dfa_minimise(&dfa, minimiser, NULL);
    dfa_free(&dfa);
    nfa_free(&nfa);
    followpos_free(&follow);
    positions_free(&positions);
    return minimal;
}

static Dfa build_one(const Regex *regex) {
    return build(&(RegexVec){&regex, 1, 1}, THOMPSON, hopcroft_partition);
}

// The same states and edges, though perhaps under other numbers.
static void assert_same_dfa(const Dfa *one, const Dfa *other) {
    assert_int_equal(one->state_count, other->state_count);
    Paths paths = paths_find(one, ints_of(&one->starts));
    IntVec twin = ints_filled(one->state_count, DEAD);
    twin.items[one->starts.items[0]] = other->starts.items[0];
    FOR_EACH(const int, state, &paths.order) {
        assert_int_equal(dfa_winner(one, *state), dfa_winner(other, twin.items[*state]));
        for (int byte = 'a'; byte <= 'd'; byte++) {
            int to = dfa_step(one, *state, byte);
            int its_twin = dfa_step(other, twin.items[*state], byte);
            assert_int_equal(to == DEAD, its_twin == DEAD);
            if (to != DEAD && twin.items[to] == DEAD)
                twin.items[to] = its_twin;
            assert_true(to == DEAD || twin.items[to] == its_twin);
        }
    }
    vec_free(&twin);
    paths_free(&paths);
}

static void every_route_gives_the_same_minimal_dfa(void **state) {
    (void)state;
    Random random = {11};
    for (int round = 0; round < 1000; round++) {
        Arena arena = {0};
        RegexVec rules = random_rules(&random, &arena);
        Dfa first = build(&rules, THOMPSON, hopcroft_partition);
        for (int i = 1; i < 2 * ROUTES; i++) {
            Dfa other = build(&rules, (Route)(i / 2), i % 2 ? moore_partition : hopcroft_partition);
            assert_same_dfa(&first, &other);
            dfa_free(&other);
        }
        dfa_free(&first);
        vec_free(&rules);
        arena_free(&arena);
    }
}

static void thompson_keeps_its_promises(void **state) {
    (void)state;
    Random random = {12};
    for (int round = 0; round < 500; round++) {
        Arena arena = {0};
        const Regex *regex = random_regex(&random, &arena, 6);
        Nfa nfa = nfa_from_rules(thompson_add_rule, &(RegexVec){&regex, 1, 1}, NULL);
        assert_in_range(nfa_state_count(&nfa), 2, 2 * regex->size);
        for (int from = 0; from < nfa_state_count(&nfa); from++) {
            assert_in_range(nfa.edges.items[from].count, 0, nfa.accepts.items[from] ? 0 : 2);
            FOR_EACH(const NfaEdge, edge, &nfa.edges.items[from])
                assert_int_not_equal(edge->to, nfa.starts.items[0]);
        }
        nfa_free(&nfa);
        arena_free(&arena);
    }
}

// Which of the two accepts the witness, or 0. The witness is appended.
static int distinguish(const Regex *one, const Regex *other, Text *witness) {
    Dfa dfas[] = {build_one(one), build_one(other)};
    int accepted_by = dfa_distinguish(&dfas[0], &dfas[1], witness, NULL);
    dfa_free(&dfas[0]);
    dfa_free(&dfas[1]);
    return accepted_by;
}

// A law is two patterns over the letters r, s and t.
static const Regex *substitute(Arena *arena, const Regex *law, const RegexRef values[3]) {
    if (regex_is_binary(law))
        return regex_binary(arena, law->kind, substitute(arena, law->left, values),
                            substitute(arena, law->right, values));
    if (regex_is_unary(law))
        return regex_unary(arena, law->kind, substitute(arena, law->operand, values));
    return law->kind == REGEX_BYTES ? values[byte_set_next(&law->bytes, 0) - 'r'] : law;
}

static void the_algebraic_laws_hold(void **state) {
    (void)state;
    static const char *const laws[][2] = {
        {"r|s", "s|r"},      {"r|(s|t)", "(r|s)|t"}, {"r(st)", "(rs)t"},
        {"r(s|t)", "rs|rt"}, {"(s|t)r", "sr|tr"},    {"εr", "r"},
        {"rε", "r"},         {"r*", "(r|ε)*"},       {"r**", "r*"}};
    Random random = {13};
    for (int round = 0; round < 100 * COUNT_OF(laws); round++) {
        Arena arena = {0};
        RegexRef values[3];
        for (int i = 0; i < 3; i++)
            values[i] = random_regex(&random, &arena, 3);
        const char *const *law = laws[round % COUNT_OF(laws)];
        assert_int_equal(distinguish(substitute(&arena, parse_lex(&arena, law[0]), values),
                                     substitute(&arena, parse_lex(&arena, law[1]), values),
                                     &(Text){0}),
                         0);
        arena_free(&arena);
    }
}

// Steps to the next string over a to c, by length and then alphabet. Returns its length.
static int next_string(char *text, int length) {
    for (int at = length - 1; at >= 0; at--) {
        if (text[at]++ < 'c')
            return length;
        text[at] = 'a';
    }
    text[length] = 'a';
    return length + 1;
}

enum { LONGEST_TRIED = 5 };

static void a_witness_is_a_shortest_difference(void **state) {
    (void)state;
    Random random = {14};
    for (int round = 0; round < 1000; round++) {
        Arena arena = {0};
        const Regex *one = random_regex(&random, &arena, 4);
        const Regex *other =
            regex_binary(&arena, REGEX_UNION, one, random_regex(&random, &arena, 4));
        Text witness = {0};
        bool swap = round % 2;
        int accepted_by = distinguish(swap ? other : one, swap ? one : other, &witness);
        if (accepted_by) {
            assert_int_equal(accepted_by, swap ? 1 : 2);
            assert_true(matches(other, witness.bytes, (int)witness.length));
            assert_false(matches(one, witness.bytes, (int)witness.length));
        }
        char text[LONGEST_TRIED + 1];
        int limit = accepted_by ? MIN((int)witness.length, LONGEST_TRIED) : LONGEST_TRIED;
        for (int length = 0; length < limit; length = next_string(text, length))
            assert_int_equal(matches(one, text, length), matches(other, text, length));
        text_free(&witness);
        arena_free(&arena);
    }
}

static void the_shortest_strings_come_in_order(void **state) {
    (void)state;
    Random random = {15};
    for (int round = 0; round < 300; round++) {
        Arena arena = {0};
        const Regex *regex = random_regex(&random, &arena, 4);
        Dfa dfa = build_one(regex);
        Samples samples = dfa_shortest_strings(&arena, &dfa, 8);
        char text[LONGEST_TRIED + 1];
        for (int length = 0, found = 0; length < LONGEST_TRIED && found < 8;
             length = next_string(text, length)) {
            if (!matches(regex, text, length))
                continue;
            assert_true(found < samples.count);
            assert_int_equal(samples.items[found].length, length);
            assert_memory_equal(samples.items[found++].bytes, text, (size_t)length);
        }
        vec_free(&samples);
        dfa_free(&dfa);
        arena_free(&arena);
    }
}

static void state_elimination_keeps_the_language(void **state) {
    (void)state;
    Random random = {16};
    for (int round = 0; round < 300; round++) {
        Arena arena = {0};
        RegexVec rules = random_rules(&random, &arena);
        Nfa nfa = nfa_from_rules(round % 2 ? thompson_add_rule : rewrite_add_rule, &rules, NULL);
        const Regex *regex = eliminate_states(&arena, &nfa, rules.count, NULL);
        assert_int_equal(distinguish(regex, vec_last(&rules), &(Text){0}), 0);
        nfa_free(&nfa);
        vec_free(&rules);
        arena_free(&arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_route_gives_the_same_minimal_dfa),
        cmocka_unit_test(thompson_keeps_its_promises),
        cmocka_unit_test(the_algebraic_laws_hold),
        cmocka_unit_test(a_witness_is_a_shortest_difference),
        cmocka_unit_test(the_shortest_strings_come_in_order),
        cmocka_unit_test(state_elimination_keeps_the_language),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
