/* PL/I reserves no words: "IF ELSE THEN THEN = ELSE; ELSE ELSE = THEN" is a good statement. For
   this much of the language, it is enough to know what is due: a statement, an operand or an
   operator. A statement whose first word is followed by = is an assignment.

   slplex explain scan --spec pli.l --input 'IF = 1' */
%option main
%x OPERAND OPERATOR
name    [A-Z][A-Z0-9]*
%%
IF                      { printf("KEYWORD IF\n"); BEGIN(OPERAND); }
ELSE                    printf("KEYWORD ELSE\n");
{name}/" "*=            { printf("ID %s\n", yytext); BEGIN(OPERATOR); }
<OPERATOR>THEN          { printf("KEYWORD THEN\n"); BEGIN(INITIAL); }
<OPERATOR>[-+<=>]       { printf("%s\n", yytext); BEGIN(OPERAND); }
<OPERATOR>;             { printf(";\n"); BEGIN(INITIAL); }
<*>{name}               { printf("ID %s\n", yytext); BEGIN(OPERATOR); }
<*>[0-9]+               { printf("NUMBER %s\n", yytext); BEGIN(OPERATOR); }
<*>[ \t\n]              ;
<*>.                    printf("ERROR %s\n", yytext);
