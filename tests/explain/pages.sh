# shellcheck shell=bash source=tests/explain/common.sh
# Both pages in headless Chromium: visit.js steps through them, and reports what lights up.
. "$SLP_SOURCE/tests/explain/common.sh"
browser=$(command -v chromium chromium-browser google-chrome | head -n 1)
[ -n "$browser" ] || skip 'this test needs Chromium'
command -v dot >/dev/null || skip 'this test needs Graphviz'
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync '--window-size=1280,720')
[ "$(id -u)" != 0 ] || flags+=(--no-sandbox)

# shows FILTER EXPECTED: about the page that was visited last.
shows() {
    same "$(jq -rc "$1" seen.json)" "$2"
}

# Visits the page in $out, and checks what must hold for every page.
visit() {
    {
        sed '/<meta charset/q' <<<"$out"
        printf '<script>%s</script>\n' "$(cat "$SLP_SOURCE/tests/explain/visit.js")"
        sed '1,/<meta charset/d' <<<"$out"
    } >page.html
    lacks "$out" 'http:'
    run 0 "$browser" "${flags[@]}" --user-data-dir="$(mktemp -d "$PWD/profile.XXXXXX")" \
        --dump-dom "file://$PWD/page.html"
    sed -n 's/^SEEN //p' <<<"$out" >seen.json
    shows '[.errors, .scripts, .foreign]' '[[],2,0]'
    shows '[.places] + .others | unique | length' 1
    shows '.colours | unique | length' 2
}

run 0 slplex explain all '(a|b)*abb' --input aabba --format=html
visit
shows '[.places[].chapter] | unique' '["dfa","min","nfa","regex","scan","tables"]'
step='.places[] | select(.sentence | startswith("On b, B moves"))'
shows "$step | [(.nodes | sort), .edges, .cells, .faded]" '[["5","9","D"],["b"],["D"],["E"]]'
shows "$step | .rows[0]" 'D B E {1,2,4,5,6,7,9}'
shows '.places[] | select(.sentence | startswith("Token")) | [.input, .rows]' \
    '["aabb",["0 1 \"aabb\""]]'

hostile='</script><img src=x>"<!--'
run 0 slplex explain all '"</script><img src=x>\"<!--"' '&lt;' --input "$hostile" \
    --buffer=pair:8 --method=followpos --format=html
visit
shows .title '"</script><img src=x>\"<!--"   &lt;'
shows '.places[] | select(.sentence | startswith("Token")) | .input' "${hostile/ /␣}"

program="x := 12; (* $hostile *) print(x * 3)"
run 0 slpc --emit=html -e "$program"
has "$out" '>36'
visit
shows .listing "$program"
second_x='[.chosen[] | select(.input == "x")][1]'
shows "$second_x | .rows | sort" '["0 x int 1:1","1:48 ID x symbol 0","2 IdExp x "]'
shows "$second_x | [.nodes[-1], (.nodes | length), (.edges | length)]" '["IdExp x",2,1]'
shows '.chosen[] | select(.input == "print") | [(.edges | sort), .nodes[-1]]' \
    '[["i","n","p","r","t"],"PrintStm"]'
shows '[.chosen[] | select(.input | IN(":=", ";", "*", ")")) | .nodes[-1]]' \
    '["AssignStm x","CompoundStm","OpExp *","PrintStm"]'

# A program with mistakes still gets its page.
run 1 slpc --emit=html -e 'a = 5; pirnt(a)'
has "$out" "did you mean 'print'"
lacks "$out" 'Syntax tree'
run 3 slpc --emit=html -e 'print(7, 1 / 0)'
has "$out" 'by zero'
run 0 slpc --emit=html -e ''
has "$out" 'CompoundStm'
