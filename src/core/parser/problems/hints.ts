// Small pieces of wording that several stages share.
import { isListed } from '../../compiler/listing.js';
import type { Parameter, Requirement, Table } from '../../compiler/table.js';
import type { Catalogue } from '../../errors/messages.js';
import { printable } from '../../errors/text.js';
import type { Origin } from '../history.js';
import type { LocatedProblem, Parse } from '../parse.js';

/** The first of a long list. */
export function firstFew(items: readonly string[]): readonly string[] {
  return items.length > 12 ? [...items.slice(0, 11), '…'] : items;
}

export function anyOfQuoted({ messages }: Parse, items: readonly string[]): string {
  return messages.or(firstFew(items.map((item) => `'${item}'`)));
}

export function didYouMean(parse: Parse, guesses: readonly string[]): string[] {
  return guesses.length ? [parse.messages.didYouMean(anyOfQuoted(parse, guesses))] : [];
}

/** Puts a hint before those that a problem has. */
export function prependHint(problem: LocatedProblem, hint: string): void {
  Object.assign(problem, { hints: [hint, ...(problem.hints ?? [])] });
}

/**
 * Finds the first word for which `adviceFor` has something to say. The advice becomes a hint under that word's problem,
 * or under the first problem. If the line has no problem, it is a warning.
 */
export function adviseOnFirstWord(parse: Parse, adviceFor: (at: number) => string | undefined): void {
  const { words, problems, notes } = parse;
  // Nothing is quoted after an unknown command, whose words may be secrets.
  const end = Math.min(words.length, notes.unknownCommandAt ?? Infinity);
  for (let at = 0; at < end; at++) {
    const advice = adviceFor(at);
    if (!advice) continue;
    const problem = problems.find(({ index }) => index === at || index === at + 1) ?? problems[0];
    return problem ? prependHint(problem, printable(advice)) : parse.warn(printable(advice));
  }
}

/** `--port`, or `--port (from PORT)` if the value did not come from the command line. */
export function nameWithOrigin(
  parse: Parse,
  { label }: Pick<Parameter, 'label'>,
  origin: number | Origin | undefined,
): string {
  return typeof origin === 'object' && origin.name ? parse.messages.fromSource(label, origin.name) : label;
}

/** The names of the commands that may be suggested. */
export function commandNames(table: Table, withAliases: boolean): string[] {
  const branches = new Set([...table.commands.values(), ...table.branches]);
  return [...branches].flatMap(({ names, settings }) => (settings.hidden ? [] : withAliases ? names : names[0]!));
}

/** The values that a parameter takes, as help and messages write them: `<lo> <hi>`, `<file>...`, `[<when>]`. */
export function valueForm({ kind, settings, type, name, min, max, collect }: Parameter, messages: Catalogue): string {
  if (type.span && !settings.valueName) return type.span.form;
  const typeName = kind === 'option' && type.valueName ? messages.valueName(type.valueName) : undefined;
  const names = [settings.valueName ?? (collect === 'map' ? messages.pairName : (typeName ?? name))].flat();
  // Up to four values are written out, as in `<x> <y> <z>`, and any more are `...`.
  const count = type.span ? names.length : Math.max(names.length, Math.min(min, 4), 1);
  let form = Array.from({ length: count }, (_, at) => `<${names[at] ?? names.at(-1)}>`).join(' ');
  if (settings.separator) form += `[${settings.separator}...]`;
  return max > count && !type.span ? `${form}...` : form;
}

/** A `requires` condition in words: `--user or (--key and --cert)`. */
export function describeRequirement(requirement: Requirement, messages: Catalogue, nested = false): string {
  if (!('test' in requirement)) return requirement.label;
  const { test } = requirement;
  const visible = requirement.of.filter((part) => test !== 'anyOf' || 'test' in part || isListed(part));
  const of = visible.length ? visible : requirement.of;
  const parts = of.map((part) => describeRequirement(part, messages, nested || of.length > 1 || test === 'not'));
  if (test === 'not') return messages.not(parts.join(''));
  const text = (test === 'anyOf' ? messages.or : messages.and)(parts);
  return nested && parts.length > 1 ? `(${text})` : text;
}
