# shellcheck shell=bash
# Whether the back end's time grows in step with the program. The dense program begins by giving
# each variable a value; here those are inputs, so that the optimiser can't work everything out.
heading "Compiling the dense program to an object file with LLVM: seconds of processor time"
program=$(input dense 3)
variables=66
mapfile -t inputs < <(sed -E "s/(.*) := (.*);/-D\1=\2/; ${variables}q" "$program")
for statements in 10000 100000; do
    sed "1,${variables}d; $((variables + statements))q" "$program" >"llvm.$statements.slp"
done
printf '%-12s%20s%20s%10s\n' '' '10,000 statements' '100,000 statements' growth
TIMEFORMAT='%U + %S'
for level in -O0 -O1 -O2; do
    # A run of many seconds evens out its own noise, so one round of it is enough.
    for statements in 10000 100000 10000; do
        spent=$({ time slpc --emit=obj $level "${inputs[@]}" -o llvm.o "llvm.$statements.slp"; } 2>&1)
        record "$level $statements" seconds "$(figure %f "$spent")"
    done
    printf '%-12s' $level
    figure '%20.2f' "$(best "$level 10000" seconds)"
    figure '%20.2f' "$(best "$level 100000" seconds)"
    figure '%9.1fx\n' "$(best "$level 100000" seconds) / $(best "$level 10000" seconds)"
done
