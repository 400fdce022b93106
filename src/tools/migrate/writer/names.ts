// Chooses the names of classes, files and fields, so that none is reserved and no two are the same.
import { kebab } from '../../../core/internal.js';
import { allCommands, isNamed, type Command, type Parameter } from '../model.js';
import { DOTTED_KEYS, NUMBER_OR_TEXT, VERSION_NAME } from './helpers.js';

/** What argclass calls on a command, and what every object has. */
const MEMBERS = new Set(['run', 'beforeRun', 'afterRun', 'validate', ...Object.getOwnPropertyNames(Object.prototype)]);

/** What the written code imports, and the types of the language that it or a handler may need. */
const TAKEN_CLASSES = [
  'Argument',
  'Command',
  'CommandError',
  'Flag',
  'Option',
  'Plugin',
  'Record',
  'Rest',
  'Subcommand',
];

export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
  return name;
}

/** `migrate:latest` gives `MigrateLatest`. */
export function pascalCase(text: string): string {
  const words = text.match(/[a-z\d]+/gi) ?? [];
  const name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(name) ? name : `The${name}`;
}

/** Gives out the names of classes. Each has a file of its own, so two may not differ in case alone. */
export class ClassNames {
  readonly #files = new Set([NUMBER_OR_TEXT.name, DOTTED_KEYS.name, VERSION_NAME].map((name) => kebab(name)));

  take(wanted: string): string {
    const isReserved = TAKEN_CLASSES.includes(wanted) || wanted in globalThis;
    const name = freeName(isReserved ? `${wanted}Cli` : wanted, (one) => this.#files.has(kebab(one)));
    this.#files.add(kebab(name));
    return name;
  }
}

/** The field of each parameter and subcommand of a program. */
export type FieldNames = Map<Parameter | Command, string>;

function nameFields(command: Command, names: FieldNames, inherited: readonly string[]): void {
  const own = new Set<string>();
  // Options come first, since handlers read them by their keys. An argument's name was only a function's parameter.
  for (const parameter of command.parameters.toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a)))) {
    const { key, kind } = parameter;
    const isTaken = (name: string): boolean =>
      MEMBERS.has(name) || own.has(name) || (!isNamed(parameter) && inherited.includes(name));
    const name = isTaken(key) ? freeName(key + kind, isTaken) : key;
    if (name !== key) parameter.todos.push(`Its key was ${key}, which this class needs for something else.`);
    own.add(name);
    names.set(parameter, name);
  }
  const globals = command.parameters.filter(({ settings }) => settings.global).map((one) => names.get(one)!);
  for (const subcommand of command.commands) {
    const wanted = pascalCase(subcommand.name).replace(/^./, (letter) => letter.toLowerCase());
    const isTaken = (name: string): boolean => MEMBERS.has(name) || own.has(name) || inherited.includes(name);
    const name = isTaken(wanted) ? freeName(`${wanted}Command`, isTaken) : wanted;
    own.add(name);
    names.set(subcommand, name);
    nameFields(subcommand, names, [...inherited, ...globals]);
  }
}

export function fieldNamesOf(root: Command): FieldNames {
  const names: FieldNames = new Map();
  nameFields(root, names, []);
  return names;
}

/** Whether a command below this one declares an option with this key itself. */
export function isDeclaredBelow({ commands }: Command, key: string): boolean {
  return commands
    .flatMap(allCommands)
    .some(({ parameters }) => parameters.some((one) => isNamed(one) && one.key === key));
}
