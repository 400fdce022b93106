// Undoes what argclass's own help does to text that is too wide for the page.
import type { Line } from '../text-lines.js';
import { DASHED, USAGE } from './layout.js';

/** Where argclass starts a term or goes on with one. */
const TERM_INDENTS = [2, 4, 6];
/** From here on, a line under a term is read as its description anyway. A usage line goes on beyond it, too. */
const DEEP = 8;

/** argclass keeps a long word of a description whole by pulling it left, until it ends at the edge. This puts it back. */
function pushedBack(lines: readonly Line[], width: number): Line[] {
  let inNote = false;
  return lines.map((line, at) => {
    const { indent, text } = line;
    const isAlone = indent < DEEP && indent + text.length === width && !text.includes(' ') && !!lines[at - 1]?.text;
    const isPulled = isAlone && (inNote || (DASHED.test(text) && !TERM_INDENTS.includes(indent)));
    if (!text || /[[\]]/.test(text)) inNote = /^\[[a-z]+:[^\]]*$/.test(text.slice(text.lastIndexOf('[')));
    return isPulled ? { ...line, indent: width } : line;
  });
}

/**
 * Joins each line that goes on from another to that one.
 * @param names Words that are known to be whole. They tell a word that just fills its line from one that was cut.
 */
function joinRuns(
  lines: readonly Line[],
  width: number,
  goesOn: (line: Line, start: Line) => boolean,
  names?: ReadonlySet<string>,
): Line[] {
  const joined: Line[] = [];
  for (const [at, line] of lines.entries()) {
    const start = joined.at(-1);
    const piece = lines[at - 1]?.text ?? '';
    if (!start || !goesOn(line, start) || piece.includes('  ') || line.text.includes('  ')) joined.push(line);
    else {
      const isFull = piece.length + line.indent >= width && /^\S+(?<!,)$/.test(piece);
      const starts = /[>\].]$/.test(piece)
        ? /^(?![.\]]|\[,)/
        : /[=[]$/.test(piece)
          ? /^$/
          : /^(?:\[?<|\(|--|-.(?: |$))/;
      const isWhole = names?.has(piece) && names.has(line.text.split(' ', 1)[0]!);
      const isCut = isFull && !isWhole && !starts.test(line.text);
      joined[joined.length - 1] = { ...start, text: start.text + (isCut ? '' : ' ') + line.text };
    }
  }
  return joined;
}

/** argclass goes on with a long term or usage line a little further in, and cuts a word that is wider than the page. */
export function joinOwnLines(page: readonly Line[]): Line[] {
  const width = page.reduce((most, { indent, text }) => Math.max(most, indent + text.length), 0);
  const lines = joinRuns(pushedBack(page, width), width, (line, start) => line.indent === 4 && start.indent === 2);
  const names = lines
    .filter(({ indent }) => TERM_INDENTS.includes(indent))
    .flatMap(({ text }) => text.split('  ', 1)[0]!.replaceAll('[no-]', '').split(/,? /));
  return joinRuns(lines, width, (line, start) => line.indent === 9 && USAGE.test(start.text), new Set(names));
}
