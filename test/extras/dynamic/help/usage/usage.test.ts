import { Argument, DefinitionError, Flag, Option, Rest, Subcommand, atLeastOne, exactlyOne, usage } from 'argclass';
import { define, fromHelp } from 'argclass/dynamic';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { reading } from '../../../../support/help-reading.js';
import { requested } from '../../../../support/parse.js';

describe('a usage that a table can express gives no warning', () => {
  test.each<[string, string, object, string, string]>([
    ['t <file name> OUT_DIR', 'a b', { fileName: 'a', outDir: 'b' }, 'a', 'missing-argument'],
    ['t [<a>] [<b>]', '1', { a: '1' }, '1 2 3', 'unexpected-argument'],
    ['t SRC... DEST', 'a b c', { src: ['a', 'b'], dest: 'c' }, 'a', 'missing-argument'],
    ['t FILE [FILE ...]', 'a b', { file: ['a', 'b'] }, '', 'missing-argument'],
    ['t [(<n> <n>)]', '1 2', { n: ['1', '2'] }, '1', 'missing-argument'],
    ['t {fast,safe}', 'fast', { choice: 'fast' }, 'slow', 'invalid-value'],
    ['t [user@]HOST (FILE | -)', 'h -', { host: 'h', file: '-' }, 'h', 'missing-argument'],
    ['t <a> [-- <more>...]', '1 -- -x', { a: '1', more: ['-x'] }, '1 2', 'unexpected-argument'],
    ['t [--file=<f>] <file>', '--file a b', { file: 'a', fileArgument: 'b' }, '', 'missing-argument'],
    ['t [-qv] [-o file] [file ...]', '-qo a b', { q: true, o: 'a', file: ['b'] }, '-o', 'missing-value'],
    ['t [(-m | --text) <t>]', '-m a', { m: 'a' }, '-m a --text b', 'conflict'],
    ['t --id=<id> [--tag=<t>]...', '--id 1 --tag a --tag b', { id: '1', tag: ['a', 'b'] }, '', 'missing-option'],
    ['t [-v...]', '-vv', { v: 2 }, 'a', 'unexpected-argument'],
    ['t (-a | -b | <c>)', 'x', { c: 'x' }, '-a x', 'conflict'],
    ['t {-a|-b}', '-b', { b: true }, '', 'missing-option'],
    ['t <--a|--b>', '--b', { b: true }, '--a --b', 'conflict'],
    ['t [(-a -b)]', '-ba', { a: true, b: true }, '-a', 'unmet-requirement'],
    ['t -a [-c]\n       t -b', '-ac', { a: true, c: true }, '-ab', 'conflict'],
    ['t <a>\n   or: t --all\n   or: t -h | --help', '--all', { all: true }, '', 'missing-argument'],
    ['t add <a>    Add a thing\n       t rm <b>', 'rm 1', { rm: { b: '1' } }, '', 'missing-command'],
    [
      't [-v] key (new|rm) <k> [-f]',
      'key rm 1 -fv',
      { v: true, key: { rm: { f: true, k: '1' } } },
      'key',
      'missing-command',
    ],
    ['t <host> (on|off)', 'o on', { host: 'o', on: {} }, 'h', 'missing-command'],
  ])('%j reads %j', (line, valid, fields, invalid, code) => {
    const { given, refusal, warnings } = reading(`Usage: ${line}`);
    expect(given(valid)).toEqual(fields);
    expect(refusal(invalid)[0]).toBe(code);
    expect(warnings).toEqual([]);
  });
});

test.each([
  ['t [-v -v]', "'-v' may be used any number of times", '-vv'],
  ['t <a> <b>\n       t <list>...', 'they always fill <list>', '1 2'],
  ['t <a>\n       t --all <a>...', 'the number of words for <a>', '--all 1 2'],
  ['t (<key> <value>)...', 'repeated group', 'a b c d'],
  ['t (-a -b | -b -c | -a -c)', 'also accepts a line', '-ac'],
  ['t <file>\n       t init', 'also accepts a line', 'init'],
  ['t [-f] add <a>\n       t rm <a>', 'before each of them', '-f add 1'],
  ['t [options] [-a]', "'-a' may be used more than once", '-a'],
])('what %j says beyond a table is a warning, or under strict an error', (line, cause, valid) => {
  const { given, warnings } = reading(`Usage: ${line}`);
  expect(warnings.join()).toContain(cause);
  expect(given(valid)).not.toEqual({});
  expect(() => fromHelp(`Usage: ${line}`, { whole: true, strict: true })).toThrow(DefinitionError);
});

