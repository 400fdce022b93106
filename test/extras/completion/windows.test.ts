// What completion does on Windows, with a drive that is made up. Paths are still worked out by Node's `path.win32`.
import fs from 'node:fs';
import { win32 } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { complete } from 'argclass/completion';
import { requested } from '../../support/parse.js';
import { pretendPlatform } from '../../support/platform.js';
import { powerShellRequest, resultTexts } from './powershell.js';
import { shipNamed } from './ship.js';

const Ship = shipNamed('ship');
const options = { cwd: 'C:\\work', env: { USERPROFILE: 'C:\\Users\\me' } };

/** The names in each folder. That of a folder ends in a slash. */
const FOLDERS: Record<string, string[]> = {
  'c:\\': ['Users/', 'work/'],
  'c:\\work\\': ['src/', 'My Docs/', 'notes.txt'],
  'c:\\work\\src\\': ['app.ts', 'Assets/', 'main.ts'],
  'c:\\users\\me\\': ['home.txt'],
  'd:\\': ['data.csv'],
  '\\\\server\\share\\': ['plan.txt'],
};

beforeEach(() => {
  pretendPlatform('win32');
  const entries = (folder: string) =>
    FOLDERS[win32.normalize(folder).toLowerCase()].map((name) => ({
      name: name.replace('/', ''),
      isDirectory: () => name.endsWith('/'),
      isSymbolicLink: () => false,
    }));
  const spy = vi.spyOn(fs, 'readdirSync').mockImplementation(entries as never);
  onTestFinished(() => spy.mockRestore());
});

test.each([
  ['src\\', ['src\\Assets\\', 'src\\app.ts', 'src\\main.ts']],
  ['SRC/A', ['SRC/Assets/', 'SRC/app.ts']],
  ['~/h', ['~/home.txt']],
  ['~\\h', ['~\\home.txt']],
  ['.\\N', ['.\\notes.txt']],
  ['src\\..', ['src\\..\\']],
  ['src/Assets\\..\\m', ['src/Assets\\..\\main.ts']],
  ['\\u', ['\\Users\\']],
  ['D:\\d', ['D:\\data.csv']],
  ['C:no', ['C:notes.txt']],
  ['\\\\server\\share\\p', ['\\\\server\\share\\plan.txt']],
  ['--into=src\\', ['--into=src\\Assets\\']],
  ['missing\\', []],
])('the paths at [%s] are %j', async (typed, values) => {
  expect(await complete(Ship, ['push', typed], options)).toEqual(values.map((value) => ({ value })));
});

test('on other systems a backslash and the case are part of a name', async () => {
  pretendPlatform('linux');
  const paths = (typed: string) => complete(Ship, ['push', typed], { cwd: '/work' });
  vi.mocked(fs.readdirSync).mockReturnValue([
    { name: 'a\\b', isDirectory: () => false, isSymbolicLink: () => false },
  ] as never);
  expect([await paths('a\\'), await paths('A')]).toEqual([[{ value: 'a\\b' }], []]);
});

describe('in a shell', () => {
  const ask = (...words: string[]) => requested(Ship, ['__complete', '--', ...words], options).trim();

  test.each([
    ['s', 'src\\'],
    ['my', "'My Docs\\'"],
    ['./my', './My` Docs/'],
    ['~\\h', 'C:\\Users\\me\\home.txt '],
    ['~/h', 'C:\\Users\\me\\home.txt '],
    ['$env:USERPROFILE\\h', 'C:\\Users\\me\\home.txt '],
  ])('PowerShell at [%s] gets [%s]', (typed, text) => {
    expect(resultTexts(requested(Ship, powerShellRequest(`ship push ${typed}`), options))).toEqual([text]);
  });

  test('Git Bash gets a slash after a folder, and a name in its own case', () => {
    expect(ask('bash', 'ship push SR', ' ', '9')).toBe(':reply\tsrc/');
  });

  test('nushell keeps the tilde outside its quotes', () => {
    expect(ask('nushell', 'ship', 'push', '~\\h')).toBe(':word\t~\\home.txt');
  });
});
