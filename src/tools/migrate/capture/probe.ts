// Node loads this ahead of the program, with `--import`. It ends the process at the program's parse call.
import { writeFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { reasonOf } from '../../../core/internal.js';
import type { Program } from '../model.js';
import { noteVariables, watchVariables } from '../readers/variables.js';
import type { Copy } from './find-parser.js';
import { ownFiles } from './imports.js';
import { intercept } from './intercept.js';
import { REQUEST_VARIABLE, type Answer, type Request } from './protocol.js';

/** A program that uses next to no processor time for this many seconds on end is taken to be waiting. */
const IDLE_SECONDS = 5;
const IDLE_MICROSECONDS_PER_SECOND = 5000;

const exit = process.exit.bind(process);

let hasReachedParse = false;

function answer({ answerPath }: Request, content: Answer): never {
  writeFileSync(answerPath, serialize(content));
  process.removeAllListeners('exit');
  return exit(0);
}

/** Unwinds the program's stack, so that what follows its parse call does not run. */
function unwind(): never {
  throw new Error('argclass migrate has stopped this program');
}

function atParse(request: Request, copy: Copy, read: () => Program | Promise<Program>): unknown {
  // A builder may end with `.argv`.
  if (hasReachedParse) return { _: [] };
  const succeed = (program: Program): never => answer(request, { kind: 'read', program: noteVariables(program) });
  const fail = (error: unknown): never => answer(request, { kind: 'unreadable', reason: reasonOf(error), copy });
  hasReachedParse = true;
  try {
    const program = read();
    if (!(program instanceof Promise)) succeed(program);
    else program.then(succeed).catch(fail);
  } catch (error) {
    fail(error);
  }
  // A builder of yargs is asynchronous. The process must outlive the program's own answer to the error, which is often to exit.
  process.exit = unwind;
  process.removeAllListeners('uncaughtException').removeAllListeners('unhandledRejection');
  process.on('uncaughtException', () => {});
  return unwind();
}

function watchForWaiting(request: Request): void {
  let before = process.cpuUsage();
  let idleSeconds = 0;
  setInterval(() => {
    const { user, system } = process.cpuUsage(before);
    before = process.cpuUsage();
    idleSeconds = user + system < IDLE_MICROSECONDS_PER_SECOND ? idleSeconds + 1 : 0;
    if (idleSeconds >= IDLE_SECONDS) answer(request, { kind: 'waits' });
  }, 1000).unref();
}

async function prepare(request: Request): Promise<void> {
  process.on('uncaughtExceptionMonitor', (error) => {
    if (!hasReachedParse) answer(request, { kind: 'threw', reason: reasonOf(error) });
  });
  for (const copy of request.copies) {
    await intercept(copy, request.script, (read) => atParse(request, copy, read)).catch((error: unknown) =>
      answer(request, { kind: 'unreadable', reason: reasonOf(error), copy }),
    );
  }
  const sources = ownFiles(request.entry).map(({ text }) => text);
  watchVariables(sources.join('\n'));
  watchForWaiting(request);
}

// A worker or a fork of the program inherits `--import`, but not the request.
const text = process.env[REQUEST_VARIABLE];
delete process.env[REQUEST_VARIABLE];
if (text) await prepare(JSON.parse(text) as Request);
