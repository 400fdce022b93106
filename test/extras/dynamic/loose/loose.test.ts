import { DefinitionError, UsageError } from 'argclass';
import { parseChain, parseLoose } from 'argclass/dynamic';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../../support/parse.js';

describe('parseLoose', () => {
  test.each<[string, object, string[]]>([
    ['-abc x', { a: true, b: true, c: true }, ['x']],
    ['--dry-run --no-color --k=a=b --empty=', { 'dry-run': true, 'no-color': true, k: 'a=b', empty: '' }, []],
    ['-an5x -I/usr -o=out', { a: true, n: '5x', I: '/usr', o: 'out' }, []],
    ['- -5 -1.5e3 -5x --=x', {}, ['-', '-5', '-1.5e3', '-5x', '--=x']],
    ['-h --help -é', { h: true, help: true, é: true }, []],
    ['a -- -b -- c', {}, ['a', '-b', '--', 'c']],
  ])('it reads %s', (line, options, words) => {
    expect(parseLoose(line)).toMatchObject({ words });
    expect(parseLoose(line).options).toEqual(options);
  });

  test('arity gives a name its values, attached or not', () => {
    const { entries, words } = parseLoose('-vofile -o -1 --range=1 2 x', { arity: { o: 1, range: 2 } });
    expect(entries).toEqual([
      ['v', true],
      ['o', 'file'],
      ['o', '-1'],
      ['range', ['1', '2']],
    ]);
    expect(words).toEqual(['x']);
  });

  test('too few values are all reported with their places', () => {
    const error = thrown(UsageError, () => parseLoose('-o --range 1 -- 2', { arity: { o: 1, range: 2 } }));
    expect(error.problems).toEqual([
      { code: 'missing-value', message: "missing value for '-o': expected <o>", index: 0 },
      { code: 'missing-value', message: "missing value for '--range': expected <range> <range>", index: 1 },
    ]);
  });

  test('greedy serves the last name of a word, but not one with a value or with arity 0', () => {
    const { options, words } = parseLoose('-ab 1 --c=2 x --d y -e -- z', { greedy: true, arity: { d: 0 } });
    expect(options).toEqual({ a: true, b: '1', c: '2', d: true, e: true });
    expect(words).toEqual(['x', 'y', 'z']);
  });

  test('no key reaches a prototype', () => {
    const { options } = parseLoose('--__proto__=x --constructor y --a.__proto__.b=1', { greedy: true });
    expect(Object.entries(options)).toEqual([
      ['__proto__', 'x'],
      ['constructor', 'y'],
      ['a.__proto__.b', '1'],
    ]);
    expect(Object.getPrototypeOf(options)).toBeNull();
    expect(parseLoose('--toString x').words).toEqual(['x']);
  });

  test("the process's own first words are skipped, and the input is unchanged", () => {
    const argv = Object.freeze([...process.argv.slice(0, 2), '-v', 'x']);
    expect(parseLoose(argv)).toEqual({ options: { v: true }, entries: [['v', true]], words: ['x'] });
  });

  test('a bad arity is a DefinitionError', () => {
    expect(thrown(DefinitionError, () => parseLoose([], { arity: { '--a': 1, b: -1 } })).mistakes).toEqual([
      "parseLoose: 'arity' takes names with no dashes in front, not '--a'",
      "parseLoose: the arity of 'b' must be 0, 1, 2 and so on",
    ]);
  });
});

describe('parseChain', () => {
  test('words before the first command make a step with no name', () => {
    expect(parseChain('in.png k=v -flip')).toEqual([
      { command: '', words: ['in.png'], options: { k: 'v' } },
      { command: 'flip', words: [], options: {} },
    ]);
    expect(parseChain([])).toEqual([]);
  });

  test('numbers, expressions, addresses and whatever follows -- are plain words', () => {
    const words = ['-90', '-', '-x + 1', 'a == b', 'https://example.com/?a=b', '=x', ''];
    expect(parseChain(['-each', ...words, '--fast', '--', '-o', 'k=v'])).toEqual([
      { command: 'each', words: [...words, '-o', 'k=v'], options: { fast: true } },
    ]);
  });

  test('the callbacks are told the word and its command', () => {
    const steps = parseChain('x=1 -each x=1 all -o 1=x all', {
      isKeyValue: (_, command) => command === 'o',
      isFlag: (word, command) => `${command} ${word}` === 'each all',
    });
    expect(steps).toEqual([
      { command: '', words: ['x=1'], options: {} },
      { command: 'each', words: ['x=1'], options: { all: true } },
      { command: 'o', words: ['all'], options: { 1: 'x' } },
    ]);
  });

  test('with an empty prefix, options have dashes', () => {
    expect(parseChain("pack -vn:2 k:v ''", { prefix: '', assign: ':' })).toEqual([
      { command: 'pack', words: [''], options: { v: true, n: '2', k: 'v' } },
    ]);
  });

  test('no key reaches a prototype', () => {
    const [{ options }] = parseChain('-a __proto__=x constructor', { isFlag: () => true });
    expect(Object.keys(options)).toEqual(['__proto__', 'constructor']);
    expect(Object.getPrototypeOf(options)).toBeNull();
  });

  test('assign must be one character', () => {
    expect(() => parseChain([], { assign: '' })).toThrow(DefinitionError);
  });
});
