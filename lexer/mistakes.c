#include "lexer/mistakes.h"

#include "lexer/base/utf8.h"
#include "lexer/lexer.h"

#include <ctype.h>
#include <string.h>

// A message is `before`, the lexeme, and `after`.
static const struct {
    const char *code, *before, *after, *help;
} wordings[] = {
    [MISTAKE_STRAY] = {"stray-character", "stray ", " is not part of any token",
                       "delete it, or move it into a comment"},
    [MISTAKE_REAL] = {"real-number", "expected a whole number, found the real number ", "",
                      "every value is an integer; scale it, as with 314 for 3.14"},
    [MISTAKE_MALFORMED_NUMBER] =
        {"malformed-number", "", " is neither a number nor a name",
         "a number is decimal digits only, and a name begins with a letter"},
    [MISTAKE_LARGE_NUMBER] = {"number-too-large", "the number ", " is too large",
                              "the largest is 9223372036854775807"},
    [MISTAKE_STRING] = {"string", "found the string ", ", but the language has only integers",
                        "use a number or a variable, and put words in a comment"},
    [MISTAKE_FOREIGN_NAME] = {"non-ascii-name", "the name ", " has a letter that is not ASCII",
                              "spell it with A to Z, a to z, digits and '_'"},
    [MISTAKE_UNCLOSED_COMMENT] = {"unclosed-comment", "the comment that opens with this ",
                                  " is never closed", "close it with '*/'"},
    [MISTAKE_UNOPENED_COMMENT] = {"unopened-comment", "", " closes a comment, but none is open",
                                  "delete it, or open the comment"},
};

const char *quote_source(const Source *source, Span span, Arena *arena) {
    const char *text = source_excerpt(source, span, arena);
    Utf8 first = utf8_decode(source->text + span.start, MAX(span_length(span), 1));
    if (first.length > 1 && (uint32_t)first.length == span_length(span) && *text != '\\')
        return arena_printf(arena, "'%s' (U+%04X)", text, first.code);
    return arena_printf(arena, *text == '\'' ? "\"%s\"" : "'%s'", text);
}

Diagnostic *report_mistake(Diagnostics *diagnostics, const Source *source, const Token *token) {
    Mistake mistake = token->mistake;
    Span span = token->span;
    const char *text = source->text + span.start;
    if (mistake == MISTAKE_UNCLOSED_COMMENT)
        span.end = MIN(span.start + 2, span.end);
    Diagnostic *error =
        report_error(diagnostics, wordings[mistake].code, span, "%s%s%s", wordings[mistake].before,
                     quote_source(source, span, &diagnostics->arena), wordings[mistake].after);
    error->help = wordings[mistake].help;
    if (mistake == MISTAKE_STRAY && source_spells(source, span, "="))
        error->help = "to assign, write ':='";
    if (mistake == MISTAKE_UNCLOSED_COMMENT && *text == '(')
        error->help = "close it with '*)'; these comments nest, so each '(*' inside needs one too";
    if (mistake == MISTAKE_UNOPENED_COMMENT && starts_with(text, "*/*"))
        error->help = "the longest match here is '*/'; for '*' and a comment, write '* /*'";
    return error;
}

bool mistake_is_deliberate(const Source *source, const Token *token) {
    const char *text = source->text + token->span.start;
    switch (token->mistake) {
    case MISTAKE_STRAY:
    case MISTAKE_UNOPENED_COMMENT: return false;
    case MISTAKE_MALFORMED_NUMBER: // in another base: 0x1F, 0b101
        return text[0] == '0' && strchr("xXbo", text[1]) && isxdigit((unsigned char)text[2]);
    case MISTAKE_REAL: return text[span_length(token->span) - 1] != '.';
    default: return true;
    }
}

// Whether the comment begins with a number or a known variable. slp.l has checked what follows.
static bool begins_with_operand(const Source *source, const Symbols *symbols, uint32_t comment) {
    const char *word = source->text + comment + 2;
    word += strspn(word, " \t");
    uint32_t length = 0;
    while (isalnum((unsigned char)word[length]) || word[length] == '_')
        length++;
    return isdigit((unsigned char)*word) || symbols_find(symbols, word, length);
}

static void warn(Diagnostics *diagnostics, const Source *source, uint32_t comment) {
    bool minus = source->text[comment] == '-';
    report_warning(diagnostics, "doubtful-comment", (Span){comment, comment + 2},
                   "'%s' begins a comment, so the rest of the line is ignored", minus ? "--" : "//")
        ->help = minus ? "to subtract a negative, write '- -'; for a comment, '#' is never in doubt"
                       : "to divide, write '/'; for a comment, '#' is never in doubt";
}

// Where the text before the comment ends, not counting spaces.
static uint32_t end_before(const Source *source, uint32_t comment) {
    while (comment > 0 && (source->text[comment - 1] == ' ' || source->text[comment - 1] == '\t'))
        comment--;
    return comment;
}

// The ends of the tokens that end an operand. The ')' of a print does not: `print(a) -- 8`.
static bool *find_operand_ends(Source *source) {
    bool *ends = NEW_ARRAY(bool, source->length + 1);
    IntVec before_parens = {0}; // the kind of the token before each open '('
    Lexer lexer;
    lexer_open(&lexer, source->text, source->length, NULL);
    TokenKind previous = TOKEN_END;
    for (TokenKind kind; (kind = lexer_next(&lexer)) != TOKEN_END; previous = kind) {
        bool is_operand = kind == TOKEN_ID || kind == TOKEN_NUM;
        if (kind == TOKEN_LPAREN)
            vec_push(&before_parens, (int)previous);
        else if (kind == TOKEN_RPAREN && before_parens.count > 0)
            is_operand = vec_pop(&before_parens) != TOKEN_PRINT;
        ends[lexer.token.span.end] = is_operand;
    }
    lexer_close(&lexer);
    vec_free(&before_parens);
    return ends;
}

void warn_of_doubtful_comments(Diagnostics *diagnostics, Source *source, const Symbols *symbols,
                               Ints comments) {
    bool *operand_ends = NULL; // costs a second scan, so the cheap tests come first
    for (int i = 0; i < comments.count; i++) {
        uint32_t comment = (uint32_t)comments.items[i];
        uint32_t end = end_before(source, comment);
        if (end == 0 || source->text[end - 1] == ';' || is_line_end(source->text[end - 1]) ||
            !begins_with_operand(source, symbols, comment))
            continue;
        if (!operand_ends)
            operand_ends = find_operand_ends(source);
        if (operand_ends[end])
            warn(diagnostics, source, comment);
    }
    free(operand_ends);
}
