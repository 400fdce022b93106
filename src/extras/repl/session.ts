// The loop: read a line, run it, and go on whatever came of it.
import { tableOf, type Call, type Input, type Output } from '../../core/internal.js';
import { CommandError } from '../../index.js';
import { editedLines, withTerminal } from './editor.js';
import { History } from './history.js';
import { LineCall, lineOf, refused, type Line } from './line.js';
import { pipedLines } from './pipe.js';
import { mayShowSecret } from './secrets.js';
import type { ReplSettings } from './settings.js';
import { Signals } from './signals.js';
import { NO_INPUT } from './standing.js';
import { pressTab } from './tab.js';
import { textsOf } from './texts.js';

interface Session {
  readonly call: Call;
  readonly standing: readonly string[];
  readonly input: Input;
  readonly signals: Signals;
}

/** A `#` with text right after it may be a word, such as `#12`. */
function isBlank(line: string): boolean {
  return /^[ \t\r]*(#([ \t]|$)|$)/.test(line);
}

function runLine({ call, signals }: Session, line: Line, stdin: Input | undefined): Promise<LineCall> {
  return signals.guard(async (signal) => {
    const inner = new LineCall(call, line, signal, stdin);
    await inner.run();
    return inner;
  });
}

async function fromTerminal(session: Session, output: Output, settings: ReplSettings): Promise<number> {
  const { call, standing, input, signals } = session;
  const { host, parse } = call;
  const program = parse.programOf(tableOf(call.Class, parse));
  const history = new History(call, program, settings.history);
  output.write(`${textsOf(parse.messages).replGreeting}\n`);
  const editor = {
    input: input as NodeJS.ReadableStream,
    output: output as NodeJS.WritableStream,
    prompt: settings.prompt ?? `${program}> `,
    signal: signals.ending,
    history: () => history.recent,
    complete: (line: string) => pressTab(call, standing, line),
  };
  for await (const text of editedLines(editor, () => signals.interrupted)) {
    signals.interrupted = false;
    if (isBlank(text)) continue;
    const line = lineOf(call, standing, text);
    if (!line) break;
    const inner = await withTerminal(editor.input, (stdin) =>
      runLine(session, line, stdin === input ? host.stdin : stdin),
    );
    if (!mayShowSecret(call, inner)) history.add(text);
  }
  return 0;
}

/** Gives the code of the first line that failed, so that a script's failure is not lost. */
async function fromPipe(session: Session): Promise<number> {
  const { call, standing, input, signals } = session;
  const lines = pipedLines(input, textsOf(call.parse.messages));
  let code = 0;
  for (;;) {
    const next = await untilAborted(lines.next(), signals.ending);
    if (!next || next.done) break;
    const text = next.value;
    if (typeof text === 'string' && isBlank(text)) continue;
    const line = typeof text === 'string' ? lineOf(call, standing, text) : refused(standing, text.refusal);
    if (!line) break;
    const inner = await runLine(session, line, NO_INPUT);
    code ||= inner.code ?? 0;
  }
  // A writer that keeps the pipe open must not keep the process alive.
  if (input === process.stdin) process.stdin.destroy();
  return code;
}

function untilAborted<T>(waiting: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(undefined);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    waiting.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

/** Runs lines until they end, and gives the exit code, if anything calls for one. `standing` are the words that came before `repl`. */
export async function runSession(
  call: Call,
  standing: readonly string[],
  settings: ReplSettings,
): Promise<number | undefined> {
  const { host } = call;
  const say = textsOf(call.parse.messages);
  if (call instanceof LineCall) throw new CommandError(`${say.error} ${say.replNested}`, { exitCode: 2 });
  const input: Input = host.stdin ?? process.stdin;
  // With `app repl > log`, the prompt belongs on the screen and not in the file.
  const screen = input.isTTY ? [host.output('stderr'), host.output('stdout')].find(({ isTTY }) => isTTY) : undefined;
  const signals = new Signals(call, !!screen);
  const session = { call, standing, input, signals };
  try {
    const code = await (screen ? fromTerminal(session, screen, settings) : fromPipe(session));
    // A line of a script may have set `process.exitCode`, which a 0 would undo.
    return signals.code || code || (screen && 0);
  } finally {
    signals.release();
  }
}
