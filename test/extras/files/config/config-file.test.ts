import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { Chain, Command, Flag, Option, Subcommand, parseDetailed, parseInto, parseIntoAsync, usage } from 'argclass';
import { configFile } from 'argclass/files';
import { failure, requested } from '../../../support/parse.js';
import { Ship, among, complaints, configured } from '../ship.js';

describe('which config files are read', () => {
  it('lets each file override those before it: home, then cwd, then --config', () => {
    const order = ['home/.shiprc', 'home/.shiprc.json', '.shiprc', '.shiprc.json', 'named'];
    for (const [at, strongest] of order.entries()) {
      const files = Object.fromEntries(order.map((name, rank) => [name, rank <= at ? `{"host": "${name}"}` : '']));
      expect(configured(Ship, files, '--config named').host).toBe(strongest);
    }
  });

  it('merges files key by key, and replaces a list whole', () => {
    const files = {
      'home/.shiprc': '--db-user me --db-port 1 --tags a',
      '.shiprc': '{"db": {"port": 2}, "tags": ["b"]}',
    };
    expect(configured(Ship, files)).toMatchObject({ db: { user: 'me', port: 2 }, tags: ['b'] });
  });

  it('yields to the environment and the command line, as sourceOf tells', () => {
    const { cwd } = among({ '.shiprc': '--host file --max-age 1s --tags file' });
    const details = parseDetailed(Ship, '--tags typed', { cwd, env: { SHIP_HOST: 'variable' } });
    expect(details.value).toMatchObject({ tags: ['typed'], host: 'variable', maxAge: 1000 });
    expect(['tags', 'host', 'maxAge', 'color'].map((field) => details.sourceOf(field))).toEqual([
      'argv',
      'env',
      'config',
      'default',
    ]);
  });

  it('takes the home folder from USERPROFILE if HOME is not set, and calls it ~', () => {
    const { cwd, env } = among({ 'home/.shiprc': '--oops' });
    expect(failure(Ship, '', { cwd, env: { USERPROFILE: env.HOME } }).message).toMatch(/^~\/.shiprc:1: /);
  });

  it('reads a file once when it is found in several ways', () => {
    const { cwd } = among({ '.shiprc': '--oops' });
    expect(failure(Ship, '--config ./.shiprc', { cwd, env: { HOME: cwd } }).problems).toHaveLength(1);
  });

  it('tells files apart on a drive that numbers them all 0', () => {
    const options = among({ '.shiprc': '-v', 'home/.shiprc': '--dry-run' });
    const stat = vi.spyOn(fs, 'statSync').mockReturnValue({ dev: 1n, ino: 0n } as fs.BigIntStats);
    expect(parseInto(Ship, '', options)).toMatchObject({ verbose: 1, dryRun: true });
    stat.mockRestore();
  });

  it('is content with no default file, but not with a missing named one', () => {
    expect(configured(Ship, {}).host).toBe('localhost');
    expect(complaints(Ship, {}, 'push --config a.json')).toEqual(["cannot read config file 'a.json': no such file"]);
    expect(complaints(Ship, {}, '--config=')).toEqual(["cannot read config file '': no such file"]);
  });

  it('refuses a default file that is there but cannot be read', () => {
    expect(complaints(Ship, { '.shiprc/a': '' })).toEqual([
      "cannot read config file '.shiprc': expected a file, not a folder",
    ]);
  });

  it('refuses a file of more than 16 MiB', () => {
    const options = among({ '.shiprc': '' });
    fs.truncateSync(join(options.cwd, '.shiprc'), 16 * 1024 * 1024 + 1);
    expect(failure(Ship, '', options).code).toBe('limit-exceeded');
  });

  it('shows help, with --config in it, even when a file is broken', () => {
    expect(requested(Ship, '--help', among({ '.shiprc': '{' }))).toMatch(/--config <file> +Read settings from this/);
  });

  it("follows `name`, and the class's own option with its initialiser and variable", () => {
    @Command({ plugins: [configFile({ name: 'other', option: 'settings' })] })
    class App {
      @Option({ short: 'c', env: 'APP_SETTINGS' }) settings = 'app.json';
      @Option() port = 0;
    }
    const files = { '.otherrc': '--port 1', 'app.json': '{"port": 2}', more: '--port 3' };
    expect(configured(App, { '.otherrc': '--port 1' }).port).toBe(1);
    expect(configured(App, files).port).toBe(2);
    expect(configured(App, files, '-c more')).toEqual({ settings: 'more', port: 3 });
    expect(parseInto(App, '', { ...among(files), env: { APP_SETTINGS: 'more' } }).port).toBe(3);
    expect(complaints(App, { '.otherrc': '-c more' })).toEqual([".otherrc:1: '-c' cannot be set in this file"]);
  });

  it('refuses settings that it does not know', () => {
    expect(() => configFile({ nmae: 'x' } as never)).toThrow("configFile(): unknown setting 'nmae'");
    expect(() => configFile({ parsers: { toml: JSON.parse } })).toThrow("as in { '.toml': parse }");
  });
});

