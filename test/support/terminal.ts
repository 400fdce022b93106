import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import xterm from '@xterm/headless';
import { PLAIN_ENV } from './environment.js';

/** Runs a shell command in a real pseudo-terminal, made by util-linux `script`, and shows its screen. */
export function inTerminal(command: string, { cwd = '.', env = {}, columns = 100, rows = 50 } = {}) {
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const child = spawn('script', ['-qfec', `stty cols ${columns} rows ${rows}; ${command}`, '/dev/null'], {
    cwd,
    env: { ...PLAIN_ENV, SHELL: '/bin/sh', TERM: 'xterm-256color', LANG: 'C.UTF-8', ...env },
  });
  const changes = new EventEmitter();
  let raw = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    raw += text;
    emulator.write(text, () => changes.emit('change'));
  });
  child.stdin.on('error', () => {});
  // Shells ask the terminal questions, and wait for the answers.
  emulator.onData((answer) => child.stdin.write(answer));

  const screen = () => {
    const { active } = emulator.buffer;
    const lines = Array.from({ length: active.length }, (_, row) => active.getLine(row)!.translateToString(true));
    return lines.join('\n').trimEnd();
  };
  return {
    screen,
    /** Every byte that the program wrote, control codes included. */
    raw: () => raw,
    type: (keys: string) => void child.stdin.write(keys),
    /** Waits until the screen shows this, and returns the screen. */
    async waitFor(expected: string | RegExp) {
      const signal = AbortSignal.timeout(60_000);
      for (;;) {
        const shown = screen();
        if (typeof expected === 'string' ? shown.includes(expected) : expected.test(shown)) return shown;
        if (signal.aborted) break;
        await once(changes, 'change', { signal }).catch(() => {});
      }
      child.kill('SIGKILL');
      throw new Error(`the screen never showed ${String(expected)}:\n${screen()}`);
    },
    /** The exit code, once the screen has all of the output. */
    exited: new Promise<number | null>((resolve) =>
      child.on('close', (code) => emulator.write('', () => resolve(code))),
    ),
    close: () => void child.kill('SIGKILL'),
  };
}
