#include "lexer/gen/emit/direct/guess.h"

#include "lexer/gen/emit/actions.h"
#include "lexer/gen/spec/c_code.h"

enum {

    LEAST_WORD_BYTES = 20, // of the printable ones; with more than the most, it is a comment
    MOST_WORD_BYTES = 75,
    MOST_VECTOR_COST = 40,
};

static ByteSet self_loop(const Dfa *dfa, int state) {
    ByteSet loop = {0};
    for (int byte = 1; byte < BYTE_VALUES; byte++)
        if (dfa_step(dfa, state, byte) == state)
            byte_set_add(&loop, byte);
    return loop;
}

// Replaces `states` by all that one more byte of `run` can lead to. DEAD may be among them.
// Returns whether that changes them.
static bool step_all(const Dfa *dfa, IntVec *states, Ints run) {
    IntVec next = {0};
    FOR_EACH(const int, state, states)
        for (int i = 0; i < run.count; i++)
            vec_push(&next, *state == DEAD ? DEAD : dfa_row(dfa, *state)[run.items[i]]);
    ints_make_set(&next);
    bool changed = next.count != states->count;
    for (int i = 0; i < next.count && !changed; i++)
        changed = next.items[i] != states->items[i];
    vec_free(states);
    *states = next;
    return changed;
}

Verdict verdict_of(const Dfa *dfa, int state) {
    Verdict verdict = {.rule = state == DEAD ? 0 : dfa_winner(dfa, state)};
    for (int byte = 0; byte < BYTE_VALUES && verdict.rule; byte++)
        if (dfa_step(dfa, state, byte) != DEAD)
            byte_set_add(&verdict.continuing, byte);
    return verdict;
}

// If `only_rule` is set, states that accept any other do not count.
static Verdict summarise(const Dfa *dfa, const IntVec *states, int only_rule) {
    Verdict common = {0};
    FOR_EACH(const int, state, states) {
        Verdict verdict = verdict_of(dfa, *state);
        if (only_rule && verdict.rule != only_rule)
            continue;
        if (!verdict.rule || (common.rule && common.rule != verdict.rule))
            return (Verdict){0};
        common = (Verdict){verdict.rule, byte_set_union(common.continuing, verdict.continuing)};
    }
    return common;
}

// Follows all the runs that could come after the first byte at once, a length at a time.
static void judge(const Guess *guess, const Dfa *dfa, int first_byte, int only_rule,
                  Verdict verdicts[BLOCK_BYTES]) {
    const ByteSet *run = byte_set_has(&guess->digits, first_byte)   ? &guess->digits
                         : byte_set_has(&guess->word, first_byte)   ? &guess->word
                         : byte_set_has(&guess->blanks, first_byte) ? &guess->blanks
                                                                    : &guess->joiners;
    IntVec states = ints_filled(1, dfa_step(dfa, guess->start, first_byte));
    IntVec columns = {0};
    FOR_EACH_BYTE(byte, run)
        vec_push(&columns, dfa->classes.of_byte[byte]);
    ints_make_set(&columns);
    verdicts[0] = (Verdict){0};
    bool changed = true;
    for (int length = 1; length < BLOCK_BYTES; length++) {
        verdicts[length] = changed ? summarise(dfa, &states, only_rule) : verdicts[length - 1];
        changed = changed && step_all(dfa, &states, ints_of(&columns));
    }
    vec_free(&states);
    vec_free(&columns);
}

// The longest words show which rule is the identifier's.
void guess_judge(const Guess *guess, const Dfa *dfa, int first_byte, bool keywords_aside,
                 Verdict verdicts[BLOCK_BYTES]) {
    judge(guess, dfa, first_byte, 0, verdicts);
    if (keywords_aside)
        judge(guess, dfa, first_byte, verdicts[BLOCK_BYTES - 1].rule, verdicts);
}

