import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Option, UsageError, parseInto } from 'argclass';
import { glob } from 'argclass/files';
import { runs } from '../support/property.js';
import { exec, folderWith, lacks } from '../support/system.js';

class Find {
  @Option({ type: glob() }) match!: string[];
}

const NAMES = [
  ...['a', 'b', 'ab', 'a.ts', 'b.js', 'A1', '02', '.hid', '-rf', 'é', '😀', 'shop', '(shop)', '[id]', '[...all]'],
  ...['a b', '{a,b}', '!a', 'a+b', '@x', '$a', '^a', 'a|b', "it's", '*', 'a\\b', 'a\nb', '#a', '+(a)', ']', 'a]'],
];
const name = fc.oneof(fc.constantFrom('a', 'b', 'a.ts'), fc.constantFrom(...NAMES));
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
const tree = fc.record({
  here: name,
  files: fc.array(path, { minLength: 15, maxLength: 40 }),
  links: fc.array(fc.tuple(path, fc.oneof(name, fc.constantFrom('.', '..'))), { maxLength: 4 }),
});

/** A piece of a pattern as argclass gets it, and as it is written in a script, where more needs a backslash. */
type Piece = [typed: string, scripted: string];
const same = (text: string): Piece => [text, text];
const scripted = (text: string) => text.replace(/[ ()|$'#]/g, '\\$&').replace('\n', "'\n'");
const plain = (text: string): Piece => {
  const typed = text.replace(/[*[\]{}\\]|(?<=\+)\(/g, '\\$&');
  return [typed, scripted(typed).replace('\\\\(', '\\(')];
};
const joined = (pieces: Piece[], gap: string) =>
  [0, 1].map((side) => pieces.map((piece) => piece[side]).join(gap)) as Piece;

const WILDCARDS = [
  ...[
    '*',
    '?',
    '[ab]',
    '[!a]',
    '[^a-b]',
    '[a-z]',
    '[]a]',
    '[!]]',
    '[.]',
    '[a-]',
    '[id]',
    '[[:upper:]]',
    '[[:digit:]a]',
  ],
  ...['{a,b}', '{,a}', '{a,{b,*}}', '{a/b,b}', '{01..03}', '{a..c}', '{3..1..2}', '{a}', '.', '.ts', 'a', 'b'],
];
const GROUPS = ['@(a|b)', '+(a|b)', '?(a)b', '*(a|b).ts', '!(a)', '!(*.ts|b)', '*.@(ts|js)', '@(a|+(b))*', 'a!(b)'];
const wildcard = fc.constantFrom(...WILDCARDS).map(same);
const part = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('*', '*', '**', '**', '.*').map(same) },
  { weight: 3, arbitrary: name.map(plain) },
  { weight: 2, arbitrary: fc.tuple(wildcard, fc.constantFrom('', '*').map(same)).map((two) => joined(two, '')) },
  { weight: 1, arbitrary: fc.array(wildcard, { minLength: 2, maxLength: 3 }).map((some) => joined(some, '')) },
  { weight: 1, arbitrary: fc.constantFrom(...GROUPS).map(same) },
  { weight: 1, arbitrary: fc.constantFrom('.', '*/..', '*/').map(same) },
);
const pattern = fc.record({
  start: fc.constantFrom('', '', '', './', './/', '../', '../*/', '../here/', '../../*/', '/'),
  parts: fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => joined(parts, '/')),
});

/** Does what can be done. A name may be taken already, by a file or by a folder. */
function attempt(file: string, make: () => void) {
  try {
    mkdirSync(dirname(file), { recursive: true });
    make();
  } catch {
    // The tree is random either way.
  }
}

/** Bash repeats a file that two alternatives match, sorts by locale, and keeps some doubled slashes but not others. */
const tidy = (paths: string[]) => [...new Set(paths.map((one) => one.replace(/\/+/g, '/')))].sort();

function ours(text: string, cwd: string) {
  try {
    return parseInto(Find, [`--match=${text}`], { cwd, env: {} }).match;
  } catch (error) {
    if (error instanceof UsageError && /no file matches|not a folder/.test(error.message)) return [];
    throw error;
  }
}

describe.skipIf(lacks('bash'))('glob', () => {
  it('gives the files that bash gives, whatever the tree and the pattern', () => {
    let matched = 0;
    let tried = 0;
    fc.assert(
      fc.property(tree, fc.array(pattern, { minLength: 60, maxLength: 60 }), ({ here, files, links }, all) => {
        // Deep enough that no pattern leaves the folder by its links and dots.
        const base = join(folderWith(), 'p/q/r/s/t/u');
        const cwd = join(base, here);
        mkdirSync(cwd, { recursive: true });
        for (const file of files.flatMap((one, at) => [join(cwd, one), ...(at % 4 ? [] : [join(base, one)])])) {
          attempt(file, () => writeFileSync(file, ''));
        }
        for (const [link, target] of links) attempt(join(cwd, link), () => symlinkSync(target, join(cwd, link)));

        const lead = (start: string) =>
          start === '/' ? plain(`${cwd}/`) : start === '../here/' ? plain(`../${here}/`) : same(start);
        const patterns = all
          .map(({ start, parts }) => joined([lead(start), parts], ''))
          // The name of a file stands for that file, since the shell may have expanded it already.
          .filter(([typed]) => typed && !/^(?:\{,a\})*\//.test(typed.replace(base, 'x')))
          .filter(([typed]) => !/[*[{\\(]/.test(typed) || !existsSync(typed[0] === '/' ? typed : `${cwd}/${typed}`));
        const script = patterns.map(
          ([, text]) => `for f in ${text}; do [[ -f $f ]] && printf '%s\\0' "$f"; done; printf '\\1'`,
        );
        const options = ['-O', 'globstar', '-O', 'extglob', '-O', 'nullglob', '-c', script.join('\n')];
        const { stdout, stderr } = exec('bash', options, { cwd, env: { LC_ALL: 'C.UTF-8' } });
        expect(stderr).toBe('');
        const answers = stdout.split('\x01');
        patterns.forEach(([typed], at) => {
          const expected = tidy(answers[at].split('\0').slice(0, -1));
          expect(tidy(ours(typed, cwd)), typed).toEqual(expected);
          tried++;
          if (expected.length) matched++;
        });
      }),
      { ...runs(15), endOnFailure: true },
    );
    expect(matched / tried).toBeGreaterThan(0.25);
  });
});
