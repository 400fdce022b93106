// Reads the options and positionals that a yargs instance holds for the command whose builder ran last.
import { kebab } from '../../../core/internal.js';
import { newParameter, type Parameter, type Scalar } from '../model.js';
import { coerceTodo } from './functions.js';
import { camelCase, isScalar, plainText, setDefault } from './values.js';

type ByName<Value> = Readonly<Record<string, Value>>;

/** What `getOptions()` gives. A setting may stand under any of an option's names. */
export interface YargsOptions extends Record<
  'array' | 'boolean' | 'string' | 'number' | 'count' | 'normalize' | 'skipValidation' | 'hiddenOptions' | 'local',
  string[]
> {
  readonly key: ByName<boolean>;
  readonly alias: ByName<string[]>;
  readonly default: ByName<unknown>;
  readonly defaultDescription: ByName<string>;
  readonly narg: ByName<number>;
  readonly choices: ByName<unknown[]>;
  readonly config: ByName<unknown>;
  readonly configObjects: object[];
  readonly demandedOptions: ByName<unknown>;
  readonly demandedCommands: { readonly _?: { readonly min: number; readonly max: number } };
  readonly deprecatedOptions: ByName<unknown>;
  readonly envPrefix?: string;
}

/** All that yargs knows of one command's options, those that it inherits too. */
export interface YargsView {
  readonly options: YargsOptions;
  readonly configuration: ByName<unknown>;
  readonly descriptions: ByName<string | undefined>;
  readonly groups: ByName<string[]>;
  readonly conflicts: ByName<(string | undefined)[]>;
  readonly implications: ByName<(string | number)[]>;
  /** The names that have a `coerce` function. */
  readonly coerced: readonly string[];
}

/** The names of one option, the declared one first. */
export type Names = readonly [string, ...string[]];

/** The names of each option. `{ f: ['force'] }` and `{ force: ['y'] }` are one option. */
export function namesIn({ options }: YargsView, positionals: readonly Names[]): Names[] {
  const aliases = Object.entries(options.alias).map(([name, others]) => [name, ...others]);
  const declared = [options.key, options.default, options.choices, options.narg, options.demandedOptions];
  let all: string[][] = [];
  for (const names of [
    ...declared.flatMap((table) => Object.keys(table).map((name) => [name])),
    ...aliases,
    ...positionals,
  ]) {
    const overlaps = (other: string[]): boolean => other.some((one) => names.map(camelCase).includes(camelCase(one)));
    const [first = [], ...later] = all.filter(overlaps);
    if (!first.length) all.push(first);
    first.push(...new Set([...later.flat(), ...names].filter((name) => !first.includes(name))));
    all = all.filter((other) => !later.includes(other));
  }
  return all as unknown as Names[];
}

export function expandsCamelCase({ configuration }: YargsView): boolean {
  return configuration['camel-case-expansion'] !== false;
}

/** yargs gives a value under every name. The field takes the first long one, unless the others are stripped. */
export function keyOf(view: YargsView, names: Names): string {
  const name = (view.configuration['strip-aliased'] ? undefined : names.find(({ length }) => length > 1)) ?? names[0];
  return expandsCamelCase(view) ? camelCase(name) : name;
}

export function spellingsOf(view: YargsView, names: Names): string[] {
  const forms = (name: string): string[] => (expandsCamelCase(view) ? [name, kebab(name), camelCase(name)] : [name]);
  return [
    ...new Set(names.flatMap((name) => (name.length === 1 ? `-${name}` : forms(name).map((form) => `--${form}`)))),
  ];
}

function entriesFor<Value>(table: ByName<Value>, names: Names): Value[] {
  return names.filter((name) => Object.hasOwn(table, name)).map((name) => table[name]!);
}

function isIn(list: readonly string[], names: Names): boolean {
  return names.some((name) => list.includes(name));
}

/** What options and positionals have in common. */
function readParameter(kind: Parameter['kind'], view: YargsView, names: Names): Parameter {
  const { options } = view;
  const parameter = newParameter(kind, keyOf(view, names));
  const { settings, todos } = parameter;
  const description = entriesFor(view.descriptions, names).find(Boolean);
  parameter.description = plainText(description?.replace('__yargsString__:', ''));
  settings.defaultText = plainText(entriesFor(options.defaultDescription, names)[0]);
  const [initial] = entriesFor(options.default, names);
  setDefault(parameter, initial);
  if (isIn(options.array, names)) parameter.container = 'list';

  const choices = entriesFor(options.choices, names).flat();
  if (kind === 'Flag' && choices.length) todos.push('It had choices, which a flag cannot have.');
  else if (choices.length) {
    if (choices.every((one) => typeof one === 'string') || choices.every((one) => typeof one === 'number')) {
      parameter.choices = choices;
    } else todos.push("Its choices were of several types. Give 'type' and 'choices'.");
  }
  const startsAsNumber = typeof [initial].flat()[0] === 'number' && !isIn(options.string, names);
  if (kind !== 'Flag' && isIn(options.number, names)) parameter.item = 'number';
  else if (kind !== 'Flag' && startsAsNumber && !parameter.choices) parameter.item = 'number or text';
  if (isIn(options.normalize, names)) todos.push("yargs normalised it. Give path.normalize as 'type'.");
  return parameter;
}

