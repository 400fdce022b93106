import { Argument, Command, Flag, Option, Rest, parseDetailed, parseInto, splitWords, UsageError } from 'argclass';
import { describe, expect, test } from 'vitest';
import { codes, failure, requested, thrown } from '../../support/parse.js';

class Cli {
  @Flag({ short: 'a' }) all = false;
  @Flag({ short: 'b', negatable: true }) bold?: boolean;
  @Flag({ short: 'v', count: true }) verbose!: number;
  @Option({ short: 'n' }) name?: string;
  @Option({ short: 'd', dashValues: true }) delimiter?: string;
  @Option({ short: 'c', nargs: '?', attached: true, bare: 'always' }) color?: string;
  @Option({ nargs: '?' }) log?: string | true;
  @Option('*') any?: string[];
  @Option({ nargs: '+', dashValues: true }) some?: string[];
  @Option([1, 2]) few?: string[];
  @Option({ nargs: 2, multiple: true }) pair?: [string, string][];
  @Argument({ nargs: '*' }) words!: string[];
}

describe('options and arguments', () => {
  test.each<[string, Partial<Cli>]>([
    ['--name x', { name: 'x' }],
    ['--name=x', { name: 'x' }],
    ['-n x', { name: 'x' }],
    ['-nx', { name: 'x' }],
    ['-n=x', { name: 'x' }],
    ['-abn x', { all: true, bold: true, name: 'x' }],
    ['-abn=x', { all: true, name: 'x' }],
    ['--name=a=b', { name: 'a=b' }],
    ['-na=b', { name: 'a=b' }],
    ['-n==', { name: '=' }],
    ['-d=', { delimiter: '=' }],
    ['--name=', { name: '' }],
    ["--name '' ''", { name: '', words: [''] }],
    ["--name ' 007 ' 1e3", { name: ' 007 ', words: ['1e3'] }],
    ['x -a y --name n z', { all: true, name: 'n', words: ['x', 'y', 'z'] }],
    ['-n a -n b', { name: 'b' }],
    ['-- -a -- --name', { all: false, words: ['-a', '--', '--name'] }],
    ['- -5 -.5 -1e3', { words: ['-', '-5', '-.5', '-1e3'] }],
    ['--name -5', { name: '-5' }],
    ['--name --undeclared', { name: '--undeclared' }],
    ['--name -ax', { name: '-ax' }],
    ['--name=-a', { name: '-a' }],
    ['-d -a', { delimiter: '-a', all: false }],
    ['-d --', { delimiter: '--' }],
    ['-d --help', { delimiter: '--help' }],
    ['--log', { log: true }],
    ['--log x', { log: 'x' }],
    ['--log=', { log: '' }],
    ['--log -a', { log: true, all: true }],
    ['--log -- x', { log: true, words: ['x'] }],
    ['--color x', { color: 'always', words: ['x'] }],
    ['--color=auto', { color: 'auto' }],
    ['-cauto', { color: 'auto' }],
    ['--any', { any: [] }],
    ['--any a -5 - -a', { any: ['a', '-5', '-'], all: true }],
    ['--any=a b', { any: ['a', 'b'] }],
    ['--some -a --other -b', { some: ['-a', '--other'], bold: true }],
    ['--few a b c', { few: ['a', 'b'], words: ['c'] }],
    [
      '--pair a b --pair=c d',
      {
        pair: [
          ['a', 'b'],
          ['c', 'd'],
        ],
      },
    ],
    ['--all true', { all: true, words: ['true'] }],
    ['--all --all=false', { all: false }],
    ['-a=true', { all: true }],
    ['--bold --no-bold', { bold: false }],
    ['--no-bold=false', { bold: true }],
    ['-vvv --verbose', { verbose: 4 }],
    ['-vv --verbose=false -v', { verbose: 1 }],
  ])('%s', (line, fields) => expect(parseInto(Cli, line)).toMatchObject(fields));

  test.each([
    ['--name', 'missing-value', "missing value for '--name': expected <name>"],
    ['--name --', 'missing-value', "'--name'"],
    ['--name -a', 'missing-value', "'--name'"],
    ['-n --few=x', 'missing-value', "'-n'"],
    ['--pair a', 'missing-value', 'expected <pair> <pair>'],
    ['--all=yes', 'unexpected-value', "unexpected value 'yes': '--all' takes none"],
    ['--all=', 'unexpected-value', "'--all'"],
    ['--no-all', 'unknown-option', "'--no-all'"],
    ['-ax', 'unknown-option', "unknown option '-x' in '-ax'"],
    ['-a😀', 'unknown-option', "'-😀'"],
    ['---', 'unknown-option', "'---'"],
    ['--=x', 'unknown-option', "'--=x'"],
    ['--al', 'unknown-option', "'--al'"],
    ['--ALL', 'unknown-option', "'--ALL'"],
    ['--__proto__=x', 'unknown-option', "'--__proto__'"],
    ['--constructor', 'unknown-option', "'--constructor'"],
    ['--toString', 'unknown-option', "'--toString'"],
  ])('%s is %s', (line, code, message) => {
    expect(failure(Cli, line).problems).toMatchObject([{ code, index: 0, message: expect.stringContaining(message) }]);
  });

  test('a value that may be there is not an unknown option', () => {
    expect(codes(Cli, '--log --other')).toEqual(['unknown-option']);
  });

  test('absent fields with no initialiser get their natural value', () => {
    const cli = parseInto(Cli, []);
    expect([cli.verbose, cli.bold, cli.any, cli.words]).toEqual([0, undefined, undefined, []]);
  });

  test('a negative number is an option once a digit is a short name', () => {
    class Ls {
      @Flag({ short: '1' }) single!: boolean;
      @Argument({ nargs: '*' }) files!: string[];
    }
    expect(parseInto(Ls, '-1').single).toBe(true);
    expect(parseInto(Ls, '').single).toBe(false);
    expect(codes(Ls, '-2')).toEqual(['unknown-option']);
  });

  test('given values replace a default list, and no state passes to the next parse', () => {
    class Tagged {
      @Option tags = ['default'];
    }
    const argv = Object.freeze(['--tags', 'a', '--tags', 'b']);
    parseInto(Tagged, []).tags.push('changed');
    expect(parseInto(Tagged, argv).tags).toEqual(['a', 'b']);
    expect(parseInto(Tagged, argv).tags).toEqual(['a', 'b']);
    expect(parseInto(Tagged, []).tags).toEqual(['default']);
    expect(requested(Tagged, '-h')).toContain('[default: default]');
  });
});

