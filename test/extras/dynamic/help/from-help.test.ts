import {
  Argument,
  Command,
  DefinitionError,
  Flag,
  Option,
  Subcommand,
  integer,
  parseInto,
  run,
  toArgv,
  usage,
} from 'argclass';
import { complete } from 'argclass/completion';
import { markdown } from 'argclass/docs';
import { define, fromHelp } from 'argclass/dynamic';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { classOf } from '../../../support/build-class.js';
import { argparsePage, commanderPage, helpOf, yargsPage } from '../../../support/help-pages.js';
import { codes, failure, requested, thrown } from '../../../support/parse.js';
import { lacks } from '../../../support/system.js';

/** The fields that a line changes. */
function given(page: string, line: string) {
  const Class = fromHelp(page);
  const changed = ([, value]: [string, any]) => value !== undefined && value !== false && value.length !== 0;
  return Object.fromEntries(Object.entries(parseInto(Class, line)).filter(changed));
}

const fields = (page: string, options = {}) => Object.keys(new (fromHelp(page, options))());

function warnings(page: string) {
  const heard: string[] = [];
  fromHelp(page, { onWarning: (message) => heard.push(message) });
  return heard;
}

describe('spellings and placeholders', () => {
  test.each<[string, string, object]>([
    ['  -i[SUFFIX], --in-place[=SUFFIX]', '-i.bak a', { inPlace: '.bak', args: ['a'] }],
    ['  -i[SUFFIX], --in-place[=SUFFIX]', '-i a', { inPlace: true, args: ['a'] }],
    ['  -1  One\n  -9, --best  Nine', '-19', { 1: true, best: true }],
    ['  -0 ... -9  Level', '-5', { 5: true }],
    ['  -o <out file>  Where', '-o x', { o: 'x' }],
    ['\t-o,--out FILE\tWhere\r\n\t-q|--quiet\tHush\r\n', '-qo x', { out: 'x', quiet: true }],
    ['\ufeff  \x1b[1m-q\x1b[0m, -\b--\b-qu\buiet  Hush', '--quiet', { quiet: true }],
    ['  -name string\n    \tWho', '-name x', { name: 'x' }],
    ['  --arg a v  Set', '--arg x y z', { arg: ['x', 'y'], args: ['z'] }],
    ['  --at <x> [<y>]  Place', '--at 1', { at: ['1'] }],
    ['  --at=<x> <y>  Place', '--at=1 2', { at: ['1', '2'] }],
    ['  --at <x> <y>...  Place', '--at 1 2 3', { at: ['1', '2', '3'] }],
    ['  --env=...  Set\n  --raw ...  Pass', '--env a --raw b c', { env: 'a', raw: 'b', args: ['c'] }],
    ['  --keys K[,K]...  Keys', '--keys a,b c', { keys: 'a,b', args: ['c'] }],
    ['  --fix [(a|b):]commit  Fix', '--fix --odd', { fix: '--odd' }],
    ['  -v, --verbose...  More', '-vv', { verbose: 2 }],
    [
      '  -Xmx<size>  Heap\n  -Wl,<options>  Link\n  -I<dir>  Look',
      '-Xmx2g -Wl,-s -I a',
      { Xmx: '2g', Wl: '-s', I: 'a' },
    ],
    ['  -p NUM  --strip=NUM  Strip', '-p1', { strip: '1' }],
    ['  -q  ......  --quiet\n          Hush', '-q', { quiet: true }],
    ['  -i or --login  Ask', '-i', { login: true }],
    ['  --color[=WHEN],\n  --colour[=WHEN]  Paint', '--colour=no', { color: 'no' }],
    ['  --hyphens,   --nh  Hyphens', '--nh', { hyphens: true }],
    ['-c cmd : run it\n-q     : hush\n--pycs a|b:\n         how', '-qc x --pycs a', { c: 'x', q: true, pycs: 'a' }],
    ['  -f  freshen files    -u  update files', '-fu', { f: true, u: true }],
    ['  -depth -name PATTERN -print', '-name x -print', { name: 'x', print: true }],
    ['  bs=BYTES  Block size\n  +x, -#  Trace', 'bs=4 -#', { bs: '4', x: true }],
    ['  --[no-]author <who>  Who', '--author a --no-author', { author: 'a', noAuthor: true }],
    ['  -o FILE write there\n  -q A quiet run', '-o a -q b', { o: 'a', q: true, args: ['b'] }],
    [
      '  --tls-v1.2  Old\n  --dry_run  Try\n  --x  Long',
      '--tls-v1.2 --dry_run --x',
      { tlsV12: true, dryRun: true, x: true },
    ],
  ])('%j reads %s', (page, line, expected) => {
    expect(given(page, line)).toEqual(expected);
  });

  test('a description that lines up with the others is no placeholder', () => {
    const page = '  --aa   One\n  --bb   Two\n  --cc   Three\n  --sign GPG is used';
    expect(given(page, '--sign x')).toEqual({ sign: true, args: ['x'] });
  });
});

