#!/usr/bin/env bash
# Runs the commands in the manual's `console` blocks, and compares their output with what the page
# shows. "$ " begins a command and "> " continues it. In the output, "..." stands for any text.
# shellcheck source=tests/support/check.sh
source "$SLP_SOURCE/tests/support/check.sh"

# matches TEXT SHOWN
matches() {
    local text=$1 shown=$2 piece
    [[ $shown == *...* ]] || {
        [ "$text" = "$shown" ]
        return
    }
    [[ $text == "${shown%%...*}"* && $text == *"${shown##*...}" ]] || return
    while [[ $shown == *...* ]]; do
        piece=${shown%%...*} shown=${shown#*...}
        [[ $text == *"$piece"* ]] || return
        text=${text#*"$piece"}
    done
}

check_command() {
    [ -n "$command" ] || return 0
    local said
    said=$(bash -c "$command" 2>&1 </dev/null)
    matches "$said" "${shown%$'\n'}" || fail "$page: '$command' said: ${said:0:3000}"
    count=$((count + 1)) command='' shown=''
}

ln -s "$SLP_SOURCE/docs" docs
printf '#!/bin/sh\nexec bash "%s" "$@"\n' "\$SLP_SOURCE/dev" >dev
chmod +x dev
unset CC CFLAGS # ./dev builds as it would for a reader

for page in README.md docs/tour.md docs/slpc.md docs/slplex.md; do
    inside=false count=0 command='' shown=''
    while IFS= read -r line; do
        case $inside:$line in
        'false:```console') inside=true ;;
        'true:```') check_command && inside=false ;;
        'true:$ '*) check_command && command=${line#'$ '} ;;
        'true:> '*) command+=$'\n'${line#'> '} ;;
        true:*) shown+=$line$'\n' ;;
        esac
    done <"$SLP_SOURCE/$page"
    ((count > 0)) || fail "$page has no command"
done
