/* The tokens of figure 2.2 in Appel's Modern Compiler Implementation. if8 is one identifier by
   longest match; in "if 89" the keyword wins by rule order.

   slplex explain scan --spec appel.l --input 'if if8' */
%option main
%%
if                                  printf("IF\n");
[a-z][a-z0-9]*                      printf("ID %s\n", yytext);
[0-9]+                              printf("NUM %s\n", yytext);
[0-9]+"."[0-9]*|[0-9]*"."[0-9]+     printf("REAL %s\n", yytext);
"--"[a-z]*\n|[ \t\n]+               ;
.                                   printf("ERROR %s\n", yytext);
