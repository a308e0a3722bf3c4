#include "lexer/gen/emit/direct/kinds.h"

#include "lexer/gen/emit/actions.h"
#include "lexer/gen/spec/c_code.h"

#include <inttypes.h>

enum { MOST_GROUPS = 31 };

Span plain_action(const Spec *spec, int rule) {
    bool plain = rule && rule != spec_default_rule(spec) && !spec_rule(spec, rule)->pattern.trail;
    return plain ? action_of(spec, rule) : (Span){0};
}

static int kind_of(Kinds *kinds, const Spec *spec, Verdict verdict, int first_byte) {
    int group = verdict.rule ? set_number(&kinds->groups, verdict.continuing) : 0;
    if (group == 0 || group >= MOST_GROUPS)
        return 0;
    bool returns_it =
        first_byte <= '~' && c_returns_first_byte(spec->source, plain_action(spec, verdict.rule));
    const int kind[KIND_FIELDS] = {verdict.rule, group, returns_it ? first_byte : NO_BYTE};
    return set_table_add(&kinds->kinds, (Ints){kind, KIND_FIELDS});
}

Kinds kinds_find(const Coder *coder, const Guess *guess) {
    Kinds kinds = {.keywords = keywords_find(guess, coder->dfa)};
    vec_push(&kinds.groups, byte_set_range(0, BYTE_VALUES - 1));
    set_table_add(&kinds.kinds, (Ints){(const int[KIND_FIELDS]){0, 0, NO_BYTE}, KIND_FIELDS});
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        Verdict verdicts[BLOCK_BYTES];
        guess_judge(guess, coder->dfa, byte, byte_set_has(&kinds.keywords.covered, byte), verdicts);
        int row[BLOCK_BYTES];
        for (int length = 0; length < BLOCK_BYTES; length++)
            row[length] = kind_of(&kinds, coder->spec, verdicts[length], byte);
        kinds.row_of_byte[byte] =
            BLOCK_BYTES * set_table_add(&kinds.rows, (Ints){row, BLOCK_BYTES});
    }
    FOR_EACH(const Keyword, word, &kinds.keywords.list) {
        int first_byte = kinds.keywords.any_case ? NO_BYTE : word->first_byte;
        int kind = kind_of(&kinds, coder->spec, verdict_of(coder->dfa, word->state), first_byte);
        vec_push(&kinds.keyword_kinds, kind);
    }
    return kinds;
}

static void write_keywords(Text *out, const Kinds *kinds) {
    const Keywords *keywords = &kinds->keywords;
    text_printf(out,
                "\n#define YY_HASH 0x%" PRIX64 "U\n#define YY_HASH_ROW(hash) ((hash) >> %d)\n"
                "#define YY_HASH_COLUMN(hash) ((hash) >> %d & %d)\n",
                keywords->multiplier, keywords->row_shift, keywords->column_shift,
                keywords->columns - 1);
    text_add(out, "\n// By length: the bits of a token's first eight bytes that make its key.\n"
                  "static const uint64_t yy_key_mask[] = {");
    for (int length = 0; length < BLOCK_BYTES; length++)
        text_printf(out, "%s0x%016" PRIX64 "U,", length % 4 ? " " : "\n    ",
                    keyword_mask(keywords, length));
    text_add(out, "\n};\n");
    write_array(out, "Where each row of the hash table begins.", "yy_keyword_row",
                ints_of(&keywords->rows));
    text_add(
        out,
        "\nstatic const struct yy_keyword { uint64_t yy_key; uint32_t yy_length, yy_kind; } yy_keywords[] = {\n");
    FOR_EACH(const int, slot, &keywords->slots) {
        if (*slot == DEAD) {
            text_add(out, "    {0, 0, 0},\n");
            continue;
        }
        const Keyword *word = &keywords->list.items[*slot];
        char spelling[KEY_BYTES];
        for (int i = 0; i < KEY_BYTES; i++)
            spelling[i] = (char)(word->key >> 8 * i);
        text_printf(out, "    {0x%" PRIX64 "U, %d, %d}, // ", word->key, word->length,
                    kinds->keyword_kinds.items[*slot]);
        write_string(out, spelling, (size_t)MIN(word->length, KEY_BYTES));
        text_add(out, "\n");
    }
    text_add(out, "};\n");
}

// The arrays share a struct so that one register can point at them all.
void write_kinds(Text *out, const Kinds *kinds) {
    IntVec rules = {0}, group_bits = {0};
    for (int i = 0; i < set_table_count(&kinds->kinds); i++) {
        const int *kind = set_table_get(&kinds->kinds, i).items;
        vec_push(&rules, kind[KIND_RULE]);
        vec_push(&group_bits, 1 << kind[KIND_GROUP]);
    }
    int continued[BYTE_VALUES] = {0};
    for (int group = 0; group < MIN(kinds->groups.count, MOST_GROUPS); group++)
        FOR_EACH_BYTE(byte, &kinds->groups.items[group])
            continued[byte] |= 1 << group;
    const NamedArray arrays[] = {
        {"yy_rows",
         "by a guessed token's first byte: its row of yy_kinds",
         {kinds->row_of_byte, BYTE_VALUES}},
        {"yy_kinds", "by row + length: its kind, or 0 if they do not settle it",
         ints_of(&kinds->rows.members)},
        {"yy_rules", "by kind: the rule that matches", ints_of(&rules)},
        {"yy_groups", "by kind: a bit for its group", ints_of(&group_bits)},
        {"yy_continues",
         "by the next byte: the groups whose tokens it might continue",
         {continued, BYTE_VALUES}},
        {"yy_keyword_lengths",
         "by first byte: a bit for the length of each keyword",
         {kinds->keywords.lengths, BYTE_VALUES}},
    };
    bool has_keywords = kinds->keywords.list.count > 0;
    write_arrays_in_struct(out, "yy_guide", arrays, COUNT_OF(arrays) - !has_keywords);
    if (has_keywords)
        write_keywords(out, kinds);
    vec_free(&rules);
    vec_free(&group_bits);
}

void kinds_free(Kinds *kinds) {
    set_table_free(&kinds->kinds);
    set_table_free(&kinds->rows);
    vec_free(&kinds->groups);
    keywords_free(&kinds->keywords);
    vec_free(&kinds->keyword_kinds);
}
