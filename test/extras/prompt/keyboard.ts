// A terminal within the process.
import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, beforeEach, vi } from 'vitest';
import { parseIntoAsync, type CommandClass } from 'argclass';

export const DOWN = '\x1b[B';
const terminals = { stdout: process.stdout.isTTY, stderr: process.stderr.isTTY };
/** What has been written to the terminal in this test. */
export let shown = '';

/** Makes stderr a terminal that writes to `shown`, for each test of the calling file. */
export function useKeyboard() {
  beforeEach(() => {
    shown = '';
    process.stdout.isTTY = false;
    process.stderr.isTTY = true;
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
      shown += stripVTControlCharacters(String(text));
      return true;
    });
  });

  afterEach(() => {
    process.stdout.isTTY = terminals.stdout;
    process.stderr.isTTY = terminals.stderr;
    vi.restoreAllMocks();
  });
}

/** A terminal's input, at which one entry is typed each time that a prompt starts to listen. */
export function keyboard(...entries: string[]) {
  const stdin = Object.assign(new PassThrough(), { isTTY: true });
  return Object.assign(stdin, {
    setRawMode(listening: boolean) {
      if (listening) setImmediate(() => stdin.write(entries.shift() ?? '\x04'));
    },
  });
}

export function answer<T extends object>(Class: CommandClass<T>, line: string, ...entries: string[]) {
  return parseIntoAsync(Class, line, { stdin: keyboard(...entries), env: {} });
}
