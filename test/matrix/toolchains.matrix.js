// One program must give the same results under every runtime, compiler and decorator mode.
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { COMPILERS, tsconfigFor } from './compilers.js';
import { exec, projectWith, succeed } from './project.js';
import { nodeOf, read, tool } from './tools.js';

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

function runsAlike(folder, command, ...args) {
  const outputs = EXPECTED.map(([line, expected, pattern]) => {
    const { code, output } = exec(folder, command, [...args, ...line.split(' ')], { MATRIX_PORT: '2222' });
    assert.match(output, pattern);
    assert.equal(code, expected);
    return output;
  });
  assert.deepEqual(outputs, (reference ??= outputs));
}

/** A project that holds main.ts and, given a compiler, main.js. */
function programIn(mode, compile) {
  const files = {
    'tsconfig.json': tsconfigFor(mode),
    'main.ts': (mode.experimental ? "import 'reflect-metadata';\n" : '') + read('test/matrix/program.txt'),
    'more.txt': '--tag b --wait 1m30s --json',
    '.shiprc.json': '{ "push": { "tries": 5, } }',
  };
  const folder = projectWith(files, ['reflect-metadata']);
  compile?.(folder, mode);
  return folder;
}

function checksOf(mode) {
  const checks = { tsx: () => runsAlike(programIn(mode), process.execPath, tool('tsx/dist/cli.mjs'), 'main.ts') };
  for (const [compiler, compile] of Object.entries(COMPILERS))
    checks[compiler] = () => runsAlike(programIn(mode, compile), process.execPath, 'main.js');
  if (mode.define) {
    let folder;
    const built = () => (folder ??= programIn(mode, COMPILERS['TypeScript 6']));
    for (const version of ['20.16', '22.3', '24'])
      checks[`Node ${version}`] = () => runsAlike(built(), nodeOf(version), 'main.js');
    for (const file of ['main.js', 'main.ts']) {
      checks[`Bun on ${file}`] = () => runsAlike(built(), tool('.bin/bun'), file);
      checks[`Deno on ${file}`] = () =>
        runsAlike(built(), tool('.bin/deno'), 'run', '--quiet', '--no-lock', '--allow-all', file);
    }
  }
  const name = `${mode.experimental ? 'experimental' : 'standard'}, useDefineForClassFields ${mode.define ? 'on' : 'off'}`;
  return Object.entries(checks).map(([title, check]) => [`${title}, ${name}`, check]);
}

function skipsLeadingWords(command, ...args) {
  const code =
    "import { Rest, parseInto } from 'argclass'; import { define } from 'argclass/dynamic'; console.log(parseInto(define({ all: Rest() })).all.join())";
  assert.equal(succeed(projectWith(), command, [...args, code, 'a', 'b']), 'a,b\n');
}

function parsesWithNoProcess() {
  const contents = `import { Option, parseInto } from 'argclass';
    class Cli { @Option({ env: 'PORT' }) port = 80; @Option() name = ''; }
    result.push(parseInto(Cli, '--port 1').port, parseInto(Cli).port);
    try { parseInto(Cli, ['--prot']); } catch (error) { result.push(error.code); }`;
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'ts', resolveDir: projectWith() },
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

const MODES = [true, false].flatMap((experimental) => [false, true].map((define) => ({ experimental, define })));

export default {
  ...Object.fromEntries(MODES.flatMap(checksOf)),
  'node -e': () => skipsLeadingWords(process.execPath, '--input-type=module', '-e'),
  'bun -e': () => skipsLeadingWords(tool('.bin/bun'), '-e'),
  'deno eval': () => skipsLeadingWords(tool('.bin/deno'), 'eval', '--no-lock'),
  'a bundle with no process': parsesWithNoProcess,
};