describe('arguments', () => {
  class Copy {
    @Argument mode!: string;
    @Argument({ nargs: '?' }) extra?: string;
    @Argument('+') sources!: string[];
    @Argument target!: string;
  }

  test('a list leaves enough for the required ones after it', () => {
    expect(parseInto(Copy, 'm a t')).toEqual({ mode: 'm', sources: ['a'], target: 't' });
    expect(parseInto(Copy, 'm x a b t')).toEqual({ mode: 'm', extra: 'x', sources: ['a', 'b'], target: 't' });
  });

  test('each missing one is named', () => {
    expect(failure(Copy, 'm').message).toBe('missing argument <sources>\nmissing argument <target>');
  });

  test('a fixed count must be met in full or, if optional, not at all', () => {
    class Point {
      @Argument({ nargs: 2, type: Number }) at: number[] = [0, 0];
    }
    expect(parseInto(Point, '').at).toEqual([0, 0]);
    expect(parseInto(Point, '1 -2').at).toEqual([1, -2]);
    expect(failure(Point, '1')).toMatchObject({
      code: 'missing-argument',
      message: expect.stringContaining('2 values'),
    });
    expect(failure(Point, '1 2 3 4 5').problems).toEqual([
      { code: 'unexpected-argument', index: 2, message: "unexpected argument '3' and 2 more" },
    ]);
  });

  test('with dashValues an argument takes unknown options, but only in its own place', () => {
    class Chmod {
      @Flag({ short: 'R' }) recursive = false;
      @Argument({ dashValues: true }) mode!: string;
      @Argument file!: string;
    }
    expect(parseInto(Chmod, '-R -x f')).toEqual({ recursive: true, mode: '-x', file: 'f' });
    expect(failure(Chmod, 'u+x f -x').code).toBe('unknown-option');
  });
});

