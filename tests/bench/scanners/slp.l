/* The straight-line language, with no symbol table. slp.re has the same rules for re2c. */
%option noyywrap nounput noinput
%{
#include "tokens.h"

static int depth;
%}

%x NESTED BLOCK

%%

[ \t\f\r\n]+                ;
("--"|"//"|"#").*           ;
"(*"                        { depth = 1; BEGIN(NESTED); }
"/*"                        BEGIN(BLOCK);

"print"                     return PRINT;
[A-Za-z_][A-Za-z0-9_]*      return NAME;
[0-9]+                      return NUMBER;
":="                        return ASSIGN;
";"                         return ';';
","                         return ',';
"("                         return '(';
")"                         return ')';
"+"                         return '+';
"-"                         return '-';
"*"                         return '*';
"/"                         return '/';
.                           return STRAY;

<NESTED>"(*"                depth++;
<NESTED>"*)"                if (--depth == 0) BEGIN(INITIAL);
<NESTED>[^(*]+              ;
<NESTED>[(*]                ;

<BLOCK>"*/"                 BEGIN(INITIAL);
<BLOCK>[^*]+                ;
<BLOCK>"*"                  ;
