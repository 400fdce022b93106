// The world as one call sees it: its options, and behind them the process.
import type { Create } from '../compiler/instances.js';
import type { Output } from '../decorators/context.js';
import { english } from '../errors/messages.js';
import type { Host, Parse } from '../parser/parse.js';
import type { Screen } from '../usage/style.js';
import { isWindows } from '../values/platform.js';
import type { Environment, Input } from '../values/value-type.js';
import { CommandLine } from './argv.js';
import type { Argv, ParseOptions } from './options.js';
import { currentProcess } from './process.js';
import { SIGNAL_EXIT_CODES, type StopSignal } from './signals.js';
import { ignoringCase } from './windows.js';
import { writeAll } from './write-all.js';

type StreamName = 'stdout' | 'stderr';

interface DenoGlobals {
  Deno?: { permissions: { querySync(query: object): { state: string; partial: boolean } } };
}

/** How a write fails when its reader has gone, as `head` does once it has its lines. */
const READER_GONE = ['EPIPE', 'EOF', 'ECONNRESET'];

/** Lines longer than this are hard to read, however wide the terminal. */
const MOST_COLUMNS = 120;

/** Without `--allow-env`, Deno would stop to ask for leave at the first look at a variable. */
export function mayReadProcessEnv(): boolean {
  const permission = (globalThis as DenoGlobals).Deno?.permissions.querySync({ name: 'env' });
  return !permission || (permission.state === 'granted' && !permission.partial);
}

/** Each part is looked up only if it is used, since even asking for `process.stdout` opens it. */
export class ProcessHost implements Host {
  readonly line: CommandLine;
  readonly create: Create | undefined;
  /** The `stdin` option, or `undefined` for the process's own. */
  stdin: Input | undefined;
  /** Set once output has been lost, other than to a reader that wanted no more. */
  outputLost = false;
  /** The exit code that a signal calls for. */
  signalExitCode: number | undefined = undefined;
  /** Whether the process itself has had SIGINT, and so is to end by it. */
  wasInterrupted = false;
  /** The parse that is under way, whose language and secrets apply to what is printed. */
  parse: Parse | undefined = undefined;

  /** @param outer The host of the call that this one runs within, as a line of `repl()` does. */
  constructor(
    argv: Argv | undefined,
    readonly options: ParseOptions | undefined,
    readonly outer?: ProcessHost,
  ) {
    this.line = new CommandLine(argv, options?.from);
    this.stdin = options?.stdin;
    this.create = options?.create?.bind(options);
  }

  /** The host for a call within this one. It has the same program and options, and leaves the process alone. */
  inner(words: readonly string[], options: ParseOptions): ProcessHost {
    // What one command sets in `context.env` must not reach the next.
    const env = this.options?.env && { ...this.options.env };
    return new ProcessHost(
      words,
      { ...this.options, create: this.create, env, ...options, from: 'user', exit: false },
      this,
    );
  }

  get cwd(): string {
    try {
      return this.options?.cwd ?? currentProcess()?.cwd() ?? '/';
    } catch {
      // The folder was deleted, or Deno may not read it. Whatever needs a file there will say so.
      return '.';
    }
  }

  get env(): Environment {
    const given = this.options?.env;
    if (!given) return currentProcess()?.env ?? {};
    return isWindows() ? ignoringCase(given) : given;
  }

  get script(): string | undefined {
    return this.outer ? this.outer.script : this.line.script;
  }

  /** Whether the words may have come through cmd or PowerShell. The latter sets its variable on Linux and macOS too. */
  get mayHaveWindowsShell(): boolean {
    const hasSuchShell = isWindows() || (mayReadProcessEnv() && !!currentProcess()?.env['PSModulePath']);
    return hasSuchShell && !this.outer && this.line.matchesProcessArgv;
  }

  /** Whether to print and exit as a program does, rather than throw. */
  get actsAsProgram(): boolean {
    return !!(this.options?.exit ?? this.line.isProcessArgv);
  }

  /** Whether `run` sets the process's exit code. */
  get setsExitCode(): boolean {
    const { line, options } = this;
    if (options?.exit !== undefined) return options.exit === true;
    // `process.argv.slice(2)` with no words cannot be told from a test's `[]`.
    return line.isProcessArgv || (!line.isEmpty && line.matchesProcessArgv);
  }

  /** Whether the process's signals and output errors are this call's business. */
  get ownsProcess(): boolean {
    return this.line.isProcessArgv || this.setsExitCode;
  }

  forExternalCommand(): ReturnType<NonNullable<Host['forExternalCommand']>> {
    const { ownsProcess, options } = this;
    return { stdout: this.output('stdout'), stderr: this.output('stderr'), signal: options?.signal, ownsProcess };
  }

  noteSignal(signal: StopSignal): void {
    this.signalExitCode = SIGNAL_EXIT_CODES[signal];
    this.wasInterrupted = signal === 'SIGINT';
  }

  /** A reader that has gone is no failure. Any other is told of once, if that can still be done. */
  noteWriteError(output: Output, { code, message }: NodeJS.ErrnoException): void {
    if (this.outputLost || READER_GONE.includes(code!)) return;
    this.outputLost = true;
    if (this.setsExitCode) currentProcess()!.exitCode ||= 1;
    const { error, cannotWrite } = this.parse?.messages ?? english;
    if (output !== this.output('stderr')) this.print('stderr', `${error} ${cannotWrite(message)}\n`);
  }

  output(name: StreamName): Output {
    return this.options?.[name] ?? currentProcess()?.[name] ?? { write: () => {} };
  }

  /** The screen of an output. Text that is thrown rather than printed has none, and so gets the plain defaults. */
  screen(name: StreamName, isPrinted: boolean): Screen {
    if (!isPrinted) return { width: 80, color: false };
    const { isTTY, columns } = this.output(name);
    const env = this.options?.env || mayReadProcessEnv() ? this.env : { NO_COLOR: '1' };
    const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS }: Environment = env;
    const forced = FORCE_COLOR === undefined ? undefined : ['', '1', '2', '3', 'true'].includes(FORCE_COLOR);
    return {
      width: Math.max(20, Math.min(columns || Number(COLUMNS) || 80, MOST_COLUMNS)),
      color: forced ?? (!NO_COLOR && !!isTTY && TERM !== 'dumb'),
    };
  }

  /** Prints text. All of it is written before this returns, so that the process may exit at once. */
  print(name: StreamName, text: string): void {
    const fd = this.descriptorOf(name);
    if (fd === undefined) {
      this.output(name).write(text);
      return;
    }
    const failure = writeAll(fd, text);
    if (failure) this.noteWriteError(this.output(name), failure);
  }

  /** The descriptor of an output, if text may go there past its stream. A stream would keep back what a pipe cannot take. */
  private descriptorOf(name: StreamName): number | undefined {
    const process = currentProcess();
    if (!process?.getBuiltinModule || !(this.actsAsProgram || this.line.matchesProcessArgv)) return undefined;
    const output: Output & { fd?: number } = this.output(name);
    const isListenedTo = Object.hasOwn(output, 'write');
    // A terminal of Windows needs its stream to show Unicode. A worker's streams have no descriptor.
    return output !== process[name] || output.isTTY || isListenedTo ? undefined : output.fd;
  }
}
