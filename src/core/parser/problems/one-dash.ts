// `-name`, typed for `--name`, is no error where `-n` takes a value: it gives `-n` the value `ame`.
import { readWord } from '../../scanner/classify.js';
import type { Parse } from '../parse.js';
import { adviseOnFirstWord } from './hints.js';
import { isMasked } from './secret-words.js';

/** What to say of a word that is a long name with one dash, and that is read as a letter and its value. */
function adviceFor(parse: Parse, at: number): string | undefined {
  const word = parse.words[at]!;
  if (word.length < 3 || word[0] !== '-' || word[1] === '-') return undefined;
  for (const { table } of parse.frames) {
    if (!table.bySpelling.has(`-${word}`) || isMasked(parse, at)) continue;
    const { spelling, valueAt = -1 } = readWord(table, word)?.at(-1) ?? {};
    if (spelling?.short && valueAt > 0) return parse.messages.oneDash(word, spelling.text, word.slice(valueAt));
  }
  return undefined;
}

/** Tells of the first such word. `--` ends the search. */
export function tellOfOneDash(parse: Parse): void {
  const dashesAt = parse.words.indexOf('--');
  adviseOnFirstWord(parse, (at) => (dashesAt < 0 || at < dashesAt ? adviceFor(parse, at) : undefined));
}
