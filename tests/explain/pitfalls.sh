# shellcheck shell=bash source=tests/explain/common.sh
# Mistakes that automata tools are known to make, by every route to the minimal DFA.
. "$SLP_SOURCE/tests/explain/common.sh"

# language PATTERN STRINGS [STRING]...: its minimal DFA has these shortest strings (as many as are
# listed, or with "all:" no more), and takes each further STRING as one token.
language() {
    local pattern=$1 strings=${2#all:} filter=.strings route string
    [[ $2 == all:* ]] || filter=".strings[:$(jq length <<<"$strings")]"
    shift 2
    for route in --nfa={thompson,rewrite,positions} --dfa={followpos,items} --method=moore; do
        run 0 slplex explain min "$route" "$pattern" -o minimal
        gives "$filter" "$strings" regex --table minimal
        for string; do
            gives '[.tokens[] | [.rule, .text]]' "[[1,\"$string\"]]" scan --table minimal --input "$string"
        done
    done
}

language 'shore|hore' 'all:["hore","shore"]'
status=1 gives .witness sshore equiv 'shore|hore' 's*hore'
language 'x*y*z*' '["","x","y","z","xx","xy","xz","yy","yz","zz"]' zzz
language 'k{0}' 'all:[""]'
language 'k{3}' 'all:["kkk"]'
language '[\]]' 'all:["]"]'
language '[pPqQ]*' '["","p","q","P","Q"]' pPqQ
language 'm+.n?' '["ma","mb"]' mmm
language '∅' 'all:[]'
language 'a∅|b' 'all:["b"]'
language 'a|' 'all:["","a"]'
