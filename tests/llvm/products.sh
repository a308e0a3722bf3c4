# shellcheck shell=bash source=tests/support/check.sh
# The back end's outputs, an executable's command line, linking, and a copy that has been moved.
. "$SLP_SOURCE/tests/support/check.sh"
echo 'total := n * 2; total := total + 1; print(total, nn)' >sum.slp
sum=(-D n=10 -D nn=0 sum.slp)

run 0 slpc --emit=llvm "${sum[@]}"
has "$out" '%total = call i64 @slp.multiply(i64 %n, i64 2, i32 1, i32 12)'
has "$out" '%total.2 = call i64 @slp.add(i64 %total.1, i64 1, i32 1, i32 32)'
run 0 slpc --emit=llvm -O2 -e 'a := 6; print(a, a * 7)'
has "$out" '@slp.print(i64 42'
run 1 slpc --emit=exe -o never -e 'print(x)'
[ ! -e never ] || fail "a program with an error was linked"

# Assembly and object code are whole programs.
run 0 slpc --emit=asm -O1 -o sum.s "${sum[@]}"
run 0 slpc --emit=obj -o sum.o "${sum[@]}"
for file in sum.s sum.o; do
    run 0 "$CC" -o linked $file
    run 0 ./linked
    same "$out" '21 0'
done

mkdir temporary
export TMPDIR=$PWD/temporary
run 0 slpc --emit=exe -O2 -o sum "${sum[@]}"
run 0 ./sum n=1 nn=-9223372036854775808 n=+012
same "$out" '25 -9223372036854775808'
while read -r argument complaint; do
    run 2 ./sum "$argument"
    same "$out" ''
    has "$err" "argument '$argument' $complaint"
    has "$err" 'n=10 nn=0'
done <<'END'
n is not of the form NAME=N
total=1 names no input
=1 names no input
n= does not give a whole number
n=- does not give a whole number
n=1.5 does not give a whole number
n=9223372036854775808 gives a number that does not fit
n=-9223372036854775809 gives a number that does not fit
n=99999999999999999999 gives a number that does not fit
END
if [ -e /dev/full ]; then
    run 2 bash -c './sum >/dev/full'
    has "$err" 'cannot write to standard output: No space left'
    run 2 bash -c 'slpc --jit -e "print(1)" >/dev/full'
fi
if command -v ldd >/dev/null; then
    same "$(ldd sum | grep -Ev 'vdso|libc\.|/ld-')" ''
fi

# A file's name is text, in a message as in the IR.
echo 'print(1/0)' >'%s "x".slp'
run 0 slpc --emit=exe -o 'a b;c' '%s "x".slp'
run 3 './a b;c'
same "$err" '%s "x".slp:1:8: error: division by zero: 1 / 0 [division-by-zero]'

# A failed or interrupted link leaves the old output alone.
echo old >kept
run 2 env CC=no-such-compiler slpc --emit=exe -o kept "${sum[@]}"
has "$err" "cannot start the C compiler 'no-such-compiler'"
run 2 env CC=false slpc --emit=exe -o kept "${sum[@]}"
has "$err" "the C compiler 'false' failed"
run 2 env CC=true slpc --emit=exe -o kept "${sum[@]}"
has "$err" "cannot read the C compiler's output"
run 2 env TMPDIR=missing slpc --emit=exe -o kept "${sum[@]}"
has "$err" "cannot make a temporary folder in 'missing'"
# shellcheck disable=SC2016 # for the script to expand
printf '#!/bin/sh\nkill -TERM $PPID\n' >'stop me'
chmod +x 'stop me'
run 143 env CC='./stop me' slpc --emit=exe -o kept "${sum[@]}"
same "$(<kept)" old
run 0 env CC="$CC -s" slpc --emit=exe -o kept "${sum[@]}"
run 0 ./kept
same "$(ls -A temporary)" ''

mkdir moved
cp -R "$SLP_BUILD/bin" "$SLP_BUILD/lib" moved
ln -s moved/bin/slpc link
run 0 ./link --jit --stats "${sum[@]}"
same "$out" '21 0'
has "$err" 'generate code'
echo broken >moved/lib/slp/llvm.so
run 2 ./link --jit "${sum[@]}"
has "$err" 'cannot load the LLVM back end'
