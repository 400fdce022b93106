import { describe, expect, it } from 'vitest';
import { Command, Flag, Option, Subcommand, integer, parseIntoAsync } from 'argclass';
import { configFile } from 'argclass/files';
import { failure } from '../../../support/parse.js';
import { Ship, among, complaints, configured, warned } from '../ship.js';

const rc = (text: string) => ({ '.shiprc': text });

describe('a line of name = value', () => {
  it.each<[string, object]>([
    ['host = a', { host: 'a' }],
    ['host=a', { host: 'a' }],
    ['\thost\t=a b  c \n', { host: 'a b  c' }],
    ["host = O'Neil & Sons", { host: "O'Neil & Sons" }],
    ['host = " a # b "  # note', { host: ' a # b ' }],
    ['host = a ; note\n; another\n# a third', { host: 'a' }],
    ['host = a#b;c=d', { host: 'a#b;c=d' }],
    ['host = --verbose', { host: '--verbose', verbose: 0 }],
    ['host = [::1]', { host: '[::1]' }],
    ['host = C:\\My Files\\', { host: 'C:\\My Files\\' }],
    ['host\u00a0=\u00a0"a"', { host: 'a' }],
    ['host =', { host: '' }],
    ['host = a\nserver = b', { host: 'b' }],
    ['dry-run = yes\nbuild_id = 12345678901234567890\nmaxAge = 1s', { dryRun: true, buildId: 12345678901234567890n }],
    ['--dry-run\nDRY_RUN = off', { dryRun: false }],
    ['verbose = 2\n-v', { verbose: 3 }],
    ['-vv\nverbose = no\nverbose = true', { verbose: 1 }],
    ['tags = a\n--tags b\ntags[] = c,d', { tags: ['a', 'b', 'c,d'] }],
    ['define = a=1\ndefine.b.c = 2', { define: new Map(Object.entries({ a: '1', 'b.c': '2' })) }],
    [
      'range = 1 2 # low\nrange = "3" 4',
      {
        range: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
    ['color = true', { color: 'auto' }],
    ['color = always\ncolor = false', { color: 'never' }],
    ['color = "true"', { color: 'true' }],
    ['--color\nhost = a', { color: 'auto', host: 'a' }],
    ['db.port = 1\ndb-user = me', { db: { port: 1, user: 'me' } }],
    ['; only a comment', { host: 'localhost' }],
  ])('in %j', (text, expected) => {
    const { value, warnings } = warned(Ship, among(rc(text)));
    expect(value).toMatchObject(expected);
    expect(warnings).toEqual([]);
  });

  it('reaches a subcommand by a dotted name, or in its part of the file', () => {
    const files = rc('push.remote = backup\npull.dryRun = true\n\npush\n  retries = 5\npull --depth 1\n  depth = 2');
    expect(configured(Ship, files, 'push')).toMatchObject({ dryRun: false, push: { remote: 'backup', retries: 5 } });
    expect(configured(Ship, files, 'pull')).toMatchObject({ dryRun: true, pull: { depth: 2 } });
  });

  it.each([
    ['host = a\nhots = b', ".shiprc:2: unknown key 'hots' | Did you mean 'host'?"],
    ['db.prot = 1', ".shiprc:1: unknown key 'db.prot' | Did you mean 'db.port'?"],
    ['host.name = a', ".shiprc:1: unknown key 'host.name'"],
    ['__proto__.a = 1', ".shiprc:1: unknown key '__proto__.a'"],
    [`${'a.'.repeat(64)}a = 1`, '.shiprc:1: values are nested more than 64 levels deep'],
    ['config = other', ".shiprc:1: 'config' cannot be set in this file"],
    ['push = 1', ".shiprc:1: 'push' has keys of its own; write 'push.KEY = value'"],
    ['token = a\ntoken = b', ".shiprc:2: option 'token' may be given only once"],
    ['\ndb.port = x', "invalid value 'x' for --db-port (from .shiprc:2): expected a whole number"],
    ['host = "a" b', 'invalid value for --host (from .shiprc:1): expected 1 value'],
    ['\nhost = "a', '.shiprc:2: the quote " is not closed on its line'],
    ['host = #ff0000', ".shiprc:1: '#' starts a comment; put a value that starts with it in quotes"],
    ['verbose = loud', expect.stringContaining(".shiprc:1, key 'verbose': expected true/false")],
    ['tags = ["a", "b"]', expect.stringContaining('.shiprc:1: brackets make no list or map here')],
    ['tags = [\n"a"\n]', expect.stringContaining('.shiprc:1: brackets make no list or map here')],
    ['define = { a = 1 }', expect.stringContaining('.shiprc:1: brackets make no list or map here')],
    ['host = ["a"]', expect.stringContaining('.shiprc:1: brackets make no list or map here')],
    ['host = "a";', expect.stringContaining(".shiprc:1: a line needs no ',' or ';' at its end")],
    ['```ini\nhost = a', '.shiprc:1: the line is a Markdown fence; delete it'],
    ['host = a\n--oops', ".shiprc:2: unknown option '--oops'"],
  ])('is refused in %j', (text, message) => {
    expect(complaints(Ship, rc(text))).toEqual([message]);
  });

  it.each([
    ['host = ${HOST}', 'a variable is not expanded here'],
    ['host = C:\\\\w', 'doubled ones stay doubled'],
    ['host = "C:\\\\w"', 'doubled ones stay doubled'],
    ['host = “a”', 'curly quotes'],
    ['host = a\u200bb', 'U+200B'],
  ])('gets a warning in %j', (text, warning) => {
    expect(warned(Ship, among(rc(text))).warnings).toEqual([expect.stringContaining(warning)]);
  });

  it('stops complaining after fifty problems', () => {
    expect(complaints(Ship, rc('oops = 1\n'.repeat(50_000)))).toHaveLength(50);
  });
});

describe('a file that reads as words alone', () => {
  it("keeps a pair on the next line as its option's value", () => {
    const { value, warnings } = warned(Ship, among(rc('--define\nhost=a')));
    expect(value).toMatchObject({ host: 'localhost', define: new Map([['host', 'a']]) });
    expect(warnings).toEqual([]);
  });

  it('keeps it as an optional value too, with a warning if it names a setting', () => {
    expect(warned(Ship, among(rc('--color\nhost=a')))).toMatchObject({
      value: { color: 'host=a' },
      warnings: ['.shiprc:2: this line is read as a value of the option before it; move it above that option'],
    });
    expect(warned(Ship, among(rc('--color\nother=a'))).warnings).toEqual([]);
  });

  it('keeps a whole line among the values of a list, with the same warning', () => {
    @Command({ name: 'ship', plugins: [configFile()] })
    class App {
      @Option({ nargs: '+' }) words?: string[];
      @Option() host = '';
    }
    expect(warned(App, among(rc('--words a\nhost = b')))).toEqual({
      value: { words: ['a', 'host', '=', 'b'], host: '' },
      warnings: [expect.stringContaining('.shiprc:2: this line is read as a value')],
    });
  });

  it('has its own mistakes reported as before', () => {
    expect(complaints(Ship, rc('--define\na=1\n--oops'))).toEqual([".shiprc:3: unknown option '--oops'"]);
  });
});

describe('lines of name = value among other habits', () => {
  class Serve {
    @Option() port = 80;
    @Option({ map: true }) define = new Map<string, string>();
  }
  class Stop {
    @Flag({ deprecatedAliases: ['--kill'] }) force = false;
  }
  const withDefault = (decorator: any) => {
    @Command({ name: 'ship', plugins: [configFile()] })
    class Main {
      @Flag() quiet = false;
      @decorator serve?: Serve;
      @Subcommand(Stop) stop?: Stop;
    }
    return Main;
  };
  const Lazy = withDefault(Subcommand({ load: async () => Serve, description: '', default: true }));
  const Ordinary = withDefault(Subcommand(Serve, { default: true }));

  it.each([
    'port = 1\nquiet = true\nstop.force = true',
    '--port 1\nquiet=true\nstop.force=true',
    'quiet = on\nserve.port = 1\nstop --force',
    'quiet = on\nserve\nport = 1\nstop\nforce = 1',
  ])('reach a default command, lazy or not, in %j', async (text) => {
    for (const Main of [Lazy, Ordinary]) {
      expect(await parseIntoAsync(Main, '', among(rc(text)))).toMatchObject({ quiet: true, serve: { port: 1 } });
      expect(await parseIntoAsync(Main, 'stop', among(rc(text)))).toEqual({ quiet: true, stop: { force: true } });
    }
  });

  it('are not taken from the values of a lazy default command', () => {
    expect(warned(Lazy, among(rc('--define\nquiet=true')), 'stop')).toMatchObject({
      value: { quiet: false },
      warnings: [expect.stringContaining('.shiprc:2: this line is read as a value')],
    });
  });

  it("guess the default command's keys, and warn of an old name", () => {
    expect(complaints(Ordinary, rc('prot = 1'))).toEqual([".shiprc:1: unknown key 'prot' | Did you mean 'port'?"]);
    expect(warned(Ordinary, among(rc('stop.kill = true')), 'stop').warnings).toEqual([
      expect.stringMatching(/^.shiprc:1: .*kill.* deprecated.*force/),
    ]);
  });

  it('leave a dialect that has such words to read them', () => {
    @Command({ name: 'ship', style: 'words', plugins: [configFile()] })
    class Dd {
      @Option() size = 0;
      @Option() input = '';
      @Flag() sync = false;
    }
    expect(configured(Dd, rc('size=9 sync\ninput = a b'))).toEqual({ size: 9, sync: true, input: 'a b' });
  });

  it('turn a negatable option off, and reach a name with dots', () => {
    @Command({ name: 'ship', plugins: [configFile()] })
    class App {
      @Option({ negatable: true }) sign: string | false = 'key';
      @Option({ long: 'log.level' }) level = 0;
    }
    expect(configured(App, rc('sign = false\nlog.level = 2'))).toEqual({ sign: false, level: 2 });
    expect(configured(App, rc('sign = "false"')).sign).toBe('false');
  });

  it.each([
    'pin = hunter2',
    'pni = hunter2',
    '--pni\nhunter2==',
    'v = 1\n--pin\nhunter2==',
    'pin = "hunter2',
    'pin = 1\nhunter2',
    'pin = "1" hunter2',
    'v = hunter2',
  ])('keep a secret out of the error for %j', (text) => {
    @Command({ name: 'ship', plugins: [configFile()] })
    class App {
      @Option({ secret: true, type: integer() }) pin?: number;
      @Flag({ count: true }) v = 0;
    }
    expect(failure(App, '', among(rc(text))).text).not.toContain('hunter2');
  });
});
