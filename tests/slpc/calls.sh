# shellcheck shell=bash source=tests/support/check.sh
# The command line: where a program comes from, where results go, and each exit status.
. "$SLP_SOURCE/tests/support/check.sh"

echo 'print(n * 2)' >double.slp
run 0 slpc -D n=21 double.slp && same "$out" 42
run 0 slpc - -Dn=-4 <double.slp && same "$out" -8
run 0 slpc -D n=-9223372036854775808 -e 'print(n)' && same "$out" -9223372036854775808
cp double.slp ./-odd.slp
run 0 slpc -D n=1 -- -odd.slp && same "$out" 2
run 0 slpc --check -e 'print(1 / 0)' && same "$out$err" ''
run 0 slpc --help && has "$out" 'Examples:'
run 0 slpc --version && has "$out" slpc

# refused CAUSE ARGUMENT...
refused() {
    run 2 slpc "${@:2}"
    has "$err" "$1"
    same "$out" ''
}
refused 'no program'
refused 'is a second' double.slp double.slp
refused "'--check'" --chekc double.slp
refused tokens --emit=tokns double.slp
refused 'has no dot format' --emit=tokens --format=dot double.slp
refused '--format needs --emit' --format=json double.slp
refused 'NAME=N' -D n double.slp
refused 'not a whole number' -D n=1.5 double.slp
refused '64 bits' -D n=9223372036854775808 double.slp
refused 'cannot be the name' -D print=1 double.slp
refused --max-errors --max-errors=-1 double.slp
refused 'No such file' absent.slp
refused 'Is a directory' .

# A program with an error never runs; one that fails keeps what it printed.
run 1 slpc -e 'print(1); print(2' && same "$out" ''
run 3 slpc -e 'print(1); print(7 / 0)' && same "$out" 1
has "$err" '1:19: error: division by zero: 7 / 0'

# An output file appears whole or not at all, and never replaces the input.
run 0 slpc -D n=1 -o result double.slp && same "$(cat result)" 2
run 1 slpc --emit=ast -o result -e 'print(' && same "$(cat result)" 2
refused 'also the input' --emit=repaired -o double.slp double.slp
same "$(cat double.slp)" 'print(n * 2)'
if [ -c /dev/full ]; then
    for kind in trace tokens symbols repaired ast; do
        run 2 sh -c "slpc --emit=$kind double.slp >/dev/full" && has "$err" 'No space left'
    done
    run 2 sh -c 'slpc -e "print(1)" >/dev/full' && has "$err" 'No space left'
fi
yes 'print(1234567);' | head -n 50000 >long.slp
run 2 sh -c 'ulimit -f 8 && slpc -o result long.slp' && has "$err" "cannot write 'result'"
same "$(cat result)$(find . -name '.slp-*')" 2
same "$(slpc long.slp 2>said | head -n 1)$(cat said)" 1234567

run 0 slpc --stats -e 'a := 5+3; b := (print(a, a-1), 10*a); print(b)'
has "$err" $'tokens: 27\nsymbols: 2\nnodes: 17\nmaxargs: 2'
has "$err" 'scan and parse'
run 0 slpc --stats -e 'print(1, (print(2, 3, 4), 5))' && has "$err" 'maxargs: 3'
run 0 slpc --stats -e 'a := 1' && has "$err" 'maxargs: 0'
run 1 slpc --stats -e 'print(1); print(2, 3' && lacks "$err" maxargs
