// Bash puts a reply into the line exactly as it is, in place of only the end of the word. So each is cut and quoted here.
import { isWindows } from '../../../core/internal.js';
import { listing, sharedStart, type Offer } from '../offer.js';
import { homeFolder } from '../paths.js';
import { escaped, lineRequest, posixQuoted, type ShellWord } from '../shell-line.js';
import { REQUEST, type Row, type ShellSupport } from '../shell.js';

/** The values of `COMP_TYPE` for listing the replies, and for putting in all of them or each in turn. */
const LISTING = '63';
const WHOLE_REPLIES = ['37', '42'];

/** Where the part that bash replaces starts, in the line and in the word: after an open quote, or the last break. */
function replacedPart(
  line: string,
  { text, marks, opened }: ShellWord,
  breaks: string,
): { at: number; length: number } {
  if (marks.at(-1)!.quote) return opened!;
  for (let length = text.length - 1; length >= 0; length--) {
    const { at, quote } = marks[length]!;
    if (quote || line[at] === '\\' || !breaks.includes(text[length]!)) continue;
    // These two start a variable and a host, so bash keeps them in the part.
    return '$@'.includes(text[length]!) ? { at, length } : { at: at + 1, length: length + 1 };
  }
  return { at: line.slice(0, marks[0]!.at).search(/(?:''|"")*['"]?$/), length: 0 };
}

/** The entries of `COMPREPLY`. `breaks` is `COMP_WORDBREAKS`, and `type` is `COMP_TYPE`, which bash 3 lacks. */
function replies(offers: readonly Offer[], line: string, word: ShellWord, breaks = '', type = ''): string[] {
  const open = word.marks.at(-1)!.quote;
  if (!offers.length || open === "$'") return [];
  if (type === LISTING) return listing(offers);
  const part = replacedPart(line, word, breaks);
  // The stem stays as it was typed, so `~/` and `$HOME/` go on being expanded.
  const from = offers.reduce((least, { stem }) => Math.min(least, Math.max(stem, part.length)), word.text.length);
  const { at, quote } = word.marks[from]!;
  const start = (value: string): string => {
    const text = line.slice(part.at, at) + escaped(value.slice(from), quote);
    // Bash drops a first character that repeats the open quote.
    return open && text.startsWith(open) ? open + text : text;
  };
  // It closes an open quote itself, unless the reply ends in that character. A closed one must be closed again.
  const reply = (value: string): string => start(value) + (!open || start(value).endsWith(open) ? quote.slice(-1) : '');
  const all = offers.map(({ value }) => reply(value));
  if (all.length < 2 || WHOLE_REPLIES.includes(type)) return all;

  // Of several replies bash puts in the start that they share. One more keeps that from ending in half an escape,
  // and an empty one keeps it from being shorter than what was typed, as it is when they differ in case.
  const shared = sharedStart(offers.map(({ value }) => value));
  if (shared.length < word.text.length) return [...all, ''];
  return sharedStart(all) === start(shared) ? all : [...all, start(shared)];
}

export const bash: ShellSupport = {
  // Bash 3.2 has no `compopt` to decide at each press, so there no space ever follows. Before bash 4.3
  // `COMP_POINT` counts bytes, so there the line is cut in the C locale.
  script(program, id) {
    const name = posixQuoted(program);
    return `${id}() {
  local program=${name} line answer row space=-o own=
  case $1 in
    '~/'*) program=$HOME/\${1#*/} ;;
    */*) [[ -x $1 ]] && program=$1 ;;
  esac
  case $BASH_VERSION in
    3.* | 4.[012].*) line=$(LC_ALL=C; printf %s "\${COMP_LINE:0:COMP_POINT}") ;;
    *) line=\${COMP_LINE:0:COMP_POINT} ;;
  esac
  COMPREPLY=()
  answer=$("$program" ${REQUEST} -- bash "$line" "\${COMP_WORDBREAKS-}" "\${COMP_TYPE-}" \\
    </dev/null 2>/dev/null) || return 0
  while IFS= read -r row; do
    case $row in
      :reply$'\\t'*) COMPREPLY+=("\${row#*$'\\t'}") ;;
      :space) space=+o ;;
      :files) space=+o own=default ;;
      :directories) space=+o own=dirnames ;;
    esac
  done <<<"$answer"
  [[ -z $own ]] || compopt -o bashdefault -o "$own" 2>/dev/null
  compopt "$space" nospace 2>/dev/null || :
}
complete -F ${id} -- ${name}
type compopt >/dev/null 2>&1 || complete -o nospace -F ${id} -- ${name}
`;
  },

  read: ([line = '', breaks, type], env) =>
    lineRequest(line, 'posix', homeFolder(env), (word, offers, handed) => {
      if (handed) return [[handed.wanted]];
      // The other shells finish the name of a variable themselves, and never ask.
      if (!offers.length && /\$\{?\w*$/.test(word.text)) return [['files']];
      const rows = replies(offers, line, word, breaks, type).map((reply): Row => ['reply', reply]);
      return rows.length && offers.every(({ unfinished }) => !unfinished) ? [...rows, ['space']] : rows;
    }),

  installation(program, { home, data, env }) {
    const folder = env['BASH_COMPLETION_USER_DIR']?.split(':').find((one) => one.startsWith('/'));
    const file = `${folder ?? `${data}/bash-completion`}/completions/${program}`;
    // Bash on Windows has paths such as `C:/Users/ada`.
    const line = `source ${posixQuoted(isWindows() ? file.replaceAll('\\', '/') : file)}`;
    return { file, startUp: { advice: 'completionAddWithoutPackage', file: `${home}/.bashrc`, line } };
  },
};
