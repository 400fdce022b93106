// Reads a program of cac, 6 or later.
import { MOVE_HANDLER, MOVE_TOP_LEVEL, newCommand, newParameter, undeclaredWords, wordsAfterDashes } from '../model.js';
import type { Command, Parameter, Program, Script } from '../model.js';
import { USUAL_HELP_NAMES, describeAsNegation, plainText, setDefault, setHelpNames, setVersion } from './values.js';

interface CacOption {
  readonly rawName: string;
  readonly description: string;
  /** With no dashes in front, and no `no-`. */
  readonly names: string[];
  readonly isBoolean?: boolean;
  readonly required?: boolean;
  readonly config: { readonly default?: unknown; readonly type?: unknown };
}

interface CacCommand {
  readonly name: string;
  readonly description: string;
  readonly aliasNames: string[];
  readonly args: { readonly value: string; readonly required: boolean; readonly variadic: boolean }[];
  readonly options: CacOption[];
  readonly examples: (string | ((program: string) => string))[];
  readonly config: { readonly allowUnknownOptions?: boolean; readonly ignoreOptionDefaultValue?: boolean };
  readonly usageText?: string;
  readonly versionNumber?: string;
  readonly commandAction?: unknown;
  readonly helpCallback?: unknown;
  /** From cac 7, which refuses surplus words. */
  readonly checkUnusedArgs?: unknown;
}

export interface Cac {
  readonly name?: string;
  readonly commands: CacCommand[];
  readonly globalCommand: CacCommand;
  readonly showHelpOnExit?: boolean;
  readonly showVersionOnExit?: boolean;
}

/** cac joins only across a dash between two small letters, so `--es-2020` keeps its dash. */
function camelCase(name: string): string {
  return name.replace(/([a-z])-([a-z])/g, (_, before: string, letter: string) => before + letter.toUpperCase());
}

/** The longest name. Early versions of cac 6 do not store it, nor whether an option is a negation. */
function keyOf({ names }: CacOption): string {
  return names
    .map(camelCase)
    .toSorted((a, b) => a.length - b.length)
    .at(-1)!;
}

function isNegation({ rawName }: CacOption): boolean {
  return rawName.includes('--no-');
}

/** cac takes a long name in camel case, and with a dash before each capital. */
function spellingsOf({ names }: CacOption): string[] {
  const dashed = (name: string): string => name.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return names.map(camelCase).flatMap((name) => (name.length === 1 ? `-${name}` : [`--${dashed(name)}`, `--${name}`]));
}

function readValues(parameter: Parameter, { rawName, required, config }: CacOption): void {
  const { settings, todos, key } = parameter;
  const valueName = /[<[](.+?)[>\]]/.exec(rawName)?.[1];
  if (rawName.includes('.*')) {
    parameter.container = 'record';
    parameter.isDotted = true;
    todos.push(
      `Only --${key}.KEY VALUE is carried over. cac also took a value with no key, and nested keys with dots.`,
    );
    return;
  }
  if (valueName && camelCase(valueName) !== key) settings.valueName = valueName;
  if (!required) settings.nargs = '?';
  if (typeof config.default === 'number') parameter.item = 'number or text';
  if (!Array.isArray(config.type)) return;
  parameter.container = 'list';
  const [convert] = config.type as unknown[];
  parameter.item = convert === Number ? 'number' : 'string';
  if (!required) settings.nargs = [0, 1];
  todos.push(
    convert && convert !== Number && convert !== String
      ? "A function made each of its values. Give it as 'type'."
      : 'cac also made a list of its default, of its absence, and of true for a missing value.',
  );
}

/** One parameter from the options that share a key: `--config <file>`, `--no-config` or both. */
function readOption(options: readonly CacOption[], ignoresDefaults: boolean): Parameter {
  const positive = options.find((option) => !isNegation(option));
  const main = positive ?? options[0]!;
  const key = keyOf(main);
  const parameter = newParameter(main.isBoolean ? 'Flag' : 'Option', key, {
    spellings: [...new Set(options.flatMap(spellingsOf))],
    description: plainText(main.description),
    negatable: key.length > 1 && (!main.required || options.some(isNegation)),
  });
  if (!main.isBoolean) readValues(parameter, main);
  if (key.includes('.')) parameter.todos.push('cac put its value in a nested object. Here the key has a dot.');
  const initial = options.findLast(({ config }) => config.default !== undefined)?.config.default;
  if (!ignoresDefaults) setDefault(parameter, initial);
  else if (typeof initial === 'string' || typeof initial === 'number') parameter.settings.defaultText = `${initial}`;
  if (!positive) describeAsNegation(parameter, main.rawName);
  return parameter;
}

