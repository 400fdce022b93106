// Lines that everyone types: head -5, tar xzf, cargo +nightly, git commit --no-gpg-sign.
import { Argument, Command, Flag, Option, Subcommand, integer, parseDetailed, parseInto, run, usage } from 'argclass';
import { describe, expect, test } from 'vitest';
import { classOf } from '../../support/build-class.js';
import { codes, failure, mistakes, requested, sink } from '../../support/parse.js';

describe('digits', () => {
  class Head {
    @Option({ short: 'n', digits: true, global: true, type: integer({ max: 99 }) }) lines = 10;
    @Option({ type: Number, nargs: '+' }) skip?: number[];
    @Argument('*') files!: string[];
    @Subcommand(class Inner {}) inner?: object;
  }
  test.each([
    ['-25 a', { lines: 25, files: ['a'] }],
    ['a -3 -n 4', { lines: 4 }],
    ['-n -5', { lines: -5 }],
    ['--skip -1 -2', { lines: 10, skip: [-1, -2] }],
    ['-- -5', { lines: 10, files: ['-5'] }],
    ['-1.5', { lines: 10, files: ['-1.5'] }],
    ['inner -7', { lines: 7 }],
  ])('reads %s', (line, fields) => expect(parseInto(Head, line)).toMatchObject(fields));

  test('checks the value, and shows in events and help', () => {
    expect(failure(Head, '-100').text).toMatch(/invalid value '100' for --lines[^]*head -100\n +\^\^\^\n/);
    expect(parseDetailed(Head, '-5').events).toMatchObject([{ spelling: '--lines', values: ['5'] }]);
    expect(usage(Head)).toContain('[also: -<lines>]');
  });
});

describe('bareCluster', () => {
  @Command({ bareCluster: true })
  class Tar {
    @Flag({ short: 'x' }) extract = false;
    @Flag({ short: 'v', count: true }) verbose = 0;
    @Option({ short: 'f' }) file?: string;
    @Option({ short: 'b' }) blocks = 1;
    @Argument('*') members!: string[];
  }
  test.each([
    ['xvvf a.tar m', { extract: true, verbose: 2, file: 'a.tar', members: ['m'] }],
    ['fbx a.tar 20 xv', { file: 'a.tar', blocks: 20, verbose: 0, members: ['xv'] }],
    ['-x vf', { verbose: 0, members: ['vf'] }],
    ['-- xv', { extract: false, members: ['xv'] }],
    ['xf - -v', { file: '-', verbose: 1 }],
  ])('reads %s', (line, fields) => expect(parseInto(Tar, line)).toMatchObject(fields));

  test('refuses what is wrong in it', () => {
    expect(codes(Tar, 'xf')).toEqual(['missing-value']);
    expect(codes(Tar, 'xqf a.tar')).toEqual(['unknown-option']);
    expect(codes(Tar, 'a.tar')).toEqual(['unknown-option']);
    expect(requested(Tar, 'xh')).toContain('Usage');
  });

  test('is for the first word of its own command, and gives way to a command', () => {
    const Inner = classOf({ words: Argument('*'), x: Flag() });
    const Outer = classOf({ x: Flag(), tar: Subcommand(Tar), xx: Subcommand(Inner) }, { bareCluster: true });
    expect(parseInto(Outer, 'x tar v')).toMatchObject({ x: true, tar: { verbose: 1 } });
    expect(parseInto(Outer, 'xx x')).toMatchObject({ x: false, xx: { words: ['x'] } });
  });
});

describe('an alias that is a prefix alone', () => {
  class Cargo {
    @Option({ long: false, aliases: ['+'], attached: true }) toolchain?: string;
    @Subcommand(classOf({ words: Argument('*') })) build?: object;
  }
  test('has its value directly after it', () => {
    expect(parseInto(Cargo, '+nightly build +x')).toEqual({ toolchain: 'nightly', build: { words: ['+x'] } });
    expect(parseInto(Cargo, '+1.80').toolchain).toBe('1.80');
    expect(codes(Cargo, '+')).toEqual(['missing-value']);
    expect(usage(Cargo)).toContain(' +<toolchain>');
  });
});

describe('a negatable option', () => {
  class Commit {
    @Option({ short: 'S', nargs: '?', attached: true, negatable: true, env: 'SIGN' }) gpgSign?: string | boolean;
    @Option({ negatable: '-N', type: Date }) date: Date | false = false;
    @Option({ negatable: true, multiple: true }) trailer: string[] | false = false;
    @Option({ negatable: true }) author: string | false = false;
    @Flag({ short: 'a', excludes: ['author'] }) all = false;
    @Argument('*') paths!: string[];
  }
  test.each([
    ['--no-gpg-sign a', { gpgSign: false, paths: ['a'] }],
    ['-Skey --no-gpg-sign', { gpgSign: false }],
    ['--no-gpg-sign --gpg-sign', { gpgSign: true }],
    ['--date 2020-01-01 -Na', { date: false, all: true }],
    ['-N --date 2020-01-01', { date: new Date('2020-01-01') }],
    ['--trailer a --no-trailer --trailer b --trailer c', { trailer: ['b', 'c'] }],
    ['--author false', { author: 'false' }],
    ['--author me --no-author -a x', { author: false, paths: ['x'] }],
  ])('reads %s', (line, fields) => expect(parseInto(Commit, line, { env: {} })).toMatchObject(fields));

  test('takes no value when negated, and beats or follows its variable', () => {
    expect(codes(Commit, '--no-author=me')).toEqual(['unexpected-value']);
    expect(parseInto(Commit, '--no-gpg-sign', { env: { SIGN: 'key' } }).gpgSign).toBe(false);
    expect(parseInto(Commit, '', { env: { SIGN: 'false' } }).gpgSign).toBe(false);
  });

  test('shows in help', () => {
    expect(usage(Commit)).toMatch(/-S, --\[no-\]gpg-sign\[=<gpg-sign>\][^]*--date <date> +\[off: -N\]\n/);
  });

  test.each([Flag, Option])('meets `required` when it is turned off (%#)', (decorator) => {
    const Cli = classOf({ sign: (decorator as typeof Flag)({ negatable: true, required: true }) });
    expect(parseInto(Cli, '--no-sign')).toEqual({ sign: false });
    expect(codes(Cli, '')).toEqual(['missing-option']);
  });
});

