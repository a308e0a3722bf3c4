# shellcheck shell=bash
# Completion for slpc and slplex. It lists nothing itself, and so cannot go stale: the options come
# from --help, and an option's values from the error that a wrong one gets.

# _slp_choices COMMAND...: the words of its complaint "...; it is a, b or c".
_slp_choices() {
    "$@" 2>&1 </dev/null | sed -n '/cannot be .*; it is /{s/.*; it is //;s/,//g;s/ or / /;p;}'
}

_slp_options() {
    "$@" --help 2>/dev/null | grep -Eo -- '--[a-z][a-z-]*=?' | sort -ur |
        awk '$0 "=" != previous { print } { previous = $0 }'
}

_slp_complete() {
    local tool=("${1/#\~\//$HOME/}") word=$2 option=$3 wrong='????????' words=''
    if [[ ${tool[0]} == *slplex && ${COMP_WORDS[1]} == explain ]] && ((COMP_CWORD > 1)); then
        tool+=(explain)
    fi
    # Bash splits --emit=ast into three words.
    if [ "${COMP_WORDS[COMP_CWORD]}" = = ]; then
        word='' option=${COMP_WORDS[COMP_CWORD - 1]}
    elif [ "$option" = = ]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ $word == -* ]]; then
        words=$(LC_ALL=C _slp_options "${tool[@]}")
    elif [ "$option" = --method ]; then # it depends on the topic
        words=$(_slp_choices "${tool[@]}" "${COMP_WORDS[2]}" "--method=$wrong" a)
    elif [[ $option == --?* ]]; then # --help ends the call, should the value be accepted
        words=$(_slp_choices "${tool[@]}" "$option=$wrong" --help)
    elif ((${#tool[@]} == 2 && COMP_CWORD == 2)); then
        words=$(_slp_choices "${tool[@]}" "$wrong")
    elif [[ ${tool[0]} == *slplex && $COMP_CWORD == 1 && $word == ex* ]]; then
        words=explain
    fi
    # With no reply, bash offers file names.
    COMPREPLY=()
    while read -r word; do
        COMPREPLY+=("$word")
    done < <(compgen -W "$words" -- "$word")
    [[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace 2>/dev/null || true
}

complete -o default -F _slp_complete slpc slplex
