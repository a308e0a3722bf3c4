# shellcheck shell=bash source=tests/support/check.sh
# Runs every program here and in docs/examples, and compares it with what its comments promise:
#
#   -- args: -D n=3          more arguments for slpc
#   -- out: 8 7              a line of standard output
#   -- error: 2:6 CODE       an error's line, column and code; likewise `warning`
#   -- exit: 3               needed only if it is neither 0 nor, after an error, 1
#
# The argument names the slpc to test. Any further ones are the programs.
. "$SLP_SOURCE/tests/support/check.sh"
slpc=$1
shift
(($#)) || set -- "$SLP_SOURCE"/tests/programs/*/*.slp "$SLP_SOURCE"/docs/examples/*.slp

promised() {
    sed -n -E "s/^-- $1: ?//p" "$program"
}

for program; do
    read -ra arguments <<<"$(promised args)"
    status=$(promised exit)
    [ -n "$status" ] || status=$(promised error | grep -c -m 1 .)
    run "$status" "$slpc" "${arguments[@]}" "$program"
    same "$program: $out" "$program: $(promised out)"
    for severity in error warning; do
        found=$(sed -n -E "s/^.*\.slp:([0-9]+:[0-9]+): $severity: .*\[([a-z-]+)\]$/\1 \2/p" <<<"$err")
        same "$program: $found" "$program: $(promised "$severity")"
    done
done
