import { parseInto } from 'argclass';
import { fromHelp, fromSpec } from 'argclass/dynamic';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/help-reading.js';
import { codes } from '../../support/parse.js';

const TEXT = 'Options:\n  -s, --size <n>  The size, in café cups [required]\n  -n, --dry-run   Try\n';

describe.each([
  ['fromHelp', fromHelp],
  ['fromSpec', fromSpec],
])('%s', (_, reader) => {
  function read(text: string) {
    const heard: string[] = [];
    return { Class: reader(text, { onWarning: (message) => heard.push(message) }), heard };
  }

  test.each([
    ['no-break spaces', TEXT.replaceAll(' ', '\u00a0')],
    ['no-break spaces in the gaps', TEXT.replaceAll('  ', '\u00a0\u00a0')],
    ['ideographic spaces', TEXT.replaceAll('  ', '\u3000')],
    ['U+2010 hyphens', TEXT.replaceAll('-', '\u2010')],
    ['minus signs', TEXT.replaceAll('-', '\u2212')],
    ['an en dash for each hyphen', TEXT.replaceAll('-', '–')],
    ['break hints', TEXT.replaceAll('-', '-\u200b').replace('required', 're\u00adquired')],
    ['a byte-order mark before an option', `\ufeff${TEXT.slice(9)}`],
    ['a byte-order mark read as Latin-1', `ï»¿${TEXT.slice(9)}`],
    ...['\r', '\r\n', '\r\r\n', '\u2028', '\x85', '\v'].map((end) => [
      `${escape(end)} for a line end`,
      TEXT.replaceAll('\n', end),
    ]),
  ])('a text with %s is read as the plain one', (_, text) => {
    const { Class, heard } = read(text);
    expect(parseInto(Class, '--size 3 --dry-run')).toMatchObject({ size: '3', dryRun: true });
    expect(codes(Class, '-n')).toEqual(['missing-option']);
    expect(heard).toEqual([]);
  });

  test('a long dash before a word is two hyphens, with a warning', () => {
    const { Class, heard } = read(TEXT.replace('--dry', '—dry'));
    expect(parseInto(Class, '-s 3 --dry-run')).toMatchObject({ dryRun: true });
    expect(heard).toEqual(["line 3: '—dry-run' has a long dash; it is read as '--dry-run'"]);
  });

  test.each([
    ['Latin-1 read as UTF-8', Buffer.from(TEXT, 'latin1').toString(), /^line 2: .*wrong encoding/],
    ['UTF-8 read as Latin-1', Buffer.from(TEXT).toString('latin1'), /^line 2: .*wrong encoding/],
    ['HTML', TEXT.replace('<n>', '&lt;n&gt;').replace(' [required]', ''), /^line 2: '&lt;' looks like HTML/],
    ['an empty text', '', /^no \w+ was found/],
    ['collapsed spaces', TEXT.replace('   Try', ' Try it'), /^line 3: /],
  ])('%s is warned of', (_, text, warning) => {
    expect(read(text).heard[0]).toMatch(warning);
  });

  test('UTF-16 read as UTF-8 is refused', () => {
    expect(() => read(Buffer.from(TEXT, 'utf16le').toString())).toThrow(/^line 1: .*UTF-16/);
  });
});

test('typeset dashes, dots and quotes are undone in usage lines, after headings and in marks', () => {
  const page = 'Usage: t [\u2010\u2010force] [–q] <file>…\n\nOptions: –m <how>…  Modes [choices: “a”, “b”]';
  const { given, warnings } = reading(page);
  expect(given('--force -q x y -m a b')).toEqual({ force: true, q: true, file: ['x', 'y'], m: ['a', 'b'] });
  expect(warnings).toEqual([]);
});
