import { parse as parseToml } from 'smol-toml';
import { describe, expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { Command, Flag, Option, Rest, Subcommand, integer } from 'argclass';
import { configFile } from 'argclass/files';
import { failure } from '../../../support/parse.js';
import { Ship, among, complaints, configured } from '../ship.js';

const read = (json: string, line?: string) => configured(Ship, { '.shiprc.json': json }, line);
const faults = (json: string) => complaints(Ship, { 'a.json': json }, '--config a.json');

describe('the keys of a config file', () => {
  it.each(['maxAge', 'max-age', 'max_age'])('may be written as %s', (key) => {
    expect(read(`{"${key}": "2s"}`).maxAge).toBe(2000);
  });

  it("may be an alias, or a grouped option's long name", () => {
    expect(read('{"server": "a", "dbPort": 1}')).toMatchObject({ host: 'a', db: { port: 1 } });
  });

  it.each([
    ['{"maxAeg": 1}', "unknown key 'maxAeg' | Did you mean 'maxAge'?"],
    ['{"max_aeg": 1}', "unknown key 'max_aeg' | Did you mean 'max_age'?"],
    ['{"--max-age": 1}', "unknown key '--max-age' | Did you mean 'max-age'?"],
    ['{"db": {"prot": 1}}', "unknown key 'db.prot' | Did you mean 'port'?"],
    ['{"db": {"$schema": 1}}', "unknown key 'db.$schema'"],
    ['{"pull": {"host": 1}}', "unknown key 'pull.host'"],
    ['{"tokne": 1}', "unknown key 'tokne'"],
    ['{"config": "b.json"}', "'config' cannot be set in this file"],
    ['{"\\u001b[2J": 1}', "unknown key '\\x1b[2J'"],
    ['{"host": "a", "host": "b"}', "key 'host' is given twice"],
    ['{"pull": {}, "pull": {}}', "key 'pull' is given twice"],
    ['{"dryRun": true, "dry-run": true}', "keys 'dryRun' and 'dry-run' are the same setting"],
    ['{"db": {"port": 1}, "db-port": 2}', "keys 'db.port' and 'db-port' are the same setting"],
  ])('are refused in %s', (json, message) => {
    expect(faults(json)).toEqual([`a.json:1: ${message}`]);
  });

  it('are all reported, up to fifty', () => {
    const keys = Array.from({ length: 100_000 }, (_, at) => `"key${at}": 1`);
    expect(faults(`{${keys.join(',\n')}}`).at(-1)).toBe("a.json:50: unknown key 'key49'");
  });

  it('cannot reach a prototype', () => {
    expect(faults('{"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}')).toEqual([
      "a.json:1: unknown key '__proto__'",
      "a.json:1: unknown key 'constructor'",
    ]);
    expect([...read('{"define": {"__proto__": "a"}}').define]).toEqual([['__proto__', 'a']]);
    expect({}).not.toHaveProperty('polluted');
  });

  it("tell a command from an option of the same name, and a command's option from a global one", () => {
    class Build {
      @Option({ long: 'jobs' }) workers = 0;
    }
    @Command({ name: 'app', plugins: [configFile(), { commands: { extra: { command: class {} as never } } }] })
    class App {
      @Flag({ aliases: ['--build'] }) first = false;
      @Option({ global: true, aliases: ['j='] }) jobs = 0;
      @Subcommand(Build) build?: Build;
      @Rest() others!: string[];
    }
    expect(configured(App, { '.apprc': '{"build": true, "j": 1}' })).toMatchObject({ first: true, jobs: 1 });
    expect(configured(App, { '.apprc': '{"build": {"jobs": 2}}' }, 'build')).toMatchObject({
      jobs: 0,
      build: { workers: 2 },
    });
    expect(complaints(App, { '.apprc': '{"others": [], "extra": {}}' })).toHaveLength(2);
  });
});

describe('the values of a config file', () => {
  it('keep every digit of a JSON number, or are refused', () => {
    expect(read('{"buildId": 9007199254740993, "host": 1.10}')).toMatchObject({
      buildId: 9007199254740993n,
      host: '1.10',
    });
    expect(faults('{"db": {"port": 9007199254740993}}')).toEqual([expect.stringContaining('too many digits')]);
  });

  it('ask for the default with null, whatever a weaker file says', () => {
    const files = {
      'home/.shiprc': '--host a --color --db-port 1',
      '.shiprc': '{"host": null, "color": false, "db": null}',
    };
    expect(configured(Ship, files)).toMatchObject({ host: 'localhost', color: 'never', db: { port: 1 } });
  });

  it.each([
    ['{"tags": "a,b"}', { tags: ['a,b'] }],
    ['{"tags": []}', { tags: [] }],
    ['{"range": [1, 2]}', { range: [[1, 2]] }],
    ['{"tags": [["a"], "b"]}', { tags: ['a', 'b'] }],
    ['{"define": ["a=b=c"]}', { define: new Map([['a', 'b=c']]) }],
    ['{"dryRun": "yes", "verbose": true}', { dryRun: true, verbose: 1 }],
    ['{"color": "always", "host": ""}', { color: 'always', host: '' }],
    ['{"db": {"port": 80.0}, "buildId": 1.00, "host": 1.0}', { db: { port: 80 }, buildId: 1n, host: '1.0' }],
    ['// nothing yet', { host: 'localhost' }],
  ])('are read from %s', (json, expected) => {
    expect(read(json)).toMatchObject(expected);
  });

  it.each([
    ['[]', 'a.json: expected keys with values'],
    ['{"pull": 1}', "a.json:1, key 'pull': expected keys with values"],
    ['{"host": {}}', "a.json:1, key 'host': expected text, a number, true or false"],
    ['{"host": [["a"]]}', "a.json:1, key 'host': expected text, a number, true or false"],
    ['{"tags": [null]}', "a.json:1, key 'tags': expected text, a number, true or false"],
    ['{"host": ["a", "b"]}', "invalid value for --host (from a.json:1, key 'host'): expected 1 value"],
    ['{"define": {"a=b": 1}}', "a.json:1, key 'define': a name in it is empty, holds '=' or is given twice"],
    ['{"define": {"a": 1, "a": 2}}', "a.json:1, key 'define': a name in it is empty, holds '=' or is given twice"],
  ])('are refused in %s', (json, message) => {
    expect(faults(json)).toEqual([message]);
  });
});

describe('a JSON syntax error', () => {
  it.each([
    ['{\n"host": "a"\n"tags": []}', "3: syntax error: expected ','"],
    ['{"host" "a"}', "1: syntax error: expected ':'"],
    ['{\n"host": "a"', "2: syntax error: expected '}'"],
    ['{"host": NaN}', '1: syntax error: JSON has no NaN; write a number or null'],
    ['{"host": -Infinity}', '1: syntax error: JSON has no -Infinity; write a number or null'],
    ['{"host": undefined}', '1: syntax error: JSON has no undefined; write a number or null'],
    ['{"dryRun": True}', '1: syntax error: JSON has no True; write true, false or null'],
    ['{"host": None}', '1: syntax error: JSON has no None; write true, false or null'],
    ...['007', '0x1f', '1_000', '+1', '.5', '-.5', '1.'].map((text) => [
      `{"host": ${text}}`,
      '1: syntax error: invalid number',
    ]),
    ['{"host": 10s}', '1: syntax error: unexpected text; keys and strings need straight double quotes'],
    ['{"host": }', '1: syntax error: expected a value'],
    ['{“host”: 1}', '1: syntax error: unexpected text; keys and strings need straight double quotes'],
    ['{"host": "C:\\Users"}', '1: syntax error: invalid escape; write a backslash as \\\\'],
    ['{"host": "a\n}', '1: syntax error: the quote " is not closed on its line'],
    [
      '{}\n\x1a',
      '2: syntax error: unexpected text; keys and strings need straight double quotes (the line has the invisible character U+001A)',
    ],
    [
      '```json\n{}\n```',
      '1: syntax error: unexpected text; keys and strings need straight double quotes (the line is a Markdown fence; delete it)',
    ],
    ['{}\n{}', '2: syntax error: text after the end of the settings'],
  ])('in %j gives the file and line', (json, message) => {
    expect(faults(json)).toEqual([`a.json:${message}`]);
  });

  it('is also what endless nesting gets', () => {
    expect(faults('['.repeat(1_000_000))).toEqual(['a.json:1: values are nested more than 64 levels deep']);
    expect(failure(Ship, '', among({ '.shiprc.json': '['.repeat(65) })).code).toBe('limit-exceeded');
  });
});

describe('other formats', () => {
  const parsers = { '.toml': parseToml, '.yaml': parseYaml };
  class Run {
    @Option({ type: integer() }) jobs = 1;
  }
  @Command({ name: 'app', plugins: [configFile({ option: 'config', parsers })] })
  class App {
    @Option() release = '';
    @Option({ type: Date }) since?: Date;
    @Option({ type: BigInt }) id?: bigint;
    @Option({ choices: [1, 2] }) level: 1 | 2 = 1;
    @Option() tags: string[] = [];
    @Flag() dryRun = false;
    @Subcommand(Run) run?: Run;
  }
  @Command({ name: 'app', plugins: [configFile({ option: 'config', parsers })] })
  class Guarded extends App {
    @Option({ secret: true, type: integer() }) pin?: number;
  }
  const withParser = (parser: (text: string) => unknown) => {
    @Command({ name: 'app', plugins: [configFile({ parsers: { '.x': parseToml, '.own.x': parser } })] })
    class Own extends App {}
    return Own;
  };

  it.each([
    ['.apprc.toml', 'release = "1.10"\nsince = 2025-03-04\nlevel = 2\ntags = ["a"]\ndry_run = true\n[run]\njobs = 4'],
    ['.apprc.yaml', 'release: "1.10"\nsince: 2025-03-04\nlevel: 2\nid:\ntags:\n  - a\ndry-run: true\nrun:\n  jobs: 4'],
  ])('are read from %s, and from a named file with that extension', (name, text) => {
    const expected = {
      release: '1.10',
      since: new Date('2025-03-04'),
      level: 2,
      tags: ['a'],
      dryRun: true,
      run: { jobs: 4 },
    };
    const named = `A${name.toUpperCase()}`;
    expect(configured(App, { [name]: text }, 'run')).toEqual(expected);
    expect(configured(App, { [named]: `\uFEFF${text}` }, `run --config ${named}`)).toEqual(expected);
  });

  it.each([
    ['.apprc.toml', 'level = 1\nrelease = ', /^.apprc.toml:2: syntax error: Invalid TOML document: .+$/],
    ['.apprc.yaml', 'level: 1\nlevel: 2', /^.apprc.yaml:2: syntax error: Map keys must be unique/],
    ['.apprc.toml', 'level = 1\nid\u00a0= 1', /^.apprc.toml:2: syntax error: .* \(the line has a no-break space; /],
    ['.apprc.toml', '[run]\njbos = 1', /^.apprc.toml: unknown key 'run.jbos' \| Did you mean 'jobs'\?$/],
    ['.apprc.toml', '[__proto__]\npolluted = 1', /^.apprc.toml: unknown key '__proto__'$/],
    ['.apprc.yaml', 'release: 1.10', /^.apprc.yaml, key 'release': put this number in quotes/],
    ['.apprc.yaml', 'id: 9007199254740993', /^.apprc.yaml, key 'id': put this number in quotes/],
    ['.apprc.yaml', 'run: &loop\n  jobs: *loop', /^.apprc.yaml: values are nested more than 64 levels deep$/],
  ])('get a clear error for %s holding %j', (name, text, message) => {
    expect(complaints(App, { [name]: text })).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ['.apprc.json', '{"pin": hunter2}'],
    ['.apprc.json', '{"pin": "hunter2"}'],
    ['.apprc.json', '{"pin": ["hunter2", {}]}'],
    ['.apprc.json', '{"pni": "hunter2"}'],
    ['.apprc.toml', 'pin = hunter2'],
    ['.apprc.yaml', 'pin: *hunter2'],
    ['.apprc.yaml', '{ pin:hunter2 }'],
    ['.apprc.yaml', 'pin: "hunter2\nlevel: ['],
  ])('keep a secret out of the error for %s holding %j', (name, text) => {
    expect(failure(Guarded, '', among({ [name]: text })).text).not.toContain('hunter2');
  });

  it('may come from a parser that gives a Map or a bigint, chosen by the longest extension', () => {
    const Own = withParser((text) => new Map([['id', BigInt(text)]]));
    expect(configured(Own, { '.apprc.own.x': '9007199254740993' }).id).toBe(9007199254740993n);
  });

  it('are read at once when one object is shared a billion times', () => {
    const shared = Array.from({ length: 30 }).reduce((inner) => [inner, inner], 'a');
    expect(
      complaints(
        withParser(() => ({ tags: shared })),
        { '.apprc.own.x': 'x' },
      ),
    ).toHaveLength(1);
  });

  it('refuse a value that has no text', () => {
    const Own = withParser(() => ({ since: new Date(NaN), tags: new Set(['a']) }));
    expect(complaints(Own, { '.apprc.own.x': 'x' })).toEqual(
      ['since', 'tags'].map((key) => `.apprc.own.x, key '${key}': expected text, a number, true or false`),
    );
  });

  it('cannot come from an asynchronous parser under parseInto', () => {
    const Own = withParser(() => Promise.reject(new Error('late')));
    expect(() => configured(Own, { '.apprc.own.x': 'x' })).toThrow("'.own.x' is asynchronous; use parseIntoAsync()");
  });
});
