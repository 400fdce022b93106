// The hooks of `argclass/register`, called as Node would, and once by Node itself.
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { load, resolve } from '../../../src/tools/build/loader/hooks.js';
import { OPTIMIZE_LATE } from '../../support/engine.js';
import { typedProject } from '../../support/plugin.js';
import { ROOT, node } from '../../support/system.js';

const CLI = `import { Option, run } from 'argclass/auto';
import type { Port } from './types';
/** Serve. */
export class Cli {
  @Option port?: Port;
  run() { throw new Error(typeof this.port); }
}
await run(Cli);`;

const urlIn = (folder: string, name: string) => pathToFileURL(join(folder, name)).href;
const loadIn = (folder: string, name: string) => load(urlIn(folder, name), {}, () => 'passed on') as any;

describe('the cache', () => {
  const folder = typedProject({
    'src/cli.ts': CLI,
    'src/types/index.ts': 'export type Port = Global;',
    'src/global.d.ts': 'type Global = number;',
  });
  const cache = join(folder, 'node_modules/.cache/argclass');
  const entry = () => join(cache, readdirSync(cache)[0]);
  const source = (): string => loadIn(folder, 'src/cli.ts').source;
  function write(name: string, text: string) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }

  test('serves a second load, even after the program has written a file', () => {
    expect(source()).toContain('globalThis.Number');
    writeFileSync(entry(), readFileSync(entry(), 'utf8').replace('globalThis.Number', 'from the cache'));
    write('src/output.txt', '');
    expect(source()).toContain('from the cache');
  });

  test.each([
    ['a global type changes', 'src/global.d.ts', 'type Global = bigint;', 'globalThis.BigInt'],
    [
      'a new file takes over an import',
      'src/types.ts',
      'export type Port = keyof Object & "toString" | Date & never;',
      '"toString"',
    ],
    ['the file itself changes', 'src/cli.ts', CLI.replace('Serve', 'Other'), '"Other"'],
    [
      'a nearer tsconfig.json appears',
      'src/tsconfig.json',
      '{"compilerOptions":{"lib":["es2022"],"useDefineForClassFields":false}}',
      'this.port = void 0',
    ],
  ])('is not used once %s', (_, name, text, expected) => {
    expect(source()).not.toContain(expected);
    write(name, text);
    expect(source()).toContain(expected);
  });

  test('is not used once an old file changes and keeps its size and date', () => {
    // A file that is not new is known by its stat alone.
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    onTestFinished(() => clock.mockRestore());
    for (const choice of ['a', 'b']) {
      write('src/types.ts', `export type Port = '${choice}';`);
      utimesSync(join(folder, 'src/types.ts'), 1, 1);
      expect(source()).toContain(`choices: ["${choice}"]`);
    }
  });

  test('may be damaged, or impossible to write', () => {
    writeFileSync(entry(), '{"input":');
    expect(source()).toContain('choices');
    rmSync(cache, { recursive: true });
    writeFileSync(cache, '');
    expect(source()).toContain('choices');
    expect(statSync(cache).isFile()).toBe(true);
  });
});

describe('in a package that is not of ES modules', () => {
  const folder = typedProject({
    'package.json': '{}',
    'esm.ts': "import './a.js'; export enum E { A }",
    'script.ts': "import type { A } from './a.js';\nimport fs = require('node:fs');\nexport = fs;",
    'a.ts': '',
    'a.js': '',
    'b.cts': 'export const b: number = 1;',
    'c.mts': '',
    'view.tsx': 'export const view = <b />;',
    'dir/index.ts': '',
    'plain.js': 'class A {}',
    'mail.js': 'class A { to = ` @a`; }',
    'broken.ts': 'let = ;',
  });

  test.each([
    ['esm.ts', 'module', 'E[E["A"] = 0]'],
    ['script.ts', 'commonjs', 'module.exports = fs'],
    ['b.cts', 'commonjs', 'exports.b = 1'],
    ['c.mts', 'module', 'sourceMappingURL=data:'],
    ['view.tsx', 'module', 'react/jsx-runtime'],
  ])('%s is loaded as %s', (name, format, text) => {
    expect(loadIn(folder, name)).toMatchObject({ format, source: expect.stringContaining(text) });
  });

  test('JavaScript with no decorators is left to Node', () => {
    expect(['plain.js', 'mail.js'].map((name) => loadIn(folder, name))).toEqual(['passed on', 'passed on']);
    expect(load('node:fs', {}, () => 'passed on')).toBe('passed on');
  });

  test('bad syntax is an error with its place', () => {
    expect(() => loadIn(folder, 'broken.ts')).toThrow(/broken\.ts:1:7: Expression expected/);
  });

  test.each([
    ['esm.ts', './a.js', 'a.ts'],
    ['esm.ts', './a?fresh=1', 'a.ts?fresh=1'],
    ['esm.ts', './b.cjs', 'b.cts'],
    ['esm.ts', './view.js', 'view.tsx'],
    ['esm.ts', './dir', 'dir/index.ts'],
    ['plain.js', './esm.js', 'esm.ts'],
    ['plain.js', './a.js', undefined],
    ['esm.ts', './missing.js', undefined],
    ['esm.ts', 'a.js', undefined],
  ])('from %s, %s is %s', (parent, specifier, found) => {
    const resolved = resolve(specifier, { parentURL: urlIn(folder, parent) }, (target) => target);
    expect(resolved).toBe(found ? `${urlIn(folder, '')}/${found}` : specifier);
  });

  test('require is given a path', () => {
    expect(resolve('./a', { parentURL: urlIn(folder, 'esm.ts'), conditions: ['require'] }, (path) => path)).toBe(
      join(folder, 'a.ts'),
    );
  });
});

test('Node runs a program and names its lines, and the argclass command describes it', () => {
  const cwd = typedProject({ 'cli.ts': CLI, 'types.ts': 'export type Port = number;' });
  const { stderr } = node([...OPTIMIZE_LATE, '--import', 'argclass/register', 'cli.ts', '--port', '1'], { cwd });
  expect(stderr).toMatch(/Error: number\n +at .*cli\.ts:6:17/);
  const { stdout } = node([join(ROOT, 'dist/bin.js'), 'markdown', 'cli.ts'], { cwd });
  expect(stdout).toMatch(/^# .*\n\nServe\n[^]*--port/);
});
