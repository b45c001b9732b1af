# Completion for cfpress. `cfpress completion` prints the tables of commands, options and standards before this.
# shellcheck disable=SC2154

_cfpress() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command='' words='' word i
    for ((i = 1; i < COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]}
        if [[ " $_cfpress_valued " == *" $word "* ]]; then
            ((i++))
        elif [[ $word != -* && $word != help && (-z $command || $command == archive) ]]; then
            command+=${command:+ }$word
        fi
    done
    case $previous in
    --lang) words='zh en' ;;
    --role) words='prepare review approve seal' ;;
    --kind) words='report declaration' ;;
    --status) words='stands superseded withdrawn' ;;
    --standard | init) words=$_cfpress_standards ;;
    --templates | --standards | --factors | --fonts)
        compopt -o dirnames +o default 2>/dev/null
        return
        ;;
    *)
        if [[ " $_cfpress_valued " == *" $previous "* ]]; then
            return
        elif [[ -z $command || $command == archive ]]; then
            [[ -n $command ]] || words='--help --version'
            for word in "${!_cfpress_options[@]}"; do
                [[ $word == "$command"* ]] && word=${word#"$command "} && words+=" ${word%% *}"
            done
        elif [[ $current == -* ]]; then
            words=${_cfpress_options[$command]-}
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
}

complete -o default -F _cfpress cfpress
