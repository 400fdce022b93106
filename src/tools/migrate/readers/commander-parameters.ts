// Reads commander's options and arguments.
import { isDeepStrictEqual } from 'node:util';
import { newParameter, type Parameter } from '../model.js';
import { converterTodo, takesPrevious } from './functions.js';
import { camelCase, describeAsNegation, isScalar, plainText, setDefault } from './values.js';

interface Valued {
  readonly description?: string;
  readonly required: boolean;
  readonly variadic: boolean;
  readonly defaultValue?: unknown;
  readonly defaultValueDescription?: string;
  readonly argChoices?: string[];
  readonly parseArg?: (...args: never[]) => unknown;
}

export interface CommanderOption extends Valued {
  readonly flags: string;
  readonly short?: string;
  readonly long?: string;
  readonly optional: boolean;
  readonly mandatory: boolean;
  readonly negate: boolean;
  readonly hidden: boolean;
  readonly presetArg?: unknown;
  readonly envVar?: string;
  readonly conflictsWith?: string[];
  readonly implied?: Record<string, unknown>;
  readonly helpGroupHeading?: string;
  attributeName(): string;
}

/** In commander 7 it is a plain object, whose `name` is a string. */
export interface CommanderArgument extends Valued {
  readonly name: string | (() => string);
}

/** A converter's type is guessed from what it starts with: `.option('-t <tag>', '', collect, [])` gives a list. */
function readConverter(parameter: Parameter, { parseArg, argChoices, defaultValue }: Valued): void {
  if (argChoices) parameter.choices = argChoices;
  // `choices()` installs a converter of its own, which a later `argParser()` replaces.
  if (!parseArg || (argChoices && /\bargChoices\b|Allowed choices/.test(parseArg.toString()))) return;
  const standard = [Number, parseFloat, parseInt].find((known) => known === parseArg);
  if (standard && parameter.kind !== 'Flag' && !parameter.container) {
    parameter.item = 'number';
    parameter.todos.push(`${standard.name} took any text. Now it must be a decimal number.`);
    return;
  }
  if (typeof defaultValue === 'number') parameter.item = 'number';
  else if (Array.isArray(defaultValue) && parameter.kind === 'Option') parameter.container = 'list';
  parameter.todos.push(converterTodo(parameter, !standard && takesPrevious(parseArg)));
}

/** `.option('--set <pair>', '', addPair, {})` most likely takes `--set A=1 --set B=2`. */
function collectsPairs({ required, variadic, parseArg }: CommanderOption, initial: unknown): boolean {
  return required && !variadic && !!parseArg && takesPrevious(parseArg) && isDeepStrictEqual(initial, {});
}

function readValues(parameter: Parameter, option: CommanderOption): void {
  const { settings, todos } = parameter;
  const valueName = /[<[]+(.+?)(?:\.\.\.)?[>\]]/.exec(option.flags)?.[1];
  if (valueName && camelCase(valueName) !== parameter.key) settings.valueName = valueName;
  if (option.variadic) {
    parameter.container = 'list';
    settings.nargs = option.required ? '+' : '*';
    if (!option.required) todos.push('With no value it was true or its preset. Now it is an empty list.');
  } else if (option.required) settings.dashValues = true;
  else settings.nargs = '?';
  if (option.presetArg !== undefined && settings.nargs === '?' && isScalar(option.presetArg)) {
    settings.bare = option.presetArg;
  }
}

function readVariable({ kind, container, settings, todos }: Parameter, { envVar, negate }: CommanderOption): void {
  if (!envVar) return;
  if (negate) {
    todos.push(`The variable ${envVar} turned it off. Read that in run().`);
    return;
  }
  settings.env = envVar;
  if (kind === 'Flag') todos.push(`Any text in ${envVar} turned it on. Now the text must mean true or false.`);
  else if (container) todos.push(`${envVar} held one value. Now commas part it into several.`);
  else settings.emptyEnv = true;
}

function readRelations(parameter: Parameter, { conflictsWith = [], implied = {}, negate }: CommanderOption): void {
  const implications = Object.entries(implied);
  if (conflictsWith.length) parameter.excludes = [...(parameter.excludes ?? []), ...conflictsWith];
  if (!implications.length) return;
  if (!negate && implications.every(([, value]) => isScalar(value)))
    parameter.implies = implied as Parameter['implies'];
  else parameter.todos.push(`It implied values for ${Object.keys(implied).join(', ')}. Set them in run().`);
}

/**
 * One parameter from the options that share a key: `--color`, `--no-color` or both.
 *
 * @param initial The key's value before the parse.
 */
export function readOption(options: readonly CommanderOption[], initial: unknown): Parameter {
  const [positive, ...others] = options.filter(({ negate }) => !negate);
  const negative = options.find(({ negate }) => negate);
  const main = positive ?? negative!;
  const takesValue = !!positive && (positive.required || positive.optional);
  const parameter = newParameter(takesValue ? 'Option' : 'Flag', main.attributeName());
  const { settings, todos } = parameter;

  parameter.description = plainText(main.description);
  parameter.spellings = positive
    ? [positive, ...others].flatMap(({ short, long }) => [short ?? [], long ?? []].flat())
    : [main.long!.replace('--no-', '--')];
  parameter.negatable = !!negative;
  if (collectsPairs(main, initial)) parameter.container = 'record';
  else {
    setDefault(parameter, initial);
    parameter.required = options.some(({ mandatory }) => mandatory) && parameter.initial === undefined;
  }
  if (takesValue) readValues(parameter, main);
  readConverter(parameter, main);
  for (const option of options) {
    readVariable(parameter, option);
    readRelations(parameter, option);
  }
  if (main.hidden) settings.hidden = true;
  settings.section = plainText(main.helpGroupHeading)?.replace(/:$/, '');
  settings.defaultText = plainText(main.defaultValueDescription);
  if (!positive) describeAsNegation(parameter, main.long!);

  if (others.length) todos.push('Several options had this key. Only the settings of the first are here.');
  if (negative && (negative.required || negative.optional))
    todos.push(`${negative.long} took a value, and now takes none.`);
  if (options.some(({ presetArg }) => presetArg !== undefined) && !('bare' in settings)) {
    todos.push('It had a preset, which is not here.');
  }
  return parameter;
}

/** @param described The texts that `.description(text, { name: text })` gave to arguments. */
export function readArgument(argument: CommanderArgument, described: Record<string, string> = {}): Parameter {
  const name = typeof argument.name === 'string' ? argument.name : argument.name();
  // `[files|globs...]` is the field `files`.
  const key = camelCase(/[\p{L}_$][\p{L}\d_$-]*/u.exec(name)?.[0] ?? 'value');
  const parameter = newParameter('Argument', key === key.toUpperCase() ? key.toLowerCase() : key, {
    description: plainText(argument.description) ?? plainText(described[name]),
    required: argument.required,
    container: argument.variadic ? 'list' : undefined,
  });
  const valueName = name.replace(/^<(.*)>$/, '$1');
  if (camelCase(valueName) !== parameter.key) parameter.settings.valueName = valueName;
  parameter.settings.defaultText = plainText(argument.defaultValueDescription);
  if (!argument.required) setDefault(parameter, argument.defaultValue);
  readConverter(parameter, argument);
  return parameter;
}
