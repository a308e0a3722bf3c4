#include "lexer/token.h"

#include <ctype.h>

#define NAME(name, spelling) #name,
#define SPELLING(name, spelling) spelling,

const char *token_name(TokenKind kind) {
    static const char *const names[] = {"END", "ERROR", TOKEN_LIST(NAME)};
    return names[kind];
}

const char *token_spelling(TokenKind kind) {
    static const char *const spellings[] = {NULL, NULL, TOKEN_LIST(SPELLING)};
    return spellings[kind];
}

bool token_is_keyword(TokenKind kind) {
    return token_spelling(kind) && isalpha((unsigned char)*token_spelling(kind));
}
