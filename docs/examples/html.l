/* HTML has two languages, one inside the tags and one between them: a start condition for each.

   slplex explain scan --spec html.l --start TAG --input ' src="a.png">' */
%option main
%x TAG
name    [A-Za-z][-A-Za-z0-9]*
%%
"<"{name}               { printf("OPEN %s\n", yytext + 1); BEGIN(TAG); }
"</"{name}">"           printf("CLOSE %.*s\n", (int)yyleng - 3, yytext + 2);
[^<\n]+|"<"             printf("TEXT %s\n", yytext);
\n                      ;
<TAG>{name}             printf("ATTRIBUTE %s\n", yytext);
<TAG>\"[^"]*\"          printf("VALUE %s\n", yytext);
<TAG>[= \t\n/]          ;
<TAG>">"                BEGIN(INITIAL);
<TAG>.                  printf("ERROR %s\n", yytext);
