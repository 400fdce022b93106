// The Windows build of Node in Wine, on a drive C: of its own that lasts for one run of the matrix.
// Removing a Unix link from within Wine deletes the link's target. So the drive holds copies and no links of ours,
// and Wine gets no drive Z: for the rest of the machine.
import { spawn, spawnSync } from 'node:child_process';
import { closeSync, cpSync, openSync, readFileSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../project.js';
import { WINDOWS_NODE_FOLDER, installWindowsNode } from '../tools.js';

let prefix;
let home;

/** Wine hands its environment on to Windows programs, less the variables of Unix such as HOME and PATH. */
const envFor = (more) => ({
  PATH: process.env.PATH,
  HOME: home,
  USER: 'ada',
  LANG: 'C.UTF-8',
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  // Wine would offer to download Mono and Gecko.
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  WINEPATH: 'C:\\nodejs;C:\\bin',
  ...more,
});

function wineTool(command, ...args) {
  const { status, error } = spawnSync(command, args, { env: envFor(), stdio: 'ignore', timeout: 300_000 });
  if (error?.code === 'ENOENT') throw new Error("These checks need Wine: Debian's packages wine and wine64.");
  return status;
}

/** The Unix path of drive C:, which is made at the first call. */
export function driveC() {
  if (prefix) return join(prefix, 'drive_c');
  installWindowsNode();
  home = folderWith();
  prefix = folderWith();
  // Before the scratch folder is removed.
  process.prependListener('exit', () => spawnSync('wineserver', ['--kill'], { env: envFor() }));
  // Without this, Wine would start its services anew for most programs.
  wineTool('wineserver', '--persistent=60');
  // Node refuses to start on the Windows 7 that Wine claims to be at first.
  if (wineTool('wine', 'winecfg', '-v', 'win10') !== 0) throw new Error('Wine could not set up its folder.');
  unlinkSync(join(prefix, 'dosdevices/z:'));
  cpSync(join(WINDOWS_NODE_FOLDER, 'node.exe'), join(driveC(), 'nodejs/node.exe'));
  return driveC();
}

/** Runs a Windows program to its end, in a folder on drive C:. Its streams are files, since Wine cannot use Unix pipes. */
export function execInWine(cwd, words, { input = '', env } = {}) {
  const streams = folderWith({ stdin: input, stdout: '', stderr: '' });
  const stdio = ['stdin', 'stdout', 'stderr'].map((name, at) => openSync(join(streams, name), at ? 'a' : 'r'));
  const { status, error } = spawnSync('wine', words, { cwd, env: envFor(env), stdio, timeout: 300_000 });
  stdio.forEach((descriptor) => closeSync(descriptor));
  if (error) throw error;
  const read = (name) => readFileSync(join(streams, name), 'utf8').replaceAll('\r\n', '\n');
  return { code: status, stdout: read('stdout'), stderr: read('stderr') };
}

/** Starts a Windows program in a console, which Wine shows on a terminal that script(1) makes. */
export function startInConsole(cwd, line) {
  const command = `stty cols 100 rows 50; exec wine ${line}`;
  const child = spawn('script', ['-qfec', command, '/dev/null'], { cwd, env: envFor({ TERM: 'xterm' }) });
  let shown = '';
  child.stdout.on('data', (chunk) => (shown += chunk));
  async function waitFor(text) {
    const deadline = Date.now() + 60_000;
    while (!shown.includes(text)) {
      if (Date.now() > deadline) throw new Error(`the console never showed ${text}:\n${JSON.stringify(shown)}`);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
  const type = (keys) => child.stdin.write(keys);
  return {
    waitFor,
    type,
    close: () => child.kill('SIGKILL'),
    /** Until Wine reads the terminal, Enter is lost. Its own echo, which first hides the cursor, shows that it does. */
    async typeLine(line) {
      shown = '';
      type(line);
      await waitFor('\x1b[?25l');
      type('\r');
    },
  };
}
