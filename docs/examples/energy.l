/* A token is a name and an attribute. In "E = M * C ** 2" the attribute of each identifier is its
   entry in the symbol table, and ** is one token by longest match.

   slplex explain scan --spec energy.l --input 'E = M * C ** 2' */
%option main
%{
#include <stdlib.h>
#include <string.h>

typedef struct Entry {
    struct Entry *next;
    char name[];
} Entry;

static Entry *table;

/* The number of the name's entry, which is added if the name is new. */
static int look_up(const char *name) {
    int number = 0;
    Entry **entry = &table;
    for (; *entry && strcmp((*entry)->name, name) != 0; entry = &(*entry)->next)
        number++;
    if (!*entry) {
        *entry = calloc(1, sizeof(Entry) + strlen(name) + 1);
        if (!*entry)
            abort();
        strcpy((*entry)->name, name);
    }
    return number;
}
%}
%%
[A-Za-z][A-Za-z0-9]*    printf("<id, entry %d>\n", look_up(yytext));
[0-9]+                  printf("<number, %s>\n", yytext);
"="                     printf("<assign>\n");
"*"                     printf("<times>\n");
"**"                    printf("<power>\n");
[ \t\n]+                ;
.                       printf("<error, %s>\n", yytext);