describe('what is not an option', () => {
  test('descriptions, usage lines, examples and prose may mention options', () => {
    const page = `Usage: tool [-a]
       --usage-only FILE

Options:
  -a, --all      Like -l, and implies
                 --implied, or else
                 --other=X    which is aligned

                 --after-a-blank line
  -H, --a-name-too-long-for-its-column
                 --starts-the-description
      --null     -T reads names

  - a bullet
  ------------
  -a is the default.
  tool --all \\
    --example 1
--defaults=gnu -f-`;
    expect(fields(page)).toEqual(['all', 'aNameTooLongForItsColumn', 'null', 'args']);
  });

  test('what cannot be expressed is left out with a warning', () => {
    const page = '  -NUM  Lines\n  --define:K=V  Replace\x07\n  -q  Hush';
    expect(warnings(page)).toEqual([
      "line 2: '--define:K=V' is not understood, and is left out",
      "line 1: '-NUM' stands for any number, and is left out",
    ]);
    expect(fields(page)).toEqual(['q', 'args']);
  });
});

describe('spellings that take their values in different ways', () => {
  test('each is read as it is shown, into one field', () => {
    const page = '  -u, -U NUM, --unified[=NUM]  Context';
    expect(given(page, '-u a b')).toEqual({ unified: true, args: ['a', 'b'] });
    expect(given(page, '-U 3 a')).toMatchObject({ unified: '3', args: ['a'] });
    expect(given(page, '--unified 3')).toEqual({ unified: true, args: ['3'] });
    expect(codes(fromHelp(page), '-U')).toEqual(['missing-value']);
  });

  test('a short name may stand for one value of a long one', () => {
    const page =
      '  --style=WORD  Any\n  -p, --style=slash  One\n  -c, --check, --check=first  A\n  -C, --check=quiet  B';
    expect(given(page, '-pc x')).toEqual({ style: 'slash', check: true, args: ['x'] });
    expect(given(page, '-C --style none')).toEqual({ style: 'none', check: 'quiet' });
  });

  test('a name shown with and without a value may have an attached one', () => {
    const page = '  -save  Keep\n  -save=<where>  Keep there';
    expect(given(page, '-save x')).toEqual({ save: true, args: ['x'] });
    expect(given(page, '-save=x')).toEqual({ save: 'x' });
  });

  test('the other spellings of such a name keep their own ways', () => {
    const page = '  -c, --[no-]color  Paint\n  -C, --color=WHEN  Paint then\n  -x  Other';
    expect(given(page, '-cx a')).toEqual({ color: true, x: true, args: ['a'] });
    expect(given(page, '-C never --no-color')).toEqual({ color: 'never', C: 'never', noColor: true });
  });

  test('of two options with one short name, the first keeps it', () => {
    expect(given('  -v, --verbose  More\n  -v, --version  Tell', '-v')).toEqual({ verbose: true });
  });
});

