import {
  Argument,
  Command,
  Flag,
  Option,
  Rest,
  Subcommand,
  parseDetailed,
  parseInto,
  usage,
  type CommandSettings,
} from 'argclass';
import { describe, expect, test } from 'vitest';
import { codes, failure, mistakes, requested } from '../../support/parse.js';

class Child {
  @Option({ short: 'k' }) keyName?: string;
}
function inDialect(settings: CommandSettings<never>) {
  @Command(settings)
  class Cli {
    @Flag({ short: 'v', negatable: settings.style === 'posix' ? false : true, global: true }) verbose = false;
    @Flag({ short: 'r' }) recurse = false;
    @Option({ short: 'o' }) output?: string;
    @Argument({ nargs: '*' }) words!: string[];
    @Subcommand(Child) child?: Child;
  }
  return Cli;
}

test.each<[CommandSettings<never>, string, object]>([
  [{ style: 'single-dash' }, '-output x -no-verbose -recurse', { output: 'x', verbose: false, recurse: true }],
  [
    { style: 'single-dash' },
    '-output=x -vr child -key-name k',
    { output: 'x', recurse: true, child: { keyName: 'k' } },
  ],
  [{ style: 'words' }, 'verbose output=a=b output x=1', { verbose: true, output: 'a=b', words: ['output', 'x=1'] }],
  [{ style: 'words' }, 'output= recurse=false -- verbose', { output: '', recurse: false, words: ['verbose'] }],
  [{ style: 'words', assign: ':' }, 'output:x output=y', { output: 'x', words: ['output=y'] }],
  [{ style: 'posix' }, '-vo=x a -r', { verbose: true, output: '=x', recurse: false, words: ['a', '-r'] }],
  [{ assign: ':' }, '--output:a=b child -k:x', { output: 'a=b', child: { keyName: 'x' } }],
  [{ optionsFirst: true }, '-v a -r -- b', { verbose: true, words: ['a', '-r', '--', 'b'] }],
  [{ optionsFirst: true }, 'a child -k x', { words: ['a'], child: { keyName: 'x' } }],
  [
    { abbreviate: true },
    '--out=x --no --r ch --k y',
    { output: 'x', verbose: false, recurse: true, child: { keyName: 'y' } },
  ],
  [{ abbreviate: true, style: 'words' }, 'out=x out rec', { output: 'x', recurse: true, words: ['out'] }],
  [{ abbreviate: true, style: 'single-dash', shortcuts: { '-other': '-r' } }, '-o=x', { output: 'x' }],
  [
    { ignoreCase: true },
    '--OUTPUT=Ab -VR CHILD --Key-Name K',
    { output: 'Ab', verbose: true, child: { keyName: 'K' } },
  ],
  [{ ignoreCase: true, abbreviate: true }, '--OUT x CH', { output: 'x', child: {} }],
  [{ cluster: 'flags' }, '-vr -ox', { verbose: true, recurse: true, output: 'x' }],
  [{ cluster: 'none' }, '-v -ox', { verbose: true, output: 'x' }],
  [{ cluster: 'any', style: 'single-dash' }, '-verboserecurseoutputx', { verbose: true, recurse: true, output: 'x' }],
])('%j reads %s', (settings, line, fields) => expect(parseInto(inDialect(settings), line)).toMatchObject(fields));

test.each<[CommandSettings<never>, string]>([
  [{ style: 'single-dash' }, '--output=x'],
  [{ style: 'words' }, '--verbose'],
  [{ style: 'posix' }, '--verbose'],
  [{ assign: ':' }, '--output=x'],
  [{ cluster: 'flags' }, '-vox'],
  [{ cluster: 'none' }, '-vr'],
])('%j refuses %s', (settings, line) => expect(codes(inDialect(settings), line)).toEqual(['unknown-option']));

test.each<[CommandSettings<never>, string[]]>([
  [{}, ['-v, --[no-]verbose', '-o, --output <output>']],
  [{ style: 'single-dash' }, ['-v, -[no-]verbose', '-o, -output <output>', '-h, -help, --help']],
  [{ style: 'words', assign: ':' }, ['-v, [no-]verbose', '-o, output:<output>']],
  [{ style: 'posix' }, ['  -v\n', '  -o <output>\n']],
])('help for %j shows its real spellings', (settings, terms) => {
  for (const term of terms) expect(usage(inDialect(settings))).toContain(term);
});

test('a subcommand may set another dialect', () => {
  @Command({ style: 'words' })
  class Copy extends Child {}
  class Cli {
    @Subcommand(Copy) copy?: Copy;
  }
  expect(parseInto(Cli, 'copy key-name=x').copy!.keyName).toBe('x');
});

