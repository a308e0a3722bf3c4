/* The tokens of JSON. json.re has the same rules for re2c. */
%option noyywrap nounput noinput
%{
#include "tokens.h"
%}

INTEGER     -?(0|[1-9][0-9]*)
ESCAPE      \\(["\\/bfnrt]|u[0-9A-Fa-f]{4})

%%

[ \t\r\n]+                                  ;
"{"                                         return '{';
"}"                                         return '}';
"["                                         return '[';
"]"                                         return ']';
":"                                         return ':';
","                                         return ',';
"true"                                      return KW_TRUE;
"false"                                     return KW_FALSE;
"null"                                      return KW_NULL;
{INTEGER}("."[0-9]+)?([Ee][+-]?[0-9]+)?     return NUMBER;
\"([^"\\\x00-\x1F]|{ESCAPE})*\"             return STRING;
.                                           return STRAY;
