// The tokens of the straight-line language. The list is written once, here: the enum, the names,
// the words in messages and the parser's numbering all come from it.
#pragma once

#include "lexer/symbols.h"

// X(name, spelling). A token with many spellings has NULL.
#define TOKEN_LIST(X)                                                                              \
    X(PRINT, "print")                                                                              \
    X(ID, NULL)                                                                                    \
    X(NUM, NULL)                                                                                   \
    X(ASSIGN, ":=")                                                                                \
    X(SEMICOLON, ";")                                                                              \
    X(COMMA, ",")                                                                                  \
    X(LPAREN, "(")                                                                                 \
    X(RPAREN, ")")                                                                                 \
    X(PLUS, "+")                                                                                   \
    X(MINUS, "-")                                                                                  \
    X(TIMES, "*")                                                                                  \
    X(DIVIDE, "/")

#define TOKEN_ENUMERATOR(name, spelling) TOKEN_##name,
typedef enum {
    TOKEN_END,   // of the text
    TOKEN_ERROR, // a lexeme that is not in the language
    TOKEN_LIST(TOKEN_ENUMERATOR) TOKEN_KINDS
} TokenKind;

// What is wrong with a TOKEN_ERROR.
typedef enum {
    MISTAKE_STRAY,
    MISTAKE_REAL,
    MISTAKE_MALFORMED_NUMBER,
    MISTAKE_LARGE_NUMBER,
    MISTAKE_STRING,
    MISTAKE_FOREIGN_NAME,
    MISTAKE_UNCLOSED_COMMENT,
    MISTAKE_UNOPENED_COMMENT,
} Mistake;

typedef struct {
    TokenKind kind;
    Span span;
    union {
        Symbol *symbol;  // TOKEN_ID
        int64_t value;   // TOKEN_NUM
        Mistake mistake; // TOKEN_ERROR
    };
} Token;

typedef VEC(Token) Tokens;

// "ASSIGN"
const char *token_name(TokenKind kind);
// ":=", or NULL if the kind has no one spelling.
const char *token_spelling(TokenKind kind);
bool token_is_keyword(TokenKind kind);

static inline bool token_is_mistake(const Token *token, Mistake mistake) {
    return token->kind == TOKEN_ERROR && token->mistake == mistake;
}
