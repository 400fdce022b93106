// Compiles every command of a program, as the parser would on the line that chooses it, and gathers what is wrong.
import {
  className,
  compileWithMistakes,
  reasonOf,
  runTask,
  type Branch,
  type Factory,
  type Table,
} from '../../core/internal.js';
import { DefinitionError, type CommandClass } from '../../index.js';
import { findDoubts } from './find-doubts.js';

/** Classes that all lead to each other have more paths than could be tried. The shortest are tried first. */
const MOST_COMMANDS = 20_000;

export interface Findings {
  /** One line each. A class that several commands share has its mistakes only once. */
  readonly mistakes: Set<string>;
  /** What could not be checked, and what is likely a slip. */
  readonly warnings: Set<string>;
}

/** The mistakes that a failure stands for, if it is a definition's or the build's. Its cause may be one. */
export function mistakesIn(error: unknown): readonly string[] | undefined {
  if (error instanceof DefinitionError) return error.mistakes;
  const { code, cause } = Object(error) as { code?: unknown; cause?: unknown };
  if (code === 'ARGCLASS_BUILD') return reasonOf(error).split('\n');
  return cause === undefined ? undefined : mistakesIn(cause);
}

/** A command and those that enclose it, the nearest first. */
function lineageOf(table: Table): Table[] {
  return table.branch ? [table, ...lineageOf(table.branch.owner)] : [table];
}

class Walk implements Findings {
  readonly mistakes = new Set<string>();
  readonly warnings = new Set<string>();
  readonly tables: Table[] = [];
  /** The tables that have a subcommand or a step that could not be compiled. */
  readonly incomplete = new Set<Table>();
  readonly #factory: Factory = { canWait: true };

  /** Notes a failure. `what` names the work that failed, for an error that does not say so itself. */
  #note(error: unknown, what: string): void {
    // The compiler gives a cause only where a constructor lacked the arguments that the program's `create` supplies.
    if (error instanceof DefinitionError && error.cause instanceof TypeError) {
      this.warnings.add(`${what} was not checked, because a constructor fails without what 'create' would give it`);
      return;
    }
    for (const mistake of mistakesIn(error) ?? [`${what} fails: ${reasonOf(error)}`]) this.mistakes.add(mistake);
  }

  /** A plugin may have needs of its own, as `mcp()` has of its tools. */
  async #askPlugins(table: Table, name: string): Promise<void> {
    for (const plugin of table.plugins) {
      try {
        await plugin.check?.(table, this.#factory);
      } catch (error) {
        this.#note(error, `a plugin of ${name}`);
      }
    }
  }

  async add(Class: CommandClass | undefined, branch?: Branch): Promise<void> {
    const name = branch ? `the command '${[...branch.owner.path, branch.names[0]].join(' ')}'` : 'the program';
    try {
      const loaded = Class ?? (await branch!.load!());
      const { table, mistakes } = await runTask(compileWithMistakes(loaded, branch, this.#factory));
      for (const mistake of mistakes) this.mistakes.add(mistake);
      this.tables.push(table);
      if (!mistakes.length) await this.#askPlugins(table, name);
    } catch (error) {
      this.#note(error, name);
      if (branch) this.incomplete.add(branch.owner);
    }
  }

  async addBranches(table: Table): Promise<void> {
    // A command that holds itself has been compiled inside itself once, and has nothing new below.
    if (lineageOf(table).some((outer) => outer !== table && outer.Class === table.Class)) return;
    // The default command has a second table, in which its parent's options are known too.
    for (const branch of [...table.branches, ...(table.defaultCommand ? [table.defaultCommand] : [])]) {
      // A branch with no class has had its mistake.
      if (branch.load ?? typeof branch.Class === 'function') await this.add(branch.Class, branch);
    }
  }

  /** `run()` needs a `run` method in the last command of a line, in one above it, or in a step of its chain. */
  checkRunMethods(): void {
    const own = this.tables.filter((table) => lineageOf(table).every(({ branch }) => branch?.kind !== 'plugin'));
    // A program with none at all is for `parseInto`.
    if (!own.some(({ hasRun }) => hasRun)) return;
    const withRunningStep = new Set(own.map(({ branch, hasRun }) => hasRun && branch?.kind === 'step' && branch.owner));
    for (const table of own) {
      const isLast = table.branch?.kind !== 'step' && table.branches.every(({ kind }) => kind !== 'subcommand');
      const canRun = withRunningStep.has(table) || lineageOf(table).some(({ hasRun }) => hasRun);
      if (isLast && !canRun && !this.incomplete.has(table))
        this.mistakes.add(`${className(table.Class)} has no run() method`);
    }
  }
}

/** Loads each lazy command, and runs constructors, but no hook and no `run()`. */
export async function findMistakes(Class: CommandClass): Promise<Findings> {
  const walk = new Walk();
  await walk.add(Class);
  // The loop also visits the tables that are added during it.
  for (const table of walk.tables) {
    if (walk.tables.length > MOST_COMMANDS) {
      walk.warnings.add(`only the first ${MOST_COMMANDS} commands were checked`);
      break;
    }
    await walk.addBranches(table);
  }
  walk.checkRunMethods();
  if (!walk.mistakes.size) for (const doubt of findDoubts(walk.tables, !walk.warnings.size)) walk.warnings.add(doubt);
  return walk;
}