test("multiple: 'flat' joins the values of all uses", () => {
  class Cli {
    @Option({ multiple: 'flat', env: 'IN' }) in: string[] = ['z'];
    @Option({ multiple: 'flat', nargs: [1, 2], type: Number, env: 'AT' }) at?: number[];
  }
  expect(parseInto(Cli, '--in a --in b c --at 1 2 --at 3')).toEqual({ in: ['a', 'b', 'c'], at: [1, 2, 3] });
  expect(parseInto(Cli, '', { env: { IN: 'a,b', AT: '1,2,3' } })).toEqual({ in: ['a', 'b'], at: [1, 2, 3] });
});

describe('deprecatedAliases', () => {
  class Remove {
    run() {}
  }
  @Command({ abbreviate: true })
  class Pack {
    @Flag({ negatable: true, deprecatedAliases: ['--zip', '-z'] }) compress = false;
    @Option({ deprecatedAliases: ['--zone'] }) region?: string;
    @Flag zebra = false;
    @Subcommand(Remove, { deprecatedAliases: ['del'] }) remove?: Remove;
    run() {}
  }
  test.each([
    ['--zip', { compress: true }, "'--zip' is deprecated: use '--compress'"],
    ['-z', { compress: true }, "'-z' is deprecated: use '--compress'"],
    ['--no-zip', { compress: false }, "'--no-zip' is deprecated: use '--no-compress'"],
    ['--zone=a', { region: 'a' }, "'--zone' is deprecated: use '--region'"],
    ['del', { remove: {} }, "'del' is deprecated: use 'remove'"],
    ['--compress --z remove', { compress: true, zebra: true }, ''],
  ])('%s works', async (line, fields, warning) => {
    const stderr = sink();
    expect(parseInto(Pack, line)).toMatchObject(fields);
    expect([await run(Pack, line, { stderr, env: {} }), stderr.text]).toEqual([0, warning && `warning: ${warning}\n`]);
  });

  test('are left out of help and suggestions', () => {
    expect(usage(Pack)).not.toMatch(/zip|zone|del\b|-z\b/);
    expect(failure(Pack, '--zipp').problems[0].hints).toBeUndefined();
  });
});

test.each([
  [{ a: Option({ digits: true }), b: Option({ digits: true }) }, {}, "App.b: a already has 'digits'"],
  [{ a: Option({ digits: true, nargs: 2 }) }, {}, "App.a: 'digits' allows one value only"],
  [{ a: Option({ digits: true }), b: Flag({ short: '1' }) }, {}, "App.a: 'digits' cannot be told from a digit"],
  [{ all: Flag() }, { bareCluster: true }, "App: 'bareCluster' needs a parameter with 'short'"],
  [{ a: Option({ multiple: 'flatt' as 'flat' }) }, {}, "App.a: 'multiple' must be true, false or 'flat'"],
  [{ a: Option({ multiple: 'flat', map: true }) }, {}, "App.a: a map is no list; drop multiple: 'flat'"],
  [{ a: Option({ negatable: true }) }, {}, "App.a: with no long name, 'negatable' must give the spelling"],
  [{ all: Flag({ deprecatedAliases: ['--all'] }) }, {}, "App.all: '--all' is also a current spelling"],
  [{ all: Flag({ long: false, deprecatedAliases: ['-a'] }) }, {}, "App.all: it has no spelling; give 'short'"],
  [{ a: Option({ env: [] }) }, {}, "App.a: 'env' must be the name of a variable, or a list of names"],
  [{ a: Option({ required: true, defaultText: 'x' }) }, {}, 'App.a: it is required, so it has no default'],
  [
    { a: Option({ default: 3 } as object) },
    {},
    "App.a: @Option has no setting 'default'; a default is the field's init",
  ],
  [{ a: Option({ type: 'number' } as object) }, {}, 'such as Number with no quotes'],
  [{}, { envPath: true }, "App: 'envPath' needs 'envPrefix'"],
  [{}, { theme: { headings: String } }, "App: 'theme' has no setting 'headings'; did you mean 'heading'?"],
  [{}, { theme: { name: 'red' } }, "App: 'name' must be of type function"],
  [{ a: Subcommand((async () => Object) as never) }, {}, "App.a: a class that must be awaited goes in 'load'"],
])('a misuse names class, field and cure (%#)', (fields, settings, mistake) => {
  expect(mistakes(classOf(fields, settings as never))).toEqual([expect.stringContaining(mistake)]);
});
