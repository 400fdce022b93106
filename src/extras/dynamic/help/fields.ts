// From a page's options to the settings that a person would have written for them.
import { isOneCharacter, kebab, type Nargs } from '../../../core/internal.js';
import type { FlagSettings, OptionSettings } from '../../../index.js';
import { camel, fieldNamer, mainSpelling } from '../define/text-class.js';
import type { PageOption } from './options.js';
import type { Shape } from './placeholders.js';

/** One field, as plain data: `fromHelp` turns it into a decorator, and `scaffold` into source. */
export interface PageField {
  readonly field: string;
  readonly line: number;
  readonly kind: 'Flag' | 'Option';
  /** Only those that differ from the defaults are set. */
  readonly settings: Readonly<
    OptionSettings & Pick<FlagSettings, 'count' | 'negatable'> & { choices?: readonly (string | number)[] }
  >;
  readonly initial: string | number | boolean | undefined;
  /** The field that also gets its value. */
  readonly feeds: string | undefined;
}

type Settings = PageField['settings'];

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

function nargsOf({ min, max }: Shape): Nargs | undefined {
  if (min === max) return min === 1 ? undefined : min;
  if (max === Infinity && min < 2) return min ? '+' : '*';
  return max === 1 ? '?' : [min, max];
}

function flagSettings({ spellings, negations, marks }: PageOption, isFree: (spelling: string) => boolean): Settings {
  const usual = spellings.filter((text) => text.length > 2).map((text) => text.replace(/^-*/, '$&no-'));
  // A flag that starts as true is of use only with its opposite, which yargs accepts without listing it.
  const wanted = (negations.length || marks.initial !== 'true' ? negations : usual).filter(isFree);
  const isUsual = wanted.length > 0 && wanted.join() === usual.join() && !spellings.some((text) => text[0] !== '-');
  return { negatable: isUsual || wanted[0], count: marks.kind === 'count' || marks.repeatable };
}

function valueSettings(field: string, shape: Shape, { marks }: PageOption): Settings {
  const choices = marks.choices ?? shape.choices;
  const isNumber = marks.kind === 'number';
  const names = shape.names.map((name) => (name === name.toUpperCase() ? name.toLowerCase() : name));
  const isTelling = !shape.choices && names.length > 0 && names.join() !== kebab(field).toLowerCase();
  return {
    type: isNumber ? Number : undefined,
    nargs: nargsOf(shape),
    attached: shape.attached || undefined,
    multiple: marks.repeatable,
    choices: isNumber ? choices?.map(Number).filter(Number.isFinite) : choices,
    valueName: !isTelling ? undefined : names.length > 1 ? names : names[0],
  };
}

function initialOf({ shape, marks }: PageOption, settings: Settings): PageField['initial'] {
  const { initial, kind, repeatable } = marks;
  if (!shape) return (initial === 'true' && !settings.count) || undefined;
  if (initial === undefined || repeatable || shape.max > 1) return undefined;
  const value = kind === 'number' ? Number(initial) : initial;
  const fits = settings.choices?.includes(value) ?? (typeof value === 'string' || Number.isFinite(value));
  return fits ? value : undefined;
}

/** @param reserved Names that no field may have. */
export function fieldsOf(options: readonly PageOption[], taken: Iterable<string>, reserved: string[]): PageField[] {
  const name = fieldNamer(...reserved);
  const names = new Map(options.map((option) => [option, name(camel(mainSpelling(option.spellings)))]));
  const used = new Set([...taken, ...options.flatMap(({ spellings }) => spellings)]);
  const isFree = (spelling: string): boolean => !used.has(spelling) && !!used.add(spelling);
  return options.map((option) => {
    const { line, shape, marks, section, spellings, twinOf } = option;
    const field = names.get(option)!;
    const settings: Settings = {
      ...nameSettings(field, spellings),
      ...(shape ? valueSettings(field, shape, option) : flagSettings(option, isFree)),
      required: (marks.required && !twinOf) || undefined,
      section: /^(?:options|optional arguments|flags)$/i.test(section ?? '') ? undefined : section,
      description: marks.description || undefined,
    };
    const initial = twinOf ? undefined : initialOf(option, settings);
    return { field, line, kind: shape ? 'Option' : 'Flag', settings, initial, feeds: twinOf && names.get(twinOf) };
  });
}
