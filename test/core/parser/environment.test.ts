import {
  Argument,
  Command,
  Flag,
  Group,
  Option,
  Subcommand,
  atMostOne,
  parseDetailed,
  parseInto,
  usage,
} from 'argclass';
import { expect, test } from 'vitest';
import { classOf } from '../../support/build-class.js';
import { failure } from '../../support/parse.js';

class Db {
  @Option host = 'localhost';
}
class Serve {
  @Argument({ env: 'ROOT' }) root!: string;
  @Argument index!: string;
  @Option workers = 1;
}
@Command({ envPrefix: 'APP', rules: [atMostOne('json', 'yaml')] })
class Cli {
  @Option({ env: 'PORT', validate: (port) => (port === 13 ? 'unlucky' : undefined) }) port = 80;
  @Flag dryRun = true;
  @Flag({ count: true }) verbose = 0;
  @Option tags = ['default'];
  @Option({ separator: ':' }) path?: string[];
  @Option({ nargs: 2, type: Number }) size?: [number, number];
  @Option({ nargs: 2, multiple: true }) swap?: [string, string][];
  @Option({ map: true }) label?: Map<string, string>;
  @Option({ env: false }) local = '';
  @Flag json = false;
  @Flag yaml = false;
  @Group(Db, { prefix: 'db' }) db!: Db;
  @Subcommand(Serve) serve?: Serve;
}

test.each<[Record<string, string>, object]>([
  [{ PORT: '1', APP_PORT: '2' }, { port: 1 }],
  [{ PORT: '' }, { port: 80 }],
  [{ APP_DRY_RUN: 'Off' }, { dryRun: false }],
  [{ APP_VERBOSE: '3' }, { verbose: 3 }],
  [{ APP_VERBOSE: 'yes' }, { verbose: 1 }],
  [{ APP_TAGS: 'a,b c' }, { tags: ['a', 'b c'] }],
  [{ APP_PATH: 'a,b:c' }, { path: ['a,b', 'c'] }],
  [{ APP_SIZE: '1,2' }, { size: [1, 2] }],
  [
    { APP_SWAP: 'a,b,c,d' },
    {
      swap: [
        ['a', 'b'],
        ['c', 'd'],
      ],
    },
  ],
  [
    { APP_LABEL: 'a=1,b=2' },
    {
      label: new Map([
        ['a', '1'],
        ['b', '2'],
      ]),
    },
  ],
  [{ APP_LOCAL: 'x' }, { local: '' }],
  [{ APP_DB_HOST: 'h' }, { db: { host: 'h' } }],
])('%j', (env, fields) => expect(parseInto(Cli, [], { env })).toMatchObject(fields));

test.each([
  [{ PORT: 'x' }, "invalid value 'x' for --port (from PORT): expected a number such as 12 or 1.5"],
  [{ PORT: '13' }, 'invalid value for --port (from PORT): unlucky'],
  [{ APP_SIZE: '1' }, 'invalid value for --size (from APP_SIZE): expected 2 values'],
  [{ APP_JSON: '1', APP_YAML: '1' }, '--yaml (from APP_YAML) cannot be used with --json (from APP_JSON)'],
])('a problem with %j names the variable', (env, message) => {
  expect(failure(Cli, [], { env }).problems).toEqual([{ code: expect.any(String), message }]);
});

test('the command line wins, also over a bad or an excluded variable', () => {
  const env = { PORT: 'x', APP_TAGS: 'e', APP_JSON: '1', APP_VERBOSE: '2' };
  const { value, sourceOf } = parseDetailed(Cli, '--port 1 --tags a --yaml', { env });
  expect(value).toMatchObject({ port: 1, tags: ['a'], json: false, yaml: true });
  expect(['port', 'verbose', 'json'].map((field) => sourceOf(field))).toEqual(['argv', 'env', 'default']);
});

test('a subcommand inherits the prefix, and a variable can stand in for a required argument', () => {
  const { value, sourceOf } = parseDetailed(Cli, 'serve i', { env: { ROOT: 'r', APP_WORKERS: '4' } });
  expect(value.serve).toEqual({ root: 'r', index: 'i', workers: 4 });
  expect([sourceOf('root'), sourceOf('port')]).toEqual(['env', 'default']);
  expect(failure(Cli, 'serve i').problems).toEqual([
    { code: 'missing-argument', message: 'missing argument <root>', hints: ['You can also set ROOT.'] },
  ]);
});

test("the process's environment is the default, and help names a variable but never its value", () => {
  process.env['APP_DB_HOST'] = 'hush';
  try {
    expect(parseInto(Cli, [], { cwd: '/' }).db.host).toBe('hush');
    expect(usage(Cli)).toContain('[env: APP_DB_HOST]');
    expect(usage(Cli)).not.toContain('hush');
  } finally {
    delete process.env['APP_DB_HOST'];
  }
});

test('of several variables, the first that is set counts and is named', () => {
  const Cli = classOf({ port: Option({ type: Number, env: ['NEW', 'OLD'] }) });
  expect(parseInto(Cli, '', { env: { NEW: '1', OLD: '2' } })).toEqual({ port: 1 });
  expect(parseInto(Cli, '', { env: { NEW: '', OLD: '2' } })).toEqual({ port: 2 });
  expect(failure(Cli, '', { env: { OLD: 'x' } }).message).toContain('(from OLD)');
});

test('with envPath, variables carry the path, but for a shared global or a prefix of its own', () => {
  @Command({ envPrefix: 'APP', envPath: true })
  class Base {
    @Flag({ global: true }) quiet = false;
  }
  class AddAll extends Base {
    @Flag all = false;
  }
  const Remote = classOf({ addAll: Subcommand(AddAll), own: Subcommand(classOf({ all: Flag() }, { envPrefix: 'X' })) });
  class App extends Base {
    @Subcommand(Remote) remote?: object;
  }
  const parse = (line: string, ...names: string[]) =>
    parseInto(App, line, { env: Object.fromEntries(names.map((name) => [name, '1'])) }).remote;
  expect(parse('remote add-all', 'APP_REMOTE_ADD_ALL_ALL', 'APP_QUIET')).toEqual({
    addAll: { all: true, quiet: true },
  });
  expect(parse('remote add-all', 'APP_ALL', 'APP_REMOTE_ADD_ALL_QUIET')).toEqual({
    addAll: { all: false, quiet: false },
  });
  expect(parse('remote own', 'X_ALL')).toEqual({ own: { all: true } });
});
