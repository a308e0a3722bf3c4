/* Both rules match b, and the earlier wins. On aba the scanner rolls back to ab, and then no rule
   matches the last a.

   slplex explain scan --spec priority.l --input aba */
%option main
%%
(ab)*b      printf("FIRST %s\n", yytext);
a*b         printf("SECOND %s\n", yytext);
\n          ;
.           printf("ERROR %s\n", yytext);
