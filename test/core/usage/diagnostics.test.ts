import {
  Argument,
  Chain,
  Command,
  CommandError,
  Flag,
  Option,
  Subcommand,
  UsageError,
  parseIntoAsync,
  run,
  usage,
} from 'argclass';
import { describe, expect, test } from 'vitest';
import { codes, failure, requested, sink } from '../../support/parse.js';

class Deploy {
  @Argument target!: string;
  @Option('+') tags?: string[];
  @Option({ short: 'r' }) retries = 0;
  @Option({ secret: true }) token?: string;
}
@Command({ name: 'app' })
class App {
  @Flag({ short: 'v' }) verbose = false;
  @Flag({ short: 'q' }) quiet = false;
  @Option({ short: 'n' }) name?: string;
  @Option({ hidden: true }) internal?: string;
  @Subcommand(Deploy) deploy?: Deploy;
  @Subcommand(Deploy, { hidden: true }) destroy?: Deploy;
}

/** The echoed line of the first problem, and its carets. */
const excerpt = (Class, line) => failure(Class, line).text.split('\n').slice(2, 4);

test('all problems of a line come at once, in order, with their positions', () => {
  expect(failure(App, '--bad --quiet=1 deploy -r x --tags').problems.map(({ code, index }) => [code, index])).toEqual([
    ['unknown-option', 0],
    ['unexpected-value', 1],
    ['invalid-value', 4],
    ['missing-value', 5],
    ['missing-argument', undefined],
  ]);
});

test.each([
  '--nmae x deploy t',
  '--unheard-of x deploy t',
  'deploy t --unheard-of x',
  'deploy t --retrise 3',
  'deploy t -tagrs x',
  'deplyo t --tags x',
])('one slip is one problem: %s', (line) => expect(codes(App, line)).toHaveLength(1));

describe('the caret', () => {
  test.each<[string | string[], string, string]>([
    ['-vxq', 'app -vxq', '      ^'],
    ['-xyz', 'app -xyz', '    ^^^^'],
    ['deploy t -rx', 'app deploy t -rx', '               ^'],
    ['--quiet=loud', 'app --quiet=loud', '            ^^^^'],
    ["-n 名前 deploy t -r '四 五'", "app -n 名前 deploy t -r '四 五'", '                        ^^^^^^^'],
    [['deploy', 't', '--retries=a b'], "app deploy t '--retries=a b'", '                        ^^^'],
    [['deploy', 't', '-r', ''], "app deploy t -r ''", '                ^^'],
  ])('for %j', (line, echoed, carets) => expect(excerpt(App, line)).toEqual([`  ${echoed}`, `  ${carets}`]));

  test('stays in view on a long line, which is cut around it', () => {
    const many = Array<string>(100).fill('--verbose');
    const [line, carets] = excerpt(App, [...many, '--bad', ...many]);
    expect(line).toMatch(/^ {2}… --verbose .* --verbose …$/);
    expect(line.length).toBeLessThanOrEqual(80);
    expect(line.slice(carets.indexOf('^'), carets.length)).toBe('--bad');
  });

  test('stays in view inside a long cluster', () => {
    const [line, carets] = excerpt(App, [`-${'v'.repeat(500)}x${'q'.repeat(500)}`]);
    expect(line.slice(carets.indexOf('^'), carets.length)).toBe('x');
    expect(line.length).toBeLessThanOrEqual(80);
  });
});

