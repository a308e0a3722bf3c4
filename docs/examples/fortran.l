/* Fortran ignores blanks, so "DO 10 I = 1, 10" begins a loop and "DO 10 I = 1.10" assigns to DO10I.
   Only the comma tells them apart. Trailing context looks for it, and then gives back all but DO.

   slplex explain scan --spec fortran.l --input 'DO 10 I = 1, 10' */
%option main
name    [A-Z](" "*[A-Z0-9])*
%{
static void print_name(const char *name) {
    fputs("ID ", stdout);
    for (; *name; name++)
        if (*name != ' ')
            putchar(*name);
    putchar('\n');
}
%}
%%
DO/[ 0-9]+{name}" "*=[ A-Z0-9]+,    printf("DO\n");
{name}                              print_name(yytext);
[0-9]+                              printf("INTEGER %s\n", yytext);
[0-9]+"."[0-9]*                     printf("REAL %s\n", yytext);
[=,]                                printf("%s\n", yytext);
[ \n]                               ;
.                                   printf("ERROR %s\n", yytext);
