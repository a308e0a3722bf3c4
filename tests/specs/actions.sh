#!/usr/bin/env bash
# What an action can do to the scanner.
# shellcheck disable=SC2119 # options for `both` and `ours` are optional
# shellcheck source=tests/support/scanner.sh
source "$SLP_SOURCE/tests/support/scanner.sh"

both <<'END'
%x AGAIN
%%
less[0-9]+      { yyless(4); printf("<%s %d>", yytext, yyleng); }
none            { yyless(0); BEGIN(AGAIN); }
<AGAIN>[a-z]+   { printf("<again %s>", yytext); BEGIN(INITIAL); }
[0-9]+          printf("<%s>", yytext);
more-           yymore();
[A-Z]           printf("<%s %d>", yytext, yyleng);
swap..          { char first = yytext[4], second = yytext[5]; unput(first); unput(second); }
skip            { int c; while ((c = input()) != ';' && c != 0) putchar(c == 0xff ? '!' : '_'); }
peek            { int c = input(); unput(c); printf("<next %c>", c); }
stop            yyterminate();
bol             yy_set_bol(1);
^#              printf("<first>");
@               printf("<%d>", YY_AT_BOL() != 0);
END
scans 'less12 none more-more-X' '<less 4><12> <again none> <more-more-X 11>'
scans 'swap12 skip1\xff3;4 peek5 skip12' '<21> _!_<4> <next 5><5> __'
scans 'a#bol#@stop1' 'a#<first><0>'

# REJECT tries the other rules of the same length, and then shorter matches.
both <<'END'
%%
she         { printf("<she>"); REJECT; }
[a-z]{2,3}  { printf("<%s>", yytext); REJECT; }
sh/e        { printf("<sh/e>"); REJECT; }
END
scans 'she' '<she><she><sh/e><sh>s<he>he'

# REJECT needs no semicolon. In a macro, flex notices it only with %option reject.
rejecting='%{
#define AGAIN REJECT
%}
%%
ab  { printf("<ab>"); if (yyleng) AGAIN else ECHO; }'
both <<<"%option reject"$'\n'"$rejecting"
scans 'ab' '<ab>ab'
ours <<<"$rejecting"
scans 'ab' '<ab>ab'

both <<'END'
%option stack
%x ROUND SQUARE
%%
<*>\(               yy_push_state(ROUND);
<*>\[               yy_push_state(SQUARE);
<*>[])]             yy_pop_state();
<ROUND,SQUARE>\?    printf("<%d in %d>", YY_START, yy_top_state());
END
scans '(?[?]?)?' '<1 in 0><2 in 1><1 in 0>?'
scans "$(repeat 500 '([')?$(repeat 500 '])')?" '<2 in 1>?'
run 2 ./slplex.out <<<')'
has "$err" 'stack of start conditions empty'

both <<'END'
%option yylineno
%%
a\n+b       printf("<%d>", yylineno);
c\n\n       { yyless(2); printf("<less %d>", yylineno); }
d/\n        printf("<trail %d>", yylineno);
e           { input(); printf("<input %d>", yylineno); }
f\n         { unput('\n'); printf("<unput %d>", yylineno); }
\n          ;
END
scans 'a\n\nbc\n\nd\ne\nf\n' '<3><less 4><trail 5><input 7><unput 7>'

# flex leaves out the newlines that its default rule echoes, and counts those of a rejected match.
ours <<'END'
%option yylineno
%%
x   printf("%d", yylineno);
END
scans 'x\n\nx' '1\n\n3'
ours <<'END'
%option yylineno
%%
x\n     REJECT;
x       printf("%d", yylineno);
END
scans 'x\nx\n' '1\n2'

both <<'END'
%{
#define YY_DECL static int next_token(const char *mark)
#define YY_USER_INIT printf("<init>")
#define YY_USER_ACTION offset += yyleng; rules += yy_act;
#define YY_BREAK printf("."); break;
#define ECHO printf("<echo %s>", yytext)
static int offset, rules;
%}
%option noyywrap
%%
" "+    ;
[a-z]+  { printf("%s%d/%d", mark, offset, rules); return YY_NUM_RULES; }
%%
int main(void) {
    while (next_token("@") == 3)
        continue;
    return 0;
}
END
scans 'ab  c!' '<init>@2/2.@5/5<echo !>.'

# Code in the third part can call input(), unput(), yyless() and BEGIN.
both <<'END'
%{
static void helper(void);
%}
%x LOUD
%%
abc         helper();
<LOUD>.     printf("<%s>", yytext);
%%
static void helper(void) {
    yyless(1);
    unput(input() - 'a' + 'A');
    BEGIN LOUD;
}
END
scans 'abc' '<B><c>'

both <<'END'
%option nodefault
%{
#define YY_FATAL_ERROR(message) (printf("<fatal>"), exit(0))
%}
%%
a   printf("<a>");
END
scans 'aba' '<a><fatal>'
