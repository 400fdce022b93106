import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { PLAIN_ENV } from './system.js';

/** Runs a shell command in a real pseudo-terminal, made by util-linux `script`, and shows its screen. */
export function inTerminal(command: string, { cwd = '.', env = {}, columns = 100, rows = 50 } = {}) {
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const child = spawn('script', ['-qfec', `stty cols ${columns} rows ${rows}; ${command}`, '/dev/null'], {
    cwd,
    env: { ...PLAIN_ENV, SHELL: '/bin/sh', TERM: 'xterm-256color', LANG: 'C.UTF-8', ...env },
  });
  let raw = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    raw += text;
    emulator.write(text);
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
      for (let waited = 0; waited < 60_000; waited += 20) {
        if (typeof expected === 'string' ? screen().includes(expected) : expected.test(screen())) return screen();
        await sleep(20);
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
