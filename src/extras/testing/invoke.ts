import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import { Call, ProcessHost, type Argv, type Environment, type Input } from '../../core/internal.js';
import type { CommandClass, ParseOptions } from '../../index.js';
import { consoleOn, redirect, sink } from '../agents/internal.js';

/** The options of `invoke`, which stand in for the process that the program would run in. */
export interface InvokeOptions extends Pick<ParseOptions, 'create' | 'signal'> {
  /**
   * All the environment variables that the program gets. The default is none, so that a test gives the same result on
   * every machine. Code that reads `process.env` itself still sees the real variables.
   */
  env?: Environment;
  /** The folder that relative paths start from. The default is `process.cwd()`, which `invoke` never changes. */
  cwd?: string;
  /**
   * What the program reads from standard input. The default is no input. It is never a terminal, so no prompt is shown.
   */
  stdin?: string | Uint8Array | Input;
}

/** What `invoke` resolves with: the program's exit code and output. */
export interface InvokeResult {
  /** The code that the program would exit with: usually 0 for success, 1 for a failure and 2 for a bad command line. */
  readonly exitCode: number;
  /** All that the program wrote to standard output, including help and `console.log`. */
  readonly stdout: string;
  /** All that the program wrote to standard error, including error messages and warnings. */
  readonly stderr: string;
}

/** Keeps bytes rather than text, because a character may be split between two writes. */
class Recording {
  private readonly chunks: Buffer[] = [];
  // The writer may reuse its buffer.
  readonly stream = sink((chunk) => this.chunks.push(Buffer.from(chunk)));

  text(): string {
    return Buffer.concat(this.chunks).toString();
  }
}

/**
 * Runs a program in this process, as `run` does, and gives its exit code and output. It captures `context.stdout` and
 * `context.stderr`, and the command's own use of `console`, `process.stdout.write` and `process.stderr.write`.
 * Calls in parallel do not mix.
 *
 * @example
 * const { exitCode, stdout } = await invoke(Ship, 'push fast a.txt', { env: { SHIP_PORT: '2222' } });
 */
export async function invoke(Class: CommandClass, argv: Argv = [], options: InvokeOptions = {}): Promise<InvokeResult> {
  const { env = {}, cwd = '.', stdin: input = '' } = options;
  const out = new Recording();
  const err = new Recording();
  const isWhole = typeof input === 'string' || ArrayBuffer.isView(input);
  // The context and `process` each get a stream of their own, because readers compare the two to spot the real one.
  const chunks = Readable.from(isWhole ? [input] : input)[Symbol.asyncIterator]();
  const stdin = (): Readable => Readable.from(chunks, { objectMode: false });
  const settings: ParseOptions = {
    env: { ...env },
    cwd: resolve(cwd),
    stdin: stdin(),
    stdout: out.stream,
    stderr: err.stream,
    create: options.create?.bind(options),
    signal: options.signal,
    from: 'user',
    exit: false,
  };

  const call = new Call(Class, new ProcessHost(argv, settings));
  const resultWith = (exitCode: number): InvokeResult => ({ exitCode, stdout: out.text(), stderr: err.text() });

  let endEarly: (result: InvokeResult) => void;
  const exited = new Promise<InvokeResult>((settle) => (endEarly = settle));
  const exit = (code?: number | string | null): never => {
    endEarly(resultWith(Number(code ?? 0)));
    const error = new Error(`the command called process.exit(${code ?? ''}), which ends the call of invoke`);
    call.abandon(error);
    throw error;
  };
  const console = consoleOn(out.stream, err.stream);
  return redirect({ stdin: stdin(), stdout: out.stream, stderr: err.stream, console, exit }, () =>
    Promise.race([exited, call.run().then((code) => resultWith(code ?? 0))]),
  );
}
