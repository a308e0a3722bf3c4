#!/usr/bin/env bash
# On random rule sets, and on made-up languages, an NFA simulation, flex and slplex agree.
# shellcheck source=tests/support/check.sh
source "$SLP_SOURCE/tests/support/check.sh"
# shellcheck source=tests/property/scanners/compare.sh
source "$SLP_SOURCE/tests/property/scanners/compare.sh"

for kind in ${KINDS:-rules languages}; do
    for seed in ${SEEDS:-$(seq 8)}; do
        new_spec "$kind" "$seed"
        scanner_oracle simulate "$seed" spec.l >expected
        flex_says >actual
        agree flex
        check_back_ends "$seed"
    done
done
