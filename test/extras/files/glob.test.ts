import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Option, parseInto } from 'argclass';
import { glob } from 'argclass/files';
import { folderWith } from '../../support/system.js';

class Find {
  @Option({ type: glob() }) match!: string[];
}

const top = folderWith(
  Object.fromEntries(
    [
      ...['pkgs/a/package.json', 'pkgs/b/package.json', 'app/(shop)/page.ts', 'app/shop/page.ts', 'app/[id]/page.ts'],
      ...['-rf.txt', 'a.js', 'a.ts', 'odd/(js|ts)/a', 'odd/js/a', `long/${'a'.repeat(200)}`],
    ].map((name) => [name, '']),
  ),
);
symlinkSync('..', join(top, 'pkgs/a/up'));
const find = (pattern: string, folder = '.') => parseInto(Find, ['--match', pattern], { cwd: join(top, folder) }).match;

describe('glob', () => {
  it('passes through the current folder', () => {
    expect(find('../*/package.json', 'pkgs/a')).toEqual(['../a/package.json', '../b/package.json']);
  });

  it.each(['**//**', '**/{,x}/**', '**///**//**/*'])(
    'reads the stars that start %s as one, as bash does',
    (pattern) => {
      expect(find(pattern, 'pkgs/a')).toEqual(['package.json']);
    },
  );

  it.each([
    ['app/(shop)/*.ts', ['app/(shop)/page.ts']],
    ['app/\\[id\\]/*.ts', ['app/[id]/page.ts']],
    ['./*.txt', ['./-rf.txt']],
    ['{a.js,*.js}', ['a.js']],
    ['*.@(js|ts)', ['a.js', 'a.ts']],
    ['*.(js|ts)', ['a.js', 'a.ts']],
    ['odd/(js|ts)/*', ['odd/(js|ts)/a']],
    ['**/package.json', ['pkgs/a/package.json', 'pkgs/b/package.json']],
  ])('matches %s', (pattern, expected) => {
    expect(find(pattern)).toEqual(expected);
  });

  it.each([
    [`long/${'*a'.repeat(100)}b`, 'no file matches'],
    ['long/*(*(a))b', 'no file matches'],
    ['['.repeat(4000), 'no file matches'],
    ['{1..99999999999}', 'its braces stand for more than 10000 patterns'],
    ['{a,b}'.repeat(40), 'its braces stand for more than 10000 patterns'],
  ])('gives up on costly pattern %#', (pattern, reason) => {
    expect(() => find(pattern)).toThrow(reason);
  });

  it.runIf(process.platform === 'linux')('refuses a match whose name Node cannot spell', () => {
    const cwd = folderWith({ 'a.js': '' });
    writeFileSync(Buffer.from(`${cwd}/caf\xe9.txt`, 'latin1'), '');
    expect(() => parseInto(Find, '--match *.txt', { cwd })).toThrow("the name of 'caf\uFFFD.txt' is not valid UTF-8");
    expect(parseInto(Find, '--match *.js', { cwd }).match).toEqual(['a.js']);
  });
});
