import { join } from 'node:path';
import { Flag } from 'argclass';
import { manifest } from 'argclass/docs';
import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';
import { Argclass } from '../../../src/tools/bin/program.js';
import { classOf } from '../../support/build-class.js';
import { ROOT, folderWith, node } from '../../support/system.js';

const json = async (fields: Record<string, unknown>) => JSON.stringify(await manifest(classOf(fields)), null, 2);
const old = await json({ café: Flag() });
const cwd = folderWith({
  'old.json': old,
  'more.json': await json({ café: Flag(), tea: Flag() }),
  'other.json': await json({ tea: Flag() }),
  'powershell.json': Buffer.from(`\ufeff${old.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'latin1.json': Buffer.from(old, 'latin1'),
  'package.json': '{"name":"x"}',
  'future.json': old.replace('"formatVersion": 1', '"formatVersion": 2'),
  'cut.json': old.slice(0, 100),
  'empty.json': '',
  'bom.json': `\ufeff${old}`,
  'unmarked.json': Buffer.from(old, 'utf16le').swap16(),
  'npm.json': `\n> app@1.0.0 manifest\n> argclass manifest cli.js\n\n${old}`,
  'merged.json': old.replace('\n', '\n<<<<<<< HEAD\n=======\n>>>>>>> main\n'),
  'appended.json': `${JSON.stringify(JSON.parse(old))}\n${old}`,
  'comma.json': old.replace(',', ',,'),
});

test.each([
  ['old.json', 0, ''],
  ['powershell.json', 0, ''],
  ['bom.json', 0, ''],
  ['unmarked.json', 0, ''],
  ['more.json', 0, 'safe: app: --tea is new\n'],
  ['other.json', 1, 'breaking: app: --café is gone\nsafe: app: --tea is new\n'],
])('diff with %s exits %i', async (file, exitCode, stdout) => {
  expect(await invoke(Argclass, ['diff', 'old.json', file], { cwd })).toEqual({ exitCode, stdout, stderr: '' });
});

test.each([
  ['absent.json', 'no such file'],
  ['empty.json', 'it is empty'],
  ['cut.json', 'it is not JSON'],
  ['npm.json', "other text before line 5; if that is from 'npm run', add --silent"],
  ['merged.json', 'line 2 starts a merge conflict'],
  ['appended.json', 'after JSON on line 2'],
  ['comma.json', 'on line 2'],
  ['package.json', 'it is not an argclass manifest'],
  ['future.json', 'it has format version 2'],
  ['latin1.json', 'is not valid UTF-8'],
])('diff with %s exits 2, and names the file and the cause', async (file, reason) => {
  const { exitCode, stdout, stderr } = await invoke(Argclass, ['diff', 'old.json', file], { cwd });
  expect([exitCode, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(new RegExp(`^error: invalid value '${file}' for <new>: .*${reason}`));
});

test("the built command reads '-' from a pipe and exits 1 on a breaking change", () => {
  const result = node([join(ROOT, 'dist/bin.js'), 'diff', 'more.json', '-'], { cwd, input: old });
  expect(result).toEqual({ code: 1, stdout: 'breaking: app: --tea is gone\n', stderr: '' });
});
