#include "lexer/gen/emit/expand.h"

#include "lexer/base/embedded.h"

#include <assert.h>
#include <ctype.h>

extern const EmbeddedFile skeleton_files[];

// The names that the linker sees, and so that a prefix changes. Each begins with "yy".
// clang-format off
static const char *const public_functions[] = {
    "yylex", "yylex_init", "yylex_init_extra", "yylex_destroy", "yyrestart", "yywrap", "yyalloc",
    "yyrealloc", "yyfree", "yy_create_buffer", "yy_delete_buffer", "yy_flush_buffer",
    "yy_switch_to_buffer", "yypush_buffer_state", "yypop_buffer_state", "yy_scan_buffer",
    "yy_scan_bytes", "yy_scan_string", "yyget_in", "yyset_in", "yyget_out", "yyset_out",
    "yyget_text", "yyget_leng", "yyget_debug", "yyset_debug", "yyget_lineno", "yyset_lineno",
    "yyget_column", "yyset_column", "yyget_extra", "yyset_extra", "yyget_lval", "yyset_lval",
    "yyget_lloc", "yyset_lloc", NULL,
};
static const char *const public_variables[] = {
    "yyin", "yyout", "yytext", "yyleng", "yylineno", "yy_flex_debug", NULL,
};
// The skeleton's words in small letters that are neither ours nor followed by a parenthesis.
static const char *const words_of_c[] = {
    "break", "case", "char", "const", "continue", "default", "do", "else", "enum", "errno",
    "extern", "for", "goto", "if", "inline", "int", "long", "return", "short", "signed", "sizeof",
    "static", "stderr", "stdin", "stdout", "struct", "switch", "typedef", "union", "unsigned",
    "void", "while", NULL,
};
// clang-format on

// Shorthand that lets one skeleton serve both kinds of scanner.
static const struct {
    const char *name, *plain, *reentrant;
} shorthands[] = {
    {"YY_ARG", "", ", yyscanner"},
    {"YY_PARAM", "", ", yyscan_t yyscanner"},
    {"YY_ONLY_ARG", "", "yyscanner"},
    {"YY_ONLY_PARAM", "void", "yyscan_t yyscanner"},
    {"YY_GUTS", "", "YY_OPTIONAL struct yyguts_t *yyg = (struct yyguts_t *)yyscanner"},
};

#define FEATURE_NAME(name) "YY_USE_" #name,
static const char *const feature_names[] = {FEATURES(FEATURE_NAME)};

typedef struct {
    const char *text;
    size_t length;
} Word;

static Word word_at(const char *text) {
    Word word = {text, 0};
    while (isalnum((unsigned char)text[word.length]) || text[word.length] == '_')
        word.length++;
    return word;
}

static bool is(Word word, const char *name) {
    return strlen(name) == word.length && memcmp(word.text, name, word.length) == 0;
}

static bool is_any(Word word, const char *const *names) {
    while (*names && !is(word, *names))
        names++;
    return *names;
}

static const char *prefix_of(const Expansion *expansion) {
    return expansion->options->prefix ? expansion->options->prefix : "yy";
}

static void define_prefixed(Expansion *expansion, const char *const *names) {
    for (; *names && strcmp(prefix_of(expansion), "yy") != 0; names++)
        text_printf(&expansion->out.text, "#ifndef %s\n#define %s %s%s\n#endif\n", *names, *names,
                    prefix_of(expansion), *names + 2);
}

// yylex()'s parameters, or what main() passes for them.
static void write_lex_list(Expansion *expansion, bool parameters) {
    const bool *has = expansion->uses.has;
    const char *items[3];
    int count = 0;
    if (has[USE_BRIDGE])
        items[count++] = parameters ? "YYSTYPE *yylval_param" : "NULL";
    if (has[USE_LOCATIONS])
        items[count++] = parameters ? "YYLTYPE *yylloc_param" : "NULL";
    if (has[USE_REENTRANT])
        items[count++] = parameters ? "yyscan_t yyscanner" : "yyscanner";
    if (count == 0 && parameters)
        items[count++] = "void";
    for (int i = 0; i < count; i++)
        text_printf(&expansion->out.text, "%s%s", i > 0 ? ", " : "", items[i]);
}

static void drop_blanks(Text *out) {
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        text_truncate(out, out->length - 1);
}

static bool write_shorthand(Expansion *expansion, Word word) {
    for (int i = 0; i < COUNT_OF(shorthands); i++) {
        if (!is(word, shorthands[i].name))
            continue;
        if (shorthands[i].reentrant[0] == ',')
            drop_blanks(&expansion->out.text);
        text_add(&expansion->out.text, expansion->uses.has[USE_REENTRANT] ? shorthands[i].reentrant
                                                                          : shorthands[i].plain);
        return true;
    }
    return false;
}

// A spec's macros may have any name that does not begin with yy: `%token string` makes one. So the
// skeleton's parameters and variables, such as `string`, get a '_' at their end.
static bool is_local_name(Word word) {
    const char *end = word.text + word.length;
    bool is_type = word.length > 2 && starts_with(end - 2, "_t");
    return islower((unsigned char)*word.text) && !starts_with(word.text, "yy") && *end != '(' &&
           !is_type && !is_any(word, words_of_c);
}

