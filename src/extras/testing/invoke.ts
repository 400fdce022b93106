import { Console } from 'node:console';
import { resolve } from 'node:path';
import { Readable, Writable } from 'node:stream';
import type { Argv, Environment, Input } from '../../core/internal.js';
import { run, type CommandClass, type ParseOptions } from '../../index.js';
import { redirect } from '../agents/internal.js';

/** The surroundings that `invoke` gives a program. */
export interface InvokeOptions extends Pick<ParseOptions, 'create' | 'signal'> {
  /** The whole environment. By default it is empty, so that a test gives the same result on every machine. */
  env?: Environment;
  /** The folder that relative paths start from. By default the process's own, which is never changed. */
  cwd?: string;
  /** What standard input holds. By default nothing. It is never a terminal, so nothing prompts. */
  stdin?: string | Uint8Array | Input;
}

/** What a program did. */
export interface InvokeResult {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Keeps bytes rather than text, because a character may be split between two writes. */
class Recording {
  private readonly chunks: Buffer[] = [];

  /** Each writer gets a stream of its own, so that one that ends its stream silences no other. */
  stream(): Writable {
    return new Writable({
      write: (chunk: Buffer, _, done): void => {
        this.chunks.push(Buffer.from(chunk));
        done();
      },
    });
  }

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
  const [out, err] = [new Recording(), new Recording()];
  const isWhole = typeof input === 'string' || ArrayBuffer.isView(input);
  // The context and `process` each get a stream of their own, because readers compare the two to spot the real one.
  const chunks = Readable.from(isWhole ? [input] : input)[Symbol.asyncIterator]();
  const stdin = (): Readable => Readable.from(chunks, { objectMode: false });
  const settings: ParseOptions = {
    env: { ...env },
    cwd: resolve(cwd),
    stdin: stdin(),
    stdout: out.stream(),
    stderr: err.stream(),
    create: options.create?.bind(options),
    signal: options.signal,
    from: 'user',
    exit: false,
  };

  let finish: (exitCode: number) => void;
  const exited = new Promise<InvokeResult>((settle) => {
    finish = (exitCode) => settle({ exitCode, stdout: out.text(), stderr: err.text() });
  });
  const exit = (code?: number | string | null): never => {
    finish(Number(code ?? 0));
    throw new Error(`the command called process.exit(${code ?? ''}), which ends the call of invoke`);
  };
  const console = new Console({ stdout: out.stream(), stderr: err.stream(), colorMode: false });
  return redirect({ stdin: stdin(), stdout: out.stream(), stderr: err.stream(), console, exit }, () =>
    Promise.race([exited, run(Class, argv, settings).then((exitCode) => (finish(exitCode), exited))]),
  );
}