test.each([
  ['--verbsoe', "Did you mean '--verbose'?"],
  ['--verb', "Did you mean '--verbose'?"],
  ['-verbose', "Did you mean '--verbose'?"],
  ['--q', "Did you mean '-q'?"],
  ['-Q', "Did you mean '-q'?"],
  ['delpoy', "Did you mean 'deploy'?"],
  ['verbose', "Did you mean '--verbose'?"],
  ['deploy t --verbose', "Put '--verbose' before 'deploy'."],
  ['deploy t -q', "Put '-q' before 'deploy'."],
  ['--retries 3 deploy t', "Put '--retries' after 'deploy'."],
  ['—verbose', "'—verbose' has a long dash or curly quote. Retype it with a plain one."],
  ['deploy t -r “3”', "'“3”' has a long dash or curly quote. Retype it with a plain one."],
  ['deploy –r 3', "'–r' has a long dash or curly quote. Retype it with a plain one."],
  ['deploy --tags a t', "'--tags' took 't' as a value. Put the argument first, or '--' before it."],
  ['--name -v', "To pass it as the value, write '--name=-v'."],
  ['deploy t -file.txt', "To pass it as an argument, put '--' before it."],
])('%s gets the hint: %s', (line, hint) => expect(failure(App, line).problems[0].hints?.[0]).toBe(hint));

test.each(['--internl x', 'destory', 'deploy t --internal x'])('nothing hidden is suggested for %s', (line) => {
  expect(failure(App, line).problems[0].hints).toBeUndefined();
});

describe('with a default subcommand', () => {
  @Command({ version: '1' })
  class Site {
    @Subcommand(
      class {
        @Option p?: string;
      },
      { default: true },
    )
    serve?: object;
    @Subcommand(
      class {
        @Flag watch = false;
      },
    )
    build?: object;
  }

  test.each([
    ['biuld', "Did you mean 'build'?"],
    ['--watch build', "Put '--watch' after 'build'."],
    ['-p1 build', "'build' is a plain word at this point. Put it earlier on the line."],
  ])('%s gets one problem and the hint: %s', (line, hint) =>
    expect(failure(Site, line).problems).toMatchObject([{ hints: [hint] }]),
  );

  test('the version is still known', () => expect(requested(Site, '-p1 --version')).toBe('1\n'));
});

test('a list that swallows several arguments, or -help, is one problem', () => {
  class Copy {
    @Option('+') tag?: string[];
    @Argument from!: string;
    @Argument to!: string;
  }
  expect([codes(Copy, '--tag a b c'), codes(Copy, '-help')]).toEqual([['missing-argument'], ['unknown-option']]);
});

