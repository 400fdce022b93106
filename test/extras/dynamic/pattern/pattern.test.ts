import {
  Argument,
  DefinitionError,
  Flag,
  Option,
  duration,
  integer,
  parseInto,
  parseIntoAsync,
  toArgv,
  usage,
} from 'argclass';
import type { OptionSettings, ValueType } from 'argclass';
import { define, pattern } from 'argclass/dynamic';
import { inputFile } from 'argclass/files';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { codes, failure, thrown } from '../../../support/parse.js';

const int = integer();

function toolWith(type: ValueType<any>, settings: OptionSettings = {}) {
  return define({ p: Option({ ...(settings as object), type }), v: Flag(), words: Argument('*') }, { name: 'tool' });
}

/** The value of the option, then the words that it left. */
function read(type: ValueType<any>, line: string | string[], settings?: OptionSettings) {
  const { p, words } = parseInto(toolWith(type, settings), typeof line === 'string' ? `-p ${line}` : ['-p', ...line]);
  return [p, ...words];
}

describe('the type of the result', () => {
  test('it follows the template and the types', () => {
    const size = pattern('<w>x<h>[@<x>[,<y>]] <tags>...', { w: int, h: Number, x: ['l', 'r'], y: /\d/ });
    expectTypeOf(size).toEqualTypeOf<ValueType<{ w: number; h: number; x?: 'l' | 'r'; y?: string; tags: string[] }>>();
    expect(size.parse('1x2@l a')).toStrictEqual({ w: 1, h: 2, x: 'l', tags: ['a'] });
  });

  test('several templates give a union, and an escaped bracket opens nothing', () => {
    const place = pattern(['<file>', '\\[<line>\\] \\<'], { line: BigInt });
    expectTypeOf(place).toEqualTypeOf<
      ValueType<{ file: string; line?: undefined } | { line: bigint; file?: undefined }>
    >();
    expect(place.parse('[7] <')).toEqual({ line: 7n });
  });

  test('a decorated field is held to it', () => {
    class Tool {
      @Option({ type: pattern('<w>x<h>', { w: int, h: int }) }) size?: { w: number; h: number };
      // @ts-expect-error: <x> is text
      @Option({ type: pattern('<x>') }) at?: { x: number };
    }
    expect(parseInto(Tool, '--size=1x2').size).toEqual({ w: 1, h: 2 });
  });
});

