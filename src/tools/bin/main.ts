#!/usr/bin/env node
import { writeSync } from 'node:fs';
import { run } from '../../index.js';
import { Argclass } from './program.js';
import { TROUBLE, trouble } from './trouble.js';

// Exported, and not awaited below, so that `argclass manifest` can load this very file.
export { Argclass };

// While a module is being loaded, `process.exit` and the streams are not the real ones.
const exit = process.exit.bind(process);

// `run` reports output that was lost, but with the code 1, which here reads as a breaking change.
let lostOutput = false;
process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => (lostOutput ||= !/^E(PIPE|OF|CONNRESET)$/.test(code!)));

/** A loaded module may have left a timer or a connection open, so the process ends once its output is written. */
function leave(code: number): void {
  // The last step waits a turn, in which a failed write is reported.
  process.stdout.write('', () => process.stderr.write('', () => setImmediate(() => exit(lostOutput ? TROUBLE : code))));
}

function giveUp(reason: unknown): void {
  writeSync(process.stderr.fd, `${trouble(reason).message}\n`);
  exit(TROUBLE);
}

// Left to itself, Node would exit with 1 for the first, which reads as a breaking change, and with 0 for the second.
process.on('uncaughtException', giveUp);
process.on('beforeExit', () => giveUp('the module never finished loading'));

void run(Argclass).then(leave);
