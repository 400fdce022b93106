// Two habits of Windows' shells join or split words before the program sees them. The line cannot be repaired, since
// the words may be meant as they are, so the user is told.
import { clip } from '../../errors/text.js';
import { readWord } from '../../scanner/classify.js';
import { isWindows } from '../../values/platform.js';
import type { Parse } from '../parse.js';
import { adviseOnFirstWord } from './hints.js';
import { shownWord } from './secret-words.js';

/** `--dir "C:\My Work\" --force` gives the one word `C:\My Work" --force`, because `\"` is a quote as text. */
const STRAY_QUOTE = /^[^"]+"(?:\s[^"]*)?$/;
/** `5" disk` is a measure. */
const INCHES = /^[^\\]*\d"/;

/** PowerShell cuts only a word with one dash, and at its first dot or colon. */
const BEFORE_CUT = /^-[^-\s.:][^\s.:]*:?$/;
/** `.txt`, and not `./src` or `..`. */
const EXTENSION = /^\.[^./\\]/;

type FileTest = (name: string) => boolean;

function hasStrayQuote(word: string): boolean {
  return isWindows() && STRAY_QUOTE.test(word) && !INCHES.test(word);
}

/** `-ofile.txt` gives `-ofile` and `.txt`. Through npm's `.ps1` shim, `-p8080:80` gives `-p8080:` and `80`. */
function wasCut({ words, frames }: Parse, at: number, isFile: FileTest): boolean {
  const word = words[at]!;
  const next = words[at + 1];
  if (next === undefined || !BEFORE_CUT.test(word)) return false;
  const endsInColon = word.endsWith(':');
  if (!endsInColon && !EXTENSION.test(next)) return false;
  // In `cut -d: file`, the colon is the whole value.
  const valueEnd = endsInColon ? word.length - 1 : word.length;
  const holdsValue = frames.some(({ table }) => {
    const { spelling, valueAt = -1 } = readWord(table, word)?.at(-1) ?? {};
    return !!spelling && valueAt >= 0 && valueAt < valueEnd;
  });
  // `head -n5 .env` is two words on purpose.
  return holdsValue && !isFile(next);
}

/**
 * For words that may have come through cmd or PowerShell: adds a hint to the line's problems, or warns if it has none.
 * Only the first damaged word is told of.
 */
export function tellOfShellDamage(parse: Parse, isFile: FileTest): void {
  const { words, messages } = parse;
  const shown = (at: number): string => clip(shownWord(parse, at));
  adviseOnFirstWord(parse, (at) => {
    if (hasStrayQuote(words[at]!)) return messages.strayQuote(shown(at));
    return wasCut(parse, at, isFile) ? messages.cutWord(shown(at)) : undefined;
  });
}
