#!/usr/bin/env bash
# Nothing has a fixed size, and no input takes quadratic time. These inputs are so long that a
# quadratic scanner would run for hours; the benchmark has the figures.
# shellcheck source=tests/support/scanner.sh
source "$SLP_SOURCE/tests/support/scanner.sh"

# gives OUTPUT <INPUT: the scanner's output, with each run of equal lines counted.
gives() {
    timeout 300 ./slplex.out >output || fail "the scanner failed, or took too long"
    same "$(uniq -c output | xargs)" "$1"
}

repeat 1000000 ab >pairs
repeat 700000 '/* ' >comments
repeat 4000000 x >word
for option in -8 --tables=displace; do
    for input in '' '#define YY_INPUT(to, got, most) got = (int)fread(to, 1, 1, yyin)'; do
        ours "$option" <<END
%{
$input
%}
%%
ab|(ab)*c                       puts("pair");
"/*"([^*]|"*"+[^*/])*"*"+"/"    puts("comment");
"/"                             puts("slash");
x+                              printf("%d\n", yyleng);
.                               ;
END
        gives '1000000 pair' <pairs
        gives '700000 slash' <comments
        gives '1 4000000' <word
    done
done

# Moving on with input(), yymore() or a short yyless() keeps what was learnt of dead ends.
ours <<'END'
%%
ab|(ab)*c       { yyless(1); input(); puts("pair"); }
x               yymore();
xy              printf("%d\n", yyleng);
END
gives '1000000 pair' <pairs
gives '1 4000001' < <(cat word && printf y)

# Keywords and blanks in front of a long roll-back.
ours <<'END'
%%
if|else|while|for|do|return     puts("keyword");
[a-z]+                          puts("name");
[a-z][a-z ]*!                   puts("shout");
[ \n]+                          ;
END
gives '700000 keyword' < <(repeat 700000 'if ')

ours <<'END'
%%
x+/x*y      { printf("%d\n", yyleng); }
z+          { if (yyleng > 999998) REJECT; printf("%d\n", yyleng); }
!           { for (int i = 0; i < 1000000; i++) unput('z'); }
y           ;
END
gives '1 4000000' < <(cat word && printf y)
gives '1 999998 1 2' < <(printf '!')

# flex stops at 32,000 NFA states.
ours <<'END'
%%
(a{200}){200}   puts("long");
END
gives '2 long' < <(repeat 80000 a)