describe('@Rest', () => {
  test('takes unknown options and surplus words in order, and a cluster only whole', () => {
    class Wrapper {
      @Flag({ short: 'v' }) verbose = false;
      @Argument tool!: string;
      @Rest rest!: string[];
    }
    expect(parseInto(Wrapper, '--x=1 cc -vq a -- -v')).toEqual({
      verbose: false,
      tool: 'cc',
      rest: ['--x=1', '-vq', 'a', '-v'],
    });
    expect(parseInto(Wrapper, 'cc').rest).toEqual([]);
  });

  test('with afterDashes takes all the words after -- and no others', () => {
    class Npm {
      @Argument({ nargs: '*' }) scripts!: string[];
      @Rest({ afterDashes: true }) forwarded!: string[];
    }
    expect(parseInto(Npm, 'a -- b --c --')).toEqual({ scripts: ['a'], forwarded: ['b', '--c', '--'] });
    expect(codes(Npm, '--c')).toEqual(['unknown-option']);
  });
});

describe('help and version', () => {
  @Command({ version: '1.2.3' })
  class Tool {
    @Option({ required: true, type: Number }) size!: number;
  }

  test('help wins over every problem on the line', () => {
    for (const line of ['--bad x --size y --help', '--size -h', '-h --bad', '-xh', '--help=me']) {
      expect(requested(Tool, line)).toContain('Usage: tool');
    }
    expect(failure(Tool, '--size 1 -- --help').code).toBe('unexpected-argument');
  });

  test('the version is built in only if there is one', () => {
    expect([requested(Tool, '-V'), requested(Tool, '--version')]).toEqual(['1.2.3\n', '1.2.3\n']);
    expect(codes(Cli, '--version')).toEqual(['unknown-option']);
  });

  test('a declared spelling displaces a built-in one', () => {
    class Psql {
      @Option({ short: 'h' }) host?: string;
    }
    expect(parseInto(Psql, '-h db').host).toBe('db');
    expect(requested(Psql, '--help')).toContain('      --help ');
  });

  test('helpNames and versionNames replace the built-in spellings', () => {
    @Command({ version: '2', helpNames: ['-?', '/help'], versionNames: ['-v'] })
    class Dos {}
    expect(requested(Dos, '/help')).toContain('-?, /help');
    expect(requested(Dos, '-v')).toBe('2\n');
    expect(codes(Dos, '--help --version')).toEqual(['unknown-option', 'unknown-option']);
  });

  test('asking for help runs no conversion that could have an effect', () => {
    const seen: string[] = [];
    class Reads {
      @Option({ type: (text) => seen.push(text) }) file?: number;
    }
    requested(Reads, '--file x --help');
    expect(seen).toEqual([]);
  });
});

test('parseDetailed gives every use in order, with its spelling and position', () => {
  const event = (kind, field, spelling, values, index) => ({ kind, field, spelling, values, index });
  expect(parseDetailed(Cli, 'x -an n --no-bold -- y').events).toEqual([
    event('argument', 'words', undefined, ['x'], 0),
    event('option', 'all', '-a', [], 1),
    event('option', 'name', '-n', ['n'], 1),
    event('option', 'bold', '--no-bold', [], 3),
    event('separator', undefined, '--', [], 4),
    event('argument', 'words', undefined, ['y'], 5),
  ]);
});

describe('splitWords', () => {
  test.each([
    ['', []],
    ['  a \t b\r\n', ['a', 'b']],
    [`'a b' "c d" e\\ f`, ['a b', 'c d', 'e f']],
    [`'' a""b`, ['', 'ab']],
    [String.raw`"a\"b\\c\d" 'x\y'`, [String.raw`a"b\c\d`, String.raw`x\y`]],
    ['a\\\nb \\\n c', ['ab', 'c']],
    ['$HOME * ~ #x `id` a;b', ['$HOME', '*', '~', '#x', '`id`', 'a;b']],
    ['end\\', ['end\\']],
  ])('%j', (line, words) => expect(splitWords(line)).toEqual(words));

  test('an unclosed quote is a UsageError', () => {
    expect(thrown(UsageError, () => splitWords('a "b')).message).toBe('the quote " is never closed');
    expect(failure(Cli, "--name 'x").code).toBe('invalid-source');
  });
});
