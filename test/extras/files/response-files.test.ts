import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import v8 from 'node:v8';
import { describe, expect, it, vi } from 'vitest';
import { Argument, Command, Flag, Option, Subcommand, parseDetailed, parseInto, toArgv } from 'argclass';
import { responseFiles } from 'argclass/files';
import { failure, mistakes, requested } from '../../support/parse.js';
import { among, complaints, configured } from './ship.js';

@Command({ name: 'cc', plugins: [responseFiles()] })
class Compile {
  @Flag({ short: 'v' }) verbose = false;
  @Option() level = 0;
  @Argument({ nargs: '*' }) files!: string[];
}

const filesOf = (files: Record<string, string>, line: string) => configured(Compile, files, line).files;
const LITERAL = "To pass a word that starts with '@', write '@@'.";

/** Files `1` to `count`, each made by `text` from the name of the next. */
function nested(count: number, text: (next: string) => string, last: string) {
  const names = Array.from({ length: count }, (_, at) => at + 1);
  return Object.fromEntries(names.map((name) => [name, name < count ? text(`@${name + 1}`) : last]));
}

describe('responseFiles', () => {
  it('puts the words of a file in its place, so that later words override them', () => {
    expect(configured(Compile, { args: '-v --level 1\nb' }, 'a @args c --level 2')).toEqual({
      verbose: true,
      level: 2,
      files: ['a', 'b', 'c'],
    });
  });

  it('counts those words as the command line, at the position of the typed word', () => {
    const details = parseDetailed(Compile, 'a @args c', among({ args: '-v --level 1' }));
    expect(details.events.map(({ index }) => index)).toEqual([0, 1, 1, 2]);
    expect(details.sourceOf('level')).toBe('argv');
  });

  it('leaves @@x, a lone @ and an @ inside a word as text', () => {
    expect(filesOf({}, '@@x @@@y @ a@b')).toEqual(['@x', '@@y', '@', 'a@b']);
  });

  it('expands nothing after --, whether that is typed or in a file', () => {
    expect(filesOf({ a: 'x' }, '@a -- @a @@a')).toEqual(['x', '@a', '@@a']);
    expect(filesOf({ a: '-- @a' }, '@a @a')).toEqual(['@a', '@a']);
  });

  it('finds a nested file from the folder of the file that names it', () => {
    const files = { 'x/a': '@b @../y/a', 'x/b': 'in-x', 'y/a': '@b', 'y/b': 'in-y', b: 'in-cwd' };
    expect(filesOf(files, '@x/a @b')).toEqual(['in-x', 'in-y', 'in-cwd']);
  });

  it('allows one file twice when that is no cycle', () => {
    expect(filesOf({ a: '@b @b', b: 'x' }, '@a @b')).toEqual(['x', 'x', 'x']);
  });

  it('lets toArgv write values that start with @', () => {
    for (const line of ['@@a @ @@@b', '-- -x @a']) {
      const parsed = parseInto(Compile, line);
      expect(parseInto(Compile, toArgv(parsed))).toEqual(parsed);
    }
  });
});

