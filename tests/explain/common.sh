# shellcheck shell=bash source=tests/support/check.sh
# What the tests of `slplex explain` share.
. "$SLP_SOURCE/tests/support/check.sh"
command -v jq >/dev/null || skip "these tests read JSON with jq"

# gives FILTER EXPECTED ARGUMENT...: what jq makes of the JSON for these arguments.
gives() {
    local filter=$1 expected=$2
    shift 2
    run "${status:-0}" slplex explain --format=json "$@"
    same "$(jq -rc "$filter" <<<"$out")" "$expected"
}

# states COUNT ARGUMENT...
states() {
    gives '.states | length' "$@"
}

# tokens EXPECTED ARGUMENT...: each token as rule:text, by every method of scanning.
tokens() {
    local expected=$1 method
    shift
    for method in dfa nfa diagrams linear; do
        gives '[.tokens[] | "\(.rule):\(.text)"] | join(" ")' "$expected" scan --method=$method "$@"
    done
}

# equal ARGUMENT...: the two subjects have one language.
equal() {
    run 0 slplex explain equiv "$@"
}
