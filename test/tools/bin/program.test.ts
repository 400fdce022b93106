import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { complete, completionScript } from 'argclass/completion';
import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';
import { Argclass } from '../../../src/tools/bin/program.js';
import { ROOT, exec, folderWith, node } from '../../support/system.js';

test('its own interface is that of the committed manifest', () => {
  const { stdout: input } = node(['dist/bin.js', 'manifest', 'dist/bin.js'], { cwd: ROOT });
  expect(node(['dist/bin.js', 'diff', 'docs/bin.manifest.json', '-'], { cwd: ROOT, input })).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  });
});

test('output that cannot be written exits 2', () => {
  const readOnly = openSync(join(folderWith({ 'out.json': '' }), 'out.json'), 'r');
  const result = node(['dist/bin.js', 'manifest', 'dist/bin.js'], { cwd: ROOT, stdio: ['pipe', readOnly, 'pipe'] });
  closeSync(readOnly);
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: cannot write the output: EBADF.*\n$/),
  });
});

test('a reader that has gone is no trouble', () => {
  const line = '{ "$0" dist/bin.js manifest dist/bin.js; echo "exit $?" >&2; } | true';
  expect(exec('sh', ['-c', line, process.execPath], { cwd: ROOT }).stderr).toBe('exit 0\n');
});

test('its version is that of the package', async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect((await invoke(Argclass, '--version')).stdout).toBe(`${version}\n`);
});

test('it completes its commands and prints a script for the shell', async () => {
  expect((await complete(Argclass, ['ma'])).map(({ value }) => value).sort()).toEqual(['man', 'manifest', 'markdown']);
  expect((await invoke(Argclass, 'completion bash')).stdout).toBe(completionScript(Argclass, 'bash'));
});
