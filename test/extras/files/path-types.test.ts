import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Argument, Command, Option, parseInto, toArgv, usage } from 'argclass';
import { directory, fileContents, glob, inputFile, outputFile } from 'argclass/files';
import { failure } from '../../support/parse.js';
import { folderWith } from '../../support/system.js';

class Copy {
  @Option({ type: inputFile() }) from?: string;
  @Option({ type: outputFile() }) to?: string;
  @Option({ type: directory() }) root?: string;
  @Option({ type: glob() }) match?: string[];
}

const cwd = folderWith({
  'a.txt': 'kept',
  'B.txt': '',
  '.hidden.txt': '',
  'src/z.js': '',
  'src/[id].js': '',
  'src/i.js': '',
  'src/deep/a.js': '',
});
fs.symlinkSync('loop', join(cwd, 'loop'));
fs.symlinkSync('src/deep', join(cwd, 'shortcut'));
fs.symlinkSync('src/later.txt', join(cwd, 'dangling'));
fs.symlinkSync('nowhere/later.txt', join(cwd, 'lost'));

const parse = (...words: string[]) => parseInto(Copy, words, { cwd });
const reason = (...words: string[]) => failure(Copy, words, { cwd }).message.replace(/^.* for --\w+: /, '');

afterEach(() => void vi.restoreAllMocks());

describe('inputFile', () => {
  it.each(['a.txt', './src/../a.txt', join(cwd, 'a.txt'), 'shortcut/../z.js', '-'])('gives %s as typed', (path) => {
    expect(parse('--from', path).from).toBe(path);
  });

  it('names the parameter, the path and the cause of a refusal', () => {
    expect(failure(Copy, '--from b.csv', { cwd }).problems).toEqual([
      { code: 'invalid-value', message: "invalid value 'b.csv' for --from: no such file", index: 1 },
    ]);
  });

  it.each([
    ['src', 'expected a file, not a folder'],
    ['a.txt/', 'no such file'],
    ['a\0b', 'no such file'],
    ['', 'expected a path'],
    ['loop', 'the system refuses it (ELOOP)'],
  ])('refuses %j: %s', (path, expected) => {
    expect(reason('--from', path)).toBe(expected);
  });

  it("looks in the process's folder when it is called outside a parse", () => {
    expect(inputFile().parse('package.json')).toBe('package.json');
    expect(() => inputFile().parse('a.txt')).toThrow('no such file');
  });
});

describe('outputFile', () => {
  it('neither creates a new file nor truncates an old one', () => {
    expect(['new.txt', 'a.txt', 'dangling', '-'].map((path) => parse('--to', path).to)).toEqual([
      'new.txt',
      'a.txt',
      'dangling',
      '-',
    ]);
    expect(['new.txt', 'src/later.txt', '-'].filter((path) => fs.existsSync(join(cwd, path)))).toEqual([]);
    expect(fs.readFileSync(join(cwd, 'a.txt'), 'utf8')).toBe('kept');
  });

  it.each([
    ['src', 'expected a file, not a folder'],
    ['new/', 'expected a file, not a folder'],
    ['nowhere/out.txt', 'its folder does not exist'],
    ['a.txt/out.txt', 'its folder does not exist'],
    ['lost', 'its folder does not exist'],
  ])('refuses %s: %s', (path, expected) => {
    expect(reason('--to', path)).toBe(expected);
  });
});

describe('directory', () => {
  it.each(['src', 'src/', '.', 'shortcut'])('gives %s as typed', (path) => {
    expect(parse('--root', path).root).toBe(path);
  });

  it.each([
    ['a.txt', 'expected a folder, not a file'],
    ['nowhere', 'no such folder'],
    ['-', 'no such folder'],
  ])('refuses %s: %s', (path, expected) => {
    expect(reason('--root', path)).toBe(expected);
  });
});

