// Walks the whole command tree, lazy commands included, and writes down each table.
import {
  hasMethod,
  loadBranch,
  loadInstances,
  loadRoot,
  programName,
  runTask,
  type Factory,
  type Table,
} from '../../../core/internal.js';
import { DefinitionError, type CommandClass, type ParseOptions } from '../../../index.js';
import { manualEnglish } from '../messages.js';
import { describeCommand } from './command.js';
import { DEEPEST, type Manifest, type ManifestCommand } from './format.js';
import { compact } from './record.js';

/**
 * The options of `manifest`, `manPage` and `markdown`. They apply when a class is passed, and not a stored manifest.
 */
export interface ManifestOptions extends Pick<ParseOptions, 'create'> {
  /** The program's name. The default is the `name` in `@Command`, or else the class's name in kebab-case. */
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

/** The depth of an enclosing command of the same class. */
function repeatedDepth({ Class, branch }: Table): number | undefined {
  let outer = branch?.owner;
  while (outer && outer.Class !== Class) outer = outer.branch?.owner;
  return outer?.depth;
}

async function describeTree(table: Table, walk: Walk): Promise<ManifestCommand> {
  const { branches } = table;
  if (table.depth > DEEPEST || ++walk.commands > MOST_COMMANDS) {
    const limit = table.depth > DEEPEST ? `${DEEPEST} levels of commands` : `${MOST_COMMANDS} commands`;
    throw new DefinitionError([`manifest: ${walk.program} has more than ${limit}`]);
  }
  const instances = await runTask(loadInstances(table, walk.factory));
  const runs = table.hasRun;
  const runnable = (walk.runnable += Number(runs));
  const repeats = branches.length ? repeatedDepth(table) : undefined;
  const commands: ManifestCommand[] = [];
  for (const inner of repeats === undefined ? branches : []) {
    commands.push(await describeTree(await runTask(loadBranch(inner, walk.factory)), walk));
  }
  // A tree with no run() in it is for `parseInto`, which asks for a command only if it is told to.
  const cannotRun = !runs && walk.runnable > runnable;
  const validated = table.holders.filter((_, at) => hasMethod(instances[at]!, 'validate'));
  return compact({ ...describeCommand({ table, program: walk.program, validated, cannotRun }), commands, repeats });
}

/**
 * Describes all of a program's commands and parameters as plain JSON, for `diff`, `manPage`, `markdown` and tools of
 * your own. Subcommands with `load` are loaded, but no command is run. Hidden commands and parameters are included, and
 * the values of secrets are not.
 *
 * @example
 * await writeFile('cli.json', JSON.stringify(await manifest(Ship), null, 2));
 */
export async function manifest(Class: CommandClass, options: ManifestOptions = {}): Promise<Manifest> {
  const factory = { create: options.create?.bind(options), canWait: true };
  const table = await runTask(loadRoot(Class, factory));
  const messages = { ...manualEnglish, ...table.messages };
  return {
    format: 'argclass-manifest',
    formatVersion: 1,
    headings: { name: messages.manualName, synopsis: messages.manualSynopsis, description: messages.manualDescription },
    command: await describeTree(table, {
      program: options.name ?? programName(table),
      factory,
      commands: 0,
      runnable: 0,
    }),
  };
}
