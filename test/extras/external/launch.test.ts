// Real processes: the program, and below it an external command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exec, lacks, node, projectWith } from '../../support/system.js';
import { inTerminal } from '../../support/terminal.js';

const scripts = {
  'app-echo': '#!/bin/sh\ncat; echo "$@" >&2; exit 7',
  'app-yes': '#!/bin/sh\nexec yes',
  'app-sleep': '#!/bin/sh\necho ready; exec sleep 60',
  'app-trap': `#!/bin/sh\ntrap 'kill -KILL $!; echo "heard $1"; exit 9' $1\nsleep 60 & echo ready; wait`,
  'app-linger': `#!${process.execPath}
    let heard = 0;
    const end = () => (console.log('heard', String(heard), 'in all'), process.exit());
    process.on('SIGINT', () => ++heard && setTimeout(end, 300));
    setInterval(() => {}, 1000);
    console.log('ready');`,
  'app-count': `#!${process.execPath}
    let heard = 0;
    process.on('SIGINT', () => console.log('heard', ++heard));
    process.stdin.once('data', () => process.exit(heard));
    console.log('terminal:', process.stdin.isTTY, process.stdout.isTTY);`,
};
const cwd = projectWith({
  ...scripts,
  'app.js': `
    import { run } from 'argclass';
    import { define } from 'argclass/dynamic';
    import { externalCommands } from 'argclass/external';
    import { repl } from 'argclass/repl';
    await run(define({}, { name: 'app', plugins: [externalCommands(), repl()] }));`,
});
for (const name of Object.keys(scripts)) chmodSync(join(cwd, name), 0o755);
const env = { PATH: `${cwd}:${process.env['PATH']}` };

test('the streams and the exit code are those of the process', () => {
  expect(node(['app.js', 'echo', '-x'], { cwd, env, input: 'in' })).toEqual({ code: 7, stdout: 'in', stderr: '-x\n' });
});

test('a reader that leaves ends both quietly', () => {
  const line = `"${process.execPath}" app.js yes | head -1`;
  expect(exec('sh', ['-c', line], { cwd, env })).toEqual({ code: 0, stdout: 'y\n', stderr: '' });
});

test.each([
  ['trap INT', 'SIGINT', 9, 'ready\nheard INT\n'],
  ['trap TERM', 'SIGTERM', 9, 'ready\nheard TERM\n'],
  ['trap HUP', 'SIGHUP', 9, 'ready\nheard HUP\n'],
  ['sleep', 'SIGTERM', 143, 'ready\n'],
] as const)('%s: %s to the program alone reaches the command, which gives %i', async (line, signal, code, stdout) => {
  const child = spawn(process.execPath, ['app.js', ...line.split(' ')], { cwd, env });
  let printed = '';
  child.stdout.on('data', (text) => (printed += text)).once('data', () => child.kill(signal));
  expect([await once(child, 'close'), printed]).toEqual([[code, null], stdout]);
});

test.skipIf(lacks('script'))("one Ctrl-C stops a shell's loop", async () => {
  const loop = `bash -c 'for i in 1 2; do "$0" app.js sleep; echo next; done' '${process.execPath}'`;
  const terminal = inTerminal(`trap : INT; ${loop}; echo "code $?"`, { cwd, env });
  onTestFinished(terminal.close);
  await terminal.waitFor('ready');
  terminal.type('\x03');
  expect(await terminal.waitFor(/code|next/)).toBe('ready\n^Ccode 130');
});

test.skipIf(lacks('script'))('the command has the terminal, and hears one Ctrl-C once', async () => {
  const terminal = inTerminal(`exec "${process.execPath}" app.js count`, { cwd, env });
  await terminal.waitFor('terminal: true true');
  for (const times of [1, 2]) {
    terminal.type('\x03');
    await terminal.waitFor(`heard ${times}`);
  }
  terminal.type('\n');
  expect(await terminal.exited).toBe(2);
});

test.skipIf(lacks('script'))('so it does as a line of the REPL, whose signal that key aborts too', async () => {
  const terminal = inTerminal(`exec "${process.execPath}" app.js repl`, { cwd, env });
  onTestFinished(terminal.close);
  await terminal.waitFor('app>');
  terminal.type('linger\r');
  await terminal.waitFor('ready');
  terminal.type('\x03');
  expect(await terminal.waitFor(/heard \d+ in all/)).toContain('heard 1 in all');
});
