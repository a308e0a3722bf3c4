#include "lexer/gen/emit/direct/keywords.h"

#include "lexer/gen/tables/table.h"

enum {
    LONGEST_KEYWORD = 30,
    FEWEST_KEYWORDS = 4,
    MOST_KEYWORDS = 2000,
    MOST_VISITS = 4000,
    CASE_BIT = 'a' - 'A'
};

typedef struct {
    const Guess *guess;
    const Dfa *dfa;
    Keywords *keywords;
    int plain_rule; // the identifier's
    int visits;
    int loop; // the identifier's state, once it has been met
} Search;

uint64_t keyword_mask(const Keywords *keywords, int length) {
    uint64_t mask = length < KEY_BYTES ? ((uint64_t)1 << 8 * length) - 1 : UINT64_MAX;
    return keywords->any_case ? mask & ~(CASE_BIT * (UINT64_MAX / 0xFF)) : mask;
}

static bool is_identifier_loop(Search *search, int state) {
    if (state == search->loop)
        return true;
    FOR_EACH_BYTE(byte, &search->guess->word)
        if (dfa_step(search->dfa, state, byte) != state)
            return false;
    if (dfa_winner(search->dfa, state) == search->plain_rule)
        search->loop = state;
    return state == search->loop;
}

static void add_keyword(Keywords *keywords, Keyword word) {
    keywords->lengths[word.first_byte] |= 1 << word.length;
    word.key &= keyword_mask(keywords, word.length);
    if (word.length > KEY_BYTES)
        word.state = DEAD;
    FOR_EACH(const Keyword, known, &keywords->list)
        if (known->key == word.key && known->length == word.length)
            return;
    vec_push(&keywords->list, word);
}

// Lists the keywords that begin with `word`. Fails if there are too many, or if case matters where
// the keys would hide it.
static bool search_from(Search *search, Keyword word) {
    const Dfa *dfa = search->dfa;
    if (word.state != DEAD && is_identifier_loop(search, word.state))
        return true;
    if (word.state == DEAD || word.length > LONGEST_KEYWORD || ++search->visits > MOST_VISITS ||
        search->keywords->list.count == MOST_KEYWORDS)
        return false;
    if (dfa_winner(dfa, word.state) != search->plain_rule)
        add_keyword(search->keywords, word);
    FOR_EACH_BYTE(byte, &search->guess->word) {
        Keyword longer = word;
        longer.state = dfa_step(dfa, word.state, byte);
        if (search->keywords->any_case && byte_set_has(&search->guess->word, byte ^ CASE_BIT)) {
            if (dfa_step(dfa, word.state, byte ^ CASE_BIT) != longer.state)
                return false;
            if (byte & CASE_BIT)
                continue;
        }
        if (longer.length++ < KEY_BYTES)
            longer.key |= (uint64_t)byte << 8 * word.length;

        if (!search_from(search, longer))
            return false;
    }
    return true;
}

static Keywords list_keywords(const Guess *guess, const Dfa *dfa, bool any_case) {
    Keywords keywords = {.any_case = any_case};
    ByteSet letters = byte_set_minus(guess->word, guess->digits);
    FOR_EACH_BYTE(byte, &letters) {
        int state = dfa_step(dfa, guess->start, byte), twin = byte ^ CASE_BIT;
        if (any_case &&
            !(byte_set_has(&letters, twin) && dfa_step(dfa, guess->start, twin) == state))
            continue;
        Verdict verdicts[BLOCK_BYTES];
        guess_judge(guess, dfa, byte, false, verdicts);
        Search search = {guess, dfa, &keywords, verdicts[BLOCK_BYTES - 1].rule, 0, DEAD};
        int before = keywords.list.count;
        if (search.plain_rule && search_from(&search, (Keyword){(uint64_t)byte, 1, byte, state}))
            byte_set_add(&keywords.covered, byte);
        else
            keywords.list.count = before;
    }
    return keywords;
}

// Puts each keyword in the cell that its hash names. Fails if two want the same.
static bool fill_cells(const Keywords *keywords, IntVec *cells) {
    for (int i = 0; i < cells->count; i++)
        cells->items[i] = DEAD;
    for (int i = 0; i < keywords->list.count; i++) {
        const Keyword *word = &keywords->list.items[i];
        uint64_t hash = (word->key + (uint64_t)word->length) * keywords->multiplier;
        int *cell = &cells->items[hash >> keywords->column_shift];
        if (*cell != DEAD)
            return false;
        *cell = i;
    }
    return true;
}

// Among n²/4 cells, about one multiplier in seven gives n keys no collision. That matrix is nearly
// empty, so row displacement packs it, as it does a transition table (Tarjan and Yao, 1979).
static bool find_perfect_hash(Keywords *keywords) {
    enum { MOST_TRIES = 200 };
    int bits = 4;
    while (1 << bits < keywords->list.count * keywords->list.count / 4)
        bits++;
    keywords->columns = 1 << bits / 2;
    keywords->column_shift = 64 - bits;
    keywords->row_shift = keywords->column_shift + bits / 2;
    IntVec cells = ints_filled(1 << bits, DEAD);
    bool found = false;
    for (int i = 0; i < MOST_TRIES && !found; i++) {
        keywords->multiplier =
            (keywords->multiplier * 6364136223846793005U + 0x9E3779B97F4A7C15U) | 1;
        found = fill_cells(keywords, &cells);
    }
    Matrix matrix = {cells.count / keywords->columns, keywords->columns, cells.items};
    Table table = table_pack(matrix, LAYOUT_MARK, ORDER_DENSITY, NULL);
    ints_append(&keywords->rows, ints_of(&table.displacement));
    ints_append(&keywords->slots, ints_of(&table.vector));
    FOR_EACH(const int, row, &keywords->rows)
        while (keywords->slots.count < *row + keywords->columns)
            vec_push(&keywords->slots, DEAD);
    table_free(&table);
    vec_free(&cells);
    return found;
}

// Where case does not matter, to list every spelling would be too much.
Keywords keywords_find(const Guess *guess, const Dfa *dfa) {
    Keywords keywords = list_keywords(guess, dfa, true);
    if (byte_set_count(keywords.covered) < 2 * 26) {
        keywords_free(&keywords);
        keywords = list_keywords(guess, dfa, false);
    }
    if (keywords.list.count >= FEWEST_KEYWORDS && find_perfect_hash(&keywords))
        return keywords;
    keywords_free(&keywords);
    return (Keywords){0};
}

void keywords_free(Keywords *keywords) {
    vec_free(&keywords->list);
    vec_free(&keywords->rows);
    vec_free(&keywords->slots);
}
