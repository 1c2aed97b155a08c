# shellcheck shell=bash
# Bash completion for nodal.
_nodal() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices
    # Bash splits --color=auto at the equals sign.
    if [[ $word == = ]]; then
        word=
    elif [[ $before == = ]]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    case $before in
    --color) choices='auto always never' ;;
    -p) choices='2 3 5 7 inf' ;;
    -e | --prec | --width | --threads) choices= ;;
    *)
        if [[ $word != -* ]]; then
            compopt -o filenames -o plusdirs 2>/dev/null
            mapfile -t COMPREPLY < <(compgen -f -X '!*.nodal' -- "$word")
            return
        fi
        choices='-e -p -i -q --prec --json --html --keep-going --echo --step --color --unicode
            --width --threads --help --version'
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -F _nodal nodal
