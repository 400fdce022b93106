// Getopt::Declare (Perl, Ruby): with decorators, with patterns, and from a specification.
import {
  Argument,
  Command,
  Flag,
  Option,
  Rest,
  allOf,
  anyOf,
  atMostOne,
  integer,
  not,
  number,
  parseInto,
  usage,
} from 'argclass';
import type { ValueType } from 'argclass';
import { define, fromSpec, pattern } from 'argclass/dynamic';
import { configFile, directory, inputFile, outputFile, responseFiles } from 'argclass/files';
import { describe, expect, test } from 'vitest';
import { codes, failure, requested } from '../support/parse.js';
import { folderWith } from '../support/system.js';

const cwd = folderWith({ 'in.txt': '', 'sub/a': '', 'words.txt': '-n 2', '.toolrc': '-n 3' });
const int = integer();

describe('with decorators', () => {
  test('a name may have any prefix or none', () => {
    class Tool {
      @Flag({ aliases: ['+c'] }) create = false;
      @Flag({ aliases: ['=rand'] }) random = false;
      @Flag({ aliases: ['delete'] }) remove = false;
      @Option({ aliases: ['in='] }) input?: string;
    }
    expect(parseInto(Tool, '+c =rand delete in=a')).toEqual({ create: true, random: true, remove: true, input: 'a' });
  });

  test('names are case-blind singly or all', () => {
    class Some {
      @Flag({ ignoreCase: true }) quiet = false;
      @Flag loud = false;
    }
    @Command({ ignoreCase: true })
    class All extends Some {}
    expect(parseInto(Some, '--QUIET').quiet).toBe(true);
    expect(codes(Some, '--LOUD')).toEqual(['unknown-option']);
    expect(parseInto(All, '--LOUD').loud).toBe(true);
  });

  test('an option is once-only, repeatable or hidden', () => {
    class Tool {
      @Option({ once: true }) o?: string;
      @Option({ multiple: true }) i?: string[];
      @Flag({ hidden: true }) debug = false;
    }
    expect(codes(Tool, '-o a -o b')).toEqual(['repeated-option']);
    expect(parseInto(Tool, '-i a -i b --debug')).toEqual({ i: ['a', 'b'], debug: true });
    expect(usage(Tool)).not.toContain('debug');
  });

  test('actions wait until the line is valid, and a value can be rejected with a message', () => {
    const heard: unknown[] = [];
    class Tool {
      @Option({ action: (value) => heard.push(value) }) a?: string;
      @Option({ type: int, validate: (n) => (n % 2 ? 'must be even' : undefined) }) n?: number;
    }
    expect(failure(Tool, '-a x -n 1').message).toBe('invalid value for -n: must be even');
    expect(heard).toEqual([]);
    parseInto(Tool, '-a x -n 2 -a y');
    expect(heard).toEqual(['x', 'y']);
  });

  test('parsing can finish early, and is strict or lenient', () => {
    class Strict {
      @Flag({ stops: true }) end = false;
      @Flag v = false;
    }
    class Lenient extends Strict {
      @Rest unused!: string[];
    }
    expect(parseInto(Lenient, '-x --end -v')).toEqual({ end: true, v: false, unused: ['-x', '-v'] });
    expect(codes(Strict, '-x')).toEqual(['unknown-option']);
  });

  test('options are required, mutually exclusive or pairwise exclusive', () => {
    @Command({ rules: [atMostOne('a', 'b', 'c')] })
    class Tool {
      @Flag({ required: true }) r = false;
      @Flag a = false;
      @Flag b = false;
      @Flag c = false;
      @Flag({ excludes: ['a'] }) d = false;
    }
    expect(['', '-rbc', '-rad'].map((line) => failure(Tool, line).code)).toEqual([
      'missing-option',
      'conflict',
      'conflict',
    ]);
    expect(parseInto(Tool, '-rbd')).toMatchObject({ b: true, d: true });
  });

  test('a requirement may be any condition', () => {
    class Sort {
      @Flag num = false;
      @Flag lex = false;
      @Flag len = false;
      @Flag field = false;
      @Flag({ requires: anyOf('num', 'lex', not(allOf('len', 'field'))) }) rev = false;
    }
    for (const line of ['', '--len', '--len --field --num', '--len --field --lex']) {
      expect(parseInto(Sort, `--rev ${line}`).rev).toBe(true);
    }
    expect(codes(Sort, '--rev --len --field')).toEqual(['unmet-requirement']);
  });

  test('numbers may have to be positive or non-negative', () => {
    class Tool {
      @Option({ type: integer({ min: 1 }) }) i?: number;
      @Option({ type: integer({ min: 0 }) }) j?: number;
      @Option({ type: number({ above: 0 }) }) x?: number;
      @Option({ type: number({ min: 0 }) }) y?: number;
    }
    expect(parseInto(Tool, '-i1 -j0 -x.5 -y0')).toEqual({ i: 1, j: 0, x: 0.5, y: 0 });
    expect(codes(Tool, '-i0 -j-1 -x0 -y-.5')).toEqual(Array(4).fill('invalid-value'));
  });

  test('values may be files, folders, RegExps and own types built on others', () => {
    const even: ValueType<number> = {
      parse(text) {
        const value = int.parse(text) as number;
        if (value % 2) throw new Error('expected an even number');
        return value;
      },
    };
    class Tool {
      @Option({ type: inputFile() }) i?: string;
      @Option({ type: outputFile() }) o?: string;
      @Option({ type: directory() }) d?: string;
      @Option({ match: /^[a-f]+$/ }) m?: string;
      @Option({ type: even }) e?: number;
    }
    expect(parseInto(Tool, '-i in.txt -o new -d sub -m abc -e 2', { cwd })).toEqual({
      i: 'in.txt',
      o: 'new',
      d: 'sub',
      m: 'abc',
      e: 2,
    });
    expect(parseInto(Tool, '-i - -o -', { cwd })).toEqual({ i: '-', o: '-' });
    expect(codes(Tool, '-i no -o no/new -d in.txt -m x -e 3 -e x', { cwd })).toEqual(Array(6).fill('invalid-value'));
  });

  test('input comes from a string, a file or rc files', () => {
    @Command({ name: 'tool', plugins: [responseFiles(), configFile()] })
    class Tool {
      @Option n = 0;
    }
    expect(['-n 1', '@words.txt', ''].map((line) => parseInto(Tool, line, { cwd, env: { HOME: cwd } }).n)).toEqual([
      1, 2, 3,
    ]);
  });

  test('help has headings and notes, and help and version have more spellings', () => {
    @Command({
      version: '2.1',
      sections: { Note: 'Mind the gap.' },
      helpNames: ['-HELP', '-?'],
      versionNames: ['-Version'],
    })
    class Tool {
      @Flag({ section: 'Sorting' }) rev = false;
    }
    expect(requested(Tool, '-HELP')).toMatch(/Sorting:\n +--rev\n\nNote:\n {2}Mind the gap\./);
    expect([requested(Tool, '-?'), requested(Tool, '-Version')]).toEqual([usage(Tool), '2.1\n']);
  });
});