function readOptions(options: readonly CacOption[], ignoresDefaults = false): Parameter[] {
  return [...new Set(options.map(keyOf))].map((key) =>
    readOption(
      options.filter((option) => keyOf(option) === key),
      ignoresDefaults,
    ),
  );
}

function readTexts({ settings }: Command, old: CacCommand, program: string): void {
  const examples = old.examples.flatMap((one) => plainText(typeof one === 'string' ? one : one(program)) ?? []);
  if (examples.length) settings.examples = examples.map((example) => example.replace(/^\$ /, ''));
  if (old.usageText && old.usageText !== '<command> [options]')
    settings.usage = plainText(`${program} ${old.usageText}`);
}

/** @param checksLines cac checks a line only for a command that has an action. */
function readWords({ parameters }: Command, old: CacCommand, checksLines: boolean): void {
  for (const { value, required, variadic } of old.args) {
    const key = camelCase(/[\p{L}_$][\p{L}\d_$-]*/u.exec(value)?.[0] ?? 'value');
    const container = variadic ? 'list' : undefined;
    parameters.push(newParameter('Argument', key, { required: required && checksLines, container }));
  }
  if (!old.args.some(({ variadic }) => variadic) && !(old.checkUnusedArgs && checksLines)) {
    parameters.push({ ...undeclaredWords(), settings: { hidden: true } });
  }
  if (old.config.allowUnknownOptions || !checksLines) {
    const todos = ['Unknown options are here as words. cac made keys of them, with the next word as the value.'];
    parameters.push(newParameter('Rest', 'unknownOptions', { settings: { match: /^-/, hidden: true }, todos }));
  }
  parameters.push(wordsAfterDashes());
}

function readCommand(old: CacCommand, { globalCommand }: Cac, root: Command): Command {
  const command = newCommand(old.name);
  const ignoresDefaults = old.config.ignoreOptionDefaultValue ?? globalCommand.config.ignoreOptionDefaultValue;
  command.aliases = old.aliasNames.filter((alias) => alias !== '!');
  command.isDefault = old.name === '' || old.aliasNames.includes('!');
  command.description = plainText(old.description);
  command.handler = old.commandAction ? MOVE_HANDLER : MOVE_TOP_LEVEL;
  command.parameters = readOptions(old.options, ignoresDefaults);
  for (const { key, todos } of command.parameters) {
    if (root.parameters.some((global) => global.key === key))
      todos.push('It is a global option too. cac mixed the settings of the two.');
  }
  if (ignoresDefaults && root.parameters.some(({ initial }) => initial !== undefined)) {
    command.todos.push('For this command, cac ignored the defaults of the global options. Now they apply.');
  }
  readWords(command, old, !!old.commandAction);
  readTexts(command, old, root.name);
  return command;
}

export function readCac(cli: Cac, script: Script): Program {
  const { globalCommand } = cli;
  const root = newCommand(cli.name || script.name);
  const help = globalCommand.options.filter((option) => keyOf(option) === 'help' && cli.showHelpOnExit);
  const version = globalCommand.options.filter((option) => keyOf(option) === 'version' && cli.showVersionOnExit);
  const globals = globalCommand.options.filter((option) => !help.includes(option) && !version.includes(option));

  // Help shows the spelling that the program itself uses more.
  const names = [globalCommand, ...cli.commands].flatMap(({ options }) => options.map(({ rawName }) => rawName));
  const count = (pattern: RegExp): number => names.filter((name) => pattern.test(name)).length;
  const prefersCamel = count(/--[a-z]+[A-Z]/) > count(/--(?!no-)[a-z]+-/);
  root.settings = {
    longNames: prefersCamel ? ['camel', 'kebab'] : ['kebab', 'camel'],
    negatable: true,
    booleanWords: true,
    usageExitCode: 1,
  };
  if (help.length) setHelpNames(root, [...new Set(help.flatMap(spellingsOf))], USUAL_HELP_NAMES);
  setVersion(root, plainText(globalCommand.versionNumber), [...new Set(version.flatMap(spellingsOf))]);
  readTexts(root, globalCommand, root.name);
  if (globalCommand.helpCallback) root.todos.push("A function changed the help page. Give it as 'help'.");

  root.parameters = readOptions(globals, globalCommand.config.ignoreOptionDefaultValue);
  root.commands = cli.commands.map((command) => readCommand(command, cli, root));
  if (root.commands.length) for (const { settings } of root.parameters) settings.global = true;
  else readWords(root, globalCommand, false);
  if (!root.commands.some(({ isDefault }) => isDefault)) root.handler = MOVE_TOP_LEVEL;
  return { library: 'cac', root, handlersSeeGlobals: true };
}
