import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Command, Option, Rest, parseInto } from 'argclass';
import { fileContents, responseFiles } from 'argclass/files';
import { ROOT, folderWith } from '../../support/system.js';
import { Ship, complaints, configured } from './ship.js';

const cwd = join(ROOT, 'test/fixtures/stored-files');
const stored = (name: string) => readFileSync(join(cwd, name), 'utf8');

@Command({ plugins: [responseFiles()] })
class Echo {
  @Option({ type: fileContents() }) text?: string;
  @Rest() words!: string[];
}

const SETTINGS = {
  host: 'C:\\Users\\Zoë "Z"',
  dryRun: true,
  verbose: 2,
  buildId: 12345678901234567890n,
  maxAge: 3_600_000,
  tags: ['a', 'b,c'],
  define: new Map([
    ['mode', 'fast'],
    ['level', '1.10'],
  ]),
  range: [
    [1, 2],
    [3, 4],
  ],
  color: 'auto',
  db: { port: 5433, user: 'admin' },
};

const WORDS = [
  ...['plain', 'two words', 'say "hi"', "it's", ''],
  ...['C:\\Users\\Zoë', '\\\\server\\share', 'C:\\Program Files\\'],
  ...['a#b', '#c', '$HOME', '~', '*.txt', '@scope', '@'],
  ...['inner', 'last', '@not-read'],
];

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

const SAVED_AS: [string, (text: string) => string | Uint8Array][] = [
  ['plain UTF-8', (text) => text],
  ['UTF-8 with a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-8 with two byte-order marks', (text) => `\uFEFF\uFEFF${text}`],
  ['pieces that each have a byte-order mark', (text) => text.replace(/^(?=.)/gm, '\uFEFF')],
  ['UTF-16LE with CRLF', (text) => utf16(`\uFEFF${crlf(text)}`)],
  ['UTF-16BE', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16LE with no mark', utf16],
  ['UTF-16BE with no mark', (text) => utf16(text).swap16()],
  ['CRLF', crlf],
  ['CR alone', (text) => text.replaceAll('\n', '\r')],
  ['text with no final newline', (text) => text.trimEnd()],
];

describe.each(SAVED_AS)('a file saved as %s', (_, save) => {
  it('reads the same as a JSON config file', () => {
    expect(configured(Ship, { '.shiprc.json': save(stored('settings.json.txt')) }, 'push')).toEqual({
      ...SETTINGS,
      push: { remote: 'backup', retries: 5 },
    });
  });

  it('reads the same as an rc file', () => {
    expect(configured(Ship, { '.shiprc': save(stored('settings.rc')) }, 'push')).toEqual({
      ...SETTINGS,
      push: { remote: 'origin', retries: 5 },
    });
  });

  it('reads the same as a response file', () => {
    const names = ['words.txt', 'more/inner.txt', 'more/last one.txt'];
    const folder = folderWith(Object.fromEntries(names.map((name) => [name, save(stored(name))])));
    expect(parseInto(Echo, '@words.txt', { cwd: folder }).words).toEqual(WORDS);
  });

  it('reads the same through fileContents', () => {
    const text = 'Zoë\n\n日本語 and 🙂, in a line of text';
    expect(configured(Echo, { 'a.txt': save(text) }, '--text a.txt').text).toBe(text);
  });
});

describe('an empty file', () => {
  it.each(['', '\uFEFF', '\r\n', utf16('\uFEFF')])('sets nothing when it holds %j', (empty) => {
    expect(configured(Ship, { '.shiprc': empty, '.shiprc.json': empty })).toEqual(configured(Ship, {}));
    expect(configured(Echo, { empty }, 'a @empty b').words).toEqual(['a', 'b']);
  });
});

describe('bytes that are not text', () => {
  it.each([
    ['Latin-1', Buffer.from('a\r\nb\r\nZoë x\n', 'latin1'), 'line 3 is not valid UTF-8'],
    ['Latin-1 after a real U+FFFD', Buffer.from([0xef, 0xbf, 0xbd, 10, 0xe9, 10]), 'line 2 is not valid UTF-8'],
    ['UTF-8 that is cut short', Buffer.from('a\n日').subarray(0, -1), 'line 2 is not valid UTF-8'],
    ['UTF-16 of odd length', utf16('\uFEFFab').subarray(0, -1), 'line 1 is not valid UTF-16LE'],
    ['UTF-16 with half a pair', utf16('\uFEFFa\n\ud83db').swap16(), 'line 2 is not valid UTF-16BE'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'line 1 is not valid UTF-16LE'],
    ['UTF-16 appended to UTF-8', Buffer.from('--first line\nb\0\n\0'), 'line 2 is not valid UTF-8'],
  ])('are refused by every feature: %s', (_, bytes, cause) => {
    const reason = `${cause} text; save the file as UTF-8`;
    expect(complaints(Ship, { '.shiprc': bytes })).toEqual([`cannot read config file '.shiprc': ${reason}`]);
    expect(complaints(Echo, { f: bytes }, '@f')).toEqual([`cannot read response file 'f': ${reason}`]);
    expect(complaints(Echo, { f: bytes }, '--text f')).toEqual([`invalid value 'f' for --text: ${reason}`]);
  });
});
