// Rearranges commands, defaults and rules where argclass needs another shape to read the same lines.
import { fits, isNamed, newCommand, type Command, type Parameter } from '../model.js';

/**
 * `app [file]` beside `app init`: the old parsers look for a command in the first word only, and before any argument.
 * Here that is how a default command behaves, so the arguments and the handler move to one.
 */
function splitOffArguments(command: Command): void {
  const words = command.parameters.filter((parameter) => !isNamed(parameter));
  if (!command.commands.length || !words.length) return;
  const { handler, settings } = command;
  const main = { ...newCommand(''), isDefault: true, handler, parameters: words };
  main.settings.optionsFirst = settings.optionsFirst;
  command.parameters = command.parameters.filter(isNamed);
  command.commands.push(main);
  command.handler = settings.optionsFirst = undefined;
}

/** A default command with no name, and none beside it, is simply its parent. */
function mergeOnlyDefault(command: Command): void {
  const [only, second] = command.commands;
  if (!only || second || only.name || only.aliases.length || only.commands.length) return;
  const kept = command.parameters.filter(({ key }) => !only.parameters.some((own) => isNamed(own) && own.key === key));
  for (const { settings } of kept) settings.global = undefined;
  command.parameters = [...kept, ...only.parameters];
  command.commands = [];
  command.description ??= only.description;
  command.handler = only.handler;
  command.todos.push(...only.todos);
  const examples = [...(command.settings.examples ?? []), ...(only.settings.examples ?? [])];
  command.settings = { ...command.settings, ...only.settings, ...(examples.length && { examples }) };
}

function nameDefault({ commands }: Command): void {
  const taken = commands.flatMap(({ name, aliases }) => [name, ...aliases]);
  for (const command of commands.filter(({ name }) => !name)) {
    const [alias, ...others] = command.aliases;
    command.name = alias ?? 'main';
    command.aliases = others;
    if (alias) continue;
    while (taken.includes(command.name)) command.name += '-command';
    command.todos.push(`This default command had no name. Now the word '${command.name}' chooses it too.`);
  }
}

/** With `app [file]` as the default command, `app a.txt --version` is read by that command. */
function shareVersion({ settings: { version, versionNames }, commands }: Command): void {
  const main = commands.find(({ isDefault }) => isDefault);
  if (main && version && !main.settings.version) Object.assign(main.settings, { version, versionNames });
}

/** The old parsers let two options, or two commands, have one name. The first keeps it. */
function dropRepeatedNames({ parameters, commands }: Command): void {
  const taken = new Set<string>();
  const claim = (names: string[], todos: string[]): string[] =>
    names.filter((name) => {
      if (taken.has(name)) todos.push(`${name} was declared twice, and is not here.`);
      const isFree = !taken.has(name);
      taken.add(name);
      return isFree;
    });
  for (const parameter of parameters) parameter.spellings = claim([...new Set(parameter.spellings)], parameter.todos);
  for (const { name } of commands) taken.add(name);
  for (const command of commands) command.aliases = claim(command.aliases, command.todos);
}

/** A flag holds a boolean or a count, only a list has a list for its default, and a record has none. */
function checkDefault(parameter: Parameter): void {
  const { kind, item, container, initial } = parameter;
  if (initial === undefined || (initial === null && kind !== 'Flag')) return;
  const hasShape = container ? container === 'list' && Array.isArray(initial) : !Array.isArray(initial);
  if (kind === 'Flag' ? typeof initial === item : hasShape) return;
  parameter.initial = container === 'list' ? [initial].flat() : undefined;
  parameter.todos.push(`Its default was ${JSON.stringify(initial)}, which does not have the shape of its values.`);
}

/**
 * `.requiredOption('--url <url>', '', process.env.URL)` needs either the option or the variable. That is `env` on a
 * required field. An optional one may have had more behind it, as in `process.env.URL ?? 'localhost'`.
 */
function placeDefaultVariable({ defaultVariable, required, container, settings, todos }: Parameter): void {
  if (!defaultVariable) return;
  const start = `Its default seems to come from the variable ${defaultVariable}.`;
  if (!required) todos.push(`${start} Name that in 'env', and write any other fallback as the initialiser.`);
  else if (container || settings.env)
    todos.push(`${start} It is required if that is not set. Add the variable to 'env'.`);
  else {
    settings.env = defaultVariable;
    todos.push(`${start} It is required if that is not set. Write any other fallback as the initialiser.`);
  }
}

function canHold(target: Parameter | undefined, value: unknown): boolean {
  if (!target || target.container) return false;
  return fits(target, value) || (value === false && !!target.negatable);
}

/** Leaves only the rules that the compiler will take. */
function checkRules(parameter: Parameter, known: readonly Parameter[]): void {
  const find = (key: string): Parameter | undefined => known.find((other) => other.key === key && other !== parameter);
  for (const setting of ['excludes', 'requires'] as const) {
    const keys = [...new Set(parameter[setting])];
    const lost = keys.filter((key) => !find(key));
    if (lost.length) parameter.todos.push(`It had a rule about ${lost.join(', ')}, which is no other parameter here.`);
    parameter[setting] = keys.length > lost.length ? keys.filter(find) : undefined;
  }
  const implied = Object.entries(parameter.implies ?? {});
  if (implied.every(([key, value]) => canHold(find(key), value))) return;
  parameter.todos.push(
    `It implied ${JSON.stringify(parameter.implies)}, which the fields cannot hold. Set that in run().`,
  );
  parameter.implies = undefined;
}

/** @param globals The options from above that the command's rules may name. */
export function reshape(command: Command, seesGlobals: boolean, globals: readonly Parameter[] = []): void {
  mergeOnlyDefault(command);
  splitOffArguments(command);
  nameDefault(command);
  shareVersion(command);
  dropRepeatedNames(command);
  const known = [...command.parameters, ...globals];
  for (const parameter of command.parameters) {
    checkDefault(parameter);
    placeDefaultVariable(parameter);
    // The compiler refuses the two together.
    if (parameter.required) parameter.settings.defaultText = undefined;
    checkRules(parameter, known);
  }
  const passedOn = seesGlobals ? known.filter(({ settings }) => settings.global) : [];
  for (const subcommand of command.commands) reshape(subcommand, seesGlobals, passedOn);
}
