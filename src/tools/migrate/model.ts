// A program as plain data. The readers fill it in the program's own process, and the writer prints it as classes.
import type { CommandSettings } from '../../index.js';

export type Library = 'commander' | 'yargs' | 'cac';

export type Scalar = string | number | boolean | null;

/** Something that could not be carried over. It becomes a comment at its place, and a line on stderr. */
export type Todo = string;

/** The settings of a decorator that a field's type cannot give. They are written as they are. */
export interface ParameterSettings {
  valueName?: string;
  nargs?: number | '?' | '*' | '+' | [min: number, max: number];
  bare?: Scalar;
  dashValues?: true;
  afterDashes?: true;
  match?: RegExp;
  env?: string;
  emptyEnv?: true;
  global?: true;
  hidden?: true;
  deprecated?: true | string;
  section?: string;
  defaultText?: string;
}

export interface Parameter {
  kind: 'Flag' | 'Option' | 'Argument' | 'Rest';
  /** The key that the old parser gave its value. */
  key: string;
  /** Every way to write it, but for negations: `-o`, `--out-dir`. */
  spellings: string[];
  negatable?: boolean;
  description?: string;
  /** The type of one value. A flag of numbers counts its uses. */
  item: 'string' | 'number' | 'boolean' | 'number or text';
  choices?: (string | number)[];
  container?: 'list' | 'record';
  /** Whether a record is given as `--name.KEY value`, and starts as `undefined`. Any other starts as `{}`. */
  isDotted?: boolean;
  initial?: Scalar | Scalar[];
  /** The variable that seems to have given its default, which is then left out. */
  defaultVariable?: string;
  required?: boolean;
  /** These three name other parameters by their keys. */
  excludes?: string[];
  requires?: string[];
  implies?: Record<string, Scalar>;
  settings: ParameterSettings;
  /** A comment that says why the field is there. */
  note?: string;
  todos: Todo[];
}

export interface Command {
  /** Empty for a default command that had no name. */
  name: string;
  aliases: string[];
  description?: string;
  /** What the parent's list of commands shows, where that is not the description. */
  summary?: string;
  isDefault?: boolean;
  /** The settings of the parent's `@Subcommand`. */
  listing: { hidden?: true; section?: string; deprecated?: true | string };
  settings: CommandSettings;
  parameters: Parameter[];
  commands: Command[];
  /** What its `run()` has to do. A command without this cannot run by itself. */
  handler?: Todo;
  todos: Todo[];
}

export interface Program {
  library: Library;
  root: Command;
  /** Whether a handler got the global options along with its own, so that its class should have them too. */
  handlersSeeGlobals: boolean;
}

/** What a program's package.json and file name say of it, for a program that does not say so itself. */
export interface Script {
  readonly name: string;
  readonly version?: string;
}

export const MOVE_HANDLER: Todo = "Move this command's handler here.";
export const MOVE_TOP_LEVEL: Todo = 'Move here what the program does after its parse call.';

export function newCommand(name: string): Command {
  return { name, aliases: [], listing: {}, settings: {}, parameters: [], commands: [], todos: [] };
}

export function newParameter(kind: Parameter['kind'], key: string, more?: Partial<Parameter>): Parameter {
  return { kind, key, spellings: [], item: kind === 'Flag' ? 'boolean' : 'string', settings: {}, todos: [], ...more };
}

/** Takes the plain words that the program never declared. */
export function undeclaredWords(): Parameter {
  const note = 'The old parser accepted extra words, which go here. Delete this field to make them an error.';
  return newParameter('Argument', 'args', { container: 'list', note });
}

/** Takes the words after `--`, under the key that cac and yargs give them. */
export function wordsAfterDashes(): Parameter {
  return newParameter('Rest', '--', { settings: { afterDashes: true, hidden: true } });
}

/** A command and all those below it. */
export function allCommands(command: Command): Command[] {
  return [command, ...command.commands.flatMap(allCommands)];
}

/** Whether a value is one that the parameter could have had from the command line. */
export function fits({ choices, item }: Parameter, value: unknown): boolean {
  if (choices) return choices.some((choice) => choice === value);
  return item === 'number or text' ? typeof value === 'number' || typeof value === 'string' : typeof value === item;
}

export function isNamed({ kind }: Parameter): boolean {
  return kind === 'Flag' || kind === 'Option';
}
