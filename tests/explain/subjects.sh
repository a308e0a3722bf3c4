# shellcheck shell=bash source=tests/explain/common.sh
# Tables, grammars and specs as subjects, and results that are fed back.
. "$SLP_SOURCE/tests/explain/common.sh"

cat >nfa <<'END'
# a comment
state  a       b
->0    {0, 1}  0   # another
1      -       2
*2     -       ∅
END
equal --table nfa '(a|b)*ab'
gives '[.states[].members]' '[["0"],["0","1"],["0","2"]]' dfa --table nfa
printf '\xef\xbb\xbfstate\t[0-9]\t+\t␣\teps\r\n→ * p\tp\tq\t-\tq\r\nq\t-\t-\tp\t{}\r\n' >windows
equal --table windows '([0-9]|\+?" ")*'
printf 'state a b\n->{0} {0,1} {0}\n*{0,1} {0,1} {0}\n' >by-hand
equal --table by-hand '(a|b)*a'
printf 'state [a-z] i rule\n->s w k -\n*w w - 2\n*k - - 1\n' >overlap
tokens '1:i null:. 2:if' --table overlap --input i.if

echo 'S -> a S | b A | ε
A -> b' >grammar
equal --grammar grammar 'a*(bb)?'
cat >terse <<'END'
S → abS | A
  | [0-9]'|'
A ::= eps | "X" rest
rest -> \n | r rest
END
equal --grammar terse '(ab)*(ε|Xr*\n|[0-9]\|)'
gives '[.start, [.states[].name]]' '["S",["S","A","end"]]' nfa --grammar grammar

# Whatever is printed reads back as the same automaton, and so does its regex.
patterns=('(a|b)*abb' 'ε' '∅' '[^\n"]*" "[\\\]#-]' '\[|\"|\\|\{|-|#|,|\*|\.|e|ε|é' '(.|\n)*' '[ \t]+x')
for pattern in "${patterns[@]}"; do
    for call in nfa dfa 'dfa --method=items' min 'min --dead'; do
        for format in text json; do
            # shellcheck disable=SC2086 # the call is several words
            run 0 slplex explain $call --format=$format -o saved -- "$pattern"
            equal --table saved -- "$pattern"
        done
    done
    for notation in lex book; do
        run 0 slplex explain regex --table saved --format=json --notation=$notation
        equal --notation=$notation --table saved -- "$(jq -r .regex <<<"$out")"
    done
done
slplex explain min if '[a-z]+' >rules
tokens '1:if null:. 2:iff' --table rules --input if.iff
gives '[.rules[].rule, .rules[0].regex]' '[1,2,"if"]' regex --table rules
same "$(slplex explain dfa 'a*b' | slplex explain equiv --table - 'a*b' | tail -n 1)" \
    'Equivalent: they accept the same strings.'

gives '[.states[] | [.name, [.edges[].to]]]' '[["A",["B"]],["B",[]]]' min a
gives '[.states[] | [.name, [.edges[].to]]]' '[["A",["B"]],["B",["dead"]],["dead",["dead"]]]' \
    min a --dead
run 0 slplex explain min '[a-z]+" "'
has "$out" 'state  ␣  [a-z]'
gives '.states[0].edges[0].on' '[[48,57],[97,122]]' min '[a-z0-9]'
gives '[.states[].name][25:28]' '["Z","AA","AB"]' dfa 'a{30}'
gives '[.nodes[].kind, .roots]' '["symbol","symbol","star","union",[3]]' regex 'a|b*'
gives 'keys' '["dfa","min","nfa","regex","scan","tables"]' all a --input a
gives '[.dfa.states[0].members, .tables.colors]' '[[1],1]' all a --method=followpos --method=color
equal -i 'ab' '[aA][bB]'
equal --unicode '[é-ê]' 'é|ê'
equal --notation=book '(a + b)* · a . b' '(a+b)*ab'

printf 'a\xff\0' >bytes
run 0 slplex explain scan a --input-file bytes --format=json
has "$out" '"text":"\u00FF"'
has "$out" '"text":"\u0000"'
gives .tokens '[]' scan a --input ''
tokens $'1:a 2:a 4:\n 1:a 3:b 4:\n null:b' '^a' 'a' 'b$' '\n' --input $'aa\nab\nb'
tokens '1:aa 2:ab' 'a+/ab+' 'ab' --input aaab
equal '^a/b' ab
has "$out" 'A rule with ^ is taken'
has "$out" 'Trailing context'
