// External commands that npm has installed as .cmd files, with the Windows build of Node and Wine's cmd.exe.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { addShim, putOnDrive, workFolder } from './installed.js';
import { driveC, startInConsole } from './wine.js';

const SCRIPTS = {
  echo: 'console.log(JSON.stringify(process.argv.slice(2)));',
  reboot: 'process.exit(3010);',
};

const WAIT = `
  process.on('SIGINT', () => setTimeout(() => (console.log('tidied'), process.exit()), 300));
  setInterval(() => {}, 1000);
  console.log('ready');`;

/** Stands in for cmd.exe at its prompt, since Wine's does not outlive Ctrl-C. It hands one line to `ship`. */
const SHELL = `
  process.on('SIGINT', () => {});
  const reader = require('node:readline').createInterface(process.stdin, process.stdout);
  reader.question('shell>', (line) => {
    reader.close();
    require('node:child_process').spawn(process.execPath, ['C:/ship/dist/index.js', ...line.split(' ')], { stdio: 'inherit' });
    setInterval(() => {}, 1000);
  });`;

async function withCommands() {
  const folder = await workFolder();
  for (const [name, script] of Object.entries(SCRIPTS)) {
    putOnDrive({ [`plugins/${name}.js`]: `#!/usr/bin/env node\n${script}` });
    await addShim(`ship-${name}`, `plugins/${name}.js`);
  }
  return folder;
}

const KEPT = [
  ...['a&echo x>planted', 'a|echo x>planted', 'a>planted', '(a)', 'a,b;c=d', '^a^^', '!PATH!', '', 'two words', 'é日'],
  ...['"', 'say "hi"', '" & echo x>planted & "', '\\"', 'C:\\a\\', 'C:\\My Work\\'],
];
const REFUSED = ['%PATH%', '100%', 'two\nlines'];

async function keepsWordsText() {
  const { ship, unixPath } = await withCommands();
  for (const word of KEPT) {
    const stdout = `${JSON.stringify([word, 'end'])}\n`;
    assert.deepEqual(ship(['echo', word, 'end']), { code: 0, stdout, stderr: '' });
  }
  for (const word of REFUSED) {
    const { code, stdout, stderr } = ship(['echo', word]);
    assert.deepEqual({ code, stdout }, { code: 126, stdout: '' });
    assert.match(stderr, /^error: cannot run C:\\bin\\ship-echo\.cmd: .*%/);
  }
  assert.ok(!existsSync(join(unixPath, 'planted')));
}

async function passesExitCode() {
  const { cmd, ship } = await withCommands();
  // Wine's `call` loses the code of npm's shim.
  assert.equal(cmd('cmd /c ship reboot\r\necho %ERRORLEVEL%').stdout, '3010\n');
  assert.match(ship(['--help']).stdout, /External commands:\n +echo\n +reboot\n/);
}

/** Types lines, each once its prompt is there. The last starts the command that waits. */
async function letsItTidyUp(...turns) {
  const { unixPath } = await workFolder({ 'shell.cjs': SHELL, 'wait.cjs': WAIT });
  // An .exe is the child itself. Behind a .cmd, it would not matter if `ship` killed its child.
  const command = join(driveC(), 'bin/ship-run.exe');
  if (!existsSync(command)) copyFileSync(join(driveC(), 'nodejs/node.exe'), command);
  const console = startInConsole(unixPath, 'node shell.cjs');
  try {
    for (const [prompt, line] of turns) {
      await console.waitFor(prompt);
      await console.typeLine(line);
    }
    await console.waitFor('ready');
    console.type('\x03');
    await console.waitFor('tidied');
  } finally {
    console.close();
  }
}

export default {
  'a word reaches a .cmd as it was, or is refused': keepsWordsText,
  'help lists them, and the exit code 3010 passes through': passesExitCode,
  'Ctrl-C lets the command tidy up': () => letsItTidyUp(['shell>', 'run wait.cjs']),
  'Ctrl-C lets it tidy up in the REPL too': () => letsItTidyUp(['shell>', 'repl'], ['ship>', 'run wait.cjs']),
};
