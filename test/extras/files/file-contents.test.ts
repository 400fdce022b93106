import fs from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Option, parseInto, parseIntoAsync } from 'argclass';
import { fileContents } from 'argclass/files';
import { requested } from '../../support/parse.js';
import { buildProgram, exec, folderWith } from '../../support/system.js';
import { complaints, configured } from './ship.js';

class Mail {
  @Option({ type: fileContents() }) body?: string;
  @Option({ type: fileContents() }) signature?: string;
}

afterEach(() => void vi.restoreAllMocks());

describe('fileContents', () => {
  it.each(['echo hi\n', '', '10%\r20%\n', 'é'.repeat(100_000)])('gives the text of file %#', (text) => {
    expect(configured(Mail, { 'a.txt': text }, '--body a.txt').body).toBe(text);
  });

  it.each([
    ['b.txt', 'no such file'],
    ['drafts', 'expected a file, not a folder'],
    ['', 'expected a path'],
  ])('refuses %j: %s', (path, reason) => {
    expect(complaints(Mail, { 'drafts/a': '' }, `--body=${path}`)).toEqual([
      `invalid value '${path}' for --body: ${reason}`,
    ]);
  });

  it('refuses a file of more than 256 MiB', () => {
    const path = join(folderWith({ big: '' }), 'big');
    fs.truncateSync(path, 256 * 1024 * 1024 + 1);
    expect(() => fileContents().parse(path)).toThrow('more than 256 MiB to read');
  });

  it('reads nothing when the line asks for help', () => {
    const read = vi.spyOn(fs, 'readSync');
    expect(requested(Mail, '--body - --help')).toContain('--body <file>');
    expect(read).not.toHaveBeenCalled();
  });
});

describe("fileContents of '-'", () => {
  it("reads the call's stdin, however it is cut into chunks", async () => {
    const bytes = Buffer.from('é\r\n');
    const stdin = Readable.from(['a', bytes.subarray(0, 1), bytes.subarray(1)]);
    expect((await parseIntoAsync(Mail, '--body -', { stdin })).body).toBe('aé\n');
  });

  it("names parseIntoAsync if parseInto would have to wait for the call's stdin", () => {
    expect(() => parseInto(Mail, '--body -', { stdin: Readable.from([]) })).toThrow(/parseIntoAsync/);
  });

  it('refuses a second use, which would read as empty', async () => {
    await expect(parseIntoAsync(Mail, '--body - --signature -', { stdin: Readable.from(['a']) })).rejects.toThrow(
      "invalid value '-' for --signature: standard input can be read only once",
    );
  });

  it('waits on a pipe that is empty for now, and takes the error EOF as its end', () => {
    const failing = (code: string) => () => {
      throw Object.assign(new Error(), { code });
    };
    vi.spyOn(fs, 'readSync')
      .mockImplementationOnce(failing('EAGAIN'))
      .mockImplementationOnce((_, into) => (into as Buffer).write('late'))
      .mockImplementationOnce(failing('EOF'));
    expect(fileContents().parse('-')).toBe('late');
  });

  it("reads the process's stdin under parseInto, from a slow pipe", () => {
    const script = buildProgram({
      source: `
        import { Option, parseInto } from 'argclass';
        import { fileContents } from 'argclass/files';
        class Mail { @Option({ type: fileContents() }) body?: string }
        console.log(JSON.stringify(parseInto(Mail, undefined, { stdin: process.stdin }).body));`,
    });
    const line = '(echo one; sleep 1; echo two) | "$0" "$1" --body -';
    expect(exec('sh', ['-c', line, process.execPath, script]).stdout).toBe('"one\\ntwo\\n"\n');
  });
});