describe('a response file that will not do', () => {
  it('is named with its position and a hint when it is missing', () => {
    expect(failure(Compile, '-v @args', among({})).problems).toEqual([
      { code: 'invalid-source', message: "cannot read response file 'args': no such file", index: 1, hints: [LITERAL] },
    ]);
  });

  it('causes no further problem, and does not stand in the way of help', () => {
    expect(complaints(Compile, {}, '--level @args')).toHaveLength(1);
    expect(requested(Compile, '@args --help', among({}))).toContain('Usage: cc');
  });

  it('is reported with the file and line that name it', () => {
    expect(complaints(Compile, { 'x/a': '@y/b', 'x/y/b': '-v\n\n@c' }, '@x/a @x')).toEqual([
      `x/y/b:3: cannot read response file 'c': no such file | ${LITERAL}`,
      "cannot read response file 'x': expected a file, not a folder",
    ]);
  });

  it.each([
    ["a\nO'Brien\nO'Neil", "args:2: the quote ' is not closed on its line"],
    ['"say \\"hi\\""', 'args:1: a backslash escapes nothing here'],
    ["it\\'s", 'args:1: a backslash escapes nothing here'],
    ['-v \\\n a', 'args:1: a backslash escapes nothing here'],
  ])('is refused when it holds %j', (args, message) => {
    expect(complaints(Compile, { args }, '@args')).toEqual([expect.stringContaining(message)]);
  });

  it('is refused when it includes itself, under any name', () => {
    expect(complaints(Compile, { a: '@x/b', 'x/b': '\n@../a' }, '@a')).toEqual([
      'x/b:2: response files form a cycle: a -> x/b -> ../a',
    ]);
    const options = among({ a: '@here/a' });
    symlinkSync('.', join(options.cwd, 'here'));
    expect(failure(Compile, '@a', options).message).toBe('a:1: response files form a cycle: a -> here/a');
  });

  it('may be 16 levels deep, but not 17', () => {
    expect(filesOf(nested(16, String, 'x'), '@1')).toEqual(['x']);
    expect(failure(Compile, '@1', among(nested(17, String, 'x')))).toMatchObject({
      code: 'limit-exceeded',
      message: '16:1: response files are nested more than 16 levels deep',
    });
  });

  it('is too deep even if its inner files have been read before', () => {
    expect(failure(Compile, '@2 @1', among(nested(17, String, 'x'))).code).toBe('limit-exceeded');
  });

  it('may hold 16 MiB with the others, but not a byte more', () => {
    const options = among({ half: '#'.repeat(8 * 1024 * 1024), byte: 'x' });
    expect(parseInto(Compile, '@half @half', options).files).toEqual([]);
    expect(failure(Compile, '@half @half @byte @byte -v', options).problems).toEqual([
      { code: 'limit-exceeded', message: 'response files hold more than 16 MiB in all', index: 2 },
    ]);
  });

  it('is refused if the heap has no room for an event for each word', () => {
    const heap = vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ heap_size_limit: 256 * 100_000 } as v8.HeapInfo);
    const options = among({ args: '-v\n'.repeat(100_000) });
    expect(parseDetailed(Compile, '@args', options).events).toHaveLength(100_000);
    expect(() => parseDetailed(Compile, 'a @args', options)).toThrow('more than 100000 words, too many for the heap');
    expect(parseInto(Compile, 'a @args', options).verbose).toBe(true);
    heap.mockRestore();
  });

  it('is refused when small files multiply into too much', () => {
    const files = nested(16, (next) => `${next} `.repeat(10), '');
    expect(failure(Compile, '@1', among(files)).code).toBe('limit-exceeded');
  });
});

describe('a secret that starts with @', () => {
  class Login {
    @Option({ short: 'p', secret: true }) password?: string;
    @Flag({ short: 'v' }) verbose = false;
    @Subcommand(Compile) compile?: Compile;
  }
  @Command({ plugins: [responseFiles()] })
  class Vault {
    @Subcommand(Login) login?: Login;
    @Subcommand(Login) again?: Login;
  }
  @Command({ plugins: [responseFiles()] })
  class Unlock {
    @Argument({ secret: true }) key!: string;
  }
  @Command({ plugins: [responseFiles()] })
  class Lazy {
    @Subcommand({ load: async () => Unlock, description: '' }) unlock?: Unlock;
  }

  it.each([
    [Vault, 'login --password @hunter2'],
    [Vault, 'login --pasword @hunter2'],
    [Vault, 'login -vp @hunter2'],
    [Vault, 'login @args'],
    [Vault, 'login @unclosed'],
    [Vault, 'login @typo'],
    [Unlock, '@hunter2'],
    [Lazy, '--key @hunter2'],
  ])('stays out of the diagnostic of line %#', (Class, line) => {
    const files = { args: '-p @hunter2', unclosed: '-p "hunter2', typo: '-p hunter2 --oops' };
    expect(failure(Class, line, among(files)).text).not.toContain('hunter2');
  });

  it('does not hide the name of a missing file elsewhere on the line', () => {
    expect(failure(Vault, 'login -v @args', among({})).message).toContain("'args'");
    expect(failure(Lazy, '@args', among({})).message).toContain("'args'");
  });

  it('does not hide a mistake in a command that had to be searched for secrets', () => {
    class Broken {
      @Flag({ short: 'long' }) flag = false;
    }
    @Command({ plugins: [responseFiles()] })
    class Main {
      @Subcommand(Broken) broken?: Broken;
    }
    expect(mistakes(Main, '@no-such-file')).toEqual([expect.stringContaining('Broken.flag')]);
  });
});
