import { Argument, Chain, Command, DefinitionError, Flag, Group, Option, Rest, Subcommand } from 'argclass';
import { anyOf, atMostOne, integer, number, parseDetailed, parseInto, usage } from 'argclass';
import { describe, expect, test } from 'vitest';
import { decorate } from '../../../src/core/decorators/protocol.js';
import { codes, mistakes, thrown } from '../../support/parse.js';

/** A class whose fields have these decorators, past the reach of the type checker. */
function cli(fields: Record<string, unknown>, settings?: object, initial: object = {}) {
  class Cli {
    constructor() {
      Object.assign(this, initial);
    }
  }
  for (const [field, decorator] of Object.entries(fields)) decorate(Cli, decorator, field);
  if (settings) decorate(Cli, Command(settings));
  return Cli;
}
const [flag, option, argument, subcommand, group, chain] = [Flag, Option, Argument, Subcommand, Group, Chain] as any[];
class Empty {}

describe('names', () => {
  test.each([
    ['dryRun', '--dry-run'],
    ['useHTTPProxy', '--use-http-proxy'],
    ['baseURLs', '--base-urls'],
    ['ipv6Only', '--ipv6-only'],
    ['dry_run', '--dry-run'],
    ['_quiet', '--quiet'],
    ['noCache', '--no-cache'],
    ['größe', '--größe'],
    ['k', '-k'],
    ['K', '-K'],
  ])('%s is %s', (field, spelling) => expect(parseInto(cli({ [field]: Flag }), [spelling])).toEqual({ [field]: true }));

  test('long replaces the derived name, false removes it, and aliases add more', () => {
    class Cli {
      @Flag({ long: 'colour', aliases: ['--color', '-C'], negatable: true }) tint = false;
      @Flag({ long: false, short: 'x', negatable: '+x' }) trace = false;
    }
    expect(parseInto(Cli, '--color -x')).toEqual({ tint: true, trace: true });
    expect(parseInto(Cli, '-Cx --no-color +x')).toEqual({ tint: false, trace: false });
    expect(codes(Cli, '--tint --trace')).toEqual(['unknown-option', 'unknown-option']);
  });
});

