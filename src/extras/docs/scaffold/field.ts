// Writes one field: its decorator and its declaration.
import type { PageField, Settings } from '../../dynamic/internal.js';
import { decorated, docComment, key, literal, member, properties } from './source.js';

function isTuple(nargs: Settings['nargs']): nargs is number {
  return typeof nargs === 'number' && nargs < 5;
}

function valueType({ kind, settings }: PageField): string {
  const { type, choices, nargs, multiple, separator, bare } = settings;
  const listOf = (item: string): string => (/^[\w[\]]+$/.test(item) ? `${item}[]` : `(${item})[]`);
  const item = choices ? [...new Set(choices.map(literal))].join(' | ') : type ? 'number' : 'string';
  let use = item;
  if (nargs === '?') use = kind === 'Option' && bare === undefined ? `${item} | true` : item;
  else if (isTuple(nargs)) use = `[${Array<string>(nargs).fill(item).join(', ')}]`;
  else if (nargs !== undefined) use = listOf(item);
  return multiple !== 'flat' && (multiple ?? separator) ? listOf(use) : use;
}

function declaration(field: PageField, auto: boolean): string {
  const { kind, settings, initial } = field;
  const name = key(field.field);
  if (kind === 'Rest') return `${name}!: string[];`;
  if (kind === 'Flag') {
    if (settings.count) return `${name} = 0;`;
    return settings.negatable && !initial ? `${name}?: boolean;` : `${name} = ${!!initial};`;
  }
  const type = valueType(field);
  if (initial !== undefined) return `${name}${type === typeof initial ? '' : `: ${type}`} = ${literal(initial)};`;
  if (kind === 'Option') return `${name}${settings.required ? '!' : '?'}: ${type};`;
  if (auto && settings.nargs === '*') return `${name}: ${type} = [];`;
  return `${name}${settings.nargs === '?' ? '?' : '!'}: ${type};`;
}

/** The settings that `argclass/auto` cannot read from the field's declaration. */
function untold({ kind, settings, initial }: PageField): Settings {
  const { nargs, multiple } = settings;
  // A union of numbers would be matched as text.
  const told = settings.type && settings.choices ? {} : { type: undefined, choices: undefined };
  const common = { ...settings, ...told, count: undefined };
  if (kind === 'Argument') return { ...common, nargs: typeof nargs === 'string' || isTuple(nargs) ? undefined : nargs };
  if (kind !== 'Option') return common;
  const isList = nargs !== undefined && nargs !== '?' && !isTuple(nargs);
  return {
    ...common,
    nargs: isTuple(nargs) ? undefined : nargs,
    // A list would otherwise be taken to collect every use.
    multiple: isList ? (multiple ?? false) : undefined,
    required: initial === undefined ? undefined : settings.required,
  };
}

/** @param Class The name of a subcommand's class. */
export function fieldLines(field: PageField, auto: boolean, Class: string | undefined): string[] {
  const { kind, feeds } = field;
  const comment = auto ? docComment('  ', field.settings.description) : [];
  const settings = { ...(auto ? untold(field) : field.settings), ...(comment.length && { description: undefined }) };
  const action = feeds === undefined ? [] : [`action: (value, self) => (self${member(feeds)} = value)`];
  const target = Class ? `${key(field.field)}?: ${Class};` : declaration(field, auto);
  return [...comment, ...decorated('  ', kind, [...properties(settings), ...action], target, auto ? undefined : Class)];
}
