# shellcheck shell=bash
# The same race as `scan`, with the other compiler.
compare_scanners clang slplex
