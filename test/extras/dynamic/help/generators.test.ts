import { Command, Option } from 'commander';
import { describe, expect, test } from 'vitest';
import { reading } from '../../../support/help-reading.js';
import { exec, lacks } from '../../../support/system.js';

describe('lines that were once misread', () => {
  test.each<[string, string, object]>([
    ['  --ca <file> CA certificate to trust', '--ca a b', { ca: 'a', args: ['b'] }],
    ['  --via <host> SOCKS5 proxy, or another', '--via a b', { via: 'a', args: ['b'] }],
    ['  -g, --glob <GLOB>...  Match', '-g a b -g c', { glob: ['a', 'c'], args: ['b'] }],
    ['  -g, --glob <GLOB>...  Match\n  -h, --help  Print help', '-g a b -g c', { glob: ['a', 'b', 'c'] }],
    ['  --include  Files [default: []]', '--include a --include b', { include: ['a', 'b'] }],
    ['  --debug / --no-debug  Debug', '--debug a', { debug: true, args: ['a'] }],
    ['  -s, --fast / -S, --safe  Speed', '-s -S --fast --safe', {}],
    ['  --include  Files [default: []]\n  --help  Help [boolean]', '--include a --include b', { include: ['a', 'b'] }],
    ['  --show=[WHAT]  Show', '--show', { show: true }],
    ['  -O NAME=value Set one', '-O a=1 b', { O: 'a=1', args: ['b'] }],
    ['  -W INTEGER RANGE  Workers', '-W 1 b', { W: '1', args: ['b'] }],
    ['  -., --hidden  Dots', '-.', { hidden: true }],
    ['Options: -a  All.', '-a', { a: true }],
    ['  -n N  Count [default: 10].', '', { n: '10' }],
    ['  -l, --lines [number]  How many', '-l 3', { lines: '3' }],
    ['  -t      --totals    Sum', '-t', { totals: true }],
    ['  -e, --ext list ...... Endings', '-e a', { ext: 'a' }],
  ])('%j reads %j', (page, line, expected) => {
    expect(reading(page, {}).given(line)).toEqual(expected);
  });

  test.each([
    ['  N-M  A range\n  -M   Up to M', '-M'],
    ["  --GTYPE-format=F  Format\n\nGTYPE is 'old' or 'new'.", '--GTYPE-format'],
    ['  -WIDTH, --width=WIDTH  Columns', '-WIDTH'],
    ['  --no-OPTION  Turn one off', '--no-OPTION'],
    ['  --force-<thing>  Insist', '--force-<thing>'],
    ['  * `--bullet`: in a list', '--bullet'],
    ['| --cell | in a table |', '--cell'],
    ['  /s   For Windows', '/s'],
    ['  -a  All\n            --deep  Too far in', '--deep'],
    ['  -a  All\n  -b  Both\n--margin', '--margin'],
    ['  -A|-B   --format=F  Style', '--format'],
  ])('%j is left out with a warning', (page, name) => {
    const { warnings, refusal } = reading(`Usage: t [options]\n\n  -z  Zip\n\n${page}`);
    expect(warnings).toEqual([expect.stringContaining(`'${name}'`)]);
    expect(refusal(`'${name}'`)).not.toEqual([]);
  });

  test.each([
    ['  -o FILE write there', "one space after 'FILE'"],
    ['  -v, --verbose  More\n  -v, --version  Tell', "'-v' is already declared on line 1"],
    ['  --sort  Sort\n  --sort=KEY  By a key', 'it is read to allow both'],
    ['  -t [a|b]  Type', 'from click it would be a required one'],
    ['  --tag  Any\n  --help  Help [boolean]', "'--tag' shows no type"],
    ['tool: command not found', 'no option was found'],
  ])('the guess at %j is warned of', (page, cause) => {
    expect(reading(page, {}).warnings).toEqual([expect.stringContaining(cause)]);
  });
});

describe('notes', () => {
  test.each<[string, string | undefined]>([
    ['Wait (default 30)', '30'],
    ['Name (default: abc). Any will do.', 'abc'],
    ['Name (default "a \\"b\\"")', 'a "b"'],
    ["Name. Default: 'x'.", 'x'],
    ['Name [default: a.*$]', 'a.*$'],
    ['Wait (default 5 seconds)', '5'],
    ['Where (default: current folder)', undefined],
    ['Where (default: $HOME/x)', undefined],
    ['Where (default stdout)', undefined],
    ['Between (default: \\n)', undefined],
  ])('%j gives the default %j', (description, value) => {
    expect(reading(`  -x X  ${description}`).given('')).toEqual({ x: value });
  });

  test('they are read only under whole', () => {
    const page = '  -x X  Any (default 30) [possible values: 30, b] [env: X=]';
    expect(reading(page, {}).given('', { X: 'b' })).toEqual({});
    expect(reading(page).given('', { X: 'b' })).toEqual({ x: 'b' });
    expect(reading(page).refusal('-x c')).toEqual(['invalid-value']);
  });

  test('the default of an attached, optional value is what the option gives alone', () => {
    const { given } = reading('  --color[=WHEN]  Paint (default: always)');
    expect([given(''), given('--color')]).toEqual([{}, { color: 'always' }]);
  });

  test('a list in prose is the choices only if it holds the default, and then with a warning', () => {
    const listed = reading('  -x X  Mode [on, off] (default: on)');
    expect(listed.refusal('-x other')).toEqual(['invalid-value']);
    expect(listed.warnings).toHaveLength(1);
    expect(reading('  -x X  Type (der/pem/p12)').given('-x other')).toEqual({ x: 'other' });
  });
});

