#!/usr/bin/env bash
# Trailing context of any shape is split as an NFA simulation splits it. flex is no oracle here.
# shellcheck source=tests/support/check.sh
source "$SLP_SOURCE/tests/support/check.sh"
# shellcheck source=tests/property/scanners/compare.sh
source "$SLP_SOURCE/tests/property/scanners/compare.sh"

for seed in ${SEEDS:-$(seq 8)}; do
    new_spec context "$seed"
    scanner_oracle simulate "$seed" spec.l >expected
    check_back_ends "$seed"
done