describe('dividing the words', () => {
  test.each<[string, object, string, unknown[]]>([
    ['<k>=<v>', {}, 'a=b=c d', [{ k: 'a', v: 'b=c' }, 'd']],
    ['<host>:<port>', { port: int }, '::1:80', [{ host: '::1', port: 80 }]],
    ['<n><unit>', { n: Number }, '10.5px', [{ n: 10.5, unit: 'px' }]],
    ['<n><unit>', { unit: ['px', 'rem', 'em'] }, '2xpx', [{ n: '2x', unit: 'px' }]],
    ['<a><b>', {}, 'x😀', [{ a: 'x', b: '😀' }]],
    ['<a>-<b>', { a: int, b: int }, '-5--1', [{ a: -5, b: -1 }]],
    ['<from> [<to>]', {}, '10', [{ from: '10' }]],
    ['<from> [to] <to>', {}, 'photo x', [{ from: 'photo', to: 'x' }]],
    ['<w> x <h>', {}, '80x24', [{ w: '80', h: '24' }]],
    ['<a> [<b>] [<c>]', {}, '1 2', [{ a: '1', b: '2' }]],
    ['[<name>] [all]', {}, 'all', [{}]],
    ['<a> [<n>]', { n: int }, 'x y', [{ a: 'x' }, 'y']],
    ['<a> <b>', {}, "'' 'x y'", [{ a: '', b: 'x y' }]],
    ['<ns>...', { ns: int }, '1 2 x', [{ ns: [1, 2] }, 'x']],
    ['<items>... [to <dir>]', {}, 'a b to c d', [{ items: ['a', 'b'], dir: 'c' }, 'd']],
    ['<cmd>... ;', {}, "sh 'a;' -x ; b ;", [{ cmd: ['sh', 'a;', '-x'] }, 'b', ';']],
    ['[<n>]', { n: int }, 'x', [{}, 'x']],
    ['<a>', { a: /^x$|y/gm }, 'y', [{ a: 'y' }]],
  ])('%s divides its words (case %#)', (template, types, line, expected) => {
    expect(read(pattern(template, types as never), line)).toStrictEqual(expected);
  });

  test('an attached value is the first word', () => {
    expect(parseInto(toolWith(pattern('<a> <b>')), '-p1 2 3')).toMatchObject({ p: { a: '1', b: '2' }, words: ['3'] });
  });

  test('of several templates, the most words win, then the most parts, then the first whose types agree', () => {
    const type = pattern(['<n>', '<file>', '<file>:<line>', '<file> at <line>'], { n: integer({ min: 1 }), line: int });
    expect(read(type, 'a at 3')).toEqual([{ file: 'a', line: 3 }]);
    expect(read(type, 'a:3 b')).toEqual([{ file: 'a', line: 3 }, 'b']);
    expect(read(type, '3')).toEqual([{ n: 3 }]);
    expect(read(type, '0')).toEqual([{ file: '0' }]);
  });

  test('a closing word ends the lists of all templates', () => {
    const type = pattern(['<cmd>... ;', '<cmd>... {} +']);
    expect(read(type, 'rm -v {} + x ;', { dashValues: true })).toEqual([{ cmd: ['rm', '-v'] }, 'x', ';']);
    expect(read(type, 'rm {} ; x {} +', { dashValues: true })).toEqual([{ cmd: ['rm', '{}'] }, 'x', '{}', '+']);
  });

  test.each(['<a> [<b>]', '<a>...', '<a>... <b>', '<a> [- <b>]'])(
    '%s leaves a word like an option alone',
    (template) => {
      const line = template.endsWith('... <b>') ? '-p 1 2 -typo' : '-p 1 -typo';
      expect(codes(toolWith(pattern(template)), line)).toEqual(['unknown-option']);
    },
  );

  test('it takes such a word where it must, with dashValues, or as a number', () => {
    expect(read(pattern('<a> <b>'), '1 --x')).toEqual([{ a: '1', b: '--x' }]);
    expect(read(pattern('<a>...'), 'ls -l', { dashValues: true })).toEqual([{ a: ['ls', '-l'] }]);
    expect(read(pattern('<a> [<b>]'), '1 -2')).toEqual([{ a: '1', b: '-2' }]);
  });

  test('it serves an argument, a repeated option and a variable', () => {
    const type = pattern('<x> , <y>', { x: int, y: int });
    const Tool = define({
      at: Argument({ type }),
      via: Option({ type, multiple: true }),
      to: Option({ type, env: 'TO' }),
    });
    expect(parseInto(Tool, '1 , 2 --via 3,4 --via 5, 6', { env: { TO: '7 ,8' } })).toEqual({
      at: { x: 1, y: 2 },
      via: [
        { x: 3, y: 4 },
        { x: 5, y: 6 },
      ],
      to: { x: 7, y: 8 },
    });
  });

  test.each([
    ['<w>x<h>', 1],
    ['<a> <b>', 2],
    ['<a>... ;', 3],
  ])('%s looks at no more than %i words', (template, count) => {
    const asked: number[] = [];
    const words = ['1x2', 'b', ';', 'c', 'd'];
    expect(pattern(template).span!.measure((at) => words[asked.push(at) && at])).toBe(count);
    expect(Math.max(...asked)).toBe(count - 1);
  });
});

describe('a failed match', () => {
  const Tool = toolWith(pattern(['<w>x<h>', '<w> by <h>'], { w: int, h: integer({ max: 9 }) }));

  test('it shows the expected form, and the variable if one is at fault', () => {
    const form = 'expected <w>x<h> or <w> by <h>';
    expect(failure(Tool, '-p wide').message).toBe(`invalid value 'wide' for -p: ${form}`);
    expect(failure(Tool, '-p 1xy').message).toBe(
      `invalid value '1xy' for -p: ${form} (<h>: expected a whole number (<= 9))`,
    );
    expect(failure(Tool, '-p 1 by 10').message).toContain('(<h>: expected a whole number (<= 9))');
    expect(() => pattern('<a>:<b>', { a: /\d/ }).parse('x:y')).toThrow('(<a>: expected text that matches /\\d/)');
    expect(() => pattern('<a>', { a: ['l', 'r'] }).parse('x')).toThrow('(<a>: expected l or r)');
  });

  test('too few words are a missing value', () => {
    expect(failure(Tool, '-p -v').message).toBe("missing value for '-p': expected (<w>x<h> | <w> by <h>)");
    expect(codes(toolWith(pattern('<a> <b>')), '-p 1')).toEqual(['missing-value']);
  });

  test('its text comes from the catalogue', () => {
    const Translated = define(
      { p: Option({ type: pattern('<a>:<b>') }) },
      { messages: { expected: (form) => `forme ${form}` } },
    );
    expect(failure(Translated, '-p x').message).toContain('forme <a>:<b>');
  });
});

describe('types that wait', () => {
  const slow = async (text: string) => (text === 'bad' ? Promise.reject(new Error('no good')) : text.length);

  test('each is awaited, and a refusal moves on to the next template', async () => {
    const Tool = toolWith(pattern(['<a>,<b>', '<c>,<b>'], { a: slow, b: slow }));
    expect((await parseIntoAsync(Tool, '-p x,yy')).p).toEqual({ a: 1, b: 2 });
    expect((await parseIntoAsync(Tool, '-p bad,yy')).p).toEqual({ c: 'bad', b: 2 });
    await expect(parseIntoAsync(Tool, '-p x,bad')).rejects.toThrow('(<b>: no good)');
  });

  test('a refusal beside one that is still waiting leaves nothing unhandled', async () => {
    const Tool = toolWith(pattern('<a>,<b>', { a: slow, b: duration() }));
    await expect(parseIntoAsync(Tool, '-p bad,x')).rejects.toThrow('(<b>: expected a duration');
  });
});

