// The program's side of the protocol that docs/completion.md lays down. Installed scripts depend on it.
import { COLOR_CODE, clip, printable, reasonOf, type Steps } from '../../core/internal.js';
import type { PluginContext } from '../../index.js';
import { bashReplies } from './shells/bash.js';
import type { Offer } from './offer.js';
import { offersFor } from './offers.js';
import { pathOffers } from './paths.js';
import { startPress } from './press.js';
import { isShell, type Shell } from './scripts.js';
import { programWords, readLine, type ShellWord } from './shell-line.js';

type Row = readonly [name: string, ...fields: string[]];

/** What a list has room for: the first line, with no colours and no control characters. */
function summary(description: string | undefined): string {
  const [first] = (description ?? '').replace(COLOR_CODE, '').trim().split('\n');
  return printable(clip(first!.replace(/\s+/g, ' ').trim(), 100));
}

function rows(shell: Shell, offers: readonly Offer[], line: string, word: ShellWord, more: readonly string[]): Row[] {
  if (shell === 'fish') {
    // Fish quotes all that it puts in but a tilde at the start, which would then be expanded.
    const safe = offers.filter(({ value }) => word.text || !value.startsWith('~'));
    return safe.map(({ value, description }) => ['word', value, description!]);
  }
  if (shell === 'bash') {
    const replies = bashReplies(offers, line, word, more[0], more[1]).map((reply): Row => ['reply', reply]);
    return replies.length && offers.every(({ unfinished }) => !unfinished) ? [...replies, ['space']] : replies;
  }
  const kept = offers.reduce((least, { stem }) => Math.min(least, stem), word.text.length);
  return [
    ['tail', line.slice(word.marks[kept]!.at)],
    ...offers.map(({ value, description, unfinished }): Row => [
      unfinished ? 'part' : 'word',
      value.slice(kept),
      description!,
    ]),
  ];
}

/** Answers a script's request: the shell's name, the line up to the cursor, and whatever else that shell sends. */
export function* answer([shell, line = '', ...more]: readonly string[], context: PluginContext): Steps<string> {
  if (!isShell(shell)) return '';
  const typed = readLine(line, shell);
  const word = typed.at(-1)!;
  const words = word.redirected ? undefined : programWords(typed, context.env['HOME']);
  if (!words && !word.redirected) return '';
  const press = startPress(words ?? [], context, context.canWait);
  const found = words ? yield* offersFor(press, context.command, true) : pathOffers(word.text, 'files', context);
  // A control character would break up a row, and no shell can show one safely.
  const offers = found
    .filter(({ value }) => value && printable(value) === value)
    .map((offer) => ({ ...offer, description: summary(offer.description) }));
  const failures = press.failures.map((failure): Row => ['failure', summary(reasonOf(failure))]);
  // Some rows repeat part of the line, which may have a line break of its own.
  const sound = rows(shell, offers, line, word, more).filter((row) => !row.some((field) => /[\t\n]/.test(field)));
  // The first line break ends whatever the program itself has printed.
  return `\n${[...sound, ...failures].map((row) => `:${row.join('\t')}\n`).join('')}`;
}