test.each([
  ['t [-q] target2 item', "'item' may be a command or an argument; it is read as an argument"],
  ['t -f FILE', "'FILE' is read as the value of '-f'"],
  ['t [-a (<b>]', "the usage lacks a ')'"],
  ['t [-WIDTH] <a>', "'-WIDTH' in the usage is not understood"],
  ['t [-quiet]', "'-quiet' in the usage is read as 5 short names"],
  ['t <a>\n       cat x | t <a>', 'is not read as a usage line'],
  ['t sub [options]', "'sub' is read as part of the program's name"],
  ['t', 'no option was found in the page, nor any argument or command'],
])('a guess about %j is warned of', (line, cause) => {
  expect(reading(`Usage: ${line}`).warnings.join()).toContain(cause);
});

test('listed options are those of the usage, with their values, defaults and other spellings', () => {
  const page = `Usage:
  tool pack [options] -o FILE <dir>
  tool list [-l N]...

Options: -o --out FILE  Where
         -l N           Limits [default: 1 2]
         -q             Hush`;
  const { Class, given, refusal } = reading(page);
  expect(given('pack -q --out a b')).toEqual({ q: true, pack: { out: 'a', dir: 'b' } });
  expect(given('list')).toEqual({ list: { l: ['1', '2'] } });
  expect(given('list -l 3')).toEqual({ list: { l: ['3'] } });
  expect(refusal('list --out a')[0]).toBe('unknown-option');
  expect(requested(Class, 'list --help')).toBe(`${page}\n`);
});

test('a listed command keeps the words that its own page would explain', () => {
  const { given, refusal, Class } = reading(`Usage: tool [OPTIONS] COMMAND [ARGS]...

Options:
  -v  More

Commands:
  build, b    Make it
  long-name Has one space
  help        Explain`);
  expect(given('-v b -v --out x')).toEqual({ v: true, build: { args: ['-v', '--out', 'x'] } });
  expect(given('long-name')).toEqual({ longName: {} });
  expect(refusal('-v')).toEqual(['missing-command']);
  expect(requested(Class, 'help')).toContain('Make it');
});

test('with no usage line, plain words go to the listed arguments, or else to args', () => {
  expect(reading('Arguments:\n  <in>  From\n  [out]  To [default: b]').given('a')).toEqual({ in: 'a', out: 'b' });
  expect(reading('  -q  Hush').given('a')).toEqual({ args: ['a'] });
});

test('without whole, the usage is not read and there is always args', () => {
  expect(reading('Usage: t go <a>\n\n  -q  Hush', {}).given('go 1 2')).toEqual({ args: ['go', '1', '2'] });
  expectTypeOf(new (fromHelp<{ a: string }>('', { whole: true }))()).toEqualTypeOf<{ a: string }>();
});

test("argclass's own page gives back its rules, variables and commands", () => {
  const fields = {
    a: Flag({ excludes: ['b'] }),
    b: Flag(),
    key: Option({ env: ['KEY', 'OLD_KEY'], requires: ['user'] }),
    user: Option(),
    all: Flag(),
    track: Argument('?'),
    more: Rest({ afterDashes: true }),
  };
  const rules = [exactlyOne('track', 'all'), atLeastOne('a', 'b')];
  const { given, refusal, warnings } = reading(usage(define(fields, { name: 'play', rules })));
  expect(given('-a t --user u -- x', { OLD_KEY: 'k' })).toEqual({
    a: true,
    key: 'k',
    user: 'u',
    track: 't',
    more: ['x'],
  });
  expect(['-ab t', '-a t --all', 't', '-a t --key k'].flatMap(refusal)).toEqual([
    'conflict',
    'conflict',
    'missing-option',
    'unmet-requirement',
  ]);
  expect(warnings).toEqual([]);
  const list = Subcommand(define({}), { aliases: ['ls'], default: true });
  expect(reading(usage(define({ list }, { name: 'play' }))).given('')).toEqual({ list: {} });
});
