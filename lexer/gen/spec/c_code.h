// Just enough of C's lexical rules to find where an action ends and which names it uses, without
// being fooled by a brace or a name inside a string or a comment.
#pragma once

#include "lexer/base/source.h"

// The next token in `*code`, which moves past it: a name or number, a literal, or one character.
// Blanks and comments are skipped, but a newline is a token. At the end the token is empty.
Span c_next_token(const Source *source, Span *code);
// The same, skipping newlines too.
Span c_next_word(const Source *source, Span *code);
bool c_mentions(const Source *source, Span code, const char *name);
// Whether the body of a #define in the code does.
bool c_macro_mentions(const Source *source, Span code, const char *name);
// Whether the code is only braces, semicolons and comments.
bool c_does_nothing(const Source *source, Span code);
// If the code is just `return NAME;`, `return 42;` or `return '+';`, what it returns; else empty.
Span c_returned_value(const Source *source, Span code);
// Whether the code is just `return yytext[0];` or `return *yytext;`.
bool c_returns_first_byte(const Source *source, Span code);
