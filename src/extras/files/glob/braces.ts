// Brace expansion, as bash does it before it looks at any file.
import { Refusal, type Texts } from '../refusal.js';

const MOST_PATTERNS = 10_000;

function checkCount(count: number, say: Texts): void {
  if (count > MOST_PATTERNS) throw new Refusal(say.tooManyPatterns(MOST_PATTERNS), 'limit');
}

/**
 * The parts of the group that opens at `start`, and the position after it, if it closes.
 * `marks` has the opening mark, the separator and the closing mark.
 */
export function groupAt(text: string, start: number, marks: string): [parts: string[], end: number] | undefined {
  const parts: string[] = [];
  for (let at = start + 1, begin = at, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === marks[0]) depth++;
    else if (character === marks[2] && !depth--) return [[...parts, text.slice(begin, at)], at + 1];
    else if (character === marks[1] && !depth) {
      parts.push(text.slice(begin, at));
      begin = at + 1;
    }
  }
  return undefined;
}

/** The items of `1..10`, `01..10..3` or `a..e`. */
function sequence(text: string, say: Texts): string[] | undefined {
  const match = /^(?:(-?\d+)\.\.(-?\d+)|([a-z])\.\.([a-z]))(?:\.\.-?(\d+))?$/i.exec(text);
  if (!match) return undefined;
  const ends = match.slice(1, 5).filter(Boolean);
  const [first, last] = ends.map((end) => (match[1] ? Number(end) : end.charCodeAt(0))) as [number, number];
  const step = (Number(match[5]) || 1) * (last < first ? -1 : 1);
  const width = ends.some((end) => /^-?0\d/.test(end)) ? Math.max(...ends.map(({ length }) => length)) : 0;
  const length = Math.floor((last - first) / step) + 1;
  checkCount(length, say);
  return Array.from({ length }, (_, at) => {
    const item = first + at * step;
    if (!match[1]) return String.fromCharCode(item);
    return item < 0 ? `-${String(-item).padStart(width - 1, '0')}` : String(item).padStart(width, '0');
  });
}

/** The patterns that one with braces stands for. Braces that hold neither a comma nor a sequence are text. */
export function expandBraces(pattern: string, say: Texts): string[] {
  for (let at = 0; at < pattern.length; at++) {
    if (pattern[at] === '\\') at++;
    else if (pattern[at] === '{') {
      const [parts = [], end] = groupAt(pattern, at, '{,}') ?? [];
      const items = parts.length > 1 ? parts : sequence(parts[0] ?? '', say);
      if (!items) continue;
      const tails = expandBraces(pattern.slice(end), say);
      let count = 0;
      return items.flatMap((item) => {
        const heads = expandBraces(item, say);
        checkCount((count += heads.length * tails.length), say);
        return heads.flatMap((head) => tails.map((tail) => pattern.slice(0, at) + head + tail));
      });
    }
  }
  return [pattern];
}