describe('the class', () => {
  test('names that JavaScript or argclass use do no harm', () => {
    const names = ['constructor', 'toString', 'run', 'validate', 'args', '__proto__', 'a-b', 'a_b'];
    const Tool = fromHelp(names.map((name) => `  --${name} X  Any`).join('\n'));
    const tool = parseInto(Tool, [...names.map((name, at) => `--${name}=${at}`), 'x']);
    const expected = {
      constructor: '0',
      toString: '1',
      run: '2',
      validate: '3',
      argsOption: '4',
      proto: '5',
      aB: '6',
      aB2: '7',
    };
    expect(Object.entries(tool)).toEqual([...Object.entries(expected), ['args', ['x']]]);
    expect(Object.entries(parseInto(Tool, toArgv(tool)))).toEqual(Object.entries(tool));
    expect(Object.values(parseInto(Tool, [])).filter(Boolean)).toEqual([[]]);
  });

  test('it can be typed, extended and run', async () => {
    class Tool extends fromHelp<{ code?: string }>('  --code N  Exit with it') {
      run() {
        return Number(this.code) + this.args.length;
      }
    }
    expectTypeOf(new Tool().code).toEqualTypeOf<string | undefined>();
    expect(await run(Tool, '--code 3 a')).toBe(4);
  });

  test.each([
    ['  -?, --help  Help\n  -h  Human', '-?', '-h'],
    ['  -h  Print this help\n  -q  Hush', '--help', '-q'],
    ['  -q  Hush', '-h', '-q'],
  ])('%j answers %s with its own text', (page, asking, ordinary) => {
    expect(requested(fromHelp(page), asking)).toBe(`${page}\n`);
    expect(given(page, ordinary)).toEqual({ [ordinary[1]]: true });
  });

  test('errors name the program of the usage line', () => {
    const named = (page: string) => failure(fromHelp(page), '-z');
    expect(named('usage: /usr/bin/tool [x]').text).toContain("Run 'tool --help'");
    expect(named('Usage:\n  $ tool [x]').text).toContain("Run 'tool --help'");
    expect(named('Usage:').text).toContain("Run 'program --help'");
  });

  test('completion and manuals work on it', async () => {
    const Tool = fromHelp('  -m, --mode {fast,safe}  How to copy');
    expect(await complete(Tool, ['--mode', 'f'])).toEqual([{ value: 'fast' }]);
    expect(await markdown(Tool)).toContain('How to copy');
  });

  test('a faulty shortcut is reported with its line', () => {
    const refusal = (lines: string) => () => fromHelp(`  -h  Show this help\nShortcuts:\n${lines}`);
    expect(refusal("  -a   '")).toThrow(/^line 3: shortcut '-a': the quote/);
    expect(refusal('  -c   -x\n  -a   -b\n  -b   -a')).toThrow(/^line 4: shortcuts form a cycle/);
  });

  test('a faulty page is a DefinitionError with its lines', () => {
    expect(thrown(DefinitionError, () => fromHelp('Options:\n  -a [X  One\n  --b=<y  Two')).mistakes).toEqual([
      "line 2: '[' is never closed",
      "line 3: '<' is never closed",
    ]);
    expect(() => fromHelp(undefined as never)).toThrow('a help page must be a string');
  });
});

