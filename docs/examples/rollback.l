/* Longest match can take quadratic time. On abababab… the scanner reads to the end in the hope of
   a c, rolls back to the first ab, and starts again. Compare the two methods:

   slplex explain scan --spec rollback.l --input ababababab
   slplex explain scan --spec rollback.l --input ababababab --method=linear */
%option main
%%
ab|(ab)*c   printf("TOKEN %s\n", yytext);
\n          ;
.           printf("ERROR %s\n", yytext);
