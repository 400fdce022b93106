// Decides how much of each word a message or a diagnostic may show.
import type { Table } from '../compiler/table.js';
import { closest } from '../errors/suggest.js';
import { MASK, clip } from '../errors/text.js';
import type { Binding, Parse } from './parse.js';

/** The spellings of the secret options of every command in sight. */
export function secretSpellings(parse: Parse): string[] {
  const tables = new Set<Table>(parse.trouble.nearby);
  for (const { table } of parse.frames.slice(0, 50)) tables.add(table);
  return [...tables]
    .flatMap((table) => table.parameters)
    .flatMap(({ settings, spellings }) => (settings.secret ? spellings.map(({ text }) => text) : []));
}

/** Hides the values of a use of a secret option. */
export function conceal({ trouble }: Parse, { values, index, last, valueAt }: Binding): void {
  if (valueAt >= 0) trouble.masks.set(index, valueAt);
  for (let at = index + 1; at <= last; at++) trouble.masks.set(at, 0);
  for (const value of values) trouble.secrets.push(value);
}

/** How many characters of a word may be shown. A secret stays hidden even if its option is misspelt into a plain word. */
export function visibleLength(parse: Parse, index: number): number {
  const marked = parse.trouble.masks.get(index);
  const secrets = secretSpellings(parse).filter((text) => text.length > 2);
  if (marked === 0 || !secrets.length) return marked ?? Infinity;
  const word = parse.words[index] ?? '';
  const before = parse.words[index - 1];
  if (before && !/[=:]./.test(before) && closest(before, secrets).length) return 0;
  const split = word.search(/[=:]/);
  if (split > 0 && closest(word.slice(0, split), secrets).length) return split + 1;
  // The blank between name and value may be what is missing.
  const runOn = closest(word, secrets).length ? undefined : secrets.find((text) => word.startsWith(text));
  return marked ?? runOn?.length ?? Infinity;
}

/** A word of the line, with any secret in it masked. */
export function shownWord(parse: Parse, index: number): string {
  const word = parse.words[index]!;
  const length = visibleLength(parse, index);
  return length < word.length ? word.slice(0, length) + MASK : word;
}

/** A value from the word at `index`, fit for a message. */
export function shownValue(parse: Parse, index: number, text: string): string {
  return visibleLength(parse, index) < (parse.words[index]?.length ?? 0) ? MASK : clip(text);
}

/** Strikes secrets from a message that user code wrote. */
export function scrub(parse: Parse, message: string, ...more: string[]): string {
  const secrets = [...parse.trouble.secrets.slice(0, 100), ...more].sort((a, b) => b.length - a.length);
  return secrets.reduce((text, secret) => (secret ? text.replaceAll(secret, MASK) : text), message);
}

/** Whether a message repeats any four characters of a secret, as that of `JSON.parse` does with a part of its input. */
export function quotes(message: string, secret: string): boolean {
  return [...message.slice(0, 600)].some(
    (_, at) => at + 4 <= message.length && secret.includes(message.slice(at, at + 4)),
  );
}