describe('clustering', () => {
  const LINES = ['-a -b -c x -len', '-ab', '-abc x', '-alen'];
  const accepted = (Tool: new () => object) =>
    LINES.filter((line) => {
      try {
        return parseInto(Tool, line);
      } catch {
        return false;
      }
    });

  test.each([
    ['none', 'none', 1],
    ['flags', 'flags', 2],
    ['letters', 'singles', 3],
    ['any', 'any', 4],
  ] as const)('the level %s, or [cluster: %s], accepts the first %i forms', (cluster, directive, count) => {
    const Declared = define({ a: Flag, b: Flag, c: Option, len: Flag({ aliases: ['-len'] }) }, { cluster });
    const Specified = fromSpec(`-a  A\n-b  B\n-c <x>  C\n-len  L\n[cluster: ${directive}] [strict]`);
    expect(accepted(Declared)).toEqual(LINES.slice(0, count));
    expect(accepted(Specified)).toEqual(LINES.slice(0, count));
  });

  @Command({ cluster: 'any' })
  class Tool {
    @Flag a = false;
    @Flag b = false;
    @Flag({ aliases: ['+del'] }) del = false;
    @Option({ valueName: 'file' }) c?: string;
    @Option({ aliases: ['+e'], type: int }) e?: number;
  }

  test("with 'any', names of one prefix share a word", () => {
    const apart = parseInto(Tool, '-a -b -c new +e20 +del');
    expect(apart).toEqual({ a: true, b: true, c: 'new', e: 20, del: true });
    expect(parseInto(Tool, '-abc new +dele20')).toEqual(apart);
  });

  test('the longest name comes first', () => {
    const Pairs = fromSpec('-a  A\n-b  B\n-ab  AB\n-ba  BA');
    expect(parseInto(Pairs, '-aba')).toEqual({ ab: true, a: true, b: false, ba: false, unused: [] });
  });

  test('a cluster ends with its word', () => {
    expect(codes(Tool, '-a b')).toEqual(['unexpected-argument']);
  });
});

