# shellcheck shell=bash source=tests/support/check.sh
# slpc needs LLVM only for the options that use it, and without it those say what to install.
. "$SLP_SOURCE/tests/support/check.sh"
if command -v ldd >/dev/null; then
    lacks "$(ldd "$SLP_BUILD/bin/slpc")" LLVM
fi

mkdir bin
cp "$SLP_BUILD/bin/slpc" bin
run 0 bin/slpc -e 'print(1)'
for option in --jit --emit={llvm,asm,obj,exe}; do
    run 2 bin/slpc "$option" -O2 -o result -e 'print(1)'
    has "$err" 'no LLVM back end'
    has "$err" 'apt-get install llvm-dev'
    same "$(find . -name result -o -name '.slp-*')" ''
done

while IFS='|' read -r options complaint; do
    read -ra arguments <<<"$options"
    run 2 slpc "${arguments[@]}" -e 'print(1)'
    has "$err" "$complaint"
done <<'END'
--jit -O3|it is 0, 1 or 2
-O2|-O needs --jit
--jit --emit=asm|cannot go with --emit
--jit --check|cannot go with --check
--emit=exe|name it with -o FILE
--emit=llvm --format=json|has no json format
END
