// Decides how much of each word a message or a diagnostic may show.
import type { Table } from '../../compiler/table.js';
import { declarationsOf, designType, type CommandClass } from '../../decorators/protocol.js';
import { closest } from '../../errors/suggest.js';
import { MASK, clip } from '../../errors/text.js';
import type { Binding, Parse } from '../parse.js';

/** The spellings of the secret options of every command in sight. */
function secretSpellings(parse: Parse): string[] {
  const tables = new Set<Table>(parse.trouble.nearby);
  for (const { table } of parse.frames.slice(0, 50)) tables.add(table);
  return [...tables]
    .flatMap((table) => table.parameters)
    .flatMap(({ settings, spellings }) => (settings.secret ? spellings.map(({ text }) => text) : []));
}

/** Whether any command of the program has a secret, or is lazy and so may. It reads declarations, and compiles nothing. */
export function mayHoldSecrets({ frames, trouble }: Parse): boolean {
  if (trouble.hasSecrets !== undefined) return trouble.hasSecrets;
  const classes = new Set<unknown>(frames.map(({ table }) => table.Class));
  // A set's loop also visits what is added during it.
  for (const Class of classes) {
    for (const declaration of declarationsOf(Class as CommandClass).flat()) {
      const { decorator, args } = declaration;
      const { secret, load } = Object(args[0]) as { secret?: unknown; load?: unknown };
      if (decorator === 'Chain') for (const step of Object.values(args[0] ?? {})) classes.add(step);
      else if (secret || load) return (trouble.hasSecrets = true);
      else if (decorator === 'Group' || decorator === 'Subcommand') classes.add(args[0]).add(designType(declaration));
    }
  }
  return (trouble.hasSecrets = false);
}

/** Hides the values of a use of a secret option. */
export function conceal({ trouble }: Parse, { values, index, last, valueAt }: Binding): void {
  if (valueAt >= 0) trouble.masks.set(index, valueAt);
  for (let at = index + 1; at <= last; at++) trouble.masks.set(at, 0);
  for (const value of values) trouble.secrets.push(value);
}

/** How many characters of a word may be shown. A secret stays hidden even if its option is misspelt into a plain word. */
function visibleLength(parse: Parse, index: number): number {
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

/** Strikes secrets from a message that user code wrote, also in the form that JSON gives them. */
export function scrub(parse: Parse, message: string, ...more: string[]): string {
  const secrets = [...parse.trouble.secrets.slice(0, 100), ...more].flatMap((text) => [
    text,
    JSON.stringify(text).slice(1, -1),
  ]);
  // A very short one is struck only where it stands alone: holes in ordinary words would give it away.
  const strike = (text: string, secret: string): string =>
    text.replaceAll(secret, (_, at: number) =>
      secret.length < 4 && /\w/.test(text.charAt(at - 1) + text.charAt(at + secret.length)) ? secret : MASK,
    );
  return secrets
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .reduce(strike, message);
}

/** Whether a message repeats any four characters of a secret, as that of `JSON.parse` does with a part of its input. */
export function quotes(message: string, secret: string): boolean {
  return [...message.slice(0, 600)].some(
    (_, at) => at + 4 <= message.length && secret.includes(message.slice(at, at + 4)),
  );
}
