# shellcheck shell=bash source=tests/llvm/agree.sh
# What random programs seldom reach: each kind of failure, and cuts in the middle of an expression.
. "$SLP_SOURCE/tests/llvm/agree.sh"
least=-9223372036854775808 most=9223372036854775807

# failing TEXT M N
failing() {
    printf 'print(1, 2);\n(* é *) print(3, %s)' "$1" >failing.slp
    agree failing.slp "$2" "$3"
    same "$1: $code" "$1: 3"
}
failing 'm + n' $most 1
failing 'm − n' $least 1
failing 'm × n' $least -1
failing 'm / n' $least -1
failing '(unused := m / n, 0)' 0 0
failing '-m' $least 0

# Operands wait across many cuts, while the variable that they came from changes.
{
    printf 'print(m / 1, n - 1 + 1, -7 / 2);\nprint('
    printf 'm / 1000 - (m := m + 1, %.0s' {1..100}
    printf 'm / 1000'
    printf ')%.0s' {1..100}
    printf ', n%.0s' {1..300}
    printf ')'
} >long.slp
agree long.slp $least $most
same "$code" 0
run 0 slpc --emit=llvm -D m=0 -D n=0 long.slp
has "$out" 'define void @slp.part.4()'
has "$out" '@slp.saved'

run 0 slpc --jit -O2 -e ''
same "$out$err" ''
run 3 slpc --jit --diagnostics=json -e 'print(1/0)'
has "$err" '"line":1,"column":8,"severity":"error","code":"division-by-zero"'
