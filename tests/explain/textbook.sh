# shellcheck shell=bash source=tests/explain/common.sh
# The worked examples of the textbooks, with the values that they print.
. "$SLP_SOURCE/tests/explain/common.sh"
members='[.states[].members]'
follow='[.positions[] | select(.on) | .followpos]'

abb='(a|b)*abb'
gives '[.states[].name] | join(" ")' '0 1 2 3 4 5 6 7 8 9 10' nfa "$abb"
gives '[.states[] | [.edges[].to | tonumber] | sort]' \
    '[[1,7],[2,4],[3],[6],[5],[6],[1,7],[8],[9],[10],[]]' nfa "$abb"
gives "$members" '[[0,1,2,4,7],[1,2,3,4,6,7,8],[1,2,4,5,6,7],[1,2,4,5,6,7,9],[1,2,4,5,6,7,10]]' \
    dfa "$abb"
run 0 slplex explain dfa "$abb"
same "$(tail -n 6 <<<"$out")" 'state  a  b
->A    B  C
B      B  D
C      B  C
D      B  E
*E     B  C'
for method in hopcroft moore; do
    gives "$members" '[["A","C"],["B"],["D"],["E"]]' min --method=$method "$abb"
    gives '[.steps[] | select(.kind == "split") | [.on[0][0], .moved]]' '[[98,["D"]],[98,["B"]]]' \
        min --method=$method "$abb"
done
states 4 dfa --method=followpos "$abb"
gives '[.start, (.states | length), ([.states[].edges[].on] | all)]' '["0",6,true]' \
    nfa --method=positions "$abb"

gives '[(.states | length), ([.states[].accepts | values] | length)]' '[4,3]' dfa 'a|(ab)*'
gives "$follow" '[[4],[3],[2,4]]' dfa --method=followpos 'a|(ab)*'
gives "$members" '[[1,2,4],[3,4],[2,4],[3]]' dfa --method=followpos 'a|(ab)*'
gives "$follow" '[[1,2,3],[1,2,3],[4]]' dfa --method=followpos '(a|b)*a'
gives "$members" '[[1,2,3],[1,2,3,4]]' dfa --method=followpos '(a|b)*a'
states 3 dfa --method=followpos '(a|ε)bc*'
states 5 dfa --method=followpos --notation=book 'ba(a+b)*ab'
gives '[.steps[] | select(.kind == "node")][-1].nullable' true dfa --method=followpos '(a*)+'
states 5 nfa --method=rewrite 'a(a|b)*'
states 3 dfa --nfa=rewrite 'a(a|b)*'
states 2 min --nfa=rewrite 'a(a|b)*'
states 4 min '(a|b)*(aa|bb)(a|b)*'
states 9 dfa --method=items '(ab)*b' 'a*b'
gives '.states[0].members' '["1: (•ab)*b","1: (ab)*•b","2: •a*b","2: a*•b"]' \
    dfa --method=items '(ab)*b' 'a*b'
states 8 min '(ab)*b' 'a*b'
operators=('"+"' '"++"' '"+="' '"*"' '"*="' '<' '<<' '<=' '<<=')
states 10 min "${operators[@]}"
tokens '9:<<=' "${operators[@]}" --input '<<='
states 7 min '<' '<=' '<>' '=' '>' '>='

cat >seven <<'END'
state  a  b
->0    1  2
1      3  2
2      1  5
*3     3  4
*4     6  5
*5     6  5
*6     3  4
END
for method in hopcroft moore; do
    gives "$members" '[["0"],["1"],["2"],["3","4","5","6"]]' min --method=$method --table seven
done
equal --table seven '(a|b)*(aa|bb)(a|b)*'

equal '(a|b)*' '(a*b*)*'
equal '(a|b)(a|b)' 'aa|ab|ba|bb'
status=1 gives '[.equivalent, .witness, .accepted_by]' '[false,"ba",1]' equiv '(a|b)*' 'a*b*'
status=1 gives '[.equivalent, .witness, .accepted_by]' '[false,"ba",2]' equiv 'a*b*' '(a|b)*'

cat >sparse <<'END'
state  a  b  c  d
->0    2  -  -  -
1      -  3  -  0
2      -  3  4  -
3      2  -  -  -
4      3  4  -  1
END
gives '[.vector, .displacement]' '[[2,3,4,0,1],[0,0,0,0,1]]' tables --order=state --table sparse
gives '.bit_map' '["1000","0101","0110","1000","1101"]' tables --table sparse
gives '.vector | length > 5' true tables --order=density --table sparse
gives '[.colors, (.color[:4] - [.color[4]] | length)]' '[2,4]' \
    tables --method=color --table sparse
gives '[.bytes, (.vector | length)]' '[20,20]' tables --method=full --table sparse
gives '[.marks[] | values] | sort' '[0,1,1,2,2,3,4,4,4]' tables --method=mark --table sparse

tokens '1:ab 1:ab 1:ab 1:ab 1:ab' 'ab|(ab)*c' --input ababababab
gives .rolled_back 20 scan 'ab|(ab)*c' --input ababababab
gives '.rolled_back < 20' true scan --method=linear 'ab|(ab)*c' --input ababababab
tokens '1:abababababc' 'ab|(ab)*c' --input abababababc
tokens '1:b' '(ab)*b' 'a*b' --input b
run 0 slplex explain scan '(ab)*b' 'a*b' --input b
has "$out" 'Rule 2 matches as much, but comes later'
tokens '2:ab null:a' '(ab)*b' 'a*b' --input aba
gives '[.rolled_back, [.tokens[].offset]]' '[1,[0,2]]' scan '(ab)*b' 'a*b' --input aba

# With halves of 4 bytes, a lexeme that starts at 3 is lost when the third block is loaded.
gives '[.steps[] | select(.kind == "reload") | [.forward, .overwrites]]' '[[4,false],[8,true]]' \
    scan '[a-z]+' '" "' --input 'ab cdefghi' --buffer=pair:4
gives .overwrites 0 scan '[a-z]+' '" "' --input 'ab cde fgh' --buffer=pair:4
gives .overwrites 1 scan '[a-z]+' '" "' --input 'ab cde' --buffer=one:4
run 0 slplex explain scan '[a-z]+' '" "' --input 'ab cde' --buffer=pair:4
has "$out" '| a b ␣ c eof | d e eof · eof |
              ^ lexemeBegin
                      ^ forward'
run 0 slplex explain scan 'a+' --input aa --buffer=whole
has "$out" '| a a eof |'
