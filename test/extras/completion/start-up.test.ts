// A Tab press takes short cuts: it opens no stream and makes no text. Its answer must be the same for that.
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exec, node, projectWith } from '../../support/system.js';

const cwd = projectWith({
  'main.js': `
    import { writeSync } from 'node:fs';
    import { Option, parseInto, run } from 'argclass';
    import { jsonOutput } from 'argclass/agents';
    import { completion } from 'argclass/completion';
    import { define } from 'argclass/dynamic';
    // In Node 24, an import of this module would open stderr.
    const { inspect } = process.getBuiltinModule('node:util');
    const { CALL, BEFORE, REPORT } = process.env;
    let catalogue;
    const spy = { rewrite: (words, { messages }) => ((catalogue = messages), words) };
    const App = define({ mode: Option({ choices: ['fast', 'safe'] }) }, { name: 'app', plugins: [jsonOutput(), completion(), spy] });
    const heard = (text) => writeSync(1, 'heard ' + text.trim());
    if (BEFORE === 'listen') process.stdout.write = heard;
    if (BEFORE === 'replace') Object.defineProperty(process, 'stdout', { value: { write: heard } });
    process.on('exit', () => REPORT && writeSync(2, JSON.stringify({
      streams: process.moduleLoadList.includes('NativeModule net'),
      texts: inspect(catalogue, { showProxy: true }).includes('unknownOption'),
    })));
    await { run, parseInto }[CALL](App);`,
  'worker.js': `
    import { Worker } from 'node:worker_threads';
    const worker = new Worker('./main.js', { argv: process.argv.slice(2), stdout: true });
    worker.stdout.on('data', (text) => console.log('heard', String(text).trim()));`,
});
const PRESS = ['__complete', '--', 'fish', 'app --mode f'];
const ROW = ':word\tfast\t';

describe.each(['run', 'parseInto'])('under %s', (CALL) => {
  test('the answer needs neither streams nor texts, as help does', () => {
    const env = { CALL, REPORT: '1' };
    const stderr = '{"streams":false,"texts":false}';
    expect(node(['main.js', ...PRESS], { cwd, env })).toEqual({ code: 0, stdout: `\n${ROW}\n`, stderr });
    expect(node(['main.js', '--help'], { cwd, env }).stderr).toBe('{"streams":true,"texts":true}');
  });

  test('a request with no `--` gets the same answer', () => {
    const { stdout } = node(['main.js', ...PRESS.filter((word) => word !== '--')], { cwd, env: { CALL } });
    expect(stdout).toBe(`\n${ROW}\n`);
  });

  test('whoever listens to stdout hears it', () => {
    const { stdout } = node(['main.js', ...PRESS], { cwd, env: { CALL, BEFORE: 'listen' } });
    expect(stdout).toBe(`heard ${ROW.trim()}`);
  });

  test.skipIf(!existsSync('/dev/full'))('an answer that cannot be written is a failure', () => {
    const line = ['-c', '"$0" main.js "$@" > /dev/full', process.execPath, ...PRESS];
    const { code, stderr } = exec('sh', line, { cwd, env: { CALL } });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: cannot write the output: ENOSPC.*\n$/)]);
  });
});

test('an object in place of stdout gets the answer', () => {
  const { stdout } = node(['main.js', ...PRESS], { cwd, env: { CALL: 'parseInto', BEFORE: 'replace' } });
  expect(stdout).toBe(`heard ${ROW.trim()}`);
});

test("a worker's answer goes to its own stdout", () => {
  expect(node(['worker.js', ...PRESS], { cwd, env: { CALL: 'run' } }).stdout).toBe(`heard ${ROW.trim()}\n`);
});
