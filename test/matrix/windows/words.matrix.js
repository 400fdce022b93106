// Parsing, help and the other ways to run a command, with the Windows build of Node.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith } from '../project.js';
import { bundle, putOnDrive, workFolder } from './installed.js';
import { execInWine } from './wine.js';

const r = String.raw;

async function parsesAndHelps() {
  const { cmd } = await workFolder();
  const given = cmd(r`ship show --dir "C:\My Work" --force a,b x`);
  assert.deepEqual(JSON.parse(given.stdout), { dir: r`C:\My Work`, force: true, words: ['a,b', 'x'] });
  assert.match(cmd('ship show --help').stdout, /^Usage: ship show \[options\].*--dir <dir> +Where to go$/ms);

  const { code, stderr } = cmd(r`ship show --dir "C:\My Work" --input src\a.ts --mode fats`);
  assert.equal(code, 2);
  assert.ok(stderr.includes(r`  ship show --dir "C:\My Work" --input src\a.ts --mode fats`), stderr);
  assert.match(stderr, /Did you mean 'fast'\?/);
}

async function warnsOfDamagedWords() {
  const { cmd, ship } = await workFolder();
  assert.match(cmd('ship show --dir "C:\\My Work\\" --force').stderr, /^warning: .* has a stray quote/);
  const { stdout, stderr } = cmd('ship show --dir "C:\\My Work\\\\" --force');
  assert.deepEqual([JSON.parse(stdout), stderr], [{ dir: 'C:\\My Work\\', force: true }, '']);
  assert.match(ship(['show', '-ofile', '.txt']).stderr, /^warning: PowerShell may have cut '-ofile'/);
}

/** The other rows of the manual's table of what cmd does to words. `@@` is how a response file's `@` is typed as text. */
async function takesWordsFromCmd() {
  const { cmd } = await workFolder({ 'a.txt': '' });
  const { stdout } = cmd(r`ship show 'two words' *.txt ~\notes.txt "%OS%" "a&b" a^b @@file a,b -- --force`);
  const words = ["'two", "words'", '*.txt', r`~\notes.txt`, 'Windows_NT', 'a&b', 'ab', '@file', 'a,b', '--force'];
  assert.deepEqual(JSON.parse(stdout), { words });
}

async function printsDocuments() {
  const { ship } = await workFolder();
  const result = { host: 'größe', words: ['日本語'] };
  const { code, stdout, stderr } = ship(['show', '--json', '日本語'], { env: { Ship_Host: 'größe' } });
  assert.deepEqual([code, JSON.parse(stdout), JSON.parse(stderr)], [0, { ok: true, result }, result]);
  const failed = ship(['show', '--json', '--nope']);
  assert.deepEqual([failed.code, JSON.parse(failed.stdout).error.code], [2, 'unknown-option']);
}

async function readsLines() {
  const { ship } = await workFolder();
  const input = [r`show C:\temp\new.txt`, 'show --dir "C:\\My Work\\" --force', 'show --nope', 'show last', ''];
  const { code, stdout, stderr } = ship(['repl'], { input: input.join('\r\n') });
  assert.deepEqual(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
    [{ words: [r`C:\temp\new.txt`] }, { dir: 'C:\\My Work\\', force: true }, { words: ['last'] }],
  );
  assert.match(stderr, /^error: unknown option '--nope'/);
  assert.equal(code, 2);
}

/** The client runs in Wine too, and starts the server as the manual says that a host on Windows should. */
const CLIENT = `
  import { Client } from '@modelcontextprotocol/client';
  import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
  async function main() {
    const client = new Client({ name: 'test', version: '1' });
    await client.connect(new StdioClientTransport({ command: 'cmd', args: ['/c', 'ship', 'mcp'], env: process.env }));
    const { tools } = await client.listTools();
    const answer = await client.callTool({ name: 'show', arguments: { dir: process.argv[2] } });
    console.log(JSON.stringify({ server: client.getServerVersion().name, tools: tools.map(({ name }) => name), answer }));
    await client.close();
  }
  void main();
`;

async function servesTools() {
  const { unixPath } = await workFolder({ 'client.cjs': bundle(CLIENT) });
  const { stdout, stderr } = execInWine(unixPath, ['node', 'client.cjs', r`C:\temp\new`]);
  assert.equal(stderr, '');
  const text = JSON.stringify({ dir: r`C:\temp\new` });
  const content = [`${text}\n`, text].map((part) => ({ type: 'text', text: part }));
  const answer = { content, structuredContent: JSON.parse(text) };
  assert.deepEqual(JSON.parse(stdout), { server: 'ship', tools: ['show'], answer });
}

async function completes() {
  const { ship } = await workFolder({ 'src/app.ts': '' });
  putOnDrive({ 'users/ada/hello.txt': '' });
  /** The texts that PowerShell would put in. */
  const press = (line) => {
    const request = Buffer.from([line, line.length, 'Windows', 'Application', 'ship.cmd'].join('\0')).toString(
      'base64',
    );
    const rows = ship(['__complete', '--', 'powershell', request]).stdout.matchAll(/^:result\t(.*?)\t/gm);
    return Array.from(rows, ([, text]) => JSON.parse(`"${text}"`).trimEnd());
  };
  assert.deepEqual(press('ship sh'), ['show']);
  assert.deepEqual(press('ship show --mode f'), ['fast']);
  assert.deepEqual(press('ship show --input src\\'), [r`src\app.ts`]);
  assert.deepEqual(press('ship show --input SRC/A'), ['SRC/app.ts']);
  assert.deepEqual(press('ship show --input ~/h'), [r`C:\users\ada\hello.txt`]);

  const installed = (shell) => ship(['completion', shell, '--install']).stdout;
  assert.ok(installed('elvish').startsWith(r`Wrote C:\users\ada\AppData\Roaming\elvish\lib\ship-completion.elv`));
  assert.ok(installed('bash').includes("source 'C:/users/ada/.local/share/bash-completion/completions/ship'"));
}

const GREET = `
  import { Argument, Option, run } from 'argclass/auto';
  import type { Tone } from './parts/tone.js';
  class Greet {
    /** Whom to greet. */
    @Argument name!: string;
    @Option tone: Tone = 'soft';
    run() { console.log(this.tone, this.name); }
  }
  void run(Greet);
`;

async function loadsTypeScript(type) {
  const { unixPath } = await workFolder();
  const files = {
    'package.json': JSON.stringify({ type }),
    'greet.ts': GREET,
    'parts/tone.ts': "export type Tone = 'soft' | 'loud';",
  };
  const project = join(unixPath, 'My Project');
  cpSync(projectWith(files, ['typescript']), project, { recursive: true, dereference: true });
  const greet = (...words) => execInWine(project, ['node', '--import', 'argclass/register', 'greet.ts', ...words]);
  assert.deepEqual(greet('Ada', '--tone', 'loud'), { code: 0, stdout: 'loud Ada\n', stderr: '' });
  // This start finds the cache.
  assert.match(greet('--help').stdout, /<name> +Whom to greet.*\[choices: soft, loud\]/s);
}

export default {
  "parsing, help and errors, through npm's shim": parsesAndHelps,
  'words that a shell has joined or cut': warnsOfDamagedWords,
  'what cmd does to words': takesWordsFromCmd,
  '--json': printsDocuments,
  'the REPL': readsLines,
  'an MCP call': servesTools,
  completion: completes,
  'the loader, for an ES module': () => loadsTypeScript('module'),
  'the loader, for CommonJS': () => loadsTypeScript('commonjs'),
};