describe('installed programs', () => {
  const gnu = (program: string) => !lacks(program) && /^Usage: \S+ \[OPTION/.test(helpOf(program));

  test.for<[string, string, object]>([
    ['ls', '-lhF1 --color src', { l: true, humanReadable: true, classify: true, 1: true, color: true, args: ['src'] }],
    [
      'ls',
      '-Fa -p -w 80 --sort=time',
      { classify: true, all: true, indicatorStyle: 'slash', width: '80', sort: 'time' },
    ],
    [
      'grep',
      '-rnA2 --colour=never --include *.c x',
      { recursive: true, lineNumber: true, afterContext: '2', color: 'never', include: '*.c', args: ['x'] },
    ],
    [
      'tar',
      '-xzf a.tgz -C out --strip=1',
      { extract: true, gzip: true, file: 'a.tgz', directory: 'out', stripComponents: '1' },
    ],
    ['tar', '--exclude-caches-under a --null b', { excludeCachesUnder: true, null: true, args: ['a', 'b'] }],
    ['sed', '-ri.bak -e p f', { regexpExtended: true, inPlace: '.bak', expression: 'p', args: ['f'] }],
    ['sort', '-t: -k2 -rC f', { fieldSeparator: ':', key: '2', reverse: true, check: 'quiet', args: ['f'] }],
    ['tail', '-fn 10 log', { follow: true, lines: '10', args: ['log'] }],
    ['cp', '-rp --backup a b', { recursive: true, p: true, backup: true, args: ['a', 'b'] }],
    ['diff', '-ru a b', { recursive: true, unified: true, args: ['a', 'b'] }],
    ['gzip', '-9k f', { best: true, keep: true, args: ['f'] }],
  ])('%s reads %s', ([program, line, expected], { skip }) => {
    skip(!gnu(program), `GNU ${program} is not installed`);
    expect(given(helpOf(program), line)).toEqual(expected);
    expect(given(helpOf(program).replaceAll('\n', '\r\n'), line)).toEqual(expected);
  });

  test('node', () => {
    const parsed = given(helpOf(process.execPath), '-r a --inspect --env-file .env --watch x.js');
    expect(parsed).toMatchObject({ require: 'a', inspect: true, envFile: '.env', watch: true, args: ['x.js'] });
  });
});

describe('other parsers', () => {
  test('commander', () => {
    const page = commanderPage();
    expect(warnings(page)).toEqual([]);
    expect(given(page, 'shop -dc --no-sauce -n 1 2 -l a --workspace w')).toEqual({
      debug: true,
      pizzaType: 'plain',
      cheese: true,
      noSauce: true,
      number: ['1', '2'],
      letter: ['a'],
      ws: 'w',
      size: 'm',
      args: ['shop'],
    });
    expect(codes(fromHelp(page), '--verbose -s xl')).toEqual(['unknown-option', 'invalid-value']);
  });

  test('yargs', async () => {
    const page = await yargsPage();
    expect(given(page, '-f a -vv --level 2 --no-cache --size s --untyped url --tags x y')).toEqual({
      file: 'a',
      n: 3,
      level: 2,
      verbose: 2,
      size: 's',
      host: 'my host',
      untyped: true,
      tags: ['x', 'y'],
      args: ['url'],
    });
    expect(given(page, '-f a').cache).toBe(true);
    expect(codes(fromHelp(page), '-n x')).toEqual(['invalid-value', 'missing-option']);
  });

  test.skipIf(lacks('python3'))('argparse', () => {
    const page = argparsePage();
    expect(warnings(page)).toEqual([]);
    expect(parseInto(fromHelp(page), '-o out -r 1 2 a --many b c -c -M bar --no-grid -t T --any')).toEqual({
      output: 'out',
      range: ['1', '2'],
      many: ['b', 'c'],
      any: [],
      color: true,
      mode: 'bar',
      grid: false,
      titleOfTheChart: 'T',
      args: ['a'],
    });
    expect(codes(fromHelp(page), '--mode pie')).toEqual(['invalid-value']);
  });
});

describe("argclass's own help", () => {
  class Fields {
    @Flag({ short: 'v', count: true, description: 'Say more, unlike\n--quiet' }) verbose = 0;
    @Flag({ negatable: true, aliases: ['--colour'] }) color?: boolean;
    @Flag({ aliases: ['+x', 'trace'], description: 'Trace' }) xtrace = false;
    @Option({ short: 'p', env: 'PORT', description: 'Where to listen for the first connection' }) port = '22';
    @Option({ short: 'r', nargs: 2, valueName: ['lowest-byte', 'highest-byte'] }) rangeOfBytes?: [string, string];
    @Option({ choices: ['fast', 'safe'], required: true }) mode!: string;
    @Option({ short: 'I' }) include: string[] = [];
    @Option({ nargs: '?', attached: true }) pager?: string | true;
    @Option('*') tags?: string[];
    @Argument({ nargs: '*', description: 'Files' }) args!: string[];
  }

  test.each([40, 80, 120])('at %i columns, in colour or not, it parses as the class does', (width) => {
    @Command({ name: 'ship', shortcuts: { '--all': '--verbose --color' } })
    class Ship extends Fields {}
    const line = '--all -v --no-colour trace -r 1 2 a --mode safe -Ix -I y --pager b --tags c d';
    for (const color of [false, true]) {
      const page = usage(Ship, { width, color });
      expect(parseInto(fromHelp(page, { strict: true }), line)).toEqual({ ...parseInto(Ship, line, { env: {} }) });
      expect(codes(fromHelp(page), [])).toEqual(['missing-option']);
    }
  });

  test.each([
    ['single-dash', '-dry-run -out a b'],
    ['words', 'dry-run out=a b'],
  ] as const)('so does the style %s', (style, line) => {
    @Command({ style })
    class Tool {
      @Flag({ description: 'Try' }) dryRun = false;
      @Option({ description: 'Where' }) out?: string;
    }
    expect(given(usage(Tool), line)).toEqual({ dryRun: true, out: 'a', args: ['b'] });
  });

  test('an option that a variable may supply is not required', () => {
    class Tool {
      @Option({ required: true, env: 'PORT', type: integer() }) port!: number;
    }
    expect(given(usage(Tool), '')).toEqual({});
  });
});

test('no-break spaces in a page count as spaces', () => {
  const Cli = fromHelp('Options:\n  -o, --output FILE  Where to write\n'.replaceAll(' ', '\u00a0'));
  expect(parseInto(Cli, '-o x')).toMatchObject({ output: 'x' });
});

test('a placeholder may wrap inside its brackets, and a dash may join two names', () => {
  const Cli = fromHelp(
    '  -W, --dwarf[a/=abbrev, A/=addr,\n              U/=trace]\n                 Debug\n  -a - --all     Scan all\n',
  );
  expect(parseInto(Cli, '--dwarf=x -a f')).toMatchObject({ dwarf: 'x', all: true, args: ['f'] });
});

test.each([
  [{}, '--plain', '--plain'],
  [{ style: 'words' as const }, true, 'no-color'],
])("a negation on argclass's own page stays one: %j %s", (settings, negatable, word) => {
  const page = usage(define({ color: Flag({ negatable }) }, { ...settings, defaults: { color: true } }));
  expect(parseInto(fromHelp(page), [word])).toMatchObject({ color: false, args: [] });
});

describe('a long word that argclass pulls to the left, to keep it whole', () => {
  const widths = Array.from({ length: 12 }, (_, at) => 44 + at);
  const long = 'a-name-that-is-longer-than-its-own-column';

  test.each(widths)('stays in its note at %i columns', (width) => {
    const page = usage(define({ lines: Option({ digits: true, valueName: long }) }), { width });
    expect(given(page, '-5'), page).toEqual({ lines: '5' });
  });

  test('is not the start of a name that the usage line cuts', () => {
    const page = usage(define({ all: Flag({ long, required: true }) }), { width: 40 });
    expect(page).toMatch(/^ {9}--\S{29}$/m);
    expect(fields(page, { whole: true }), page).toHaveLength(1);
  });

  test('is not joined to the next when it just fills a usage line', () => {
    const Tool = define({ all: Flag({ long, required: true }), x: Flag({ aliases: ['-single'], required: true }) });
    const page = usage(Tool, { width: 52 });
    expect(page).toContain(`\n         --${long}\n         -single\n`);
    expect(fields(page, { whole: true }), page).toHaveLength(2);
  });

  // At 2, 4 and 6 columns in, such a word looks just like an option.
  test.each([43, 44, 46, 48, 50, 51])('declares no option at %i columns', (width) => {
    const page = usage(define({ all: Flag({ description: `Unlike --${long} elsewhere` }) }), { width });
    expect(page).toContain(`\n${' '.repeat(width - 43)}--${long}\n`);
    expect(fields(page), page).toEqual(fields(usage(define({ all: Flag() }))));
  });
});

test("on argclass's own page, a description that is an option's name declares none", () => {
  const page = usage(define({ dryRun: Flag({ short: 'n', description: '--other' }) }));
  expect(page).toContain('-n, --dry-run  --other\n');
  expect(codes(fromHelp(page), '--other')).toEqual(['unknown-option']);
});

test('on a page that only resembles it, two spaces may stand between spellings', () => {
  const page = 'Usage: tool [options]\n\nOptions:\n  -a  --all\n  -h  --help  Show this help\n';
  expect(given(page, '--all')).toEqual({ all: true });
});

test("argclass's own page is known when it is narrow and its terms are short", () => {
  const Tool = classOf({ x: Flag({ count: true }), add: Subcommand(classOf({})) }, { name: 'tool' }, { run() {} });
  const page = usage(Tool, { width: 40 });
  expect(page).toMatch(/^ {7}Show this help$/m);
  expect(codes(fromHelp(page, { whole: true }), 'a')).toEqual(codes(Tool, 'a'));
});
