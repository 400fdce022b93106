// The scripts know nothing of the program but its name. They hand it the line, so they never go out of date.
import { blankTable, isClass, outline } from '../../core/internal.js';
import type { CommandClass } from '../../index.js';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

/** A shell that has a completion script. */
export type Shell = (typeof SHELLS)[number];

/** The hidden command that the scripts call. */
export const REQUEST = '__complete';

export function isShell(name: unknown): name is Shell {
  return SHELLS.includes(name as Shell);
}

function posixQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

// Bash 3.2 has no `compopt` to decide at each press, so there no space ever follows.
function bash(program: string, handler: string): string {
  const name = posixQuoted(program);
  return `${handler}() {
  local program=${name} answer row space=-o
  case $1 in
    '~/'*) program=$HOME/\${1#*/} ;;
    */*) [[ -x $1 ]] && program=$1 ;;
  esac
  COMPREPLY=()
  answer=$("$program" ${REQUEST} -- bash "\${COMP_LINE:0:COMP_POINT}" "\${COMP_WORDBREAKS-}" "\${COMP_TYPE-}" \\
    </dev/null 2>/dev/null) || return 0
  while IFS= read -r row; do
    case $row in
      :reply$'\\t'*) COMPREPLY+=("\${row#*$'\\t'}") ;;
      :space) space=+o ;;
    esac
  done <<<"$answer"
  compopt "$space" nospace 2>/dev/null || :
}
complete -F ${handler} -- ${name}
type compopt >/dev/null 2>&1 || complete -o nospace -F ${handler} -- ${name}
`;
}

// It serves both for `eval` and as a file on `fpath`, where zsh runs the whole of it at the first Tab press.
function zsh(program: string, handler: string): string {
  const name = posixQuoted(program);
  return `${/^\w[\w.+-]*$/.test(program) ? `#compdef ${program}\n` : ''}${handler}() {
  local program=${name} row
  local -a fields whole part
  case $words[1] in
    '~/'*) program=$HOME/\${\${(Q)words[1]}#*/} ;;
    */*) [[ -x \${(Q)words[1]} ]] && program=\${(Q)words[1]} ;;
  esac
  local line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  for row in "\${(@f)$("$program" ${REQUEST} -- zsh "$line" </dev/null 2>/dev/null)}"; do
    fields=("\${(@ps:\\t:)row}")
    row=\${\${fields[2]//\\\\/\\\\\\\\}//:/\\\\:}\${fields[3]:+:\${fields[3]//\\\\/\\\\\\\\}}
    case $fields[1] in
      :tail) compset -p $(($#PREFIX - $#fields[2])) ;;
      :word) whole+=("$row") ;;
      :part) part+=("$row") ;;
    esac
  done
  local any_case='m:{[:lower:][:upper:]}={[:upper:][:lower:]}'
  _describe -- ${name} whole -M $any_case -- part -M $any_case -S ''
}
(($+functions[compdef])) || { autoload -Uz compinit && compinit -i; }
compdef ${handler} ${name}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${handler} "$@"; fi
`;
}

function fish(program: string, handler: string): string {
  const name = `'${program.replace(/['\\]/g, '\\$&')}'`;
  return `function ${handler}
    set -l program ${name}
    set -l typed (string replace -r -- '^~/' "$HOME/" (commandline -opc)[1])
    if string match -q -- '*/*' $typed; and test -x "$typed"
        set program $typed
    end
    type -q -- $program; or return
    set -l line (commandline -pc | string collect)
    $program ${REQUEST} -- fish "$line" </dev/null 2>/dev/null | string replace -rf -- '^:word\\t' ''
end
complete -e -c ${name}
complete -f -c ${name} -a '(${handler})'
`;
}

export function scriptFor(program: string, shell: Shell): string {
  // The underscore is encoded too, so that no two programs share a function.
  const handler = `_argclass_${program.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`)}`;
  return { bash, zsh, fish }[shell](program, handler);
}

/**
 * The script that `completion <shell>` prints, for a package that installs it as a file. It completes the command that
 * `@Command({ name })` names, and needs the `completion()` plugin in that program.
 *
 * @example
 * writeFileSync('ship.fish', completionScript(Ship, 'fish'));
 */
export function completionScript(Class: CommandClass, shell: Shell): string {
  if (!isClass(Class)) throw new TypeError('completionScript needs a class');
  if (!isShell(shell)) throw new TypeError(`shell must be one of ${SHELLS.join(', ')}, not '${String(shell)}'`);
  return scriptFor(blankTable(Class, outline(Class, () => {}).settings, undefined).program, shell);
}
