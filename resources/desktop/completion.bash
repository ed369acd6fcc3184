# Bash completion for steadyplan-cli. Commands, flags and their words come from the program's own help.
_steadyplan_cli() {
    local -r program=$1 current=$2 previous=$3
    local words=""
    if ((COMP_CWORD == 1)); then
        words="--help --version $("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')"
    elif [[ $current == -* ]]; then
        words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE '^  (-.,)?--[a-z-]+' | sed 's/.*--/--/')
    elif [[ $previous == study ]]; then
        words="windows due-dates construction couriers"
    elif [[ $previous == --algorithm ]]; then
        words=$("$program" solve --help | sed -nE 's/^ +(deliveries|construction|couriers): //p' | tr -d ,)
    elif [[ $previous =~ ^--[a-z-]+$ ]]; then
        words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n "s/^  $previous WORD .*: //p" | tr -d ,)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _steadyplan_cli steadyplan-cli
