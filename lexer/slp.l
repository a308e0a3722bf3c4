/* The scanner of the straight-line language. At each place the longest match wins, and of
   matches equally long, the earliest rule. `slpc --emit=trace` shows that at work.

   The input is UTF-8, so a character beyond ASCII is a sequence of bytes here. */

%option reentrant extra-type="Lexer *"
%option noyywrap nodefault noinput nounput never-interactive

%top{
#include "lexer/lexer.h"
}

%{
/* Where the lexeme begins, in bytes from the start of the text. */
#define OFFSET ((uint32_t)(yytext - yyextra->text))
#define YY_DECL TokenKind yylex(yyscan_t yyscanner)
%}

%x NESTED_COMMENT C_COMMENT

digit        [0-9]
letter       [A-Za-z_]
name         {letter}({letter}|{digit})*
blank        [ \t\f\r\n]
nbsp         \xC2\xA0
rest         [^\r\n]*
arithmetic   [ \t]*({digit}+|{name})[ \t]*(([-+*/;,)]|"−"|"×"|"÷"){rest})?

/* For mistakes only: reals, the letters of other alphabets, and what begins no token at all. */
exponent     [eE][-+]?{digit}+
real         ({digit}+"."{digit}*|"."{digit}+){exponent}?|{digit}+{exponent}
tail         [\x80-\xBF]
latin        \xC2[\xAA\xB5\xBA]|\xC3[\x80-\x96\x98-\xB6\xB8-\xBF]|[\xC4-\xCA\xCC]{tail}
alphabets    \xCD[\x80-\xBD\xBF]|[\xCE-\xDF]{tail}|[\xE0\xE1]{tail}{2}
east_asian   \xE3[\x81-\xBF]{tail}|[\xE4-\xED]{tail}{2}
foreign      {latin}|{alphabets}|{east_asian}
wordy        {letter}|{digit}|{foreign}
suffix       ({letter}|{foreign}|".")({wordy}|".")*
stray_1      [\x00-\x08\x0B\x0E-\x1F\x7F!$%&.<=>?@\[\\\]^`{|}~]
stray_2      \xC2[\x80-\x9F\xA1-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF]|\xCB{tail}|\xCD\xBE
stray_3      (\xE2[\x80-\x87\x89-\xBF]|\xE3\x80|[\xEE\xEF]{tail}){tail}|\xE2\x88[\x80-\x91\x93-\xBF]
stray        {stray_1}|{stray_2}|{stray_3}|[\xF0-\xF4]{tail}{3}

%%

    /* Tokens. "print" is also a {name}, so it must come first. */

"print"                     return TOKEN_PRINT;
{name}                      return lexer_name(yyextra, OFFSET, yyleng);
{digit}+                    return lexer_number(yyextra, OFFSET, yyleng);
":="                        return TOKEN_ASSIGN;
";"                         return TOKEN_SEMICOLON;
","                         return TOKEN_COMMA;
"("                         return TOKEN_LPAREN;
")"                         return TOKEN_RPAREN;
"+"                         return TOKEN_PLUS;
"-"|"−"                     return TOKEN_MINUS;
"*"|"×"                     return TOKEN_TIMES;
"/"|"÷"                     return TOKEN_DIVIDE;

    /* White space, and comments that end with the line. */

{blank}+                    ;
{nbsp}                      ;
("--"|"//"){arithmetic}     {
                                /* Perhaps not meant as a comment: 5--3, a // 2. */
                                vec_push(&yyextra->doubtful_comments, (int)OFFSET);
                            }
("--"|"//"|"#"){rest}       ;

    /* Nested comments. No regular expression can count, so a start state has a counter's help. */

"(*"                        {
                                yyextra->comment_start = OFFSET;
                                yyextra->comment_depth = 1;
                                BEGIN(NESTED_COMMENT);
                            }
<NESTED_COMMENT>"(*"        yyextra->comment_depth++;
<NESTED_COMMENT>"*)"        if (--yyextra->comment_depth == 0) BEGIN(INITIAL);
<NESTED_COMMENT>[^(*]+|[(*] ;
<NESTED_COMMENT><<EOF>>     {
                                BEGIN(INITIAL);
                                return lexer_mistake(yyextra, MISTAKE_UNCLOSED_COMMENT);
                            }
"*)"                        return lexer_mistake(yyextra, MISTAKE_UNOPENED_COMMENT);

    /* C's comments, which do not nest. */

"/*"                        {
                                yyextra->comment_start = OFFSET;
                                BEGIN(C_COMMENT);
                            }
<C_COMMENT>"*/"             BEGIN(INITIAL);
<C_COMMENT>[^*]+|"*"        ;
<C_COMMENT><<EOF>>          {
                                BEGIN(INITIAL);
                                return lexer_mistake(yyextra, MISTAKE_UNCLOSED_COMMENT);
                            }
"*/"                        return lexer_mistake(yyextra, MISTAKE_UNOPENED_COMMENT);

    /* Mistakes. Each is matched whole, so that it gets one error that names it. */

{real}                      return lexer_mistake(yyextra, MISTAKE_REAL);
({digit}+|{real}){suffix}   return lexer_mistake(yyextra, MISTAKE_MALFORMED_NUMBER);
{name}?{foreign}{wordy}*    return lexer_mistake(yyextra, MISTAKE_FOREIGN_NAME);
\"[^"\r\n]*\"|'[^'\r\n]*'   return lexer_mistake(yyextra, MISTAKE_STRING);
"“"[^\xE2\r\n]*"”"          return lexer_mistake(yyextra, MISTAKE_STRING);
{stray}+                    return lexer_mistake(yyextra, MISTAKE_STRAY);
.                           return lexer_mistake(yyextra, MISTAKE_STRAY);

%%

void lexer_open(Lexer *lexer, char *text, uint32_t length, Symbols *symbols) {
    *lexer = (Lexer){.text = text, .length = length, .symbols = symbols};
    if (yylex_init_extra(lexer, &lexer->scanner) != 0)
        out_of_memory();
    yy_scan_buffer(text, (size_t)length + 2, lexer->scanner);
}

TokenKind lexer_next(Lexer *lexer) {
    Token *token = &lexer->token;
    TokenKind kind = token->kind = yylex(lexer->scanner);
    if (kind == TOKEN_END) {
        token->span = (Span){lexer->length, lexer->length};
    } else if (token_is_mistake(token, MISTAKE_UNCLOSED_COMMENT)) {
        token->span = (Span){lexer->comment_start, lexer->length};
    } else {
        uint32_t start = (uint32_t)(yyget_text(lexer->scanner) - lexer->text);
        token->span = (Span){start, start + (uint32_t)yyget_leng(lexer->scanner)};
    }
    return kind;
}

void lexer_close(Lexer *lexer) {
    yylex_destroy(lexer->scanner);
    vec_free(&lexer->doubtful_comments);
}
