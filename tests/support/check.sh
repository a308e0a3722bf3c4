# shellcheck shell=bash
# What the shell tests share. A test runs in an empty folder, with the built tools on its PATH,
# and fails at its end if any check did. CTest sets SLP_SOURCE, SLP_BUILD, CC and CFLAGS.
set -u
PATH="$SLP_BUILD/bin:$PATH"
export LC_ALL=C.UTF-8
unset NO_COLOR
# Some leak checkers misjudge the thread-local storage of a library loaded late, as LLVM is, and crash.
export ASAN_OPTIONS=intercept_tls_get_addr=0${ASAN_OPTIONS:+:$ASAN_OPTIONS}
scratch=$(mktemp -d)
cd "$scratch" || exit 1

finish() {
    local status=$?
    [ -e "$scratch/.failed" ] && status=1
    rm -rf "$scratch"
    exit "$status"
}
trap finish EXIT

fail() {
    printf 'FAIL %s:%s: %s\n' "${0##*/}" "${BASH_LINENO[${#BASH_LINENO[@]} - 2]}" "$*" >&2
    touch "$scratch/.failed"
}

skip() {
    echo "skipped: $*"
    exit 77
}

# run STATUS COMMAND...: keeps its output in $out and $err, and checks how it exits.
run() {
    local wanted=$1 status
    shift
    "$@" >"$scratch/.out" 2>"$scratch/.err"
    status=$?
    # shellcheck disable=SC2034 # for the caller
    out=$(tr -d '\0' <"$scratch/.out")
    err=$(tr -d '\0' <"$scratch/.err")
    [ "$status" = "$wanted" ] || fail "'$*' exited with $status, not $wanted: ${err:0:2000}"
}

# same ACTUAL EXPECTED
same() {
    [ "$1" = "$2" ] || fail "expected [${2:0:2000}], got [${1:0:2000}]"
}

# has TEXT PART
has() {
    [[ $1 == *"$2"* ]] || fail "expected [$2] in [${1:0:2000}]"
}

# lacks TEXT PART
lacks() {
    [[ $1 != *"$2"* ]] || fail "did not expect [$2] in [${1:0:2000}]"
}
