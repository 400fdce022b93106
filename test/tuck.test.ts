// The build moves code about. It must do the same afterwards.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { withPureCalls } from '../scripts/doors.js';
import { tucked } from '../scripts/tuck.js';
import { ROOT, folderWith, node } from './support/system.js';

/** What a module prints once it is tucked, and which of its functions are at the top: skimmed, or compiled at once. */
async function outcomeOf(source: string, path = 'main.ts', hot: string[] = []) {
  const absWorkingDir = folderWith({ [path]: source });
  const settings = { bundle: true, format: 'esm', sourcemap: true, outfile: 'out.js', write: false } as const;
  const { outputFiles } = buildSync({ absWorkingDir, entryPoints: [path], ...settings });
  const [, { text }] = await tucked(outputFiles, {}, hot);
  const { stdout, stderr } = node(['--input-type=module'], { input: withPureCalls(text) });
  return {
    printed: stdout.trim() + stderr,
    top: text.match(/(?<=^function )[\w$]+/gm)?.sort(),
    atOnce: text.match(/(?<=^var )[\w$]+(?= = \((?:async )?function)/gm)?.sort(),
  };
}

const CHAIN = `
  function twice(n) { return n * 2; }
  function even(n) { return n < 2 ? !n : odd(n - 1); }
  function odd(n) { return !even(n); }
  function sum(list) { return list.filter(even).reduce((all, n) => all + twice(n), 0); }
  export function main(twice) { return sum([twice, 1, 0]); }
  console.log(main(0) + 5);`;

test('helpers go into their one caller, though it has a parameter of the same name', async () => {
  expect(await outcomeOf(CHAIN)).toEqual({ printed: '5', top: ['main'] });
});

test('a helper keeps its kind, its `arguments` and its `this`', async () => {
  const source = `
    async function later(n) { return n; }
    function* each(n) { yield n; }
    function count() { return arguments.length; }
    function own() { return this; }
    export async function main() { return [await later(1).then(String), ...each(2), count(0, 0, 0), typeof own()]; }
    console.log(...(await main.call({})));`;
  expect(await outcomeOf(source)).toEqual({ printed: '1 2 3 undefined', top: undefined });
});

test('a function that runs at every parse takes in none', async () => {
  const { top } = await outcomeOf(CHAIN, 'core/scanner/main.ts');
  expect(top).toEqual(['even', 'main', 'odd', 'sum', 'twice']);
});

test.each([
  ['is told by its identity', 'const all = new Set(); export function a() { return all.add(helper).size; } a();'],
  ['has two callers', 'export function a() { return helper(); } export function b() { return helper(); }'],
  ['gives a default', 'export function a(given = helper()) { return given; }'],
  ['is exported', 'export { helper }; export function a() { return helper(); }'],
  ['is called at the top', 'const one = helper(); export function a() { return one * helper(); }'],
  ['is called by an arrow function', 'export const a = () => { return helper(); };'],
])('a function stays if it %s', async (_, rest) => {
  const { printed, top } = await outcomeOf(`function helper() { return 1; } ${rest} console.log(a());`);
  expect([printed, top]).toEqual(['1', expect.arrayContaining(['helper'])]);
});

test('a function that a start calls stays at the top, is compiled at once, and can be called from above', async () => {
  const source = `console.log(main(0) + 5, main.name, [...count()].join(), await later());
    ${CHAIN.replace(/console.*/, '')} function* count() { yield 1; } async function later() { return 2; }`;
  expect(await outcomeOf(source, 'main.ts', ['main', 'sum', 'count', 'later'])).toEqual({
    printed: '5 main 1 2',
    atOnce: ['count', 'later', 'main', 'sum'],
  });
});

const KEYS = Array.from({ length: 100 }, (_, at) => `key${at}`);
const tableOf = (value: string) => `{ ${KEYS.map((key) => `${key}: ${value}`).join()} }`;

test('a large class or table is made by a function, once and in its turn', async () => {
  const source = `
    const first = Math.max(7);
    export const table = ${tableOf('first')}, small = { a: 1 };
    function read(key) { return table[key]; }
    export class Big { ${KEYS.map((key) => `${key}() {}`).join(' ')} get() { return [read('key99'), Big]; } }
    console.log(new Big().get()[0], new Big().get()[1] === Big);`;
  expect(await outcomeOf(source)).toEqual({ printed: '7 true', atOnce: ['make$Big', 'make$table'] });
});

test.each([
  [[], '0 true 100'],
  [['get'], '100 true 100'],
])('one that only functions use waits for its first use, unless a start calls them: %j', async (hot, printed) => {
  const source = `
    let made = 0;
    const table = ${tableOf('made++')};
    export function get() { return table; }
    export function wrap() { return { table }; }
    console.log(made, get() === wrap().table, made);`;
  expect(await outcomeOf(source, 'main.ts', hot)).toMatchObject({ printed });
});

test('the built core has its usual path compiled at once', () => {
  const core = readFileSync(join(ROOT, 'dist/index.js'), 'utf8').replaceAll('\n', '');
  expect(core.match(/=\(function\(/g)!.length).toBeGreaterThan(50);
});