test('click', () => {
  const { given, refusal, warnings } = reading(`Usage: paint wall [OPTIONS] {red|blue} [FILES]...

Options:
  -t [a|b]                 Type.  [required]
  --at <TEXT INTEGER>...   Place.
  --day [%Y-%m-%d|%d]      When.
  --shout / --no-shout     Volume.  [default: shout]
  -n INTEGER RANGE         Coats.  [env var: COATS; default: 2; 1<=x<=5]
  --help                   Show this message and exit.`);
  expect(given('-t a --at x 1 --day 7 red f')).toEqual({
    t: 'a',
    at: ['x', '1'],
    day: '7',
    shout: true,
    n: '2',
    choice: 'red',
    files: ['f'],
  });
  expect(given('-t a --no-shout red', { COATS: '3' })).toEqual({ t: 'a', n: '3', choice: 'red' });
  expect(['-t c red', 'red -t', 'red', '-t a green'].flatMap(refusal)).toEqual([
    'invalid-value',
    'missing-value',
    'missing-option',
    'invalid-value',
  ]);
  expect(warnings).toEqual([]);
});

test('clap', () => {
  const { given, refusal, warnings } = reading(`Usage: seek [OPTIONS] --root <ROOT> [PATTERN] [COMMAND]

Commands:
  index  Build the index [aliases: ix]

Arguments:
  [PATTERN]
          What to find

          [default: .]

Options:
      --root <ROOT>
      --exec <CMD>...
          Run [aliases: run] [short aliases: x]

      --color <WHEN>
          [default: auto]

          Possible values:
          - auto:  If it is a terminal
          - never

  -h, --help
          Print help (see a summary with '-h')`);
  expect(given('--root r -x a b')).toEqual({ root: 'r', exec: ['a', 'b'], color: 'auto', pattern: '.' });
  expect(given('--root r ix')).toMatchObject({ index: {} });
  expect(refusal('--color always')).toEqual(['invalid-value', 'missing-option']);
  expect(warnings).toEqual([]);
});

test('cobra', () => {
  const { given } = reading(`Usage:
  vault key [flags]
  vault key [command]

Daily work:
  rotate      Change it

Flags:
  -h, --help                      help for key
      --tag strings               labels (default [a,b])
      --color string[="always"]   paint (default "never")
      --cache                     keep (default true)
  -v, --verbose count             say more

Global Flags:
      --token string   who (default: $VAULT_TOKEN)`);
  expect(given('', { VAULT_TOKEN: 't' })).toEqual({
    tag: ['a', 'b'],
    color: 'never',
    cache: true,
    verbose: 0,
    token: 't',
  });
  expect(given('--tag x,y --tag z --color --cache=false -vv rotate --token u')).toEqual({
    tag: ['x', 'y', 'z'],
    color: 'always',
    verbose: 2,
    token: 'u',
    rotate: {},
  });
});

test("Go's flag", () => {
  const { given } = reading('Usage of serve:\n  -addr string\n    \twhere (default ":80")\n  -v\tsay more');
  expect(given('-v a')).toEqual({ addr: ':80', v: true, args: ['a'] });
});

test('git', () => {
  const { given, refusal } = reading(`usage: git note [-f [-q]] <id>
   or: git note drop <id>...

    -f, --force           overwrite
    -q, --[no-]quiet      say less`);
  expect(given('drop 1 2')).toEqual({ drop: { id: ['1', '2'] } });
  expect(refusal('-q 1')).toEqual(['unmet-requirement']);
});

test('commander', () => {
  const program = new Command('pm')
    .option('-d, --debug')
    .addOption(new Option('-p [n]').preset('1').env('P').default('2'));
  program.command('get').alias('g').argument('<from>').argument('[to...]').description('fetch');
  const { given } = reading(program.helpInformation());
  expect(given('g a b -d')).toEqual({ debug: true, p: '2', get: { from: 'a', to: ['b'] } });
  expect([given('-p'), given('', { P: '3' })]).toEqual([{ p: '1' }, { p: '3' }]);
});

test('yargs', async () => {
  const { default: yargs } = await import('yargs');
  const program = yargs([]).locale('en').scriptName('pm').option('out', { describe: 'where' });
  const page = await program.command(['get <from> [to..]', 'g'], 'fetch').demandCommand().wrap(80).getHelp();
  expect(reading(page).given('g a b --out c')).toEqual({ out: 'c', get: { from: 'a', to: ['b'] } });
});

test.skipIf(lacks('python3'))('argparse', () => {
  const script = `import argparse
p = argparse.ArgumentParser(prog='db', formatter_class=argparse.ArgumentDefaultsHelpFormatter)
p.add_argument('name', help='which')
p.add_argument('--at', nargs='+', help='where')
p.add_argument('--port', default='5', help='port')
p.add_argument('--log', metavar='HOW', help='one of all|none')
g = p.add_mutually_exclusive_group(required=True)
g.add_argument('-a', action='store_true')
g.add_argument('-b', nargs='?')
s = p.add_subparsers()
s.add_parser('dump', aliases=['d'], help='write it out')
s.add_parser('quiet')
p.print_help()`;
  const { given, refusal } = reading(exec('python3', ['-c', script]).stdout);
  expect(given('-a main d -x')).toEqual({ a: true, port: '5', name: 'main', dump: { args: ['-x'] } });
  expect(given('main --at x y -b')).toEqual({ at: ['x', 'y'], b: true, port: '5', name: 'main' });
  expect(given('-a main quiet')).toMatchObject({ quiet: {} });
  expect(['main', 'main -a -b', 'main -a --log some'].flatMap(refusal)).toEqual([
    'missing-option',
    'conflict',
    'invalid-value',
  ]);
});
