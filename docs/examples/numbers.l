/* Regular definitions: each name may use those above it, and none may use itself. In "12e+" the
   exponent is never finished, so the scanner rolls back two bytes.

   slplex explain scan --spec numbers.l --input '12e+' */
%option main
sign        [-+]?
digit       [0-9]
integer     {sign}{digit}+
decimal     {integer}"."{digit}*|{sign}"."{digit}+
exponent    [Ee]{sign}{digit}{1,2}
%%
{integer}                           printf("INTEGER %s\n", yytext);
{decimal}                           printf("DECIMAL %s\n", yytext);
({integer}|{decimal}){exponent}     printf("REAL %s\n", yytext);
[ \t\n]+                            ;
.                                   printf("ERROR %s\n", yytext);
