import { join } from 'node:path';
import { Readable } from 'node:stream';
import { run } from 'argclass';
import { scaffold } from 'argclass/docs';
import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';
import { Argclass } from '../../../src/tools/bin/program.js';
import { sink } from '../../support/parse.js';
import { ROOT, exec, folderWith } from '../../support/system.js';

const PAGE = 'Usage: pack [options]\n\nOptions:\n  -o, --output <file>  Où écrire\n';
const utf16 = Buffer.from(`\ufeff${PAGE.replaceAll('\n', '\r\n')}`, 'utf16le');
const cwd = folderWith({ 'help.txt': PAGE, 'powershell.txt': utf16 });

test.each([
  ['a file', 'help.txt', ''],
  ['a UTF-16 file', 'powershell.txt', ''],
  ['standard input', '', PAGE],
  ["UTF-16 on standard input, named by '-'", '-', utf16],
])('a page in %s gives its class', async (_, file, stdin) => {
  const result = await invoke(Argclass, `scaffold ${file}`, { cwd, stdin });
  expect(result).toEqual({ exitCode: 0, stdout: scaffold(PAGE), stderr: '' });
});

test.each([
  ['a missing file', 'absent.txt', '', 'no such file'],
  ['an empty page', '', '\n', 'add 2>&1'],
  ['bytes that are no text', '', Buffer.from(PAGE, 'latin1'), 'line 4 is not valid UTF-8'],
])('%s exits 2 with the cause', async (_, file, stdin, cause) => {
  const result = await invoke(Argclass, `scaffold ${file}`, { cwd, stdin });
  expect(result).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test.each([
  ['a line with two readings', '  --quiet Says less\n', /^warning: line 1: /],
  ['a page with no option', 'pack: command not found\n', /^warning: no option was found/],
])('%s gives a class and a warning', async (_, stdin, warning) => {
  const result = await invoke(Argclass, 'scaffold', { stdin });
  expect(result).toEqual({ exitCode: 0, stdout: scaffold(stdin), stderr: expect.stringMatching(warning) });
});

test('with no file and a terminal for input, it says what to do and does not wait', async () => {
  const stderr = sink();
  const stdin = Object.assign(new Readable({ read() {} }), { isTTY: true });
  expect(await run(Argclass, ['scaffold'], { stdin, stderr })).toBe(2);
  expect(stderr.text).toContain('pipe a help page in');
});

test('the built command reads a slow pipe, and writes all of a long class to a slow one', () => {
  const input = PAGE + Array.from({ length: 2000 }, (_, at) => `  --flag${at}  Sets flag ${at}\n`).join('');
  const line = '(sleep 1; cat) | "$0" "$1" scaffold | (sleep 3; cat)';
  const result = exec('sh', ['-c', line, process.execPath, join(ROOT, 'dist/bin.js')], { input });
  expect(result).toEqual({ code: 0, stdout: scaffold(input), stderr: '' });
});

test('--whole and --auto are the settings of scaffold, and --strict refuses what a class cannot say', async () => {
  const stdin = 'Usage: pack <file> [-v -v]';
  const warning = "line 1: '-v' may be used any number of times, and not just 2";
  expect(await invoke(Argclass, 'scaffold --whole --auto', { stdin })).toEqual({
    exitCode: 0,
    stdout: scaffold(stdin, { whole: true, auto: true }),
    stderr: `warning: ${warning}\n`,
  });
  const refused = await invoke(Argclass, 'scaffold --whole --strict', { stdin });
  expect(refused).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringContaining(warning) });
});
