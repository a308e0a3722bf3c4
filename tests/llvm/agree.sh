# shellcheck shell=bash source=tests/support/check.sh
# The interpreter is the back end's oracle.
. "$SLP_SOURCE/tests/support/check.sh"

# agree FILE M N: at each level, the JIT and an executable do what the interpreter does with these
# values of m and n. The executable is built with other values. Leaves the exit code in $code.
agree() {
    local file=$1 inputs=(-D "m=$2" -D "n=$3") level wanted_out wanted_err
    wanted_out=$(slpc "${inputs[@]}" "$file" 2>interpreter.err)
    code=$?
    wanted_err=$(<interpreter.err)
    [[ $code == [03] ]] || fail "$file does not run: $wanted_err"
    for level in -O0 -O1 -O2; do
        run "$code" slpc --jit $level "${inputs[@]}" "$file"
        same "$file --jit $level: $out $err" "$file --jit $level: $wanted_out $wanted_err"
        run 0 slpc --emit=exe $level -D m=1 -D n=1 -o program "$file"
        run "$code" ./program "m=$2" "n=$3"
        same "$file exe $level: $out $err" "$file exe $level: $wanted_out ${wanted_err%%$'\n'*}"
    done
}
