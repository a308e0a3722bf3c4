// The operators of a pattern, by recursive descent. Each function has its rule above it.
#include "lexer/base/spelling.h"
#include "lexer/gen/regex/cursor.h"

#include <ctype.h>
#include <string.h>

// These keep the recursion, here and in every construction, well inside the stack.
enum { MAX_NESTING = 1000, MAX_TREE_DEPTH = 5000, MAX_COUNT = 100000000 };

// The definitions that are being expanded, innermost first.
typedef struct Expansion {
    const Definition *definition;
    const struct Expansion *outer;
} Expansion;

typedef struct {
    Cursor cursor;
    Pattern pattern;
    int groups;  // open parentheses
    int nesting; // open parentheses and names
    int atoms;   // read so far, with those of a definition counted at each use
    const Expansion *expansion;
    bool at_start;    // nothing has been read yet, so a ^ is an anchor
    bool ends_rule;   // nothing follows the text being read, so a final $ is an anchor
    bool at_line_end; // that $ was found
    bool has_slash;
} Parser;

static const Regex *parse_union(Parser *parser);

static bool is_book(const Cursor *cursor) {
    return cursor->syntax->notation == NOTATION_BOOK;
}

static bool is_spec(const Cursor *cursor) {
    return cursor->syntax->notation == NOTATION_SPEC;
}

static void skip_comment(Cursor *cursor, uint32_t start, const char *closer) {
    while (cursor_peek(cursor, 0) != CURSOR_END && !cursor_sees(cursor, closer))
        cursor->at++;
    if (!cursor_take(cursor, closer)) {
        cursor->at = start + 1;
        cursor_fail(cursor, "unclosed-comment", start, "this comment has no '%s'", closer);
    }
}

static void skip_ignored(Cursor *cursor) {
    for (;;) {
        uint32_t start = cursor->at;
        if (cursor_take(cursor, "(?#"))
            skip_comment(cursor, start, ")");
        else if (cursor->flags.free_spacing && cursor_take(cursor, "/*"))
            skip_comment(cursor, start, "*/");
        else if ((cursor->flags.free_spacing || is_book(cursor)) && isspace(cursor_peek(cursor, 0)))
            cursor->at++;
        else
            return;
    }
}

static bool ends_at(const Cursor *cursor, uint32_t ahead) {
    int byte = cursor_peek(cursor, ahead);
    return byte == CURSOR_END || (is_spec(cursor) && (byte == ' ' || byte == '\t' || byte == '\n'));
}

static bool sees_end_anchor(const Parser *parser) {
    const Cursor *cursor = &parser->cursor;
    return parser->ends_rule && parser->groups == 0 && !is_book(cursor) &&
           cursor_sees(cursor, "$") && ends_at(cursor, 1);
}

static bool sees_union(const Cursor *cursor) {
    return cursor_sees(cursor, "|") || (is_book(cursor) && cursor_sees(cursor, "+"));
}

static bool sees_sequence_end(const Parser *parser) {
    const Cursor *cursor = &parser->cursor;
    return ends_at(cursor, 0) || sees_union(cursor) || cursor_sees(cursor, ")") ||
           (!is_book(cursor) && cursor_sees(cursor, "/")) || sees_end_anchor(parser);
}

static const Regex *within_limits(Parser *parser, const Regex *regex, uint32_t start) {
    Cursor *cursor = &parser->cursor;
    if (MAX(regex->size, parser->atoms) > cursor->syntax->max_size)
        return cursor_fail(cursor, "too-many-states", start,
                           "this pattern expands to more than %d symbols, too many for the state "
                           "limit; raise it with --max-states",
                           cursor->syntax->max_size);
    if (regex->depth > MAX_TREE_DEPTH)
        return cursor_fail(cursor, "pattern-too-deep", start,
                           "this pattern nests its operators more than %d deep", MAX_TREE_DEPTH);
    return regex;
}

static const Regex *parse_nested(Parser *parser, uint32_t start) {
    if (parser->nesting == MAX_NESTING)
        return cursor_fail(&parser->cursor, "pattern-too-deep", start,
                           "parentheses and names nest more than %d deep here", MAX_NESTING);
    parser->nesting++;
    const Regex *regex = parse_union(parser);
    parser->nesting--;
    return regex;
}

