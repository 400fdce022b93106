// From a page's options to the settings that a person would have written for them.
import { isOneCharacter, kebab, type Nargs } from '../../../core/internal.js';
import { camel, mainSpelling } from '../define/text-class.js';
import type { PageField, PageOption, Settings } from './command.js';
import type { Shape } from './placeholders.js';
import type { Reading } from './reading.js';

function nameSettings(field: string, spellings: readonly string[]): Settings {
  const long = spellings.find((text) => text.startsWith('--'));
  const short = spellings.find((text) => text[0] === '-' && isOneCharacter(text.slice(1)));
  const aliases = spellings.filter((text) => text !== long && text !== short);
  const derived = (isOneCharacter(kebab(field)) ? '-' : '--') + kebab(field);
  return {
    short: !long && short === derived ? undefined : short?.slice(1),
    long: (long ?? short) === derived ? undefined : (long?.slice(2) ?? false),
    aliases: aliases.length ? aliases : undefined,
  };
}

export function nargsOf({ min, max }: Pick<Shape, 'min' | 'max'>): Nargs | undefined {
  if (min === max) return min === 1 ? undefined : min;
  if (max === Infinity && min < 2) return min ? '+' : '*';
  return max === 1 ? '?' : [min, max];
}

function usualNegations(spellings: readonly string[]): string[] {
  return spellings.filter((text) => text.length > 2).map((text) => text.replace(/^-*/, '$&no-'));
}

/** The `negatable` that gives a flag these negations, or the first of them. */
export function negatableFor(spellings: readonly string[], negations: readonly string[]): string | true | undefined {
  const isUsual = negations.join() === usualNegations(spellings).join() && spellings.every((text) => text[0] === '-');
  return negations.length ? isUsual || mainSpelling(negations) : undefined;
}

function flagSettings({ spellings, negations, marks }: PageOption, isFree: (spelling: string) => boolean): Settings {
  // A flag that starts as true is of use only with its opposite, which yargs accepts without listing it.
  const wanted = negations.length || marks.initial !== 'true' ? negations : usualNegations(spellings).filter(isFree);
  return { negatable: negatableFor(spellings, wanted), count: marks.kind === 'count' || marks.repeatable };
}

function valueSettings(field: string, shape: Shape, { marks }: PageOption): Settings {
  const choices = marks.choices ?? shape.choices;
  const isNumber = marks.kind === 'number';
  const hasBare = marks.bare !== undefined && nargsOf(shape) === '?' && (choices?.includes(marks.bare) ?? !isNumber);
  const names = shape.names.map((name) => (name === name.toUpperCase() ? name.toLowerCase() : name));
  const isTelling = !shape.choices && names.length > 0 && names.join() !== kebab(field).toLowerCase();
  return {
    type: isNumber ? Number : undefined,
    nargs: nargsOf(shape),
    attached: shape.attached || undefined,
    multiple: marks.flat ? 'flat' : marks.repeatable,
    separator: marks.separator,
    digits: shape.max === 1 ? marks.digits : undefined,
    ...(hasBare && { bare: marks.bare, defaultText: marks.shownDefault }),
    choices: isNumber ? choices?.map(Number).filter(Number.isFinite) : choices,
    valueName: !isTelling ? undefined : names.length > 1 ? names : names[0],
  };
}

function initialOf({ shape, marks, line }: PageOption, settings: Settings, reading: Reading): PageField['initial'] {
  const { initial, kind, repeatable, on } = marks;
  if (!shape) return ((initial === 'true' || on) && !settings.count) || undefined;
  if (repeatable || shape.max > 1) {
    const list = marks.initials ?? (initial === undefined ? undefined : [initial]);
    // A list of lists, or of values that may be left out, has no default that one line of text could show.
    const isFlat = !settings.type && (repeatable ? !settings.nargs : typeof settings.nargs !== 'number');
    if (!list || !reading.whole) return undefined;
    if (isFlat && list.every((value) => settings.choices?.includes(value) ?? true)) return list;
    return void reading.warn(line, `the default '${list.join(' ')}' is left out`);
  }
  if (initial === undefined) return undefined;
  const value = kind === 'number' ? Number(initial) : initial;
  if (settings.choices?.includes(value) ?? (typeof value === 'string' || Number.isFinite(value))) return value;
  return void reading.warn(line, `the default '${initial}' is no value of the option, and is left out`);
}

/**
 * @param used Every spelling on the page.
 * @param name Hands out the names of fields.
 */
export function fieldsOf(
  options: readonly PageOption[],
  used: Iterable<string>,
  name: (wanted: string) => string,
  reading: Reading,
): PageField[] {
  const names = new Map(options.map((option) => [option, name(camel(mainSpelling(option.spellings)))]));
  const taken = new Set(used);
  const isFree = (spelling: string): boolean =>
    reading.generator !== 'argclass' && !taken.has(spelling) && !!taken.add(spelling);
  return options.map((option): PageField => {
    const { line, shape, marks, section, spellings, twinOf } = option;
    const field = names.get(option)!;
    const env = twinOf ? undefined : marks.env;
    const settings: Settings = {
      ...nameSettings(field, spellings),
      ...(shape ? valueSettings(field, shape, option) : flagSettings(option, isFree)),
      required: (marks.required && !twinOf) || undefined,
      env: env?.length === 1 ? env[0] : env,
      section: /^(?:options|optional arguments|flags)$/i.test(section ?? '') ? undefined : section,
      description: marks.description || undefined,
    };
    const initial = twinOf ? undefined : initialOf(option, settings, reading);
    return { field, line, kind: shape ? 'Option' : 'Flag', settings, initial, feeds: twinOf && names.get(twinOf) };
  });
}
