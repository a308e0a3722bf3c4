# Turns Glenn Fowler's tests of POSIX regexes into one spec, with a start condition for each test.
# A scanner has no empty tokens, so every pattern, and every attempt to match it, begins with '@'.

# The class that begins at ere[at], in lex syntax. Sets `after` to where it ends.
function class(ere, at, has_escapes,    text) {
    match(substr(ere, at), /^\[\^?\]?(\[:[a-z]+:\]|[^]])*\]/)
    text = substr(ere, at, RLENGTH)
    after = at + RLENGTH
    if (!has_escapes)
        gsub(/\\/, "&&", text)
    return text
}

# The pattern of a rule, or "" if the regex has an anchor where lex can have none.
function to_lex(ere, flags,    at, c, body, head, tail, depth, is_union) {
    for (at = 1; at <= length(ere); at = after) {
        c = substr(ere, at, 1)
        after = at + 1
        depth += (c == "(") - (c == ")")
        is_union = is_union || (c == "|" && depth == 0)
        if (c == "[")
            body = body class(ere, at, flags ~ /\$/)
        else if (c == "\\")
            body = body c substr(ere, after++, 1)
        else if (c == "^" && at == 1)
            head = c
        else if (c == "$" && at == length(ere))
            tail = c
        else if (c == "^" || c == "$")
            return ""
        else if (c ~ /[(|]/ && substr(ere, after, 1) ~ /^[|)]?$/)
            body = body c "\"\""
        else
            body = body (c ~ /[ "\/]/ ? "\\" : "") c
    }
    if (is_union && head tail != "")
        return ""
    return head "@(?s" (flags ~ /i/ ? "i" : "") ":" (body == "" ? "\"\"" : body) ")" tail
}

function c_string(text, has_escapes) {
    if (!has_escapes)
        gsub(/\\/, "&&", text)
    gsub(/["?]/, "\\\\&", text)
    return "\"" text "\""
}

BEGIN { FS = "\t+" }
/^#/ || NF < 4 { next }
{
    flags = $1
    sub(/^:[^:]*:/, "", flags)
    ere = $2 == "SAME" ? ere : $2
}
flags !~ /E/ || /RE2\/Go/ || $4 !~ /^(\(|NOMATCH)/ || ere ~ /\[\[[.=]|\(\?/ { next }
(pattern = to_lex(ere, flags)) != "" {
    count++
    print "%x T" count
    rules = rules "<T" count ">" pattern " return 1;\n"
    sub(/\).*/, ")", $4)
    checks = checks sprintf("    check(T%d, %s, \"%s\", %s);\n", count,
        c_string($3 == "NULL" ? "" : $3, flags ~ /\$/), $4, c_string(pattern))
}
END {
    print "%option noyywrap\n%%\n" rules "<*>.|\\n return 0;\n%%\n#include \"check.h\""
    print "int main(void) {\n" checks "    printf(\"%d tests\", " count ");\n}"
}