describe('fields', () => {
  test('private fields and accessors work', () => {
    class Cli {
      @Option() #port = 80;
      @Flag({ requires: ['#port'] }) private open = false;
      @Option accessor name = '';
      get all() {
        return [this.#port, this.open, this.name];
      }
    }
    expect(parseInto(Cli, '--port 1 --open --name n').all).toEqual([1, true, 'n']);
  });

  test('the initialiser tells the type, and is itself neither converted nor checked', () => {
    const initial = { a: 1, b: 1n, c: false, d: [1], e: new Map([['k', 1]]), f: 'off', g: null };
    const Cli = cli(
      { a: Option, b: Option, c: Option, d: Option, e: Option, f: option({ choices: ['on'] }), g: Option },
      {},
      initial,
    );
    expect(parseInto(Cli, '-a2 -b3 -c yes -d4 -d5 -e x=6 -g7')).toEqual({
      a: 2,
      b: 3n,
      c: true,
      d: [4, 5],
      e: new Map([['x', 6]]),
      f: 'off',
      g: '7',
    });
  });

  test("with nargs '?', a boolean initialiser does not make the value a boolean", () => {
    class Cli {
      @Option('?') color: string | boolean = false;
    }
    expect(parseInto(Cli, '--color auto').color).toBe('auto');
  });

  test('a list initialiser makes an argument a list', () => {
    expect(parseInto(cli({ files: Argument }, {}, { files: [] }), 'a b')).toEqual({ files: ['a', 'b'] });
  });

  test('a type that gives lists fills a list field without nesting', () => {
    const type = (text: string) => text.split('+');
    const Cli = cli({ tags: option({ type }), files: argument({ type }) }, {}, { tags: [], files: [] });
    expect(parseInto(Cli, '--tags a+b --tags c d+e f')).toEqual({ tags: ['a', 'b', 'c'], files: ['d', 'e', 'f'] });
  });
});

describe('inheritance', () => {
  @Command({ description: 'Base', rules: [atMostOne('quiet', 'loud')] })
  class Base {
    @Option({ short: 'p' }) port = 1;
    @Flag quiet = false;
    @Flag loud = false;
  }
  @Command({ version: '2' })
  class Child extends Base {
    @Option({ short: 'P' }) override port = 2;
    @Flag extra = false;
  }

  test("a subclass has its base's parameters, settings and rules, and may redeclare", () => {
    expect(parseInto(Child, '-P3 --quiet --extra')).toEqual({ port: 3, quiet: true, loud: false, extra: true });
    expect(codes(Child, '-p3 --quiet --loud')).toEqual(['unknown-option', 'conflict']);
    expect(usage(Child)).toMatch(/^Base\n/);
  });

  test('the base is not changed', () => {
    expect(codes(Base, '-p3 --extra -V')).toEqual(['unknown-option', 'unknown-option']);
  });

  test('a subclass with no decorators works, with its own defaults', () => {
    class Plain extends Base {
      override port = 9;
    }
    expect(parseInto(Plain, '--quiet')).toMatchObject({ port: 9, quiet: true });
  });
});

describe('@Group', () => {
  class Tls {
    @Flag verify = false;
  }
  @Command({ rules: [atMostOne('host', 'socket')] })
  class Endpoint {
    @Option host = 'localhost';
    @Option socket?: string;
    @Group(Tls, { prefix: 'tls' }) tls!: Tls;
  }
  class Proxy {
    @Group(Endpoint) listen!: Endpoint;
    @Group(Endpoint, { prefix: 'up', section: 'Upstream' }) up = Object.assign(new Endpoint(), { host: 'origin' });
    @Flag({ requires: ['up.tls.verify'] }) strict = false;
  }

  test('holds its parameters as a nested instance, with prefixes that add up', () => {
    const { value, sourceOf } = parseDetailed(Proxy, '--host a --up-tls-verify --strict');
    expect(value).toMatchObject({
      listen: { host: 'a', tls: { verify: false } },
      up: { host: 'origin', tls: { verify: true } },
    });
    expect(value.listen).toBeInstanceOf(Endpoint);
    expect([sourceOf('listen.host'), sourceOf('host', value.up)]).toEqual(['argv', 'default']);
    expect(() => sourceOf('hots')).toThrow(DefinitionError);
  });

  test('brings its rules and its section', () => {
    expect(codes(Proxy, '--up-host a --up-socket b')).toEqual(['conflict']);
    expect(codes(Proxy, '--strict')).toEqual(['unmet-requirement']);
    expect(usage(Proxy)).toMatch(/Upstream:\n +--up-host <up-host> +\[default: origin\]/);
  });
});

describe('mistakes', () => {
  test('all are listed in one error, with class and field', () => {
    const Cli = cli({ a: flag({ short: 'b' }), b: Flag, c: option({ nargs: 0, shrot: 'c' }) }, { nmae: 'x' });
    expect(thrown(DefinitionError, () => parseInto(Cli, [])).message).toBe(`4 mistakes:
  - Cli: @Command has no setting 'nmae'; did you mean 'name'?
  - Cli.c: @Option has no setting 'shrot'; did you mean 'short'?
  - Cli.c: 'nargs' must be a count above 0, [min, max], '?', '*' or '+'
  - Cli.b: '-b' is already a spelling of a`);
  });

  test.each<[string, Record<string, unknown>, object?, object?]>([
    ["no setting 'default'", { x: option({ default: 1 }) }],
    ["no setting 'constructor'", { x: option({ constructor: 1 }) }],
    ["no setting 'type'", { x: flag({ type: String }) }],
    ['takes an object of settings', { x: flag(3) }],
    ["'hidden' must be of type boolean", { x: flag({ hidden: null }) }],
    ["'style' must be one of gnu,", {}, { style: 'dos' }],
    ["'nargs' must be", { x: option([2, 1]) }],
    ["'nargs' must be", { x: option([1, 2, 3]) }],
    ["'nargs' must be", { x: option(1.5) }],
    ["'nargs' must be", { x: option('many') }],
    ["'short' must be one character", { x: flag({ short: '-x' }) }],
    ["'long' must be a name with no dashes", { x: flag({ long: '--x' }) }],
    ["'--a b' cannot be a spelling", { x: flag({ aliases: ['--a b'] }) }],
    ["'--' cannot be a spelling", { x: flag({ aliases: ['--'] }) }],
    ["'--a=b' cannot be a spelling", { x: flag({ aliases: ['--a=b'] }) }],
    ['it has no spelling', { xy: flag({ long: false }) }],
    ["'negatable' must give the spelling", { x: flag({ negatable: true }) }],
    ["'--no-cache' is already a spelling of cache", { cache: flag({ negatable: true }), noCache: Flag }],
    ["'-X' is already a spelling of x", { x: Flag, X: Flag }, { ignoreCase: true }],
    ['@Flag needs a boolean field', { x: Flag }, {}, { x: 'text' }],
    ['a counting @Flag needs a number field', { x: flag({ count: true }) }, {}, { x: false }],
    ["'choices' is empty", { x: option({ choices: [] }) }],
    ["'type' must be a function", { x: option({ type: {} }) }],
    ['its type cannot be read from text', { x: Option }, {}, { x: /x/ }],
    ["'separator' is empty", { x: option({ separator: '' }) }],
    ["'bare' needs nargs", { x: option({ bare: 1 }) }],
    ["'attached' allows one value", { x: option({ attached: true, nargs: 2 }) }],
    ["'env' must be the name", { x: option({ env: true }) }],
    ['because a takes every word', { a: argument('*'), b: argument('?') }],
    ['a takes the same words', { a: Rest, b: Rest }],
    ["field name 'prot'; did you mean 'port'?", { port: Option, x: flag({ excludes: ['prot'] }) }],
    ["field name 'nope'", { x: flag({ requires: anyOf('x', anyOf('nope')) }) }],
    ["field name 'nope'", { x: Flag }, { rules: [atMostOne('x', 'nope')] }],
    ["'requires' takes a list", { x: flag({ requires: {} }) }],
    ["'rules' takes atMostOne", {}, { rules: [anyOf('x')] }],
    ['@Subcommand needs a class', { x: subcommand(undefined) }],
    ['@Group needs a class', { x: group(undefined) }],
    ["step '-x' needs a class", { x: chain({ '-x': undefined }) }],
    ['at least one step', { x: chain() }],
    ["x is already the command's chain", { x: chain({ a: Empty }), y: chain({ b: Empty }) }],
    ["give a class or 'load', not both", { x: subcommand(Empty, { load: () => Empty }) }],
    ["'x' is already a name of x", { x: Subcommand(Empty), y: Subcommand(Empty, { aliases: ['x'] }) }],
    ["'' cannot be the name of a command", { x: Subcommand(Empty, { name: '' }) }],
    ['x is already the default', { x: Subcommand(Empty, { default: true }), y: Subcommand(Empty, { default: true }) }],
    ["'-x' is also a spelling", { x: Flag, steps: Chain({ '-x': Empty }) }],
    ['cannot be in a group', { g: Group(cli({ x: Subcommand(Empty) })) }],
    ["'subcommandRequired' needs a subcommand", {}, { subcommandRequired: true }],
    ["'assign' must be one character", {}, { assign: '::' }],
    ['configFile(), not configFile', {}, { plugins: [() => ({})] }],
    ['cannot be the name of a field', { ['__proto__']: Flag }],
  ])('%s', (mistake, fields, settings, initial) => {
    expect(mistakes(cli(fields, settings, initial))).toEqual([expect.stringContaining(mistake)]);
  });

  test('a decorator in the wrong place', () => {
    const command: any = Command;
    @flag
    class Cli {
      @flag static shared = false;
      @flag method() {}
      @command() field = 1;
      @flag @option twice = false;
      @flag [Symbol.iterator] = false;
    }
    expect([...mistakes(Cli)].sort()).toEqual([
      'Cli.Symbol(Symbol.iterator): @Flag belongs on a field, not on a symbol',
      'Cli.field: @Command belongs on a class, not on a field',
      'Cli.method: @Flag belongs on a field, not on a method',
      'Cli.shared: @Flag belongs on a field, not on a static field',
      'Cli.twice: a field takes one argclass decorator, not two',
      'Cli: @Flag belongs on a field, not on a class',
    ]);
  });

  test('a command that is its own default, or its own group', () => {
    const [Default, Grouped] = [cli({}), cli({})];
    decorate(Default, Subcommand(Default, { default: true }), 'again');
    decorate(Grouped, Group(Grouped), 'again');
    expect(mistakes(Default)).toEqual(['Cli.again: a command cannot be its own default']);
    expect(mistakes(Grouped)).toEqual(['Cli.again: a group cannot hold itself']);
  });

  test('something that is no class, and a range that holds no value', () => {
    expect(mistakes(new Empty() as never)).toEqual(['argclass needs a class']);
    expect(() => integer({ min: 2, max: 1 })).toThrow('integer(): no value is 2..1');
    expect(() => number({ above: 1, max: 1 })).toThrow('number(): no value is > 1, <= 1');
  });
});
