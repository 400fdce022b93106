// Reads a program of yargs, 17 or later. It knows a command's options only once the command's builder has run.
import { isDeepStrictEqual } from 'node:util';
import { runTask, type Task } from '../../../core/internal.js';
import type { CommandSettings } from '../../../index.js';
import { MOVE_HANDLER, MOVE_TOP_LEVEL, newCommand, newParameter, undeclaredWords, wordsAfterDashes } from '../model.js';
import type { Command, Parameter, Program, Script } from '../model.js';
import { argumentsOf, callsOn, type Call } from './calls.js';
import { USUAL_HELP_NAMES, describeAsNegation, plainText, setHelpNames, setVersion } from './values.js';
import { viewOf, withinCommand, type Yargs, type YargsCommand } from './yargs-instance.js';
import { namesIn, readOption, readPositional, readRelations, spellingsOf } from './yargs-parameters.js';
import type { Names, YargsView } from './yargs-parameters.js';
import { dialectOf, readCode, readConfiguration, readTexts } from './yargs-settings.js';

/** What a command gets from those above it. */
interface Above {
  readonly program: string;
  readonly view?: YargsView;
  readonly calls: readonly Call[];
  readonly dialect: CommandSettings;
  readonly helpNames: readonly string[];
  readonly globals: readonly Parameter[];
}

/** The names of the option that `.help()` or `.version()` made, if it is still on. */
function builtIn(all: readonly Names[], calls: readonly Call[], option: 'help' | 'version'): Names | undefined {
  const args = argumentsOf(calls, option === 'help' ? 'addHelpOpt' : 'version').at(-1) ?? [];
  if (args[0] === false) return undefined;
  // `.version('1.0.0')` gives the version, and `.version('v', '1.0.0')` a name too.
  const name = typeof args[0] === 'string' && (option === 'help' || args.length > 1) ? args[0] : option;
  return all.find((names) => names.includes(name));
}

/** `.boolean('no-color')` declares a key that no line can set, since yargs reads `--no-color` as `color: false`. */
function readAsNegation(parameter: Parameter, view: YargsView, names: Names): Parameter {
  const positive = names[0].slice('no-'.length);
  const { description, settings } = parameter;
  const negatable = {
    ...readOption({ ...view, options: { ...view.options, boolean: [positive] } }, [positive], false),
    description,
    settings,
    todos: [`It was declared as ${names[0]}, but yargs gave its value this key.`],
  };
  describeAsNegation(negatable, `--${names[0]}`);
  return negatable;
}

function readOptions(view: YargsView, all: readonly Names[], nearCommands: boolean): Map<Parameter, Names> {
  const options = new Map<Parameter, Names>();
  for (const names of all) {
    const parameter = readOption(view, names, nearCommands);
    if (!parameter.negatable || !names[0].startsWith('no-')) options.set(parameter, names);
    else if (!all.some((other) => other.includes(names[0].slice('no-'.length)))) {
      options.set(readAsNegation(parameter, view, names), names);
    }
  }
  return options;
}

/** Whether a command has an option just as it came from above. Its arity there may differ, for the commands near it. */
function isInherited(parameter: Parameter, { globals }: Above): boolean {
  const essence = ({ settings, ...rest }: Parameter): object => {
    const isOptional = settings.nargs === '?';
    return { ...rest, ...settings, global: true, bare: undefined, nargs: isOptional ? undefined : settings.nargs };
  };
  return globals.some((global) => isDeepStrictEqual(essence(global), essence(parameter)));
}

function readOtherWords({ parameters, commands }: Command, yargs: Yargs, view: YargsView, isRoot: boolean): void {
  // Beside subcommands, a command that declares no positional takes no words of its own.
  if (commands.length && !parameters.some(({ kind }) => kind === 'Argument')) return;
  const demanded = view.options.demandedCommands._;
  const refusesWords = isRoot ? yargs.getStrict() && !demanded : yargs.getStrict() || yargs.getStrictCommands();
  if (!refusesWords && !parameters.some(({ kind, container }) => kind === 'Argument' && container)) {
    const words = { ...undeclaredWords(), required: !!demanded?.min };
    if (demanded && (demanded.min > 1 || demanded.max < Infinity)) words.settings.nargs = [demanded.min, demanded.max];
    else if (!isRoot && !demanded) words.settings.hidden = true;
    parameters.push(words);
  }
  if (!yargs.getStrict() && !yargs.getStrictOptions()) {
    const todos = ['Unknown options are here as words. yargs made keys of them, with the next word as the value.'];
    parameters.push(newParameter('Rest', 'unknownOptions', { settings: { match: /^-/, hidden: true }, todos }));
  }
  if (view.configuration['populate--']) parameters.push(wordsAfterDashes());
}

