# shellcheck shell=bash source=tests/support/check.sh
# However a program was saved, it prints the same, and an error has the same line and column.
. "$SLP_SOURCE/tests/support/check.sh"

program=$'(* größe: 6 × 7 *) -- café\na := 6 × 7;\n\nb := a ÷ 2; print(a, b) # €\n'
broken=${program/b :=/(* é *) b =}
declare -A texts=([program]=$program [broken]=$broken [repaired]=${broken/b =/b :=})

plain() { cat; }
marked() { printf '\xEF\xBB\xBF' && cat; }
utf16le() { printf '\xFF\xFE' && iconv -f UTF-8 -t UTF-16LE; }
utf16be() { printf '\xFE\xFF' && iconv -f UTF-8 -t UTF-16BE; }
unmarked16() { iconv -f UTF-8 -t UTF-16LE; }
windows1252() { iconv -f UTF-8 -t WINDOWS-1252; }
dos() { windows1252 && printf '\x1A'; }

for encoding in plain marked utf16le utf16be unmarked16 windows1252 dos; do
    for line_end in $'\n' $'\r\n' $'\r'; do
        for text in "${!texts[@]}"; do
            printf %s "${texts[$text]//$'\n'/$line_end}" | "$encoding" >"$text.slp"
        done
        run 0 slpc program.slp
        same "$encoding $out" "$encoding 42 21"
        run 1 slpc --emit=repaired -o mended.slp broken.slp
        has "$encoding $err" "$encoding broken.slp:4:11: error"
        has "$err" $'| (* é *) b = a ÷ 2; print(a, b) # €\n'
        cmp mended.slp repaired.slp || fail "$encoding: the repair changed more than the mistake"
    done
done

# A comment in any code page is harmless, and the bytes that Windows-1252 lacks come back too.
printf '# \x81\x8D\xCF\xF0\xE8\nprint(1)' >legacy.slp
run 0 slpc legacy.slp && same "$out" 1
slpc --emit=repaired legacy.slp | cmp - legacy.slp || fail "legacy bytes changed"
run 0 slpc -e $'a\u00A0:=\f1;\tprint(a)' && same "$out" 1
printf 'a := 1;\0print(a)' >nul.slp
run 1 slpc nul.slp && has "$err" "1:8: error: expected a statement or ';' after ';', found a stray '\\x00'"