// flags → [isx]* ('-' [isx]*)? ':'
static void parse_flags(Cursor *cursor, uint32_t start) {
    for (bool on = true; !cursor->failed && !cursor_take(cursor, ":");) {
        if (cursor_take(cursor, "-"))
            on = false;
        else if (cursor_take(cursor, "i"))
            cursor->flags.ignore_case = on;
        else if (cursor_take(cursor, "s"))
            cursor->flags.dot_matches_newline = on;
        else if (cursor_take(cursor, "x"))
            cursor->flags.free_spacing = on;
        else
            cursor_fail(cursor, "bad-pattern", start,
                        "expected the flags i, s or x and a ':' after '(?', as in (?i:select)");
    }
}

// Whether a ')' later on the line shows that the blank at the cursor was meant as a part.
static bool blank_splits_group(const Cursor *cursor) {
    int open = 1;
    for (uint32_t ahead = 0; open > 0; ahead++) {
        int byte = cursor_peek(cursor, ahead);
        if (byte == CURSOR_END || byte == '\n' || byte == ';')
            return false;
        open += (byte == '(') - (byte == ')');
    }
    return true;
}

static const Regex *fail_at_blank(Cursor *cursor) {
    return cursor_fail(cursor, "space-in-pattern", cursor->at,
                       "a space ends the pattern here; remove it, or write \" \" to match one");
}

static const Regex *fail_at_slash(Cursor *cursor) {
    return cursor_fail(cursor, "bad-pattern", cursor->at,
                       "'/' starts trailing context, which a rule can have once, outside all "
                       "parentheses; write \"/\" to match a slash");
}

// group → '(' ('?' flags)? union ')'
static const Regex *parse_group(Parser *parser) {
    Cursor *cursor = &parser->cursor;
    uint32_t start = cursor->at++;
    PatternFlags outer = cursor->flags;
    if (cursor_take(cursor, "?"))
        parse_flags(cursor, start);
    parser->groups++;
    const Regex *regex = parse_nested(parser, start);
    parser->groups--;
    cursor->flags = outer;
    if (cursor_take(cursor, ")"))
        return regex;
    if (cursor_sees(cursor, "/"))
        return fail_at_slash(cursor);
    if (blank_splits_group(cursor))
        return fail_at_blank(cursor);
    cursor->at = start + 1;
    return cursor_fail(cursor, "unclosed-group", start,
                       "this '(' is never closed; add a ')', or write '\\(' to match one");
}

const Definition *definition_find(const Definitions *all, const Source *source, Span name) {
    for (int i = 0; all && i < all->count; i++) {
        Span known = all->items[i].name;
        if (span_length(known) == span_length(name) &&
            memcmp(source->text + known.start, source->text + name.start, span_length(name)) == 0)
            return &all->items[i];
    }
    return NULL;
}

static const Regex *fail_undefined(Cursor *cursor, Span name) {
    const PatternSyntax *syntax = cursor->syntax;
    Speller speller = speller_for(syntax->source->text + name.start, span_length(name));
    for (int i = 0; syntax->definitions && i < syntax->definitions->count; i++)
        speller_offer(&speller, source_copy(syntax->source, syntax->definitions->items[i].name,
                                            syntax->arena));
    const char *typed = cursor_excerpt(cursor, name.start - 1);
    if (speller.best)
        return cursor_fail(cursor, "undefined-name", name.start - 1,
                           "'%s' is not defined; did you mean '{%s}'?", typed, speller.best);
    return cursor_fail(cursor, "undefined-name", name.start - 1,
                       "'%s' is not defined; a spec defines its names before the first %%%%",
                       typed);
}

// Reports whatever stopped the parser short of the end.
static void expect_end(Cursor *cursor, bool blank_may_follow) {
    if (cursor_sees(cursor, ")"))
        cursor_fail(cursor, "bad-pattern", cursor->at,
                    "this ')' closes nothing; remove it, or write '\\)' to match one");
    else if (cursor_sees(cursor, "/"))
        fail_at_slash(cursor);
    else if (!blank_may_follow && cursor_peek(cursor, 0) != CURSOR_END)
        fail_at_blank(cursor);
}

// trail → ('/' union)?
static void parse_trail(Parser *parser) {
    parser->at_start = false;
    if (parser->has_slash || !cursor_take(&parser->cursor, "/"))
        return;
    parser->has_slash = true;
    parser->pattern.trail = parse_union(parser);
}

