// Word processors turn `--` into a long dash and straight quotes into curly ones.
import { clip, printable } from '../../errors/text.js';
import { isKnown, readWord } from '../../scanner/classify.js';
import type { Parse } from '../parse.js';
import { prependHint } from './hints.js';
import { LONG_DASH, shownWord } from './secret-words.js';

/** A value with a blank in it was quoted for the shell as well, so its curly quotes are meant. */
const OPENING = /^(?:[^\s=]*=)?[\u2018\u201c\u201e]\S*$/;
const CLOSING = /[\u2019\u201c\u201d]$/;

function advice(parse: Parse, index: number): string {
  return printable(parse.messages.pastedText(clip(shownWord(parse, index))));
}

/** For a line with problems: says so once, where it fits best. */
export function hintAtPastedText(parse: Parse): void {
  const { problems, words } = parse;
  const pasted = (word = ''): boolean => [LONG_DASH, OPENING, CLOSING].some((mark) => mark.test(word));
  const problem = problems.find(({ index = -1 }) => pasted(words[index]));
  const visible = words.slice(0, Math.min(200, (parse.notes.unknownCommandAt ?? Infinity) + 1));
  const index = problem?.index ?? visible.findIndex((word) => pasted(word));
  if (index >= 0) prependHint(problem ?? problems[0]!, advice(parse, index));
}

/** For a line that parsed: warns of a word that was likely meant as an option, or as quoted text. `--` ends the search. */
export function warnOfPastedText(parse: Parse): void {
  const { frames, words } = parse;
  let opened: number | undefined;
  for (const [at, word] of words.entries()) {
    if (word === '--') return;
    if (OPENING.test(word)) opened ??= at;
    if (opened !== undefined && CLOSING.test(word)) return parse.warn(advice(parse, opened));
    const isOption = (dashes: string): boolean =>
      frames.some(({ table }) => readWord(table, word.replace(LONG_DASH, dashes))?.every(isKnown));
    if (LONG_DASH.test(word) && ['--', '-'].some(isOption)) return parse.warn(advice(parse, at));
  }
}
