// Runs an external command in the program's place: with its streams, its signals and its exit code.
import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { CommandError, type UnknownCommandContext } from '../../index.js';
import { batchCall, isBatchFile, suitsBatchFile } from './batch.js';
import { textsOf } from './texts.js';

type Output = UnknownCommandContext['stdout'];

type SignalListener = (signal: NodeJS.Signals) => void;

const PASSED_ON = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const;
const FROM_KEYS = ['SIGINT', 'SIGQUIT'];

/** The exit code that stands for SIGINT. */
const INTERRUPTED = 130;

/** Someone meant these to end it, or its reader has gone, so they need no message. */
const QUIET = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGPIPE'];

/** The descriptor that the child can write to by itself. A stream whose `write` was replaced is being listened to. */
function descriptorOf(output: Output): number | 'pipe' {
  const isOwn = (output === process.stdout || output === process.stderr) && !Object.hasOwn(output, 'write');
  return (isOwn ? (output as { fd?: number }).fd : undefined) ?? 'pipe';
}

function copy(from: Readable | null, to: Output): void {
  if ('writable' in to) from?.pipe(to as Output & Writable, { end: false }).once('error', () => from.destroy());
  else from?.setEncoding('utf8').on('data', (text: string) => to.write(text));
}

/** Returns what stops the feeding. */
function feed({ stdin }: ChildProcess, { stdin: input }: UnknownCommandContext): () => void {
  if (!stdin || !input) return () => {};
  const source = 'pipe' in input ? (input as Readable) : process.getBuiltinModule('node:stream').Readable.from(input);
  // A command need not read all that it is offered.
  source.pipe(stdin).on('error', () => {});
  return () => source.unpipe(stdin);
}

/** Returns what stops the relaying. */
function relaySignals(context: UnknownCommandContext, send: SignalListener, onHeard: SignalListener): () => void {
  const { isatty } = process.getBuiltinModule('node:tty');
  // A terminal sends its keys to the child too, and many programs take a second Ctrl-C as an order to skip cleaning up.
  // On Windows only the console sends Ctrl-C, and `kill` would end the child with no clean-up.
  const childHasHeard = (signal: string): boolean =>
    FROM_KEYS.includes(signal) && (process.platform === 'win32' || [0, 1, 2].some(isatty));
  const relay = (signal: NodeJS.Signals): void => {
    onHeard(signal);
    if (!childHasHeard(signal)) send(signal);
  };
  // The caller may abort its signal because of Ctrl-C, as the REPL does. The child must not get that key twice either.
  let wasKeyPressed = false;
  const noteKey = (): void => void (wasKeyPressed = childHasHeard('SIGINT'));
  const interrupt = (): void => {
    if (!wasKeyPressed) send('SIGINT');
  };
  if (process.listenerCount('SIGINT')) process.prependOnceListener('SIGINT', noteKey);
  // Windows has no signal but Ctrl-C.
  const known = process.platform === 'win32' ? PASSED_ON.slice(0, 1) : PASSED_ON;
  const signals = context.ownsProcess ? known : [];
  const outer = context.signal;
  for (const signal of signals) process.on(signal, relay);
  outer?.addEventListener('abort', interrupt);
  return () => {
    for (const signal of signals) process.off(signal, relay);
    process.off('SIGINT', noteKey);
    outer?.removeEventListener('abort', interrupt);
  };
}

/**
 * Ctrl-C stops `for i in 1 2; do app audit; done` only if the process ends by the signal, as the command itself would
 * have. A command that deals with the key and gives a code of its own keeps that.
 */
function endByInterrupt(): void {
  if (process.platform === 'win32') return;
  process.once('exit', (code) => {
    if (code === INTERRUPTED) process.removeAllListeners('SIGINT').kill(process.pid, 'SIGINT');
  });
}

/** Gives the exit code, which for a signal is 128 more than its number, as in a shell. */
export async function launch(path: string, words: readonly string[], context: UnknownCommandContext): Promise<number> {
  const say = textsOf(context);
  const failure = (message: string, exitCode: number): CommandError =>
    new CommandError(`${say.error} ${message}`, { exitCode });
  if (context.signal?.aborted) return INTERRUPTED;
  const isBatch = isBatchFile(path);
  if (isBatch && !words.every(suitsBatchFile)) {
    throw failure(say.externalCannotStart(path, say.externalUnfitWord), 126);
  }
  const [program, programWords] = isBatch ? batchCall(path, words) : [path, words];
  const { stdout, stderr } = context;
  const stdin = !context.stdin || context.stdin === process.stdin ? 'inherit' : 'pipe';
  let child: ChildProcess;
  // The listeners come first, or an early signal would end this process and leave the child running.
  const heard = new Set<NodeJS.Signals>();
  const send: SignalListener = (signal) => child.kill(signal);
  const undos = [relaySignals(context, send, (signal) => heard.add(signal))];
  let ending: [code: number | null, signal: NodeJS.Signals | null];
  try {
    child = process.getBuiltinModule('node:child_process').spawn(program, programWords, {
      windowsVerbatimArguments: isBatch,
      cwd: context.cwd,
      env: context.env,
      stdio: [stdin, descriptorOf(stdout), descriptorOf(stderr)],
    });
    undos.push(feed(child, context));
    copy(child.stdout, stdout);
    copy(child.stderr, stderr);
    ending = await new Promise((resolve, reject) => child.on('error', reject).on('close', (...how) => resolve(how)));
  } catch (error) {
    // The file itself was there a moment ago. Node's own message may quote a word, which may be a secret.
    const { code = String(error) } = error as NodeJS.ErrnoException;
    const isMissing = code === 'ENOENT' && process.getBuiltinModule('node:fs').existsSync(context.cwd);
    throw failure(say.externalCannotStart(path, isMissing ? say.externalNoInterpreter : code), isMissing ? 127 : 126);
  } finally {
    for (const undo of undos) undo();
  }
  const [code, signal] = ending;
  if (context.ownsProcess && (signal === 'SIGINT' || heard.has('SIGINT'))) endByInterrupt();
  if (!signal) return code!;
  const exitCode = 128 + process.getBuiltinModule('node:os').constants.signals[signal];
  if (QUIET.includes(signal)) return exitCode;
  throw failure(say.externalKilled(path, signal), exitCode);
}
