import { describe, expect, it } from 'vitest';
import { Command, Option } from 'argclass';
import { fileContents, responseFiles } from 'argclass/files';
import { complaints, configured } from './ship.js';

@Command({ plugins: [responseFiles()] })
class App {
  @Option({ type: fileContents() }) text?: string;
}

const little = (text: string) => Buffer.from(text, 'utf16le');
const big = (text: string) => little(text).swap16();
const ascii = (text: string) => Buffer.from(text);

describe.each([
  ['little', little],
  ['big', big],
])('UTF-16 in %s-endian order', (_, encode) => {
  it.each([
    '-v\r\n',
    '-v\n',
    '--level 1\r\n',
    '--level 10\r\n',
    '--level 1\n',
    '--one\r\n--two\r\n',
    '--quiet1',
    'main.cpp',
  ])('is refused with the ASCII %j appended', (line) => {
    const args = Buffer.concat([encode('\uFEFFfirst\r\n'), ascii(line)]);
    expect(complaints(App, { args }, '@args')).toEqual([
      "cannot read response file 'args': line 2 is not valid UTF-16 text: the file has mixed encodings; save all of it as UTF-8",
    ]);
  });

  it.each(['中文', '在地上', 'あいうえおかきくけこ', 'ਪੰਜਾਬੀ ਘਰ', '“ਘਰ”', 'ਰ', 'ગુજરાતી', 'ഊ'.repeat(2) + 'ണ്'])(
    'is read when its last line is %s',
    (line) => {
      expect(configured(App, { a: encode(`\uFEFFfirst\r\n${line}`) }, '--text a').text).toBe(`first\n${line}`);
    },
  );
});

describe('two encodings in one file', () => {
  it.each([
    ['between UTF-16 lines', [little('\uFEFFa\r\n'), ascii('-v\r\n'), little('b\r\n')]],
    ['after UTF-16 with no final line end', [little('\uFEFFa'), ascii(' --text b\n')]],
    ['before a long UTF-16 part', [ascii('-v\r\n'), little('--text something\r\n')]],
    ['of odd length before a long UTF-16 part', [ascii('-v\n'), little('--text something\r\n')]],
  ])('are named with ASCII %s', (_, parts) => {
    expect(complaints(App, { args: Buffer.concat(parts) }, '@args')).toEqual([
      expect.stringContaining('mixed encodings'),
    ]);
  });
});

describe('a large file', () => {
  const lines = 'zoë €\r\n'.repeat(2_000_000);

  it('is read whole across the pieces that it is decoded in', () => {
    expect(configured(App, { a: lines }, '--text a').text === 'zoë €\n'.repeat(2_000_000)).toBe(true);
  });

  it('has the line of its one bad byte named', () => {
    const a = Buffer.concat([Buffer.from(lines), Buffer.from('a\nZoë\n', 'latin1')]);
    expect(complaints(App, { a }, '--text a')).toEqual([expect.stringContaining('line 2000002 is not valid UTF-8')]);
  });
});
