// The build moves code about. It must do the same afterwards.
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { withPureCalls } from '../scripts/doors.js';
import { tucked } from '../scripts/tuck.js';
import { folderWith, node } from './support/system.js';

/** What a module prints once it is tucked, and which of its functions are left at the top. */
async function outcomeOf(source: string, path = 'main.ts') {
  const absWorkingDir = folderWith({ [path]: source });
  const settings = { bundle: true, format: 'esm', sourcemap: true, outfile: 'out.js', write: false } as const;
  const [, { text }] = await tucked(buildSync({ absWorkingDir, entryPoints: [path], ...settings }).outputFiles, {});
  const { stdout, stderr } = node(['--input-type=module'], { input: withPureCalls(text) });
  return { printed: stdout.trim() + stderr, top: text.match(/(?<=^function )[\w$]+/gm)?.sort() };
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

test('a large class or table is made by a function, once and in its turn', async () => {
  const keys = Array.from({ length: 100 }, (_, at) => `key${at}`);
  const source = `
    const first = Math.max(7);
    export const table = { ${keys.map((key) => `${key}: first`).join()} }, small = { a: 1 };
    function read(key) { return table[key]; }
    export class Big { ${keys.map((key) => `${key}() {}`).join(' ')} get() { return [read('key99'), Big]; } }
    console.log(new Big().get()[0], new Big().get()[1] === Big);`;
  expect(await outcomeOf(source)).toEqual({ printed: '7 true', top: ['make$Big', 'make$table'] });
});