describe('values from config files', () => {
  @Command({ name: 'app', plugins: [configFile()] })
  class App {
    @Option({ required: true, choices: ['fast', 'safe'] }) mode!: 'fast' | 'safe';
    @Flag({ excludes: ['yaml'] }) json = false;
    @Flag() yaml = false;
    @Option({ type: async (text: string) => text.length, validate: (size) => (size > 3 ? 'too long' : undefined) })
    size?: number;
  }

  it('meet the same checks as typed ones, and errors name the file, line and key', () => {
    expect(complaints(App, { '.apprc.json': '{\n"mode": "fats"}' })).toEqual([
      "invalid value 'fats' for --mode (from .apprc.json:2, key 'mode'): expected fast or safe | Did you mean 'fast'?",
    ]);
  });

  it('are awaited when their type is asynchronous', async () => {
    const parse = (size: string) => parseIntoAsync(App, '', among({ '.apprc': `--size ${size} --mode safe` }));
    expect(await parse('abc')).toMatchObject({ size: 3, mode: 'safe' });
    await expect(parse('abcd')).rejects.toThrow('invalid value for --size (from .apprc:1): too long');
  });

  it('are not called missing when the file that may hold them is broken', () => {
    expect(complaints(App, { '.apprc': '{"mdoe": "safe"}' })).toHaveLength(1);
  });

  it('give way to an excluding value from the command line or a stronger file, but conflict within one file', () => {
    const home = { 'home/.apprc': '--json --mode safe' };
    expect(configured(App, home, '--yaml')).toMatchObject({ json: false, yaml: true });
    expect(configured(App, { ...home, '.apprc': '--yaml' })).toMatchObject({ json: false, yaml: true });
    expect(configured(App, { ...home, '.apprc': '{"yaml": false}' })).toMatchObject({ json: true, yaml: false });
    expect(complaints(App, { '.apprc': '--json\n--yaml' }, '--mode safe')).toEqual([
      '--yaml (from .apprc:2) cannot be used with --json (from .apprc:1)',
    ]);
  });

  it("are reported in the command's language", () => {
    @Command({
      name: 'app',
      plugins: [configFile({ option: 'config' })],
      messages: { unknownKey: (key) => `clé inconnue ${key}`, configOption: 'Réglages' },
    })
    class Appli {}
    expect(complaints(Appli, { '.apprc': '{"a": 1}' })).toEqual(['.apprc:1: clé inconnue a']);
    expect(usage(Appli)).toContain('Réglages');
  });
});

