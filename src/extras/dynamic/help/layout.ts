// Undoes what a page's layout does to its options, so that each starts a line and has all its spellings on it.
import type { Line } from '../text-lines.js';

export const DASHED = /^(?:--?|\+)[^\s-]/;
/** A row of dots between an option and its description. */
const LEADER = /(?= \.{4})(?<=^-.{1,80}) \.{4,} /;
export const USAGE = /^usage:/i;

/** Leaves out what a usage line or an example runs on to. */
function withoutRunOn(lines: readonly Line[]): Line[] {
  let usage: Line | undefined;
  return lines.filter((line, at) => {
    if (usage && line.indent >= usage.indent + 7 && !/\S {2}/.test(line.text)) return false;
    usage = USAGE.test(line.text) && line.text.length > 6 ? line : undefined;
    const before = lines[at - 1]?.text ?? '';
    return !before.endsWith(' \\') || before.includes('  ');
  });
}

/** Puts an option that follows its heading on a line of its own: `Options: -a  All.` */
function apart(line: Line): Line[] {
  const [start, heading = ''] = /^(\p{L}[\p{L} ]{0,60}:) *(?=--?[\p{L}\p{N}])/u.exec(line.text) ?? [];
  const text = line.text.slice(start?.length);
  const isList =
    /(?:options|flags):/i.test(heading) ||
    (!line.indent && !/^(?:usage|ex|note)/i.test(heading) && /^\S+(?: \S+){0,3} {2}/.test(text));
  return start && isList
    ? [
        { ...line, text: heading },
        { ...line, text, indent: line.indent + start.length },
      ]
    : [line];
}

/** Joins lines that one list of spellings is spread over. */
function joinHeads(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  // What is known of the last joined line. Reading it again for each piece would take quadratic time.
  let [open, endsInComma, isBare, inBrackets] = [false, false, false, false];
  for (const line of lines) {
    const { text, indent } = line;
    const before = joined.at(-1)!;
    // A long placeholder may wrap after a comma, inside its brackets.
    const wraps = isBare && endsInComma && inBrackets && indent > before.indent;
    const goesOn: boolean =
      wraps || (open && (/^<|^\[[<=]/.test(text) ? indent === before.indent + 2 : endsInComma && DASHED.test(text)));
    if (goesOn) joined[joined.length - 1] = { ...before, text: `${before.text} ${text}` };
    else joined.push(line);
    open = (goesOn || DASHED.test(text)) && /^\S+(?: [-<[]\S*)*$/.test(text);
    endsInComma = text.endsWith(',');
    isBare = (goesOn ? isBare : DASHED.test(text)) && !text.includes('  ');
    inBrackets = /[[\]]/.test(text) ? text.lastIndexOf('[') > text.lastIndexOf(']') : goesOn && inBrackets;
  }
  return joined;
}

export function straightened(page: readonly Line[]): Line[] {
  // Some pages lead the eye from a short name to its long one with a row of dots, or a dash.
  const plain = page.map((line) => ({
    ...line,
    text: line.text
      .replace(/(?: {2}\.+ {2}|(?<=^-\w) - )(?=--)/, ', ')
      .replace(LEADER, (dots) => ' '.repeat(dots.length)),
  }));
  return joinHeads(withoutRunOn(plain.flatMap(apart)));
}
