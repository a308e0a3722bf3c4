// The four ways to scan, with any buffers, find the tokens that longest match and priority define.
#include "lexer/gen/automata/subset.h"
#include "lexer/gen/scan/scan.h"
#include "tests/support/patterns.h"

enum { BY_DFA, BY_NFA, BY_DIAGRAMS, LINEAR, METHODS, MOST_RULES = 4 };

static Dfa dfa_for(const RegexVec *rules) {
    Nfa nfa = nfa_from_rules(thompson_add_rule, rules, NULL);
    Dfa dfa = subset_construct(&nfa, DEFAULT_MAX_STATES, NULL);
    nfa_free(&nfa);
    return dfa;
}

static void scan_with(Scan *scan, const RegexVec *rules, int method) {
    Nfa nfa = nfa_from_rules(thompson_add_rule, rules, NULL);
    Dfa dfa = dfa_for(rules);
    Dfa diagrams[MOST_RULES] = {0};
    for (int i = 0; method == BY_DIAGRAMS && i < rules->count; i++) {
        RegexRef alone[MOST_RULES] = {0};
        alone[i] = rules->items[i];
        diagrams[i] = dfa_for(&(RegexVec){alone, rules->count, MOST_RULES});
    }
    switch (method) {
    case BY_DFA: scan_by_dfa(scan, &dfa); break;
    case BY_NFA: scan_by_nfa(scan, &nfa); break;
    case BY_DIAGRAMS: scan_by_diagrams(scan, diagrams, rules->count); break;
    default: scan_linear(scan, &dfa); break;
    }
    for (int i = 0; i < MOST_RULES; i++)
        dfa_free(&diagrams[i]);
    dfa_free(&dfa);
    nfa_free(&nfa);
}

static void assert_tokens(const Scan *scan, const RegexVec *rules, const char *text, int length) {
    int at = 0;
    FOR_EACH(const ScanToken, token, &scan->tokens) {
        int longest = length - at;
        while (longest > 1 && !first_match(rules, text + at, longest))
            longest--;
        assert_int_equal(token->offset, at);
        assert_int_equal(token->length, longest);
        assert_int_equal(token->rule, first_match(rules, text + at, longest));
        at += longest;
    }
    assert_int_equal(at, length);
}

static void every_method_finds_the_longest_match(void **state) {
    (void)state;
    Random random = {21};
    for (int round = 0; round < 2000; round++) {
        Arena arena = {0};
        RegexVec rules = random_rules(&random, &arena);
        char text[24];
        int length = random_text(&random, text, sizeof text);
        int size = random_below(&random, 6);
        Scan scan = {.buffer =
                         buffer_new(text, length, size ? 1 + random_below(&random, 2) : 1, size)};
        scan_with(&scan, &rules, round % METHODS);
        assert_tokens(&scan, &rules, text, length);
        buffer_free(&scan.buffer);
        vec_free(&scan.tokens);
        vec_free(&rules);
        arena_free(&arena);
    }
}

static void count_reads(void *context, const Step *step) {
    *(int *)context += step->kind == STEP_READ;
}

static int reads_for(int method, int length) {
    Arena arena = {0};
    char *text = arena_allocate(&arena, (size_t)length);
    for (int i = 0; i < length; i++)
        text[i] = "ab"[i % 2];
    const Regex *rule = parse_lex(&arena, "ab|(ab)*c");
    int reads = 0;
    Scan scan = {buffer_new(text, length, 1, 0), .observer = &(Observer){count_reads, &reads}};
    scan_with(&scan, &(RegexVec){&rule, 1, 1}, method);
    assert_int_equal(scan.tokens.count, length / 2);
    buffer_free(&scan.buffer);
    vec_free(&scan.tokens);
    arena_free(&arena);
    return reads;
}

static void remembering_failures_makes_it_linear(void **state) {
    (void)state;
    enum { LENGTH = 2000 };
    assert_true(reads_for(BY_DFA, LENGTH) > LENGTH * LENGTH / 4);
    assert_in_range(reads_for(LINEAR, LENGTH), LENGTH, 4 * LENGTH);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_finds_the_longest_match),
        cmocka_unit_test(remembering_failures_makes_it_linear),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
