# shellcheck shell=bash
# The direct-coded scanner against re2c alone: the quick part, to tune against.
compare_scanners cc slplex