// A definition is read where it is used, as if in parentheses, so that it obeys the flags there.
// It may begin with the rule's ^ or end with its trailing context or its $.
static const Regex *expand(Parser *parser, const Definition *definition, uint32_t start) {
    Cursor *cursor = &parser->cursor;
    for (const Expansion *open = parser->expansion; open; open = open->outer)
        if (open->definition == definition)
            return cursor_fail(cursor, "recursive-name", start,
                               "'%s' is defined in terms of itself; a pattern cannot recurse",
                               cursor_excerpt(cursor, start));
    Parser outer = *parser;
    Expansion expansion = {definition, parser->expansion};
    parser->expansion = &expansion;
    parser->ends_rule = parser->ends_rule && ends_at(cursor, 0);
    cursor->at = definition->body.start;
    cursor->end = definition->body.end;
    const Regex *regex = parse_nested(parser, start);
    if (parser->ends_rule && parser->groups == 0)
        parse_trail(parser);
    if (sees_end_anchor(parser))
        parser->at_line_end = cursor_take(cursor, "$");
    expect_end(cursor, false);
    cursor->at = outer.cursor.at;
    cursor->end = outer.cursor.end;
    parser->expansion = outer.expansion;
    parser->ends_rule = outer.ends_rule;
    return regex;
}

// name → '{' [A-Za-z_][A-Za-z0-9_-]* '}'
static const Regex *parse_name(Parser *parser) {
    Cursor *cursor = &parser->cursor;
    uint32_t start = cursor->at++;
    while (isalnum(cursor_peek(cursor, 0)) || cursor_sees(cursor, "_") || cursor_sees(cursor, "-"))
        cursor->at++;
    Span name = {start + 1, cursor->at};
    if (span_length(name) == 0 || !cursor_take(cursor, "}"))
        return cursor_fail(cursor, "bad-pattern", start,
                           "expected {name} or a count such as {2,5} here; write '\\{' to match a "
                           "brace, and put a space before an action");
    const Definition *definition =
        definition_find(cursor->syntax->definitions, cursor->syntax->source, name);
    return definition ? expand(parser, definition, start) : fail_undefined(cursor, name);
}

static bool sees_count(const Cursor *cursor) {
    return cursor_sees(cursor, "{") && isdigit(cursor_peek(cursor, 1));
}

// atom → name | group | string | class | '.' | 'ε' | '∅' | character
static const Regex *parse_atom(Parser *parser) {
    Cursor *cursor = &parser->cursor;
    int next = cursor_peek(cursor, 0);
    parser->atoms++;
    if (next == '{' && !sees_count(cursor))
        return parse_name(parser);
    parser->at_start = false;
    if (!is_spec(cursor) && (cursor_take(cursor, "ε") || cursor_take(cursor, "ϵ")))
        return regex_empty(cursor->syntax->arena);
    if (!is_spec(cursor) && cursor_take(cursor, "∅"))
        return regex_nothing(cursor->syntax->arena);
    switch (next) {
    case '(': return parse_group(parser);
    case '"': return parse_string(cursor);
    case '[': return parse_class(cursor);
    case '.': return parse_dot(cursor);
    case '*':
    case '+':
    case '?':
    case '{':
        return cursor_fail(cursor, "bad-pattern", cursor->at,
                           "there is nothing for this '%c' to repeat; write '\\%c' to match one",
                           next, next);
    default: return parse_character(cursor);
    }
}

static int parse_number(Cursor *cursor) {
    int value = 0;
    for (; isdigit(cursor_peek(cursor, 0)); cursor->at++)
        value = MIN(value * 10 + cursor_peek(cursor, 0) - '0', MAX_COUNT);
    return value;
}

// count → '{' number (',' number?)? '}'
static const Regex *parse_count(Parser *parser, const Regex *regex) {
    Cursor *cursor = &parser->cursor;
    uint32_t start = cursor->at++;
    int least = parse_number(cursor);
    int most = least;
    if (cursor_take(cursor, ","))
        most = isdigit(cursor_peek(cursor, 0)) ? parse_number(cursor) : REGEX_UNBOUNDED;
    if (!cursor_take(cursor, "}"))
        return cursor_fail(cursor, "bad-count", start,
                           "expected a count such as {3}, {3,} or {3,5}, with no spaces");
    if (most < least)
        return cursor_fail(cursor, "bad-count", start, "the count '%s' runs backwards",
                           cursor_excerpt(cursor, start));
    return within_limits(parser, regex_repeat(cursor->syntax->arena, regex, least, most), start);
}

