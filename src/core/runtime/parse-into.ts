import { loadRoot, tableOf } from '../compiler/compile.js';
import type { Table } from '../compiler/table.js';
import { runTask } from '../compiler/task.js';
import type { ParseDetails } from '../decorators/context.js';
import type { CommandClass } from '../decorators/protocol.js';
import type { UsageError } from '../errors/errors.js';
import { Parse } from '../parser/parse.js';
import { withUsageExitCode } from '../usage/diagnostics.js';
import { detailsOf } from './details.js';
import { ProcessHost } from './host.js';
import type { Argv, ParseOptions } from './options.js';
import { exitCodeOf, isExpectedError, parseWords, printOutcome } from './outcome.js';
import { currentProcess } from './process.js';

function printAndExit(error: unknown, host: ProcessHost): void {
  printOutcome(error, host);
  const code = exitCodeOf(error) || (host.outputLost ? 1 : 0);
  const exit = host.options?.exit;
  if (typeof exit === 'function') exit(code);
  else currentProcess()?.exit(code);
}

/** The last error that was thrown for `parseInto(Cli, process.argv.slice(2))`, which the program may or may not catch. */
let lastThrown: { error: unknown; host: ProcessHost };

/** Node is about to print a stack and exit 1, unless the program has a handler of its own. Help is printed instead. */
function onUncaught(error: unknown): void {
  const hasHandler = currentProcess()!.listenerCount('uncaughtException') > 0;
  if (error === lastThrown.error && !hasHandler) printAndExit(error, lastThrown.host);
}

/** Prints and exits if the call is to behave as a program. Otherwise, or if `exit` returns, throws the error on. */
function exitOrThrow(error: unknown, host: ProcessHost): never {
  if (host.actsAsProgram && isExpectedError(error)) printAndExit(error, host);
  else if (host.line.matchesProcessArgv && host.options?.exit === undefined) {
    lastThrown = { error, host };
    currentProcess()?.off('uncaughtExceptionMonitor', onUncaught).on('uncaughtExceptionMonitor', onUncaught);
  }
  throw error;
}

function wordsFor(root: Table, host: ProcessHost): readonly string[] {
  try {
    return host.line.words(root.messages);
  } catch (error) {
    // A string with an unclosed quote is a bad line like any other.
    throw withUsageExitCode(error as UsageError, root);
  }
}

function parseNow(Class: CommandClass, host: ProcessHost, purpose: 'sync' | 'detailed'): Parse {
  try {
    const parse = new Parse([], host, purpose);
    const root = tableOf(Class, parse);
    parse.words = wordsFor(root, host);
    return parseWords(root, parse, host) as Parse;
  } catch (error) {
    return exitOrThrow(error, host);
  }
}

/**
 * Parses a command line, and returns an instance of the class with its fields filled in.
 *
 * If `argv` is left out or is `process.argv`, the call prints help to stdout and exits with 0, or prints errors to
 * stderr and exits with 2. For any other `argv`, it prints nothing and throws `HelpRequested` or `UsageError`.
 *
 * @param argv The words after the program's name, as an array or as one string that is split as a shell would.
 * @example
 * const cli = parseInto(Cli);                    // the process's own command line
 * const cli = parseInto(Cli, ['-v', 'a.txt']);   // any other words
 */
export function parseInto<T extends object>(Class: CommandClass<T>, argv?: Argv, options?: ParseOptions): T {
  return parseNow(Class, new ProcessHost(argv, options), 'sync').frames[0]!.instances[0] as T;
}

/**
 * Parses a command line as `parseInto` does, and returns a promise of the instance. Use this if the program has
 * prompts, a subcommand with `load`, or an async `type`, `validate` or `action`.
 *
 * @example
 * const cli = await parseIntoAsync(Cli);
 */
export async function parseIntoAsync<T extends object>(
  Class: CommandClass<T>,
  argv?: Argv,
  options?: ParseOptions,
): Promise<T> {
  const host = new ProcessHost(argv, options);
  try {
    const parse = new Parse([], host, 'async');
    const root = await runTask(loadRoot(Class, parse));
    parse.words = wordsFor(root, host);
    return (await parseWords(root, parse, host)).frames[0]!.instances[0] as T;
  } catch (error) {
    return exitOrThrow(error, host);
  }
}

/**
 * Parses a command line as `parseInto` does. Besides the instance, the result tells which subcommand was chosen, what
 * was typed in which order, and where each value came from.
 *
 * @example
 * const { value, sourceOf } = parseDetailed(Cli, ['--port', '80']);
 * sourceOf('port'); // 'argv'
 */
export function parseDetailed<T extends object>(
  Class: CommandClass<T>,
  argv?: Argv,
  options?: ParseOptions,
): ParseDetails<T> {
  return detailsOf(parseNow(Class, new ProcessHost(argv, options), 'detailed')) as ParseDetails<T>;
}