describe('with pattern', () => {
  const toolWith = (type: ValueType<unknown>) => define({ p: Option({ type }), v: Flag, words: Argument('*') });
  const read = (type: ValueType<unknown>, line: string) => parseInto(toolWith(type), `-p ${line}`).p;
  const ends = { start: int, stop: int };

  test.each(['1-10', '1 -10', '1 - 10', '1- 10'])('a space allows a break: %s', (line) => {
    expect(read(pattern('<start> - <stop>', ends), line)).toEqual({ start: 1, stop: 10 });
  });

  test('no space forbids one', () => {
    const type = pattern('<start>-<stop>', ends);
    expect(read(type, '1-10')).toEqual({ start: 1, stop: 10 });
    for (const line of ['1 -10', '1 - 10', '1- 10'])
      expect(failure(toolWith(type), `-p ${line}`).code).toBe('invalid-value');
  });

  test('brackets are optional, and may nest', () => {
    const size = pattern('<h>x<w>[@<x>,<y>]');
    expect([read(size, '80x24'), read(size, '80x24@1,2')]).toEqual([
      { h: '80', w: '24' },
      { h: '80', w: '24', x: '1', y: '2' },
    ]);
    const version = pattern('<a>[.<b>[.<c>]]');
    expect(['1', '1.2', '1.2.3'].map((line) => read(version, line))).toEqual([
      { a: '1' },
      { a: '1', b: '2' },
      { a: '1', b: '2', c: '3' },
    ]);
  });

  test.each([
    ['text', String],
    ['integers', int],
    ['numbers', Number],
  ])('<from> [..] [<to>] reads four forms as %s', (_, type) => {
    const span = pattern('<from> [..] [<to>]', { from: type, to: type });
    const [from, to] = type === String ? ['1', '10'] : [1, 10];
    expect(['1..10', '1..', '1 10', '1'].map((line) => read(span, line))).toEqual([
      { from, to },
      { from },
      { from, to },
      { from },
    ]);
  });

  test('a list leaves what follows it, may hold dashes, and stops at a declared option', () => {
    expect(read(pattern('<files>... <dir>'), 'a b c')).toEqual({ files: ['a', 'b'], dir: 'c' });
    expect(read(pattern('<words>... ;'), "-d x ';'")).toEqual({ words: ['-d', 'x'] });
    expect(parseInto(toolWith(pattern('<files>...')), '-p a b -v c')).toEqual({
      p: { files: ['a', 'b'] },
      v: true,
      words: ['c'],
    });
  });

  test('of several templates the fullest match wins', () => {
    const type = pattern(['<n>', '<n> of <all>']);
    expect([read(type, '1 of 3'), read(type, '1 3')]).toEqual([{ n: '1', all: '3' }, { n: '1' }]);
  });

  test('of four required flags that exclude each other, exactly one must be given', () => {
    const side = Flag({ required: true, excludes: ['n', 'e', 's', 'w'] });
    const Compass = define({ n: side, e: side, s: side, w: side });
    expect(parseInto(Compass, '-s')).toEqual({ n: false, e: false, s: true, w: false });
    expect([codes(Compass, ''), codes(Compass, '-n -w')]).toEqual([['missing-option'], ['conflict']]);
  });
});