// Returns where the line goes on.
static const char *expand_word(Expansion *expansion, Word word) {
    Text *out = &expansion->out.text;
    bool reentrant = expansion->uses.has[USE_REENTRANT];
    const char *end = word.text + word.length;
    if (is(word, "YY_G")) {
        Word member = word_at(end + 1);
        text_printf(out, "%s%.*s", reentrant ? "yyg->" : "", (int)member.length, member.text);
        return member.text + member.length + 1;
    }
    if (is(word, "YY_MEMBER")) {
        drop_blanks(out);
        text_add(out, reentrant ? "   " : "static");
    } else if (is(word, "YY_LEX_PARAMS") || is(word, "YY_LEX_ARGS")) {
        write_lex_list(expansion, is(word, "YY_LEX_PARAMS"));
    } else if (is(word, "YY_GIVEN_EXTRA_TYPE")) {
        text_add(out, expansion->options->extra_type ? expansion->options->extra_type : "void *");
    } else if (expansion->spells_prefix &&
               (is(word, "yyHEADER_H") || is_any(word, public_functions) ||
                is_any(word, public_variables))) {
        text_printf(out, "%s%.*s", prefix_of(expansion), (int)word.length - 2, word.text + 2);
    } else if (!write_shorthand(expansion, word)) {
        text_append(out, word.text, word.length);
    }
    return end;
}

// Comments and strings are copied as they are, for they may quote the spec.
static void expand_words(Expansion *expansion, const char *line) {
    Text *out = &expansion->out.text;
    bool quoted = false;
    bool hides_locals = !expansion->quotes_spec && *line != '#';
    while (*line && (quoted || !starts_with(line, "//"))) {
        Word word = word_at(line);
        if (word.length > 0 && !quoted) {
            line = expand_word(expansion, word);
            text_add(out, hides_locals && is_local_name(word) ? "_" : "");
            continue;
        }
        quoted ^= *line == '"';
        size_t length = (*line == '\\' || (*line == '\'' && !quoted)) && line[1] ? 2 : 1;
        if (*line == '\'' && !quoted && length == 2)
            length = (size_t)(strchr(line + 2 + (line[1] == '\\'), '\'') + 1 - line);
        text_append(out, line, length);
        line += length;
    }
    text_printf(out, "%s\n", line);
}

// The text between `open` and the next of `close`.
static char *enclosed(Arena *arena, const char *line, char open, const char *close) {
    const char *start = strchr(line, open) + 1;
    return arena_string(arena, start, strcspn(start, close));
}

static bool holds(const Expansion *expansion, const char *condition, Arena *arena) {
    bool negated = *condition == '!';
    Word word = word_at(condition + negated);
    if (is(word, "YY_USE_FUNCTION"))
        return options_omit(expansion->options, enclosed(arena, condition, '(', ")")) == negated;
    int feature = 0;
    while (feature < FEATURE_COUNT && !is(word, feature_names[feature]))
        feature++;
    assert(feature < FEATURE_COUNT);
    return feature < FEATURE_COUNT && expansion->uses.has[feature] != negated;
}

// What an open #if is: the C compiler's, or ours and true, or ours and false.
enum { THEIRS, TAKEN, SKIPPED };

// Returns whether the line is one of our own #if, #else or #endif.
static bool follow_conditional(const Expansion *expansion, const char *line, IntVec *open,
                               Arena *arena) {
    if (starts_with(line, "#if YY_USE_") || starts_with(line, "#if !YY_USE_")) {
        vec_push(open, holds(expansion, line + strlen("#if "), arena) ? TAKEN : SKIPPED);
        return true;
    }
    if (starts_with(line, "#if")) {
        vec_push(open, THEIRS);
    } else if (open->count > 0 && starts_with(line, "#endif")) {
        return vec_pop(open) != THEIRS;
    } else if (open->count > 0 && starts_with(line, "#else") && vec_last(open) != THEIRS) {
        vec_last(open) = vec_last(open) == TAKEN ? SKIPPED : TAKEN;
        return true;
    }
    return false;
}

static void expand_line(Expansion *expansion, const char *line, Arena *arena) {
    const char *code = line + strspn(line, " ");
    bool reentrant = expansion->uses.has[USE_REENTRANT];
    if (starts_with(code, "///") || starts_with(code, "#include \"stand_ins.h\"") ||
        (starts_with(code, "YY_GUTS") && !reentrant))
        return;
    if (starts_with(code, "#include \"")) {
        expand_file(expansion, enclosed(arena, code, '"', "\""));
    } else if (starts_with(code, "YY_SLOT(prefix)")) {
        define_prefixed(expansion, public_functions);
        if (!reentrant)
            define_prefixed(expansion, public_variables);
    } else if (starts_with(code, "YY_SLOT(")) {
        expansion->fill_slot(expansion, enclosed(arena, code, '(', ")"));
    } else {
        expand_words(expansion, line);
    }
}

void expand_text(Expansion *expansion, const char *text) {
    Arena arena = {0};
    IntVec open = {0};
    while (*text) {
        size_t length = strcspn(text, "\n");
        const char *line = arena_string(&arena, text, length);
        text += length + (text[length] == '\n');
        if (!follow_conditional(expansion, line, &open, &arena) &&
            !ints_contain(ints_of(&open), SKIPPED))
            expand_line(expansion, line, &arena);
    }
    vec_free(&open);
    arena_free(&arena);
}

void expand_file(Expansion *expansion, const char *name) {
    expand_text(expansion, embedded_text(skeleton_files, name));
}
