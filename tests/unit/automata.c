// From rules to a minimal DFA: each stage accepts what the rules mean.
#include "lexer/gen/automata/minimise.h"
#include "lexer/gen/automata/paths.h"
#include "lexer/gen/automata/simulate.h"
#include "lexer/gen/automata/subset.h"
#include "tests/support/patterns.h"

static int verdict(const Dfa *dfa, int start, const char *text, size_t length) {
    int state = dfa_run(dfa, dfa->starts.items[start], text, length);
    return state == DEAD ? 0 : dfa_winner(dfa, state);
}

static void assert_paths_lead_to_their_states(const Dfa *dfa) {
    Paths paths = paths_find(dfa, ints_of(&dfa->starts));
    for (int state = 0; state < dfa->state_count; state++) {
        Text input = {0};
        int start = paths_spell(&paths, state, &input);
        assert_int_equal(dfa_run(dfa, start, input.bytes, input.length), state);
        text_free(&input);
    }
    paths_free(&paths);
}

static void check_stages(Random *random, const RegexVec *rules, NfaConstruction *construct) {
    Nfa nfa = nfa_from_rules(construct, rules, NULL);
    Dfa dfa = subset_construct(&nfa, DEFAULT_MAX_STATES, NULL);
    dfa_forget_losers(&dfa);
    Dfa fast = dfa_minimise(&dfa, hopcroft_partition, NULL);
    Dfa slow = dfa_minimise(&dfa, moore_partition, NULL);
    assert_int_equal(fast.state_count, slow.state_count);
    assert_memory_equal(fast.next.items, slow.next.items, (size_t)fast.next.count * sizeof(int));
    dfa_merge_classes(&fast);
    assert_paths_lead_to_their_states(&fast);
    Simulation simulation = simulation_new(&nfa);
    for (int i = 0; i < 30; i++) {
        char text[8];
        int length = random_text(random, text, sizeof text);
        int rule = first_match(rules, text, length);
        simulation_restart(&simulation, 0);
        for (int at = 0; at < length; at++)
            simulation_step(&simulation, text[at]);
        assert_int_equal(simulation_winner(&simulation), rule);
        assert_int_equal(verdict(&dfa, 0, text, (size_t)length), rule);
        assert_int_equal(verdict(&fast, 0, text, (size_t)length), rule);
    }
    simulation_free(&simulation);
    dfa_free(&slow);
    dfa_free(&fast);
    dfa_free(&dfa);
    nfa_free(&nfa);
}

static void every_stage_accepts_what_the_rules_mean(void **state) {
    (void)state;
    Random random = {3};
    for (int round = 0; round < 1000; round++) {
        Arena arena = {0};
        RegexVec rules = random_rules(&random, &arena);
        check_stages(&random, &rules, round % 2 ? thompson_add_rule : rewrite_add_rule);
        vec_free(&rules);
        arena_free(&arena);
    }
}

static void several_starts_survive_even_if_one_accepts_nothing(void **state) {
    (void)state;
    const char *patterns[] = {"ab*", "∅", "b+"};
    Arena arena = {0};
    Nfa nfa = {0};
    for (int i = 0; i < COUNT_OF(patterns); i++) {
        int start = thompson_add_rule(&nfa, parse_lex(&arena, patterns[i]), 1, NULL);
        vec_push(&nfa.starts, start);
    }
    Dfa dfa = subset_construct(&nfa, DEFAULT_MAX_STATES, NULL);
    Dfa minimal = dfa_minimise(&dfa, hopcroft_partition, NULL);
    assert_int_equal(minimal.state_count, 4); // three starts, and one state for b*
    for (int start = 0; start < 3; start++) {
        assert_int_equal(verdict(&minimal, start, "ab", 2), start == 0);
        assert_int_equal(verdict(&minimal, start, "bb", 2), start == 2);
    }
    dfa_free(&minimal);
    dfa_free(&dfa);
    nfa_free(&nfa);
    arena_free(&arena);
}

static void an_explosion_stops_and_is_blamed_on_its_rule(void **state) {
    (void)state;
    Arena arena = {0};
    RegexRef patterns[] = {parse_lex(&arena, "[a-z]+"), parse_lex(&arena, "(a|b)*a(a|b){40}"),
                           parse_lex(&arena, "abba")};
    Nfa nfa = nfa_from_rules(thompson_add_rule, &(RegexVec){patterns, 3, 3}, NULL);
    Dfa dfa = subset_construct(&nfa, 500, NULL);
    assert_true(dfa_exceeds(&dfa, 500));
    assert_in_range(dfa.state_count, 501, 510);
    assert_int_equal(dfa_blame(&dfa, nfa.owner.items), 2);
    dfa_free(&dfa);
    nfa_free(&nfa);
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_stage_accepts_what_the_rules_mean),
        cmocka_unit_test(several_starts_survive_even_if_one_accepts_nothing),
        cmocka_unit_test(an_explosion_stops_and_is_blamed_on_its_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