test('control characters in echoed text are escaped', () => {
  const { text, message } = failure(App, ['--\x1b[2J\n\x9b\u202e', 'deploy', 't', '-r', '\x07\t']);
  expect(message).toContain(String.raw`'--\x1b[2J\n\x9b\u202e'`);
  expect(text).toContain(String.raw`'\x07\t'`);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

describe('the output stays short', () => {
  const million = (word: (at: number) => string) => Array.from({ length: 1_000_000 }, (_, at) => word(at));
  test.each<[string, () => string[]]>([
    ['a million unknown options', () => million((at) => `--bad${at}`)],
    ['a million surplus arguments', () => ['deploy', ...million(String)]],
    ['a million bad values', () => ['deploy', 't', ...million(() => '-rx')]],
    ['a million missing values', () => million(() => '-n')],
    ['an option of a megabyte', () => [`--${'x'.repeat(1 << 20)}`]],
    ['a value of a megabyte', () => ['deploy', 't', '-r', `${'1'.repeat(1 << 20)}x`]],
    ['a command of a megabyte', () => ['😀'.repeat(1 << 19)]],
  ])('for %s', (_, words) => {
    const { text, message } = failure(App, words());
    expect(text.length).toBeLessThan(3000);
    expect(message.length).toBeLessThan(1000);
    expect(text).not.toMatch(/\p{Surrogate}/u);
  });
});

describe('a secret', () => {
  @Command({ name: 'login', shortcuts: { '--demo': '--password hunter2 -phunter2 -v' } })
  class Login {
    @Flag({ short: 'v' }) verbose = false;
    @Option({ short: 'p', secret: true, env: 'PASSWORD', validate: (text) => `${text} is weak` }) password = 'hunter2';
    @Option({ secret: true, type: (text) => JSON.parse(text) }) claims?: object;
    @Option({ secret: true, choices: ['hunter2x'] }) pin?: string;
    @Option({ type: Number }) port?: number;
    @Argument({ nargs: '?', choices: ['a'] }) realm?: string;
  }
  class Key {
    @Argument({ type: Number }) id!: number;
    @Argument({ secret: true }) key!: string;
  }
  class Elsewhere {
    @Subcommand(class {}) status?: object;
    @Chain({ step: Deploy }) steps!: Deploy[];
  }
  class Lazy {
    @Subcommand({ load: async () => Deploy }) deploy?: Deploy;
  }

  test.each<[any, string]>([
    [Login, '--password hunter2'],
    [Login, '--bad --password=hunter2'],
    [Login, '-xvphunter2'],
    [Login, '--pasword hunter2'],
    [Login, '--pasword=hunter2'],
    [Login, '--pw hunter2'],
    [Login, '--pw=hunter2'],
    [Login, '-password hunter2'],
    [Login, '-P hunter2'],
    [Login, '-Phunter2'],
    [Login, '—password hunter2'],
    [Login, 'password=hunter2'],
    [Login, '--passwordhunter2'],
    [Login, '--pasword -hunter2'],
    [Login, '-Vxphunter2'],
    [Login, '--password= hunter2'],
    [Login, 'a --password correct hunter2'],
    [Login, '--port --password=hunter2'],
    [Login, '--port -phunter2'],
    [Login, '--claims {hunter2'],
    [Login, '--claims \'{"a": hunter2, "and a long tail": "that JSON.parse leaves out"}\''],
    [Login, '--pin hunter2'],
    [Key, '1 hunter2 extra'],
    [Key, 'hunter2'],
    [Key, '-hunter2 1'],
    [Key, '--hunter2 1'],
    [Elsewhere, 'status --token hunter2'],
    [Elsewhere, '--token=hunter2 status'],
    [App, '-n deploy --token hunter2'],
    [App, '--token hunter2 deploy t'],
    [App, '--tokn=hunter2 deploy t'],
    [App, 'deplyo t --token hunter2'],
    [Lazy, '--token hunter2 deploy t'],
  ])('is masked: %#', async (Class, line) => {
    const error = await parseIntoAsync(Class, line, { env: {} }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(JSON.stringify([error.text, error.problems, error.stack])).not.toContain('unter');
  });

  test('is masked when it comes from a variable, and is never in help', () => {
    expect(failure(Login, '', { env: { PASSWORD: 'hunter2' } }).message).toBe(
      'invalid value for --password (from PASSWORD): *** is weak',
    );
    expect(usage(Login)).not.toContain('hunter2');
  });

  test('is struck from what a command throws, also once converted or escaped', async () => {
    class Fails {
      @Option({ secret: true }) token = '';
      @Option({ secret: true, type: Number }) pin = 0;
      @Option({ secret: true, type: URL }) url?: URL;
      run() {
        throw new CommandError(`${this.token} ${JSON.stringify(this)} refused`);
      }
    }
    const stderr = sink();
    await run(Fails, ['--token', 'a"b-c', '--pin', '0123', '--url', 'https://u:p^w@h'], { stderr });
    expect(stderr.text).toBe('*** {"token":"***","pin":***,"url":"***"} refused\n');
  });

  test('leaves no holes in other text, which would give it away', () => {
    expect(failure(Login, '-pe b').message).toBe(
      "invalid value for --password: *** is weak\ninvalid value 'b' for <realm>: expected a",
    );
    expect(failure(Login, '-pa b').message).toContain('expected a');
  });

  test('does not hide the other words', () => {
    expect(excerpt(Login, '--prot=80 --password x')).toEqual(['  login --prot=80 --password ***', '        ^^^^^^']);
  });
});

test('on a terminal, the diagnostic has colour', async () => {
  const stderr = sink({ isTTY: true });
  await run(App, '--verbos', { stderr, env: {} });
  expect(stderr.text).toContain('\x1b[1;31merror:\x1b[0m');
});
