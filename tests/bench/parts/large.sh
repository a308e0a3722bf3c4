# shellcheck shell=bash
# The time to generate and compile a scanner as large as the largest in use.
heading 'Large specs: seconds to generate and to compile with cc -O2, and the ratio to flex'
printf '%-10s%8s%8s%18s%18s\n' '' rules states flex slplex
for kind in keywords patterns; do
    spec=$(input "$kind" 0)
    for _ in 1 2 3; do
        for generator in flex slplex; do
            measure "$kind $generator" "$generator" -w -o large.c "$spec"
            measure "$kind $generator cc" cc -O2 -c large.c
        done
    done
    flex -w -v -o large.c "$spec" 2>large.log
    printf '%-10s%8d%8d' "$kind" "$(sed '1,/^%%/d' "$spec" | wc -l)" \
        "$(awk '/ DFA states/ { print $1 + 0 }' large.log)"
    totals=()
    for generator in flex slplex; do
        generate=$(best "$kind $generator" seconds) compile=$(best "$kind $generator cc" seconds)
        printf '%11.2f + %4.2f' "$generate" "$compile"
        totals+=("($generate + $compile)")
    done
    figure '%8.2fx\n' "${totals[1]} / ${totals[0]}"
done
