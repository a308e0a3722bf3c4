# shellcheck shell=bash source=tests/explain/common.sh
# DOT and SVG: Graphviz reads what we write, text stays text, and its absence is explained.
. "$SLP_SOURCE/tests/explain/common.sh"
command -v dot >/dev/null || skip 'this test needs Graphviz'

# The text that Graphviz draws for the DOT in $out, sorted.
labels() {
    dot -Tjson <<<"$out" | jq -r '[.. | .text? | strings] | sort | join(" ")'
}

run 0 slplex explain min '[a-z]+" "' --format=dot
same "$(labels)" 'A B C [a-z] [a-z] ␣'
same "$(grep -c doublecircle <<<"$out")" 1
run 0 slplex explain nfa 'a?' --format=dot
same "$(labels)" '0 1 2 3 a ε ε ε'
run 0 slplex explain min a --dead --format=dot
same "$(labels)" 'A B a a a dead'

printf '%s\n' 'state \" \\ <' '->*"];x\ </script> - -' '</script> - "];x\ "];x\ ' >hostile
run 0 slplex explain nfa --table hostile --format=dot
# shellcheck disable=SC1003 # the last label is two backslashes
same "$(labels)" '"];x\ < </script> \" \\'
gives '[.states[].name]' '["\"];x\\","</script>"]' nfa --table hostile
lacks "$out" '</script>'
run 0 slplex explain nfa --table hostile --format=svg
has "$out" '&lt;/script&gt;'
lacks "$out" '</script>'

for call in regex nfa 'dfa --method=items' min tables 'tables --method=color' all \
    'scan --input=ab' 'scan --input=ab --method=diagrams' 'equiv ab*'; do
    # shellcheck disable=SC2086 # the call is several words
    run 0 slplex explain $call 'ab*' --format=svg
    has "$out" 'class="node'
    same "$err" ''
done

run 0 slplex explain min '(a|b)*a(a|b){8}' --format=svg
has "$err" 'With 512 nodes and 1024 edges, this graph is too large to draw'
has "$out" '>state  a'
run 0 slplex explain min '(a|b)*a(a|b){8}' --format=html
has "$out" 'too large to draw'
has "$out" '<tr class="k_m511">'

without_graphviz=(env "PATH=$SLP_BUILD/bin")
run 2 "${without_graphviz[@]}" slplex explain dfa a --format=svg -o picture.svg
has "$err" 'install Graphviz'
[ ! -e picture.svg ] || fail 'a failed run left a file'
run 0 "${without_graphviz[@]}" slplex explain dfa a --format=dot
for call in 'slplex explain dfa a --format=html' 'slpc --emit=html -e a:=1'; do
    # shellcheck disable=SC2086 # the call is several words
    run 0 "${without_graphviz[@]}" $call
    has "$err" 'install Graphviz'
    has "$out" 'install Graphviz'
    has "$out" '<table>'
    has "$out" '<li data-keys'
    lacks "$out" '<svg'
done

mkdir broken
printf '#!/bin/sh\necho "<svg"; exit 1\n' >broken/dot
chmod +x broken/dot
run 2 env "PATH=$PWD/broken:$PATH" slplex explain dfa a --format=svg
has "$err" 'could not draw'
same "$out" ''
