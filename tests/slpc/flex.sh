# shellcheck shell=bash source=tests/support/check.sh
# Builds a copy of the project with -DSLP_LEXER=flex, which must pass the same program tests.
# Then edits the copy's slp.l, as a student would, and the trace must follow.
. "$SLP_SOURCE/tests/support/check.sh"

mkdir copy
cp -R "$SLP_SOURCE"/{CMakeLists.txt,LICENSE,README.md,ast,docs,driver,lexer,parser} copy
CFLAGS='' run 0 cmake -S copy -B built -DSLP_LEXER=flex -DSLP_LLVM=OFF -DBUILD_TESTING=OFF \
    -DCMAKE_BUILD_TYPE=None
run 0 cmake --build built --target slpc --parallel 2
grep -q 'YY_FLEX_MAJOR_VERSION' built/lexer/slp_yy.flex.c || fail "flex did not write the scanner"
by_flex=$PWD/built/bin/slpc
run 0 bash "$SLP_SOURCE/tests/programs/run.sh" "$by_flex"

cat "$SLP_SOURCE"/tests/programs/*/*.slp >all.slp
run 1 slpc --emit=trace --max-errors=0 all.slp
ours=$out$err
run 1 "$by_flex" --emit=trace --max-errors=0 all.slp
same "$out$err" "$ours"

awk '/^"print"/ { print "\"write\" return TOKEN_PRINT;" } 1' "$SLP_SOURCE/lexer/slp.l" >copy/lexer/slp.l
run 0 cmake --build built --target slpc
run 0 "$by_flex" --emit=trace -e 'write(1)'
has "$(tr -s ' ' <<<"$out")" \
    "slp.l:$(grep -n '^"write"' copy/lexer/slp.l | cut -d : -f 1) \"write\" 5 bytes wins"