describe('writing back', () => {
  test.each([
    ['<w>x<h>[@<x>,<y>]', '1x2', ['1x2']],
    ['<w>x<h>[@<x>,<y>]', '1x2@3,4', ['1x2@3,4']],
    ['<from> [..] [<to>]', '1..2', ['1', '2']],
    ['<files>... <dir> ;', "a 'b c' d;", ['a', 'b c', 'd', ';']],
    ['<a>[.]<b>', 'x.yz', ['x.yz']],
  ])('%s writes what it read from %s', (template, text, words) => {
    const type = pattern(template);
    const value = type.parse(text) as never;
    expect(type.span!.format(value)).toEqual(words);
    expect(type.parse(type.format!(value))).toEqual(value);
  });

  test('toArgv and help use it', () => {
    const type = pattern(['<all>', '<t> <n>...'], { t: duration(), n: int });
    const Tool = define({ p: Option({ type }) }, { defaults: { p: { all: 'x' } } });
    const tool = parseInto(Tool, '-p 90s 1 2');
    expect(parseInto(Tool, toArgv(tool))).toEqual({ p: { t: 90_000, n: [1, 2] } });
    expect(usage(Tool)).toMatch(/-p \(<all> \| <t> <n>\.\.\.\) +\[default: x\]/);
  });

  test('a value that would read back as another is refused', () => {
    expect(() => pattern('<k>=<v>').format!({ k: 'a=b', v: 'c' })).toThrow(
      'no words would be read back as this value by <k>=<v>',
    );
    expect(() => pattern('<k>...').format!({ k: 'a' as never })).toThrow('no words');
    expect(() => pattern('<k>', { k: (text) => text }).format!({ k: 'a' })).toThrow("the type of <k> has no 'format'");
  });
});

test('the name changes with the template, a type or a range', () => {
  const types: any[] = [
    {},
    { a: int },
    { a: integer({ min: 1 }) },
    { a: /x/ },
    { a: ['x'] },
    { a: (text: string) => text },
  ];
  const names = [pattern('<a>:').name, ...types.map((type) => pattern('<a>', type).name)];
  expect(new Set(names).size).toBe(7);
  expect(pattern('<a>', { a: integer() }).name).toBe(names[2]);
});

test('Tab offers what all the variables offer', () => {
  expect(pattern('<a>... <b>', { a: inputFile(), b: inputFile() }).complete).toBe('files');
  expect(pattern('<a> <b>', { a: inputFile() }).complete).toBeUndefined();
});

describe('long input', () => {
  test('a template full of choices fails without backtracking', () => {
    const template = `${Array.from({ length: 40 }, (_, at) => `[<v${at}>][a]`).join('')}!`;
    expect(codes(toolWith(pattern(template)), ['-p', 'a'.repeat(300)])).toEqual(['invalid-value']);
  });

  test('a long list and a long word overflow nothing', () => {
    const many = Array<string>(200_000).fill('a');
    expect(read(pattern('<files>... <dir>'), many)[0].files).toHaveLength(199_999);
    expect(read(pattern('<a>=<b>=<c>'), ['='.repeat(200_000)])[0].c).toHaveLength(199_996);
    expect(read(pattern('<a>,<b>', { b: /[x,]+/ }), [`a${',x'.repeat(20_000)}`])[0].a).toBe('a');
    expect(codes(toolWith(pattern('<a><b>x', { b: int })), ['-p', '1x'.repeat(3000) + '1'])).toEqual(['invalid-value']);
  });
});

test.each<[any, any, string]>([
  ['<a', {}, "'<' must start a variable"],
  ['[<a>', {}, "'[' is never closed"],
  ['<a>]', {}, "']' closes nothing"],
  ['[<a>]...', {}, "'...' must follow a variable"],
  ['<a> <a>', {}, '<a> stands in it twice'],
  ['<__proto__>', {}, 'cannot be a variable'],
  ['[x]'.repeat(201), {}, 'more than 200 variables and literals'],
  [' ', {}, 'it needs a template'],
  [[1], {}, 'it needs a template'],
  ['<a>', { b: Number }, "'types' names <b>, which is in no template"],
  ['<a>', { a: 5 }, 'the type of <a> must be'],
])('faulty template %# is a DefinitionError that names the cause', (template, types, mistake) => {
  expect(thrown(DefinitionError, () => pattern(template, types)).message).toContain(mistake);
});

test('an open list does not swallow a misspelt option', () => {
  const Cli = define({ mv: Option({ type: pattern('<files>... <dir>') }), words: Argument('*') });
  expect(codes(Cli, '--mv a --verbsoe b')).toEqual(['missing-value', 'unknown-option']);
  expect(codes(Cli, '--mv a b --verbsoe')).toEqual(['unknown-option']);
});
