# Bash completion for lcdbmp. The program itself is asked for its options and their choices.

_lcdbmp() {
    local program=$1 word=$2 previous=$3 words=
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    if [[ $previous == -* ]]; then
        words=$("$program" "$previous" '?' --version 2>&1 |
            sed -n "s/.* takes one of \(.*\), not '?'/\1/p" | tr -d ,)
    fi
    if [[ -z $words && $word == -* ]]; then
        words=$("$program" --help | sed -n 's/^  [- ]...\(--[a-z-]*\).*/\1/p')
    fi
    # With no reply, Bash completes file names.
    # shellcheck disable=SC2207 # no word holds a space, and macOS's Bash has no mapfile
    COMPREPLY=($(compgen -W "$words" -- "$word"))
}

complete -o default -F _lcdbmp lcdbmp
