/* Enough of C for a small function. Comments and directives are matched, but are not tokens.

   slplex explain scan --spec c.l --input 'if (x>y) return x; // larger' */
%option main
%%
^[ \t]*#.*                          ;
"//".*                              ;
"/*"([^*]|"*"+[^*/])*"*"+"/"        ;
int|if|else|return|while|void       printf("KEYWORD %s\n", yytext);
[A-Za-z_][A-Za-z0-9_]*              printf("IDENTIFIER %s\n", yytext);
[0-9]+                              printf("CONSTANT %s\n", yytext);
[<>=!]=?|[-+*/(){},;]               printf("OPERATOR %s\n", yytext);
[ \t\n]                             ;
.                                   printf("ERROR %s\n", yytext);