describe('aliases with any prefix', () => {
  class Cli {
    @Flag({ aliases: ['+x', 'delete', '=rand', '/q'] }) flag = false;
    @Option({ aliases: ['in=', '-file', '+e', '/o'] }) input?: string;
    @Argument({ nargs: '*' }) words!: string[];
  }

  test.each(['+x', 'delete', '=rand', '/q'])('%s is a flag', (word) => expect(parseInto(Cli, [word]).flag).toBe(true));
  test.each(['in=a', '-file a', '-file=a', '+ea', '/o a', '/o=a'])('%s has a value', (line) =>
    expect(parseInto(Cli, line).input).toBe('a'),
  );

  test('paths and signed numbers stay plain words, and an unknown +name is a slip', () => {
    expect(parseInto(Cli, '/opt /usr +5 + in').words).toEqual(['/opt', '/usr', '+5', '+', 'in']);
    expect(codes(Cli, '+y')).toEqual(['unknown-option']);
  });
});

describe('abbreviate', () => {
  @Command({ abbreviate: true })
  class Cli {
    @Flag({ aliases: ['--colour'] }) color = false;
    @Flag in = false;
    @Option include?: string;
    @Flag({ hidden: true }) internal = false;
    @Subcommand(Child) push?: Child;
    @Subcommand(Child) pull?: Child;
  }

  test('an exact match wins, and two spellings of one option are not ambiguous', () => {
    expect(parseInto(Cli, '--in --col --int')).toMatchObject({ in: true, color: true, internal: true });
    expect(requested(Cli, '--he')).toContain('Usage');
  });

  test('an ambiguity lists what it could be, but nothing hidden', () => {
    expect(failure(Cli, '--i x push').problems).toEqual([
      { code: 'ambiguous-option', index: 0, message: "ambiguous option '--i': could be '--in' or '--include'" },
    ]);
    expect(failure(Cli, 'pu').message).toBe("ambiguous command 'pu': could be 'push' or 'pull'");
  });
});

test('autoShort gives the first letter, else the capital, else none, and leaves declared names and -h alone', () => {
  @Command({ autoShort: true })
  class Cli {
    @Flag all = false;
    @Flag ask = false;
    @Flag add = false;
    @Flag bold = false;
    @Flag({ short: 'b' }) other = false;
    @Option host?: string;
  }
  expect(
    usage(Cli)
      .match(/^ {2}(-., | {4})--\w+/gm)!
      .map((term) => term.trim()),
  ).toEqual(['-a, --all', '-A, --ask', '--add', '-B, --bold', '-b, --other', '-H, --host', '-h, --help']);
});

describe('shortcuts', () => {
  const Cli = inDialect({
    shortcuts: { '--all': '-a --recurse', '-a': '--verbose', '--to': '--output', '--both': "-o 'a b'", go: 'child -k' },
  });

  test('expand in place, also within each other and within a cluster', () => {
    expect(parseInto(Cli, '--all --no-verbose --to x y')).toMatchObject({
      verbose: false,
      recurse: true,
      output: 'x',
      words: ['y'],
    });
    expect(parseInto(Cli, '-rao=x')).toMatchObject({ verbose: true, recurse: true, output: 'x' });
    expect(parseInto(Cli, '--both go k')).toMatchObject({ output: 'a b', child: { keyName: 'k' } });
    expect(parseInto(Cli, '-- --all').words).toEqual(['--all']);
  });

  test('events and problems have the position of the shortcut', () => {
    expect(parseDetailed(Cli, 'x --all y').events.map(({ index }) => index)).toEqual([0, 1, 1, 2]);
    expect(failure(Cli, 'x --to').problems).toMatchObject([{ code: 'missing-value', index: 1 }]);
    expect(codes(Cli, '--all=x')).toEqual(['unexpected-value']);
  });

  test('show in help, and pass to a subcommand that knows their options', () => {
    expect(usage(Cli)).toMatch(/Shortcuts:\n {2}--all +-a --recurse\n[^]*--both +-o 'a b'/);
    expect(parseInto(Cli, 'child -a').verbose).toBe(true);
    expect(usage(Cli, { path: ['child'] })).not.toContain('--to');
  });

  test.each<[CommandSettings<never>, string]>([
    [{ shortcuts: { '--a': '--b', '--b': '-v --a' } }, 'shortcuts form a cycle: --a -> --b -> --a'],
    [{ shortcuts: { '-a': '-va' } }, 'cycle: -a -> -a'],
    [{ shortcuts: { '--loop': '--LO' }, abbreviate: true, ignoreCase: true }, 'cycle: --loop -> --loop'],
    [{ shortcuts: { '--a': ['--b', 'c'] as never } }, "shortcut '--a': write its words as one string"],
    [{ shortcuts: { '--a': '"' } }, "shortcut '--a': the quote"],
    [{ shortcuts: { '-v': '-r' } }, "'-v' is already a spelling of a shortcut"],
  ])('%j is a mistake', (settings, mistake) =>
    expect(mistakes(inDialect(settings))).toEqual([expect.stringContaining(mistake)]),
  );
});

test('stops ends option parsing after its option, as -- does', () => {
  class Python {
    @Flag({ short: 'u' }) unbuffered = false;
    @Option({ short: 'm', stops: true }) module?: string;
    @Rest({ afterDashes: true }) args!: string[];
  }
  expect(parseInto(Python, '-um pip -u -- --help')).toEqual({
    unbuffered: true,
    module: 'pip',
    args: ['-u', '--', '--help'],
  });
});
