// Walks the whole command tree, lazy commands included, and writes down each table.
import {
  branchTable,
  helpContent,
  instancesFor,
  shortcutWords,
  tableOf,
  withRole,
  type Factory,
  type Table,
} from '../../../core/internal.js';
import { DefinitionError, type CommandClass, type ParseOptions } from '../../../index.js';
import { manualEnglish } from '../messages.js';
import { DEEPEST, type Manifest, type ManifestCommand, type ManifestPage } from './format.js';
import { compact, describeParameter } from './parameter.js';

/** How `manifest`, `manPage` and `markdown` read a class. */
export interface ManifestOptions extends Pick<ParseOptions, 'create'> {
  /** The program's name. By default that of `@Command({ name })`, else the class's in kebab-case. */
  name?: string;
}

/** Classes that all lead to each other have more paths than any manual could hold. */
const MOST_COMMANDS = 20_000;

interface Walk {
  readonly program: string;
  readonly factory: Factory;
  commands: number;
  /** How many of the commands so far have a `run()`. */
  runnable: number;
}

function pageOf(table: Table, program: string): ManifestPage {
  const { description, usage, sections, messages } = helpContent(table, program);
  const own = new Map(Object.entries(table.settings.sections ?? {}));
  return {
    description,
    usage,
    sections: sections.map(({ title, rows, text }) => ({
      kind: text && title === messages.examples ? 'examples' : text && own.get(title) === text ? 'own' : 'generated',
      title,
      rows: rows.map(({ term, description, marks }) => ({ term: term.trim(), description, marks })),
      text,
    })),
  };
}

function pluginsOf({ plugins }: Table): string[] {
  const jobs = plugins.flatMap((plugin) => [
    ...('rewrite' in plugin ? ['rewrite'] : []),
    ...('supply' in plugin ? [plugin.source ?? 'config'] : []),
  ]);
  return [...new Set(jobs)].sort();
}

/** The depth of an enclosing command of the same class. */
function repeatedDepth({ Class, branch }: Table): number | undefined {
  let outer = branch?.owner;
  while (outer && outer.Class !== Class) outer = outer.branch?.owner;
  return outer?.depth;
}

function hasMethod(instance: object | undefined, name: 'run' | 'validate'): boolean {
  return typeof (instance as Record<string, unknown>)[name] === 'function';
}

async function describeCommand(table: Table, walk: Walk): Promise<ManifestCommand> {
  const { branch, settings, branches } = table;
  if (table.depth > DEEPEST || ++walk.commands > MOST_COMMANDS) {
    const limit = table.depth > DEEPEST ? `${DEEPEST} levels of commands` : `${MOST_COMMANDS} commands`;
    throw new DefinitionError([`manifest: ${walk.program} has more than ${limit}`]);
  }
  const instances = instancesFor(table, walk.factory);
  const runs = hasMethod(instances[0], 'run');
  const runnable = (walk.runnable += Number(runs));
  const repeats = branches.length ? repeatedDepth(table) : undefined;
  const commands: ManifestCommand[] = [];
  for (const inner of repeats === undefined ? branches : []) {
    commands.push(await describeCommand(branchTable(inner, walk.factory, await inner.load?.()), walk));
  }
  // A tree with no run() in it is for `parseInto`, which asks for a command only if it is told to.
  const cannotRun = !runs && walk.runnable > runnable;
  return compact<ManifestCommand>({
    kind: branch?.kind ?? 'program',
    name: branch?.names[0] ?? walk.program,
    aliases: branch?.names.slice(1) ?? [],
    version: settings.version,
    hidden: branch?.settings.hidden,
    deprecated: branch?.settings.deprecated,
    default: branch?.settings.default,
    commandRequired: !table.fallback && (settings.subcommandRequired === true || cannotRun),
    validated: instances.some((instance) => hasMethod(instance, 'validate')),
    plugins: pluginsOf(table),
    dialect: compact({
      style: settings.style ?? 'gnu',
      assign: table.assign,
      cluster: table.cluster,
      optionsFirst: table.optionsFirst,
      abbreviate: settings.abbreviate,
      ignoreCase: settings.ignoreCase,
    }),
    parameters: table.parameters.map(describeParameter),
    helpNames: withRole(table, 'help').map(({ text }) => text),
    versionNames: withRole(table, 'version').map(({ text }) => text),
    shortcuts: withRole(table, 'shortcut').map((one) => ({ spelling: one.text, words: shortcutWords(table, one) })),
    rules: table.rules.map(({ rule, of }) => ({ rule, of: of.map(({ field }) => field) })),
    page: pageOf(table, walk.program),
    commands,
    repeats,
  });
}

/**
 * Describes a program's whole command line as plain JSON, for `diff`, `manPage`, `markdown` and tools of your own.
 * Lazy commands are loaded, and nothing is run. Hidden things are in it; the values of secrets are not.
 *
 * @example
 * await writeFile('cli.json', JSON.stringify(await manifest(Ship), null, 2));
 */
export async function manifest(Class: CommandClass, options: ManifestOptions = {}): Promise<Manifest> {
  const factory = { create: options.create?.bind(options) };
  const table = tableOf(Class, factory);
  const messages = { ...manualEnglish, ...table.messages };
  return {
    format: 'argclass-manifest',
    formatVersion: 1,
    headings: { name: messages.manualName, synopsis: messages.manualSynopsis, description: messages.manualDescription },
    command: await describeCommand(table, {
      program: options.name ?? table.program,
      factory,
      commands: 0,
      runnable: 0,
    }),
  };
}
