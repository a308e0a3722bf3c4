#!/usr/bin/env bash
# A scanner finds the leftmost longest match in each of AT&T's regex tests that lex can express.
# shellcheck source=tests/support/scanner.sh
source "$SLP_SOURCE/tests/support/scanner.sh"
data=${ATT_TESTS:-$SLP_SOURCE/../shared/data/att}
[ -d "$data" ] || skip "set ATT_TESTS to the folder that holds basic.dat"

cat >check.h <<'END'
// A '$' in lex needs a newline, so a subject gets one if its pattern ends that way.
static void check(int condition, const char *subject, const char *wanted, const char *pattern) {
    char text[1000], found[40] = "NOMATCH";
    for (int start = (int)strlen(subject); start >= 0; start--) {
        const char *end = pattern[strlen(pattern) - 1] == '$' ? "\n" : "";
        snprintf(text, sizeof text, "@%s%s", subject + start, end);
        yy_scan_string(text);
        yy_set_bol(start == 0);
        BEGIN(condition);
        if (yylex())
            snprintf(found, sizeof found, "(%d,%d)", start, start + yyleng - 1);
        yylex_destroy();
    }
    if (strcmp(found, wanted) != 0)
        printf("%s on '%s' gives %s, not %s\n", pattern, subject, found, wanted);
}
END
LC_ALL=C awk -f "$SLP_SOURCE/tests/property/att.awk" "$data"/*.dat >att.l
for layout in -8 --tables=displace; do
    ours -w "$layout" <att.l
    scans '' "$(grep -c '^%x' att.l) tests"
done
echo "$out"
((${out%% *} > 250)) || fail "too few of the tests were understood"
