// The fields of one command that its usage lines shape: its arguments, and the rules among all its parameters.
import { kebab } from '../../../../core/internal.js';
import { anyOf, type Rule } from '../../../../index.js';
import { camel } from '../../define/text-class.js';
import type { PageField, Settings } from '../command.js';
import { nargsOf } from '../fields.js';
import { marksOf, type Marks } from '../marks.js';
import { readNotes } from '../notes.js';
import { choicesOf } from '../placeholders.js';
import type { Reading } from '../reading.js';
import type { Placed } from './arguments.js';
import { bareName, type Row } from './lists.js';

/** `<file name>` and `FILE_NAME` are `fileName`. */
export function fieldName(placeholder: string): string {
  if (!/[\p{L}\p{N}]/u.test(placeholder)) return placeholder === '-' ? 'stdin' : 'args';
  if (choicesOf(placeholder)) return 'choice';
  // Of `MODE[,MODE]` and `[user@]host`, the part that is always there.
  const name = /[\p{L}\p{N}]/u.test(placeholder.replace(/\[.*\]/, ''))
    ? placeholder.replace(/\[.*\]/, '')
    : placeholder;
  return camel(
    name.replace(
      /\p{Lu}[\p{Lu}\p{N}]*(?![\p{Lu}\p{Ll}])|^\p{Lu}/gu,
      (capitals, at: number) => `${at ? ' ' : ''}${capitals.toLowerCase()}`,
    ),
  );
}

export function rowFor(name: string, rows: readonly Row[]): Row | undefined {
  return rows.find(({ term }) => bareName(term.split('> <', 1)[0]!).toLowerCase() === name.toLowerCase());
}

function countOf(min: number, max: number, required: boolean): Settings['nargs'] {
  // One that is left out is an empty list, which no tuple can hold.
  return !required && min > 1 ? [min, max] : nargsOf({ min: required ? min : 0, max });
}

export function argumentField(
  slot: Placed,
  field: string,
  line: number,
  row: Row | undefined,
  reading: Reading,
): [PageField, Marks] {
  const { name, min, max, required } = slot;
  const marks = marksOf(row?.lines.join(' ') ?? '', true);

  const shape = { min: 1, max, attached: false, names: [], choices: name === '-' ? [name] : choicesOf(name) };
  if (row) readNotes({ marks, shape, line: row.line }, row.lines, reading);
  const choices = marks.choices ?? shape.choices;
  const given =
    max > 1 ? (marks.initials ?? (marks.initial === undefined ? undefined : [marks.initial])) : marks.initial;
  const fits = [given ?? []].flat().every((value) => choices?.includes(value) ?? true);
  const initial = fits && !required ? given : undefined;
  const valueName = /\p{Ll}/u.test(name) ? name : name.toLowerCase();
  const settings: Settings = {
    nargs: max === 1 && initial !== undefined ? undefined : countOf(min, max, required),
    required: !required && min > 1 ? false : undefined,
    choices,
    valueName: valueName === kebab(field) || choicesOf(name) ? undefined : valueName,
    env: marks.env?.length === 1 ? marks.env[0] : marks.env,
    description: marks.description || undefined,
  };
  return [{ field, line: row?.line ?? line, kind: 'Argument', settings, initial }, marks];
}

/** The rules that a parameter's own marks state. `fieldOf` knows spellings and `<arguments>`. */
export function markedRules(
  { excludes, requires }: Marks,
  fieldOf: (label: string) => string | undefined,
  lose: (label: string) => void,
): Settings {
  const fieldsOf = (labels: readonly string[] = []): string[] | undefined => {
    const unknown = labels.find((label) => !fieldOf(label));
    if (unknown !== undefined) lose(unknown);
    return unknown === undefined && labels.length ? labels.map((label) => fieldOf(label)!) : undefined;
  };
  const needed = fieldsOf(requires?.names);
  return { excludes: fieldsOf(excludes), requires: needed && requires!.any ? anyOf(...needed) : needed };
}

const RULES = {
  'at most one': 'atMostOne',
  'exactly one': 'exactlyOne',
  'at least one': 'atLeastOne',
  'all or none': 'allOrNone',
} as const;

/** The rules that argclass lists under their own heading. */
export function listedRules(
  rows: readonly Row[],
  fieldOf: (label: string) => string | undefined,
  { limit }: Reading,
): Rule[] {
  const starts = new RegExp(`^(${Object.keys(RULES).join('|')}) of (.*)`);
  return rows.flatMap(({ term, line }, at) => {
    const [, kind, first] = starts.exec(term) ?? [];
    if (!kind) return [];
    const later = rows.slice(at + 1);
    const runOn = later.slice(0, later.findIndex((row) => starts.test(row.term)) >>> 0).map((row) => row.term);
    const of = [first, ...runOn].join(' ').split(', ').map(fieldOf);
    if (!of.includes(undefined)) return { rule: RULES[kind as keyof typeof RULES], of: of as string[] };
    limit(line, `the rule '${term}' is not read`);
    return [];
  });
}