// The smaller loop, within `word`, that the most bytes lead straight to.
static ByteSet find_digits(const Dfa *dfa, int start, ByteSet word) {
    ByteSet digits = {0};
    int most = 0;
    DfaEdges edges = dfa_edges(dfa, start);
    FOR_EACH(const DfaEdge, edge, &edges) {
        ByteSet loop = self_loop(dfa, edge->to);
        if (byte_set_within(edge->on, loop) && byte_set_within(loop, word) &&
            !byte_set_equal(loop, word) && byte_set_count(edge->on) > most) {
            most = byte_set_count(edge->on);
            digits = loop;
        }
    }
    vec_free(&edges);
    return digits;
}

static bool returns_token(const Coder *coder, int state) {
    int rule = state == DEAD ? 0 : dfa_winner(coder->dfa, state);
    return rule && rule != spec_default_rule(coder->spec) &&
           c_mentions(coder->spec->source, action_of(coder->spec, rule), "return");
}

static ByteSet find_joiners(const Coder *coder, const Guess *guess) {
    const Dfa *dfa = coder->dfa;
    ByteSet marks =
        byte_set_minus(byte_set_range('!', '~'), byte_set_union(guess->word, guess->blanks));
    ByteSet joiners = {0};
    int most = 0;
    FOR_EACH_BYTE(second, &marks) {
        int count = 0;
        FOR_EACH_BYTE(first, &marks)
            count +=
                returns_token(coder, dfa_step(dfa, dfa_step(dfa, guess->start, first), second));
        if (count > most) {
            most = count;
            joiners = byte_set_range(second, second);
        }
    }
    return joiners;
}

static Guess guess_for(const Coder *coder, int start, ByteSet word) {
    Guess guess = {start, .word = word, .digits = find_digits(coder->dfa, start, word)};
    guess.blanks = byte_set_minus(find_blanks(coder, start), word);
    guess.joiners = find_joiners(coder, &guess);
    return guess;
}

// The number of printable bytes whose tokens can be guessed, or 0 if few of them begin words.
static int worth_of(const Guess *guess, const Coder *coder) {
    int trusted = 0, words = 0;
    for (int byte = '!'; byte <= '~'; byte++) {
        Verdict verdicts[BLOCK_BYTES];
        guess_judge(guess, coder->dfa, byte, false, verdicts);
        bool in_word = byte_set_has(&guess->word, byte);
        int rule = verdicts[in_word ? BLOCK_BYTES - 1 : 1].rule;
        if (rule && rule != spec_default_rule(coder->spec)) {
            trusted++;
            words += in_word;
        }
    }
    int cost = vector_cost(guess->blanks) + vector_cost(guess->word) + vector_cost(guess->digits);
    return words >= LEAST_WORD_BYTES && cost <= MOST_VECTOR_COST ? trusted : 0;
}

// The loops that might be an identifier's.
static ByteSets word_candidates(const Dfa *dfa, int start) {
    ByteSets sets = {0};
    Paths paths = paths_find(dfa, (Ints){&start, 1});
    FOR_EACH(const int, state, &paths.order) {
        ByteSet loop = self_loop(dfa, *state);
        int printable =
            byte_set_count(loop) - byte_set_count(byte_set_minus(loop, byte_set_range(' ', '~')));
        if (dfa_winner(dfa, *state) && printable >= LEAST_WORD_BYTES &&
            printable <= MOST_WORD_BYTES)
            set_number(&sets, loop);
    }
    paths_free(&paths);
    return sets;
}

// One start state gets a guess: that of the condition in which it would serve best.
Guess guess_plan(const Coder *coder) {
    Guess guess = {.start = DEAD};
    int best = 0;
    for (int i = 0; i < coder->spec->conditions.count; i++) {
        int start = scanner_start(coder->scanner, i, false);
        ByteSets words = word_candidates(coder->dfa, start);
        FOR_EACH(const ByteSet, word, &words) {
            Guess candidate = guess_for(coder, start, *word);
            int worth = worth_of(&candidate, coder);
            if (worth > best) {
                best = worth;
                guess = candidate;
            }
        }
        vec_free(&words);
    }
    return guess;
}