function* readSubcommands(yargs: Yargs, all: readonly Names[], above: Above): Task<Command[]> {
  const { handlers, aliasMap, defaultCommand } = yargs.getInternalMethods().getCommandInstance();
  const commands: Command[] = [];
  for (const [name, old] of Object.entries(handlers)) {
    const command = newCommand(name === '$0' ? '' : name);
    command.aliases = Object.keys(aliasMap).filter((alias) => aliasMap[alias] === name);
    command.isDefault = old === defaultCommand;
    command.description = plainText(old.description);
    if (old.description === false) command.listing.hidden = true;
    if (old.deprecated) command.listing.deprecated = plainText(old.deprecated) ?? true;
    if (old.middlewares.length) command.todos.push("Move this command's middleware to beforeRun().");
    yield* withinCommand(yargs, old, all, (calls) => readCommand(command, yargs, old, calls, above));
    commands.push(command);
  }
  return commands;
}

/** Fills `command` from the present state of the instance. The root has no `old`. */
function* readCommand(
  command: Command,
  yargs: Yargs,
  old: YargsCommand | undefined,
  ownCalls: Call[],
  above: Above,
): Task {
  const calls = [...above.calls, ...ownCalls];
  const view = viewOf(yargs, calls);
  const positionals = old ? [...old.demanded, ...old.optional] : [];
  const all = namesIn(
    view,
    positionals.map(({ cmd }) => cmd),
  );
  const [help, version] = [builtIn(all, calls, 'help'), builtIn(all, calls, 'version')];
  const helpNames = help ? spellingsOf(view, help) : [];
  const hasCommands = Object.keys(yargs.getInternalMethods().getCommandInstance().handlers).length > 0;

  const dialect = dialectOf(view);
  for (const [name, value] of Object.entries<unknown>({ ...dialect })) {
    if (!isDeepStrictEqual(value, above.dialect[name as keyof CommandSettings]))
      Object.assign(command.settings, { [name]: value });
  }
  setHelpNames(command, helpNames, above.helpNames);
  if (version && !old) {
    const usage = yargs.getInternalMethods().getUsageInstance();
    usage.showVersion((text) => setVersion(command, plainText(text), spellingsOf(view, version)));
  }
  readConfiguration(command, view, above.view);
  readTexts(command, yargs, ownCalls, above.program);
  readCode(command, ownCalls);

  const ofPositionals = positionals.map(({ cmd }) => all.find((names) => names.includes(cmd[0]))!);
  const ofOptions = all.filter((names) => names !== help && names !== version && !ofPositionals.includes(names));
  const parameters = readOptions(view, ofOptions, hasCommands);
  positionals.forEach((positional, at) => {
    const names = ofPositionals[at]!;
    parameters.set(readPositional(view, names, old!.demanded.includes(positional), positional.variadic), names);
  });
  for (const [parameter, names] of parameters) {
    readRelations(parameter, view, names, all);
    if (isInherited(parameter, above)) continue;
    if (above.globals.some(({ key }) => key === parameter.key)) {
      parameter.todos.push(
        "A command above has it too, and yargs mixed the two. Now a use before this command's name sets only that one.",
      );
    }
    const isLocal = parameter.kind === 'Argument' || names.some((name) => view.options.local.includes(name));
    if (hasCommands && !isLocal) parameter.settings.global = true;
    command.parameters.push(parameter);
  }

  const globals = [...above.globals, ...command.parameters.filter(({ settings }) => settings.global)];
  command.commands = yield* readSubcommands(yargs, all, { ...above, view, calls, dialect, helpNames, globals });
  if (hasCommands && (view.options.demandedCommands._?.min || command.commands.some(({ isDefault }) => isDefault))) {
    command.parameters = command.parameters.filter(({ kind }) => kind !== 'Argument');
    return;
  }
  command.handler = old ? MOVE_HANDLER : MOVE_TOP_LEVEL;
  readOtherWords(command, yargs, view, !old);
}

/** The result is a promise only if a builder is asynchronous. */
export function readYargs(yargs: Yargs, script: Script): Program | Promise<Program> {
  function* read(): Task<Program> {
    const root = newCommand(yargs.customScriptName ? yargs.$0 : script.name);
    const dialect: CommandSettings = { longNames: ['kebab'], negatable: false, cluster: 'letters' };
    const above = { program: root.name, calls: [], dialect, helpNames: USUAL_HELP_NAMES, globals: [] };
    yield* readCommand(root, yargs, undefined, [...callsOn(yargs)], above);
    // With no version given, yargs looks for package.json from the main module, which was not known when it loaded.
    const isGuessed = argumentsOf(callsOn(yargs), 'version').at(-1)?.length === 0;
    if (isGuessed) root.settings.version = script.version ?? 'unknown';
    Object.assign(root.settings, { booleanWords: true, usageExitCode: 1 });
    return { library: 'yargs', root, handlersSeeGlobals: true };
  }
  return runTask(read());
}