// repetition → atom ('*' | '+' | '?' | count)*
static const Regex *parse_repetition(Parser *parser) {
    Cursor *cursor = &parser->cursor;
    Arena *arena = cursor->syntax->arena;
    uint32_t start = cursor->at;
    const Regex *regex = parse_atom(parser);
    for (;;) {
        regex = within_limits(parser, regex, start);
        skip_ignored(cursor);
        if (cursor_take(cursor, "*"))
            regex = regex_unary(arena, REGEX_STAR, regex);
        else if (!is_book(cursor) && cursor_take(cursor, "+"))
            regex = regex_unary(arena, REGEX_PLUS, regex);
        else if (cursor_take(cursor, "?"))
            regex = regex_unary(arena, REGEX_OPTIONAL, regex);
        else if (sees_count(cursor) && !cursor->syntax->posix_counts)
            regex = parse_count(parser, regex);
        else
            return regex;
    }
}

static void skip_concatenation_dot(Parser *parser) {
    Cursor *cursor = &parser->cursor;
    uint32_t start = cursor->at;
    if (!is_book(cursor) || !(cursor_take(cursor, ".") || cursor_take(cursor, "·")))
        return;
    skip_ignored(cursor);
    if (sees_sequence_end(parser) || cursor_sees(cursor, "."))
        cursor_fail(cursor, "bad-pattern", start, "nothing follows this sign of concatenation");
}

// sequence → repetition*
static const Regex *parse_sequence(Parser *parser) {
    Cursor *cursor = &parser->cursor;
    Arena *arena = cursor->syntax->arena;
    RegexVec parts = {0};
    if (parser->at_start && !is_book(cursor) && cursor_take(cursor, "^")) {
        parser->pattern.at_line_start = true;
        parser->at_start = false;
    }
    skip_ignored(cursor);
    if (is_book(cursor) && (cursor_sees(cursor, ".") || cursor_sees(cursor, "·")))
        cursor_fail(cursor, "bad-pattern", cursor->at, "nothing precedes this concatenation");
    for (; !sees_sequence_end(parser); skip_ignored(cursor)) {
        bool counts_all = parts.count > 0 && sees_count(cursor); // only with posix_counts
        const Regex *part = counts_all
                                ? parse_count(parser, regex_join(arena, REGEX_CONCAT, &parts))
                                : parse_repetition(parser);
        vec_push(&parts, part);
        skip_concatenation_dot(parser);
    }
    if (parts.count > 0 || !is_spec(cursor))
        return regex_join(arena, REGEX_CONCAT, &parts);
    if (parser->groups > 0 && ends_at(cursor, 0))
        return regex_empty(arena); // parse_group() knows better what is wrong
    if (cursor_sees(cursor, "/"))
        return fail_at_slash(cursor);
    return cursor_fail(cursor, "bad-pattern", cursor->at,
                       "expected a pattern here; write \"\" for the empty string, and put quotes "
                       "round an operator to match it");
}

// union → sequence ('|' sequence)*
static const Regex *parse_union(Parser *parser) {
    Cursor *cursor = &parser->cursor;
    uint32_t start = cursor->at;
    RegexVec choices = {0};
    vec_push(&choices, parse_sequence(parser));
    while (sees_union(cursor)) {
        cursor->at++;
        parser->at_start = false;
        vec_push(&choices, parse_sequence(parser));
    }
    return within_limits(parser, regex_join(cursor->syntax->arena, REGEX_UNION, &choices), start);
}

// pattern → '^'? union ('/' union)? '$'?
Pattern pattern_parse(const PatternSyntax *syntax, Span text) {
    Parser parser = {.at_start = true, .ends_rule = true};
    parser.cursor = (Cursor){syntax, text.start, text.end, {.ignore_case = syntax->ignore_case}, 0};
    Cursor *cursor = &parser.cursor;
    Pattern *pattern = &parser.pattern;
    const Regex *head = parse_union(&parser);
    parse_trail(&parser);
    if (cursor_take(cursor, "$") || parser.at_line_end) {
        const Regex *newline = regex_bytes(syntax->arena, byte_set_range('\n', '\n'));
        pattern->trail = pattern->trail
                             ? regex_binary(syntax->arena, REGEX_CONCAT, pattern->trail, newline)
                             : newline;
    }
    expect_end(cursor, true);
    pattern->span = (Span){text.start, cursor->at};
    pattern->head = cursor->failed ? NULL : head;
    return *pattern;
}

const Regex *pattern_whole(Arena *arena, const Pattern *pattern) {
    return pattern->trail ? regex_binary(arena, REGEX_CONCAT, pattern->head, pattern->trail)
                          : pattern->head;
}
