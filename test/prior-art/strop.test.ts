// Strop (Ruby): options read from help text.
import { DefinitionError, parseDetailed, parseInto, usage } from 'argclass';
import { fromHelp } from 'argclass/dynamic';
import { expect, test } from 'vitest';
import { scaffold } from '../../src/extras/docs/scaffold/scaffold.js';
import { codes, requested, thrown } from '../support/parse.js';
import { buildProgram, node } from '../support/system.js';

const HELP = `Options:
  -f, --flag           A flag
  -v, --verbose LEVEL  A required value
  -o, --output [FILE]  An optional value
  --format=KIND        A required value again
  --color[=WHEN]       An optional, attached value
  --[no-]quiet         Say less
  --[no]force          Go on regardless
`;
const Tool = fromHelp(HELP, { strict: true });

test('an option takes no value, a required one or an optional one', () => {
  expect(parseInto(Tool, '-f -v 2 --format x -o')).toEqual({
    flag: true,
    verbose: '2',
    format: 'x',
    output: true,
    args: [],
  });
  expect(codes(Tool, '--flag=x')).toEqual(['unexpected-value']);
  expect([codes(Tool, '-v'), codes(Tool, '--format')]).toEqual([['missing-value'], ['missing-value']]);
  expect(codes(fromHelp('  --color=WHEN  Paint'), '--color')).toEqual(['missing-value']);
});

test('[no-] and [no] each declare a pair', () => {
  expect(parseInto(Tool, '--quiet --force')).toMatchObject({ quiet: true, force: true });
  expect(parseInto(Tool, '--no-quiet --noforce')).toMatchObject({ quiet: false, force: false });
  expect(codes(Tool, '--no-force')).toEqual(['unknown-option']);
});

test('results come in order, with the spelling used, negated or not, and the place of --', () => {
  const { events } = parseDetailed(Tool, '-f a --no-quiet --quiet --verbose=1 -- -f');
  expect(events.map(({ kind, field, spelling, values, index }) => [index, kind, field, spelling, ...values])).toEqual([
    [0, 'option', 'flag', '-f'],
    [1, 'argument', 'args', undefined, 'a'],
    [2, 'option', 'quiet', '--no-quiet'],
    [3, 'option', 'quiet', '--quiet'],
    [4, 'option', 'verbose', '--verbose', '1'],
    [5, 'separator', undefined, '--'],
    [6, 'argument', 'args', undefined, '-f'],
  ]);
});

test('all the uses of one option can be had', () => {
  const { events, value } = parseDetailed(Tool, '-v1 -f --verbose 2');
  expect(events.filter(({ field }) => field === 'verbose').flatMap(({ values }) => values)).toEqual(['1', '2']);
  expect(value.verbose).toBe('2');
});

test('a unique prefix matches', () => {
  expect(parseInto(Tool, '--ver 1').verbose).toBe('1');
  expect(codes(Tool, '--f')).toEqual(['ambiguous-option']);
});

test('two spaces start the description', () => {
  expect(parseInto(fromHelp('  --all  FILES too'), '--all x')).toEqual({ all: true, args: ['x'] });
});

test('in -f, --foo=X both names take the value', () => {
  const Foo = fromHelp('  -f, --foo=X', { strict: true });
  expect([parseInto(Foo, '-f 1').foo, parseInto(Foo, '--foo 2').foo]).toEqual(['1', '2']);
});

test('an identical repeat of a line is fine', () => {
  expect(parseInto(fromHelp('  -f, --foo=X  One\n  -f, --foo=X  One', { strict: true }), '-f1')).toEqual({
    foo: '1',
    args: [],
  });
});

test('one space before the description is reported through onWarning', () => {
  const heard: string[] = [];
  const Quiet = fromHelp('Options:\n  --quiet Says less', { onWarning: (message) => heard.push(message) });
  expect(heard).toEqual([
    "line 2: one space after '--quiet' leaves open whether 'Says' is its value; it is read as the description",
  ]);
  expect(parseInto(Quiet, '--quiet x')).toEqual({ quiet: true, args: ['x'] });
});

test('a required and an optional value on one line are refused when strict, and read as meant otherwise', () => {
  const page = '  -f X, --ff [X]';
  expect(thrown(DefinitionError, () => fromHelp(page, { strict: true })).mistakes).toEqual([
    "line 1: '-f' and '--ff' take their values in different ways",
  ]);
  expect(['-f 1', '--ff 2', '--ff'].map((line) => parseInto(fromHelp(page), line).ff)).toEqual(['1', '2', true]);
});

test('one name in two declarations is refused when strict, and read as meant otherwise', () => {
  const page = '  -s, --sort=KEY  Order\n  --sort          By name';
  expect(thrown(DefinitionError, () => fromHelp(page, { strict: true })).mistakes).toEqual([
    "line 2: '--sort' is already declared on line 1",
  ]);
  expect(['--sort', '--sort=age', '-s age'].map((line) => parseInto(fromHelp(page), line).sort)).toEqual([
    true,
    'age',
    'age',
  ]);
});

test('an optional value is the next word, unless that is an option', () => {
  expect(parseInto(Tool, '--output').output).toBe(true);
  expect(parseInto(Tool, '--output x').output).toBe('x');
  expect(parseInto(Tool, '--output --flag')).toMatchObject({ output: true, flag: true });
});

test('a value written [=X] must be attached', () => {
  expect(parseInto(Tool, '--color=never').color).toBe('never');
  expect(parseInto(Tool, '--color never')).toMatchObject({ color: true, args: ['never'] });
});

test('help is the text itself', () => {
  expect([usage(Tool), requested(Tool, '--help')]).toEqual([HELP, HELP]);
});

test('scaffold generates the code that handles the options', () => {
  const { stdout } = node([buildProgram({ source: scaffold(HELP) }), '-fv2', '--noforce', 'x']);
  expect(JSON.parse(stdout)).toEqual({ flag: true, verbose: '2', force: false, args: ['x'] });
});