describe('with fromSpec', () => {
  test('a definition is a name or a variable and a template; one variable gives a value, several an object', () => {
    const Tool = fromSpec(`Options:
      -a\tA tab, and a description
      \t\tthat runs on
      +c <file>  Two spaces
      e <h:i>x<w:i>  Several variables
      =rand [<n:i>]  An optional one
      <rest>...  A variable alone`);
    expect(parseInto(Tool, '-a +c new e 2x3 =rand 4 x y')).toEqual({
      a: true,
      c: 'new',
      e: { h: 2, w: 3 },
      rand: 4,
      rest: ['x', 'y'],
      unused: [],
    });
  });

  test.each<[string, string, unknown, string?]>([
    ['s', '007', '007'],
    ['i', '-3', -3, '1.5'],
    ['n', '-1.5', -1.5, 'x'],
    ['+i', '1', 1, '0'],
    ['+n', '0.5', 0.5, '0'],
    ['0+i', '0', 0, '-1'],
    ['0+n', '0', 0, '-0.5'],
    ['if', 'in.txt', 'in.txt', 'none'],
    ['of', 'new', 'new', 'none/new'],
    ['d', 'sub', 'sub', 'in.txt'],
    ['/[a-f]+/', 'abc', 'abc', 'abx'],
    ['hex', 'ff', 255, 'x'],
  ])('the type :%s takes %s', (type, good, value, bad) => {
    const types = { hex: (text: string) => parseInt(text, 16) };
    const Tool = fromSpec(`-v <v:${type}>  Alone\n-p <a:${type}>,<b>  In a template`, { types });
    expect(parseInto(Tool, `-v ${good} -p ${good},b`, { cwd })).toMatchObject({ v: value, p: { a: value } });
    if (bad) expect(codes(Tool, `-v ${bad} -p ${bad},b`, { cwd })).toEqual(['invalid-value', 'invalid-value']);
  });

  test('-num[eric] declares both spellings', () => {
    const Tool = fromSpec('-num[eric]  By number\n[strict]');
    expect([parseInto(Tool, '-num'), parseInto(Tool, '-numeric')]).toEqual([{ numeric: true }, { numeric: true }]);
    expect(codes(Tool, '-numer')).toEqual(['unknown-option']);
  });

  test('lines with the same name are variants of one option', () => {
    const Tool = fromSpec('-r <from:i>  From there\n-r <from:i> - <to:i>  Between\n-v  More\n-v <level:i>  So much');
    expect(parseInto(Tool, '-r 1 -v')).toEqual({ r: { from: 1 }, v: true, unused: [] });
    expect(parseInto(Tool, '-r 1 - 5 -v 2')).toEqual({ r: { from: 1, to: 5 }, v: 2, unused: [] });
  });

  const Tool = fromSpec(`Sort some lines. [tight]

  -in <file:s>  What to read [required]
  -key <k:+i>   Sort by this field [repeatable]
  -q            Say less [nocase]
  --quiet       [ditto]
  -debug        Dump state
                at each step [undocumented]
  -a            A
  -b            B
  -c            C
  -x            Not with two [excludes: -a -b]
  -y            On a condition
                [requires: -a || !(-b && -c)]
  [mutex: -key -debug]

See the manual.
`);
  const problems = (line: string) => codes(Tool, `-in f ${line}`);
  const parsed = (line: string) => parseInto(Tool, `-in f ${line}`);

  test('[required], and [repeatable] or else once only', () => {
    expect(codes(Tool, '')).toEqual(['missing-option']);
    expect(parsed('-key 1 -key 2').key).toEqual([1, 2]);
    expect([problems('-in g'), problems('-a -a')]).toEqual([['repeated-option'], ['repeated-option']]);
  });

  test('[nocase], for one definition or for all', () => {
    expect(parsed('-Q -A')).toMatchObject({ quiet: true, a: false, unused: ['-A'] });
    expect(parseInto(fromSpec('-a  A\n[nocase]'), '-A').a).toBe(true);
  });

  test('[ditto] and [undocumented]', () => {
    expect(parsed('--quiet -debug')).toMatchObject({ quiet: true, debug: true });
  });

  test('[excludes], [requires] and [mutex]', () => {
    expect(['-x -a', '-x -b', '-key 1 -debug'].flatMap(problems)).toEqual(['conflict', 'conflict', 'conflict']);
    expect(problems('-y -b -c')).toEqual(['unmet-requirement']);
    for (const line of ['-x -c', '-b', '-a -b -c']) expect(parsed(`-y ${line}`).y).toBe(true);
  });

  test('[strict], or else unknown words go to unused', () => {
    expect(parsed('-z word').unused).toEqual(['-z', 'word']);
    expect(codes(fromSpec('-a  A [strict]'), 'word -z')).toEqual(['unexpected-argument', 'unknown-option']);
  });

  test('help is the text without directives and types, and keeps the other lines', () => {
    expect(requested(Tool, '--help')).toBe(`Sort some lines.

  -in <file>    What to read
  -key <k>      Sort by this field
  -q            Say less
  --quiet       Say less
  -a            A
  -b            B
  -c            C
  -x            Not with two
  -y            On a condition

See the manual.
`);
  });

  test('actions are functions passed in, never code in the text', () => {
    const heard: unknown[] = [];
    const actions = { n: (n: number) => heard.push(n), '-v': () => heard.push('v') };
    parseInto(fromSpec('-n <n:i>  Count\n    { throw new Error() }\n-v  More', { actions }), '-v -n 2');
    expect(heard).toEqual(['v', 2]);
  });

  test('a double-dash name needs = or a break before its value', () => {
    const Len = fromSpec('--len <n:i>  Long\n-wid <n:i>  Wide');
    expect(['--len=1', '--len 1'].map((line) => parseInto(Len, line).len)).toEqual([1, 1]);
    expect(parseInto(Len, '--len1 -wid2')).toEqual({ wid: 2, unused: ['--len1'] });
  });
});
