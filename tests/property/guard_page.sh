#!/usr/bin/env bash
# No scanner reads outside its caller's buffer, whichever vector instructions it is built with.
# shellcheck source=tests/support/check.sh
source "$SLP_SOURCE/tests/support/check.sh"
# shellcheck source=tests/property/scanners/compare.sh
source "$SLP_SOURCE/tests/property/scanners/compare.sh"
specs=$SLP_SOURCE/tests/bench/scanners

# digests GENERATOR SPEC C-OPTION...
digests() {
    run 0 "$1" -o lex.yy.c "$2"
    run 0 compile -O1 -I"$specs" guard_page.o "${cflags[@]}" "${@:3}"
    ./scanner || fail "$* failed"
}

variants=(-UYY_NO_SIMD -DYY_NO_SIMD)
has_avx2 && variants+=(-mavx2)
run 0 "$CC" -O1 -c "$SLP_SOURCE/tests/property/guard_page.c"
for subject in "$specs"/*.l; do
    digests flex "$subject" >expected
    for variant in "${variants[@]}"; do
        digests slplex "$subject" "$variant" >actual
        agree "$variant"
    done
done