/** @param nearCommands Whether a command's name may follow it, which an optional value would leave alone. */
function readValues(parameter: Parameter, view: YargsView, names: Names, nearCommands: boolean): void {
  const { settings, initial } = parameter;
  // `requiresArg` is stored as NaN.
  const [count] = entriesFor(view.options.narg, names);
  if (count !== undefined && count > 1) {
    parameter.container = 'list';
    settings.nargs = count;
  } else if (parameter.container) {
    const isGreedy = view.configuration['greedy-arrays'] !== false && count !== 1;
    if (count === undefined) settings.nargs = isGreedy ? '*' : [0, 1];
    else if (isGreedy) settings.nargs = '+';
  } else if (count === undefined && !nearCommands && !(parameter.choices && initial === undefined)) {
    // With no value, yargs gives the default, or else what the type has for that. A number's is undefined.
    const ofType: Scalar = isIn(view.options.string, names) ? '' : parameter.item === 'number' ? null : true;
    const bare = isScalar(initial) ? initial : ofType;
    if (bare === null && parameter.required) return;
    settings.nargs = '?';
    if (bare !== true) settings.bare = bare;
  }
}

export function readOption(view: YargsView, names: Names, nearCommands: boolean): Parameter {
  const { options } = view;
  const counts = isIn(options.count, names);
  const isFlag = counts || isIn(options.boolean, names) || entriesFor(options.narg, names)[0] === 0;
  const parameter = readParameter(isFlag ? 'Flag' : 'Option', view, names);
  const { settings, todos } = parameter;
  parameter.spellings = spellingsOf(view, names);
  parameter.required =
    entriesFor(options.demandedOptions, names).length > 0 && parameter.initial === undefined && !counts;
  if (counts) parameter.item = 'number';
  else if (isFlag)
    parameter.negatable = view.configuration['boolean-negation'] !== false && names.some(({ length }) => length > 1);
  else readValues(parameter, view, names, nearCommands);
  if (isFlag && parameter.required && !parameter.negatable)
    todos.push('It could be given as false. Now it must be on.');
  if (isFlag && parameter.container) {
    parameter.container = undefined;
    todos.push('It was a list of booleans, and is now one.');
  }
  if (isIn(view.coerced, names)) todos.push(coerceTodo(parameter));

  if (isIn(options.hiddenOptions, names)) settings.hidden = true;
  for (const advice of entriesFor(options.deprecatedOptions, names)) settings.deprecated = plainText(advice) ?? true;
  const heading = Object.keys(view.groups).find((group) => isIn(view.groups[group]!, names));
  settings.section = plainText(heading)?.replace(/:$/, '');
  if (entriesFor(options.config, names).length)
    todos.push('It named a config file. Use configFile() of argclass/files.');
  if (isIn(options.skipValidation, names)) todos.push('With it, yargs checked nothing else. Now the line is checked.');
  if (parameter.key.includes('.') && view.configuration['dot-notation'] !== false) {
    todos.push('yargs put its value in a nested object. Here the key has a dot.');
  }
  return parameter;
}

export function readPositional(view: YargsView, names: Names, required: boolean, variadic: boolean): Parameter {
  const parameter = readParameter('Argument', view, names);
  const isDemanded = entriesFor(view.options.demandedOptions, names).length > 0 && parameter.initial === undefined;
  parameter.required = required || (isDemanded && !variadic);
  if (required) parameter.initial = parameter.defaultVariable = undefined;
  if (parameter.container && !variadic) parameter.todos.push('It was a list of one word, and is now that word.');
  parameter.container = variadic ? 'list' : undefined;
  if (isIn(view.options.boolean, names)) parameter.item = 'boolean';
  if (isIn(view.coerced, names)) parameter.todos.push(coerceTodo(parameter));
  return parameter;
}

/** yargs asks whether a key has any value, so a default counts as given. Here it does not. */
export function readRelations(parameter: Parameter, view: YargsView, names: Names, all: readonly Names[]): void {
  const hasDefault = (one: Names): boolean =>
    entriesFor(view.options.default, one).length > 0 || isIn(view.options.count, one);
  for (const [setting, verb, table] of [
    ['excludes', 'conflicted with', view.conflicts],
    ['requires', 'implied', view.implications],
  ] as const) {
    for (const name of entriesFor<(string | number | undefined)[]>(table, names).flat()) {
      if (name === undefined) continue;
      const other = all.find((one) => one.map(camelCase).includes(camelCase(`${name}`)));
      if (other && !hasDefault(other) && !hasDefault(names)) (parameter[setting] ??= []).push(keyOf(view, other));
      else parameter.todos.push(`It ${verb} ${name}, in a way that no rule can say. Check that in validate().`);
    }
  }
}