describe('glob', () => {
  it.each([
    ['**/*.js', ['src/[id].js', 'src/deep/a.js', 'src/i.js', 'src/z.js']],
    ['*.txt', ['B.txt', 'a.txt']],
    ['.*.txt', ['.hidden.txt']],
    ['src/{z,i}.js', ['src/i.js', 'src/z.js']],
    [join(cwd, 'src/deep/*'), [join(cwd, 'src/deep/a.js')]],
  ])('gives the files that %s matches, sorted', (pattern, expected) => {
    expect(parse('--match', pattern).match).toEqual(expected);
  });

  it('does not expand the name of an existing file again', () => {
    expect(parse('--match', 'src/[id].js').match).toEqual(['src/[id].js']);
  });

  it('joins several patterns in a field that starts as a list', () => {
    class Lint {
      @Argument({ type: glob() }) files: string[] = [];
      @Option({ type: glob() }) skip: string[] = [];
    }
    expect(parseInto(Lint, 'src/z.js *.txt --skip a.* --skip B.*', { cwd })).toEqual({
      files: ['src/z.js', 'B.txt', 'a.txt'],
      skip: ['a.txt', 'B.txt'],
    });
  });

  it.each([
    ['a pattern with no match', '*.md', 'no file matches'],
    ['a pattern too long to compile', '*'.repeat(70_000), 'a pattern may have at most 4096 characters'],
    ['a folder', 'src', 'expected a file, not a folder'],
    ['empty text', '', 'expected a path'],
  ])('refuses %s', (_, pattern, expected) => {
    expect(reason('--match', pattern)).toBe(expected);
  });
});

describe('toArgv', () => {
  it('writes paths as they were typed, and a glob as its pattern', () => {
    const parsed = parse('--from', '-', '--to', './new.txt', '--root', 'src/', '--match', '*.txt');
    expect(toArgv(parsed).join(' ')).toMatch(/^--from.- --to..\/new.txt --root.src\/ --match.\*.txt$/);
    expect(parse(...toArgv(parsed))).toEqual(parsed);
  });

  it('writes the files of joined patterns one by one', () => {
    class Lint {
      @Argument({ type: glob() }) files: string[] = ['a.txt'];
      @Option({ type: glob() }) skip: string[] = [];
    }
    const parsed = parseInto(Lint, 'src/*.js --skip *.txt', { cwd });
    expect(toArgv(parsed)).toContain('src/[id].js');
    expect(parseInto(Lint, toArgv(parsed), { cwd })).toEqual(parsed);
  });

  it('names the field of a glob whose files have been changed', () => {
    const parsed = parse('--match', 'src/*.js');
    parsed.match!.pop();
    expect(() => toArgv(parsed)).toThrow(/match.*not the result of one pattern/);
  });

  it('names a fileContents field, whose text is no path', () => {
    class Mail {
      @Option({ type: fileContents() }) body?: string;
    }
    expect(() => toArgv(parseInto(Mail, '--body a.txt', { cwd }))).toThrow(/body/);
  });
});

describe('every path type', () => {
  // The tests may run as root, whom no file mode stops.
  it.each([
    ['--from', 'a.txt', 'a.txt', fs.constants.R_OK],
    ['--to', 'a.txt', 'a.txt', fs.constants.W_OK],
    ['--to', 'src/new.txt', 'src', fs.constants.W_OK | fs.constants.X_OK],
  ])('refuses %s %s if the system denies access to %s', (option, path, checked, mode) => {
    const access = vi.spyOn(fs, 'accessSync').mockImplementation(() => {
      throw Object.assign(new Error(), { code: 'EACCES' });
    });
    expect(reason(option, path)).toBe('permission denied');
    expect(access).toHaveBeenCalledWith(join(cwd, checked), mode);
  });

  it('names the flag that Deno wants, even for a secret', () => {
    class Login {
      @Option({ type: inputFile(), secret: true }) key?: string;
    }
    vi.spyOn(fs, 'statSync').mockImplementation(() => {
      throw new Error('Requires read access to "hunter2", run again with the --allow-read flag');
    });
    expect(failure(Login, '--key hunter2', { cwd }).message).toBe(
      "invalid value '***' for --key: permission denied; run with --allow-read",
    );
  });

  it('tells help its value name, Tab its offers, and how to write a path back', () => {
    expect(usage(Copy)).toMatch(/--from <file>[^]*--to <file>[^]*--root <dir>[^]*--match <pattern>/);
    expect([inputFile(), directory()].map(({ complete }) => complete)).toEqual(['files', 'directories']);
    expect(outputFile().format!('./a b')).toBe('./a b');
  });

  it("speaks the command's language", () => {
    @Command({ messages: { noSuchFile: 'introuvable' } })
    class Copie extends Copy {}
    expect(failure(Copie, '--from b.csv', { cwd }).message).toMatch(/: introuvable$/);
  });
});
