// Writes one parameter as a field for `argclass/auto`. What the annotation says is not said again in a setting.
import { camelName, kebab } from '../../../core/internal.js';
import { decorated, docComment, key, literal, properties } from '../../../extras/docs/internal.js';
import type { CommandSettings } from '../../../index.js';
import { fits, isNamed, type Parameter, type Scalar } from '../model.js';
import { NUMBER_OR_TEXT } from './helpers.js';

function valueSource(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueSource).join(', ')}]`;
  // A pattern is one of the readers' own, and never the program's.
  return value === null || value instanceof RegExp ? String(value) : literal(value);
}

/** A description as a doc comment, or else as a setting. Lines of prose are joined, and a list keeps its lines. */
export function describe(indent: string, text: string | undefined): { comment: string[]; description?: string } {
  const isProse = !/\n\s*\n|\n\s*([-*+]|\d+[.)])\s|\n {2}/.test(text ?? '');
  const comment = isProse ? docComment(indent, text?.replace(/\s*\n\s*/g, ' ')) : [];
  return comment.length ? { comment } : { comment, description: text };
}

function derivedSpellings(field: string, { longNames = ['kebab'] }: CommandSettings): string[] {
  const name = kebab(field);
  if (name.length === 1) return [`-${name}`];
  return longNames.map((style) => `--${style === 'kebab' ? name : camelName({ name, field })}`);
}

/** The settings for the spellings that the field's name does not give. */
function nameSettings({ spellings }: Parameter, field: string, dialect: CommandSettings): object {
  const derived = derivedSpellings(field, dialect);
  const isDerived = derived.every((spelling) => spellings.includes(spelling));
  const left = spellings.filter((spelling) => !isDerived || !derived.includes(spelling));
  const short = left.find((spelling) => /^-[^-]$/.test(spelling));
  const long = isDerived ? undefined : left.find((spelling) => /^--[^-]/.test(spelling));
  const aliases = left.filter((spelling) => spelling !== short && spelling !== long);
  return {
    short: short?.slice(1),
    long: isDerived ? undefined : (long?.slice(2) ?? false),
    aliases: aliases.length ? aliases : undefined,
  };
}

function typeOfValue(value: Scalar): string {
  return value === null || typeof value === 'boolean' ? String(value) : typeof value;
}

function listOf(members: readonly string[]): string {
  const unique = [...new Set(members)];
  return unique.length > 1 ? `(${unique.join(' | ')})[]` : `${unique[0]}[]`;
}

/**
 * The field's type. `isPlain` says whether the type of one value can be read from it, which is not so for
 * `port: string | number = 80`, where the old parser gave text unless the option was absent.
 */
function annotation(parameter: Parameter, dialect: CommandSettings): { type: string; isPlain: boolean } {
  const { kind, choices, item, container, initial, negatable, settings } = parameter;
  const isMixed = item === 'number or text';
  const items = choices?.map(literal) ?? (isMixed ? ['number', 'string'] : [item]);
  const strangers = (values: (Scalar | undefined)[]): string[] =>
    values.flatMap((value) => (value === undefined || fits(parameter, value) ? [] : typeOfValue(value)));

  const inList = Array.isArray(initial) ? strangers(initial) : [];
  const given = { one: items, list: [listOf([...items, ...inList])], record: ['Record<string, string>'] }[
    container ?? 'one'
  ];
  const others = strangers([settings.bare, Array.isArray(initial) ? undefined : initial]);

  // These say only that an option was used with no value, or was turned off.
  const isBareTrue = kind === 'Option' && settings.nargs === '?' && !('bare' in settings);
  const canBeOff = (kind === 'Option' && !!negatable) || (isBareTrue && !!dialect.booleanWords);
  const markers = [...(isBareTrue ? ['true'] : []), ...(canBeOff ? ['false'] : [])];

  const members = [...new Set([...given, ...others, ...markers])];
  const hasBoth = members.includes('true') && members.includes('false');
  const type = hasBoth ? [...members.filter((one) => one !== 'true' && one !== 'false'), 'boolean'] : members;
  const isPlain = !isMixed && !inList.length && others.every((other) => other === 'null' || markers.includes(other));
  return { type: type.join(' | '), isPlain };
}

function declaration(parameter: Parameter, field: string, type: string): string {
  const { kind, item, container, isDotted, initial, required, negatable } = parameter;
  const name = key(field);
  if (kind === 'Rest') return `${name}: string[] = [];`;
  if (initial !== undefined) return `${name}${type === typeof initial ? '' : `: ${type}`} = ${valueSource(initial)};`;
  if (container === 'record' && !isDotted) return `${name}: ${type} = {};`;
  if (required) return `${name}!: ${type};`;
  if (kind === 'Flag' && !negatable) return `${name} = ${item === 'number' ? 0 : false};`;
  return kind === 'Argument' && container ? `${name}: ${type} = [];` : `${name}?: ${type};`;
}

/** What a type that is not plain leaves unsaid. */
function typeSettings({ kind, choices, item, container, settings }: Parameter): string[] {
  const converter = { string: 'String', number: 'Number', boolean: 'Boolean', 'number or text': NUMBER_OR_TEXT.name }[
    item
  ];
  const type = choices ? properties({ choices }) : [`type: ${converter}`];
  return container && kind === 'Option' ? [...type, `multiple: ${settings.nargs ? "'flat'" : true}`] : type;
}

export interface FieldContext {
  readonly dialect: CommandSettings;
  /** The name by which a rule of this class reaches the parameter with this key. */
  reference(key: string): string;
  /** Whether another parameter excludes this one, or this one another. */
  readonly hasRival: boolean;
}

export function fieldLines(parameter: Parameter, field: string, context: FieldContext): string[] {
  const { kind, required, negatable = false, excludes, requires, implies } = parameter;
  const { dialect } = context;
  const { bare, match, ...plain } = parameter.settings;
  const { type, isPlain } = annotation(parameter, dialect);
  const { comment, description } = describe('  ', parameter.description);
  const reference = (other: string): string => context.reference(other);
  const isNegatableAnyway =
    kind === 'Flag' && !!dialect.negatable && parameter.spellings.some(({ length }) => length > 2);
  // `!` makes an option required, but its rival may be given in its place.
  const mayBeAbsent = required && context.hasRival;

  const settings = [
    ...properties(isNamed(parameter) ? nameSettings(parameter, field, dialect) : {}),
    ...(isPlain ? [] : typeSettings(parameter)),
    ...properties({
      negatable: negatable === isNegatableAnyway ? undefined : negatable,
      required: mayBeAbsent || (required && kind === 'Flag') || undefined,
      ...plain,
    }),
    ...(bare !== undefined ? [`bare: ${valueSource(bare)}`] : []),
    ...(match ? [`match: ${valueSource(match)}`] : []),
    ...properties({
      excludes: excludes?.map(reference),
      requires: requires?.map(reference),
      implies:
        implies && Object.fromEntries(Object.entries(implies).map(([other, value]) => [reference(other), value])),
      description,
    }),
  ];
  const target = declaration({ ...parameter, required: required && !mayBeAbsent }, field, type);
  const note = parameter.note ? [`  // ${parameter.note}`] : [];
  return [...note, ...comment, ...decorated('  ', kind, settings, target)];
}
