#!/usr/bin/env bash
# Where input comes from: streams, strings, buffers and their stack, YY_INPUT and yywrap.
# shellcheck disable=SC2119 # options for `both` and `ours` are optional
# shellcheck source=tests/support/scanner.sh
source "$SLP_SOURCE/tests/support/scanner.sh"

printf 'one @inner two' >outer
printf 'three' >inner

both <<'END'
%option noyywrap
%%
@[a-z]+     yypush_buffer_state(yy_create_buffer(fopen(yytext + 1, "r"), YY_BUF_SIZE));
[a-z]+      printf("<%s>", yytext);
<<EOF>>     { fclose(yyin); yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
%%
int main(void) {
    yylex();
    return yylex_destroy();
}
END
scans 'a @outer b' '<a> <one> <three> <two> <b>'

both <<'END'
%option noyywrap
%%
[a-z\0]+    { printf("<%d>", yyleng); return 1; }
%%
int main(void) {
    char in_place[] = "abcd ef\0", unended[] = "abc";
    YY_BUFFER_STATE string = yy_scan_string("a bc"), bytes, buffer;
    yylex();
    bytes = yy_scan_bytes("a\0b de", 5);
    yylex();
    buffer = yy_scan_buffer(in_place, sizeof in_place);
    yylex();
    printf("%d%d", yytext == in_place, YY_CURRENT_BUFFER == buffer);
    yy_switch_to_buffer(string);
    while (yylex())
        continue;
    yy_switch_to_buffer(bytes);
    yylex();
    yy_flush_buffer(buffer);
    yy_switch_to_buffer(buffer);
    printf("%d%d", yylex(), yy_scan_buffer(unended, sizeof unended) == NULL);
    yy_delete_buffer(string);
    yy_delete_buffer(bytes);
    yy_delete_buffer(buffer);
    yy_delete_buffer(NULL);
    return yylex_destroy();
}
END
scans '' '<1><3><4>11 <2> <1>01'

# A token never spans two files. After the end, a new yyin or yyrestart() starts again.
both <<'END'
%%
^[a-z]+     printf("<first %s>", yytext);
[a-z@]+     printf("<%s>", yytext);

%%
static FILE *files[3];
static int wraps;

int yywrap(void) {
    printf("|");
    if (wraps++ > 0)
        return 1;
    yyin = files[0];
    return 0;
}

int main(void) {
    files[0] = fopen("inner", "r");
    files[1] = fopen("outer", "r");
    files[2] = fopen("inner", "r");
    yylex();
    yyin = files[1];
    yylex();
    yyrestart(files[2]);
    yyout = stdout;
    yylex();
    return yylex_destroy();
}
END
scans 'a b' '<first a> <b>|<first three>|<first one> <@inner> <two>|<first three>|'


both <<'END'
%{
static const char *text = "ab abc\nab";
#define YY_INPUT(buffer, result, most) result = *text ? (buffer[0] = *text++, 1) : YY_NULL;
%}
%%
ab          printf("<ab>");
abcd        printf("<abcd>");
\n          { YY_FLUSH_BUFFER; printf("<flushed>"); }
END
scans 'unread' '<ab> <ab>c<flushed><ab>'

both <<'END'
%option read
%%
[a-z]+  printf("<%d>", yyleng);
END
scans "$(repeat 50000 a) b" '<50000> <1>'

# answers_at_once COMMAND...: it answers a line while its input is still open.
answers_at_once() {
    local answer='' process
    mkfifo question answer
    "$@" <question >answer &
    process=$!
    exec 3>question 4<answer
    echo 12 >&3
    while read -r -t 20 answer <&4 && [[ $answer != *'<'* ]]; do :; done
    has "$answer" '<12>'
    exec 3>&-
    cat <&4 >/dev/null
    wait "$process"
    rm question answer
}

line_rules='%%
[0-9]+  printf("<%s>", yytext);
\n      { puts(""); fflush(stdout); }'
for layout in -8 --tables=displace; do
    ours "$layout" <<<"%option always-interactive"$'\n'"$line_rules"
    answers_at_once ./slplex.out
done
ours <<<"$line_rules"
if script -qec true /dev/null >/dev/null 2>&1 </dev/null; then
    answers_at_once script -qec ./slplex.out /dev/null
fi

# A read that fails is an error, and not the end of the input.
run 2 ./slplex.out <.
