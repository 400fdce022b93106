// The README's samples, as they stand, on real command lines from the packed package: imported, required and bundled.
import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { besideClone } from './installs.js';
import { exec, folderWith, projectWith, succeed } from './project.js';
import { ROOT, read } from './tools.js';

const SAMPLES = Object.fromEntries(
  Array.from(read('README.md').matchAll(/^```ts (\S+)\n(.*?)^```$/gms), ([, name, code]) => [name, code]),
);
const CONFIG = { '.shiprc.json': '{ "push": { "port": 2222 } }' };

/** For each sample, a good line and what it prints. */
const LINES = {
  greet: ['-n2 Ada Alan', 'Hello, Ada and Alan!\n'.repeat(2)],
  plain: ['-n2 Ada Alan', 'Hello, Ada and Alan!\n'.repeat(2)],
  ship: ['--dry-run push a.txt', "would send [ 'a.txt' ] to port 2222\n"],
};

const BLOCKS = Array.from(read('README.md').matchAll(/^```sh\n(.*?)^```$/gms), ([, commands]) => commands);
const COMMANDER_PROGRAM = {
  'package.json': '{}',
  'bin/cli.js': "require('commander').program.option('-v, --verbose').parse();",
};

/** Runs a block of commands in a folder beside a clone. The folder has only these files, and what `before` adds. */
function runBlock(index, files = {}, before = '') {
  const folder = besideClone();
  cpSync(folderWith(files), folder, { recursive: true });
  // npm needs the developer's own settings to reach a registry.
  return { folder, stdout: succeed(folder, 'sh', ['-ec', `${before}\n${BLOCKS[index]}`], process.env) };
}

const buildScript = (settings) => `
  import argclass from 'argclass/build';
  import { build } from 'esbuild';
  const entryPoints = ${JSON.stringify(Object.keys(SAMPLES))};
  await build({ entryPoints, outdir: 'out', platform: 'node', plugins: [argclass.esbuild()], ...${JSON.stringify(settings)} });`;

function built(settings, edit = (code) => code) {
  const sources = Object.entries(SAMPLES).map(([name, code]) => [name, edit(code)]);
  const files = { ...Object.fromEntries(sources), ...CONFIG, 'build.js': buildScript(settings) };
  const folder = projectWith(files, ['typescript', 'esbuild', '@types/node']);
  succeed(folder, process.execPath, ['build.js']);
  return folder;
}

/** `start` gives the words that start a sample. */
function assertSamplesWork(folder, start) {
  assert.deepEqual(
    Object.keys(SAMPLES),
    Object.keys(LINES).map((name) => `${name}.ts`),
  );
  for (const [name, [line, printed]] of Object.entries(LINES)) {
    const run = (words) => exec(folder, process.execPath, [...start(name), ...words.split(' ')]);
    assert.deepEqual(run(line), { code: 0, stdout: printed, stderr: '', output: printed });
    assert.match(run('--help').stdout, new RegExp(`^Usage: ${name} `, 'm'));
    const { code, stderr } = run('--oops');
    assert.equal(code, 2);
    assert.match(stderr, /^error: unknown option '--oops'/);
  }
}

export default {
  'its first commands, as they stand'() {
    const printed = runBlock(0, { 'greet.ts': SAMPLES['greet.ts'] }).stdout;
    assert.ok(printed.endsWith(LINES.greet[1]), printed);
  },
  'its commands for init, as they stand'() {
    assert.match(runBlock(1).stdout, /Hello, Ada/);
  },
  'its commands for migrate, as they stand'() {
    const { folder } = runBlock(2, COMMANDER_PROGRAM, 'npm install commander@14');
    assert.match(readFileSync(join(folder, 'cli.ts'), 'utf8'), /@Flag\(\{ short: 'v' \}\) verbose/);
  },
  'its commands for a clone are the last, and start the tour'() {
    // `.ci/run` itself runs `npm ci` and `npm test`.
    assert.deepEqual(BLOCKS.slice(3), ['npm ci && npm start   # a short tour of an example\nnpm ci && npm test\n']);
    assert.match(succeed(ROOT, 'npm', ['start'], { HOME: folderWith() }), /^Usage: count /m);
  },
  imported() {
    const folder = projectWith({ ...SAMPLES, ...CONFIG }, ['typescript', '@types/node']);
    assertSamplesWork(folder, (name) => ['--import', 'argclass/register', `${name}.ts`]);
  },
  required() {
    // CommonJS has no `await` at the top of a file.
    const folder = built({ format: 'cjs', outExtension: { '.js': '.cjs' } }, (code) => code.replace(/^await /m, ''));
    assertSamplesWork(folder, (name) => [`out/${name}.cjs`]);
  },
  'bundled to one file'() {
    const project = built({ format: 'esm', bundle: true, minify: true });
    const folder = folderWith(CONFIG);
    for (const name of Object.keys(LINES)) copyFileSync(join(project, `out/${name}.js`), join(folder, `${name}.mjs`));
    assertSamplesWork(folder, (name) => [`${name}.mjs`]);
  },
};
