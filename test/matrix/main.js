// npm run matrix: the packed package must give the same results under every runtime, compiler and decorator mode.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { COMPILERS, writeTsconfig } from './compilers.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => readFileSync(join(root, path), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'argclass-matrix-'));
const tool = (path) => join(folder, 'node_modules', path);
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8' });

/** Each line, with the exit code and a pattern for all of the output. */
const EXPECTED = [
  [
    '-v push safe -vp80 --tag a @more.txt --match *.txt --db-host h -take 1-2',
    7,
    /^\[2,80,"safe",\["more.txt"\],90000,\["a","b"\],5,true,false,"h",\[\],/,
  ],
  ['push fast --tries 4 -- -x', 7, /^\[0,2222,"fast",null,null,\[\],4,false,false,"localhost",\["-x"\],\[\]\]\n$/],
  ['push fast -take 1-2 -take 3-4', 7, /\[\{"from":1,"to":2\},\{"from":3,"to":4\}\]\]\n$/],
  ['push fats --json --raw', 2, /^error: invalid value 'fats'[^]*error: --raw cannot be used with --json/],
  ['push --help', 0, /^Send files\n[^]*--port <port> +\[default: 22\] \[env: MATRIX_PORT\]/],
  ['check', 0, /^\[3,true,"--port=2222 --wait=1m30s safe -take 1-2",7,\d\d,true\]\n$/],
];

let reference;
let passed = 0;
let failed = 0;

function attempt(title, check) {
  try {
    check();
    passed++;
    console.log(`ok    ${title}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${title}\n${error.message}`);
  }
}

function runsAlike(command, ...args) {
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    MATRIX_PORT: '2222',
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  };
  const outputs = EXPECTED.map(([line, code, pattern]) => {
    const { status, stdout, stderr } = spawnSync(command, [...args, ...line.split(' ')], {
      cwd: folder,
      env,
      encoding: 'utf8',
      timeout: 120_000,
    });
    assert.match(stdout + stderr, pattern);
    assert.equal(status, code);
    return stdout + stderr;
  });
  assert.deepEqual(outputs, (reference ??= outputs));
}

function install() {
  const { devDependencies } = JSON.parse(read('package.json'));
  const tarball = join(folder, npm(root, 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder).trim());
  const ours = ['typescript', 'tsx', 'reflect-metadata'].map((name) => [name, devDependencies[name]]);
  const dependencies = {
    ...JSON.parse(read('test/matrix/tools.json')),
    ...Object.fromEntries(ours),
    argclass: `file:${tarball}`,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error');
  writeFileSync(join(folder, 'more.txt'), '--tag b --wait 1m30s --json');
  writeFileSync(join(folder, '.shiprc.json'), '{ "push": { "tries": 5, } }');
  return tarball;
}

function tryMode(mode) {
  const name = `${mode.experimental ? 'experimental' : 'standard'}, useDefineForClassFields ${mode.define ? 'on' : 'off'}`;
  writeTsconfig(folder, mode);
  writeFileSync(
    join(folder, 'main.ts'),
    (mode.experimental ? "import 'reflect-metadata';\n" : '') + read('test/matrix/program.txt'),
  );
  attempt(`tsx, ${name}`, () => runsAlike(process.execPath, tool('tsx/dist/cli.mjs'), 'main.ts'));
  for (const [compiler, compile] of Object.entries(COMPILERS)) {
    attempt(`${compiler}, ${name}`, () => {
      rmSync(join(folder, 'main.js'), { force: true });
      compile(folder, mode);
      runsAlike(process.execPath, 'main.js');
    });
  }
  if (!mode.define) return;
  COMPILERS['TypeScript 6'](folder, mode);
  for (const version of ['20.16', '24'])
    attempt(`Node ${version}, ${name}`, () => runsAlike(tool(`node-${version}/bin/node`), 'main.js'));
  for (const file of ['main.js', 'main.ts']) {
    attempt(`Bun on ${file}, ${name}`, () => runsAlike(tool('.bin/bun'), file));
    attempt(`Deno on ${file}, ${name}`, () =>
      runsAlike(tool('.bin/deno'), 'run', '--quiet', '--no-lock', '--allow-all', file),
    );
  }
}

function skipsLeadingWords(command, ...args) {
  const code =
    "import { Rest, parseInto } from 'argclass'; import { define } from 'argclass/dynamic'; console.log(parseInto(define({ all: Rest() })).all.join())";
  const env = { PATH: process.env.PATH, HOME: folder, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  assert.equal(execFileSync(command, [...args, code, 'a', 'b'], { cwd: folder, env, encoding: 'utf8' }), 'a,b\n');
}

function parsesWithNoProcess() {
  const contents = `import { Option, parseInto } from 'argclass';
    class Cli { @Option({ env: 'PORT' }) port = 80; @Option() name = ''; }
    result.push(parseInto(Cli, '--port 1').port, parseInto(Cli).port);
    try { parseInto(Cli, ['--prot']); } catch (error) { result.push(error.code); }`;
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'ts', resolveDir: folder },
    tsconfigRaw: {},
    bundle: true,
    platform: 'browser',
    target: 'es2022',
    write: false,
  });
  const result = [];
  runInNewContext(outputFiles[0].text, { result });
  assert.deepEqual(result, [1, 80, 'unknown-option']);
}

try {
  const tarball = install();
  for (const [name, ...args] of [['publint', 'run', '--strict'], ['attw']]) {
    attempt(name, () => execFileSync(join(root, 'node_modules/.bin', name), [...args, tarball], { stdio: 'inherit' }));
  }
  for (const experimental of [true, false]) for (const define of [false, true]) tryMode({ experimental, define });
  attempt('node -e', () => skipsLeadingWords(process.execPath, '--input-type=module', '-e'));
  attempt('bun -e', () => skipsLeadingWords(tool('.bin/bun'), '-e'));
  attempt('deno eval', () => skipsLeadingWords(tool('.bin/deno'), 'eval', '--no-lock'));
  attempt('a bundle with no process', parsesWithNoProcess);
} finally {
  rmSync(folder, { recursive: true });
}
console.log(`matrix: ${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
