#!/usr/bin/env bash
# The layout of a spec: start conditions, scopes, comments, and where code may stand.
# shellcheck disable=SC2119 # options for `both` and `ours` are optional
# shellcheck source=tests/support/scanner.sh
source "$SLP_SOURCE/tests/support/scanner.sh"

both <<'END'
%s SHARED
%x ALONE OTHER
%%
<*>[0-3]            BEGIN(*yytext - '0');
<*>\?               printf("<%d %d>", YY_START, YYSTATE);
a                   printf("<a>");
<SHARED,ALONE>b     printf("<b>");
<ALONE>{
    c               printf("<c>");
    <OTHER>d        printf("<d>");
    <INITIAL>{
        e           printf("<e>");
    }
}
<ALONE><<EOF>>      { printf("<end alone>"); yyterminate(); }
<<EOF>>             { printf("<end>"); yyterminate(); }
END
scans 'abcde?' '<a>bcd<e><0 0><end>'
scans '1abcde?' '<a><b>cde<1 1><end>'
scans '2abcde?' 'a<b><c><d><e><2 2><end alone>'
scans '3abcde?' 'abc<d>e<3 3><end>'

both <<'END'
%top{
#define FIRST "top"
}
/* A comment, which may hold %% and run
   over lines. */
%p 3000
%e 2000
    static int indented = 1;
%{
static const char *block = FIRST;
%}
%%
    int calls_local = 0;
%{
    printf("<enter>");
%}
a       |
b       |
c       { printf("<%s %d>", yytext, ++calls_local); return 1; }
    /* a comment between rules */
d       { printf("}{"); /* } */ putchar('}');
          if (indented) {
              printf("%s", block); // nothing
          }
        }
e
f       %{ printf("<f>"); %}
g       printf("<%s>", "[[g]]"); break; printf("never");
h       { int twice[1] = {0}; printf("<%d>", twice[twice[0]]); }
%%
int yywrap(void) { return 1; }
int main(void) { while (yylex()) continue; }
END
scans 'abcdefgh' '<enter><a 1><enter><b 1><enter><c 1><enter>}{}top<f><[[g]]><0>'

# Layouts that are rare, but in use.
both <<'END'
%OPTION Case-Insensitive
# line 10
%X ONE TWO
%{
/* A comment in a block may end its lines with %}
   as this one does. */
%}
LABEL   ^[a-z]+/:
    #define TWICE(text) \
        text text
%%
{LABEL}     printf("<label %s>", yytext);
%{
#define SAY(text) printf("<" text ">")
%}
<INITIAL,
 ONE>!      SAY(TWICE("b")); BEGIN(ONE);
<ONE>{      // a comment after a brace
    1       BEGIN(TWO);
}           // and after another
<ONE>q      |
<<EOF>>     { SAY("end"); yyterminate(); }
<TWO><<EOF>>    { SAY("never"); yyterminate(); }
%% the rest of this line is not C
END
scans 'Ab: c:!!1' '<label Ab>: c:<bb><bb><end>'
scans '!qa' '<bb><end>'

# A macro has the meaning that it had where the action stands.
both <<'END'
%option noyywrap
%{
#define TOKEN 1
%}
%%
[a-z]+      return TOKEN;
%{
#undef TOKEN
#define TOKEN 2
#define LATE 3
%}
[0-9]+      return TOKEN;
[-+]        return LATE;
" "+        ;
%%
int main(void) { for (int token; (token = yylex());) printf("%d", token); }
END
scans "$(repeat 40 'ab 12 + ')" "$(repeat 40 123)"

# Code keeps its place in the spec, for the compiler's messages and for a debugger.
both <<'END'
%{
static const int first = __LINE__;
static int last(void);
%}
%%
a   printf("%s %d %d %d", __FILE__, first, __LINE__, last());
%%
static int last(void) { return __LINE__; }
END
scans a 'spec.l 2 6 8'
misplaced=$(awk '$1 == "#line" && $3 == "\"slplex.c\"" && $2 != NR + 1' slplex.c)
same "$misplaced" ''
has "$(cat slplex.c)" '"slplex.c"'

ours <<'END'
#line 40 "made from.w"
%%
a   printf("%s %d", __FILE__, __LINE__);
END
scans a 'made from.w 41'

# No rules at all: the scanner copies its input.
printf '%%%%' >empty.l
both <empty.l
scans 'a\nb' 'a\nb'

# However an editor saved the spec, the scanner is the same.
printf '%%{\n#define SAY(text) \\\n    printf(text)\n%%}\nWORD [a-z]+\n%%%%\n{WORD}$ SAY("é");\n' >plain.l
sed 's/$/\r/' plain.l >crlf.l
printf '\xef\xbb\xbf' | cat - crlf.l >marked.l
iconv -f UTF-8 -t UTF-16LE marked.l >little.l
iconv -f UTF-8 -t UTF-16BE marked.l >big.l
ours <plain.l
scans 'ab cd\n' 'ab é\n'
for saved in crlf marked little big; do
    same "$(slplex -t <$saved.l | cksum)" "$(slplex -t <plain.l | cksum)"
done
