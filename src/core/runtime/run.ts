import type { CommandClass } from '../decorators/protocol.js';
import { DefinitionError } from '../errors/errors.js';
import type { Frame } from '../parser/frame.js';
import type { Parse } from '../parser/parse.js';
import { scrub } from '../parser/problems/secrets.js';
import { tidy } from '../usage/style.js';
import type { Environment, Input } from '../values/value-type.js';
import { detailsOf, isStep, type ParseDetails } from './details.js';
import { Surroundings, currentProcess } from './host.js';
import type { Argv, Output, ParseOptions } from './options.js';
import { parseWords, printOutcome, soundExitCode } from './outcome.js';

/** What `run()`, `beforeRun()` and `afterRun()` are given. Use its streams and `env`, and `invoke` can test the command. */
export interface Context extends ParseDetails {
  /** The instance of an enclosing command. */
  parent<T>(Class: abstract new (...args: never[]) => T): T;
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Environment;
  readonly cwd: string;
}

type Hook = 'beforeRun' | 'run' | 'afterRun';
type Hooks = Partial<Record<Hook, (context: Context, previous?: unknown) => unknown>>;

function contextFor(parse: Parse, frame: Frame, host: Surroundings): Context {
  return {
    ...detailsOf(parse, frame),
    parent: (Class) => frame.enclosing(Class),
    get stdin(): Input {
      return host.stdin ?? currentProcess()!.stdin;
    },
    stdout: host.output('stdout'),
    stderr: host.output('stderr'),
    env: host.env,
    get cwd(): string {
      return host.cwd;
    },
  };
}

function has({ instances }: Frame, hook: Hook): boolean {
  return typeof (instances[0] as Hooks)[hook] === 'function';
}

/** Calls the hooks of the chosen commands. Failures are collected, so that a failing `afterRun` hides no other. */
async function dispatch(parse: Parse, host: Surroundings, failures: unknown[]): Promise<unknown> {
  const call = (frame: Frame, hook: Hook, previous?: unknown): unknown =>
    has(frame, hook) ? (frame.instances[0] as Hooks)[hook]!(contextFor(parse, frame, host), previous) : previous;
  const commands = parse.frames.filter((frame) => !isStep(frame));
  const steps = parse.frames.filter(isStep);
  const runner = commands.findLast((frame) => has(frame, 'run'));
  if (!runner && !steps.some((step) => has(step, 'run'))) {
    throw new DefinitionError([`${parse.frames.at(-1)!.table.Class.name} has no run() method`]);
  }
  const started: Frame[] = [];
  let code: unknown;
  try {
    for (const frame of parse.frames) {
      await call(frame, 'beforeRun');
      started.push(frame);
    }
    let previous: unknown;
    for (const step of steps) previous = await call(step, 'run', previous);
    if (runner && (!steps.length || runner === commands.at(-1))) code = await call(runner, 'run', previous);
  } catch (error) {
    failures.push(error);
  }
  for (const frame of started.reverse()) {
    try {
      await call(frame, 'afterRun');
    } catch (error) {
      failures.push(error);
    }
  }
  return code;
}

function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

function printFailure(error: unknown, host: Surroundings, parse: Parse | undefined): number {
  const mask = (text: string): string => (parse ? scrub(parse, text) : text);
  const code = printOutcome(error, host, mask);
  if (code !== undefined) return code;
  const describe = (thrown: unknown, depth: number): string =>
    thrown instanceof Error
      ? (thrown.stack ?? thrown.message) +
        (thrown.cause && depth < 5 ? `\n[cause] ${describe(thrown.cause, depth + 1)}` : '')
      : (currentProcess()?.getBuiltinModule?.('node:util').format('%s', thrown) ?? String(thrown));
  host.print('stderr', `${tidy({ color: false }, mask(describe(error, 0)))}\n`);
  return 1;
}

/**
 * Parses a command line and runs the chosen command: `beforeRun()` from the root down, the deepest command's
 * `run(context)`, then `afterRun()` back up. It prints help and errors, never rejects for them and never calls
 * `process.exit`. For the process's own command line it sets `process.exitCode`.
 *
 * @returns The exit code: the number that `run()` returned, 2 for a bad command line, 1 for a failure, else 0.
 */
export async function run(Class: CommandClass, argv?: Argv, options?: ParseOptions): Promise<number> {
  const host = new Surroundings(argv, options);
  const process = currentProcess();
  for (const stream of host.own && process ? [process.stdout, process.stderr] : []) {
    stream.off('error', ignoreClosedPipe).on('error', ignoreClosedPipe);
  }
  const failures: unknown[] = [];
  let parse: Parse | undefined;
  let result: unknown;
  try {
    parse = await parseWords(Class, host, 'run');
    result = await dispatch(parse, host, failures);
  } catch (error) {
    failures.push(error);
  }
  const [failed] = failures.map((failure) => printFailure(failure, host, parse));
  const code = failed ?? (typeof result === 'number' ? soundExitCode(result) : undefined);
  if (typeof options?.exit === 'function') options.exit(code ?? 0);
  else if (host.exits && process && code !== undefined) process.exitCode = code;
  return code ?? 0;
}