describe.each([
  ['JSON', (json: string) => json],
  ['an rc file', (_: string, words: string) => words],
])('subcommands in %s', (_, pick) => {
  const rc = (json: string, words: string) => ({ '.shiprc': pick(json, words) });

  it('are set when they are chosen, and are never chosen by the file', () => {
    const files = rc('{"upload": {"retries": 1}, "pull": {"depth": 2}}', 'upload --retries 1\npull --depth 2');
    expect(configured(Ship, files, 'push').push?.retries).toBe(1);
    expect(configured(Ship, files, 'pull').pull?.depth).toBe(2);
    expect(configured(Ship, files)).toEqual(configured(Ship, {}));
  });

  it('are checked for typos when they are not chosen', () => {
    expect(complaints(Ship, rc('{"pull": {"depht": 2}}', 'pull --depht 2'), 'push')).toEqual([
      expect.stringMatching(/^.shiprc:1: unknown .*depht' \| Did you mean '-*depth'\?$/),
    ]);
  });

  it('override a global option for themselves alone', () => {
    const files = rc('{"dryRun": true, "pull": {"dryRun": false}}', '--dry-run\npull --no-dry-run');
    expect(['', 'push', 'pull'].map((line) => configured(Ship, files, line).dryRun)).toEqual([true, true, false]);
  });

  class Serve {
    @Option() port = 80;
  }
  class Stop {}

  it('are loaded, if lazy, only when they are chosen', async () => {
    const load = vi.fn(async () => Serve);
    @Command({ name: 'ship', plugins: [configFile()] })
    class Main {
      @Subcommand({ load, description: '' }) serve?: Serve;
      @Subcommand(Stop) stop?: Stop;
    }
    const options = among(rc('{"serve": {"port": 1}}', 'serve --port 1'));
    expect(parseInto(Main, 'stop', options)).toEqual({ stop: {} });
    expect(load).not.toHaveBeenCalled();
    expect((await parseIntoAsync(Main, 'serve', options)).serve?.port).toBe(1);
  });

  it.each<[string, () => any]>([
    ['an ordinary', () => Subcommand(Serve, { default: true })],
    ['a lazy', () => Subcommand({ load: async () => Serve, description: '', default: true })],
  ])('include %s default command, named or not', async (_, decorator) => {
    @Command({ name: 'ship', plugins: [configFile()] })
    class Main {
      @Flag() quiet = false;
      @decorator() serve?: Serve;
      @Subcommand(Stop) stop?: Stop;
    }
    const options = among(rc('{"serve": {"port": 1}, "quiet": true}', '--port\n1\n--quiet'));
    expect(await parseIntoAsync(Main, '', options)).toEqual({ quiet: true, serve: { port: 1 } });
    expect(await parseIntoAsync(Main, 'serve', options)).toEqual({ quiet: true, serve: { port: 1 } });
    expect(await parseIntoAsync(Main, 'stop', options)).toEqual({ quiet: true, stop: {} });
  });

  it('are made by `create` even when they are only checked', () => {
    class Needy {
      @Option() port: number;
      constructor(defaults: { port: number }) {
        this.port = defaults.port;
      }
    }
    @Command({ name: 'ship', plugins: [configFile()] })
    class Main {
      @Subcommand(Needy) needy?: Needy;
    }
    const create = (Class: any) => new Class({ port: 1 });
    const options = { ...among(rc('{"needy": {"prot": 2}}', 'needy --prot 2')), create };
    expect(failure(Main, '', options).message).toMatch(/unknown .*prot/);
  });

  it('include the steps of a chain, each use of which is set', () => {
    @Command({ name: 'ship', plugins: [configFile()] })
    class Main {
      @Chain({ '-serve': Serve, '-proxy': class extends Serve {} }) steps!: Serve[];
    }
    const files = rc('{"serve": {"port": 1}}', '-serve --port 1');
    const { steps } = configured(Main, files, '-serve -proxy -serve --port 2 -serve');
    expect(steps.map(({ port }) => port)).toEqual([1, 80, 2, 1]);
  });

  it('may have a config file of their own, which cannot reach the options above them', () => {
    @Command({ plugins: [configFile()] })
    class Own extends Serve {}
    @Command({ name: 'ship' })
    class Main {
      @Option({ global: true, secret: true }) key = '';
      @Subcommand(Own) serve?: Own;
    }
    expect(configured(Main, rc('{"port": 1}', '--port 1'), 'serve').serve?.port).toBe(1);
    expect(complaints(Main, rc('{"key": "a"}', '--key a'), 'serve')).toEqual([expect.stringMatching(/key'/)]);
  });
});
