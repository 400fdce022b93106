import { Argument, Command, Flag, Group, Option, Subcommand, exactlyOne, parseInto, toArgv, usage } from 'argclass';
import { describe, expect, test } from 'vitest';
import { classOf } from '../../support/build-class.js';
import { codes, failure, mistakes } from '../../support/parse.js';

describe('an optional group', () => {
  class Tls {
    @Option({ required: true }) cert!: string;
    @Option({ required: true, env: 'KEY' }) key!: string;
    @Flag({ negatable: true }) verify = true;
    @Flag({ env: 'STRICT' }) strict = false;
    validate() {
      return this.cert.endsWith('.pem') ? undefined : 'not a .pem';
    }
  }
  @Command({ name: 'serve' })
  class Serve {
    @Group(Tls, { optional: true }) tls?: Tls;
  }

  test('is undefined, unrequired and unchecked until one of its parameters is given', () => {
    expect(parseInto(Serve, '', { env: { STRICT: 'false' } }).tls).toBeUndefined();
    expect(parseInto(Serve, '--cert a.pem --key k').tls).toEqual({
      cert: 'a.pem',
      key: 'k',
      verify: true,
      strict: false,
    });
    expect(failure(Serve, '--cert a --key k').message).toBe('not a .pem');
  });

  test.each([
    ['--cert a.pem', {}, 'missing required option --key'],
    ['', { KEY: 'k' }, 'missing required option --cert'],
    ['--no-verify', {}, 'missing required option --cert\nmissing required option --key'],
  ])('requires its own after %j with %j', (line, env, message) => {
    expect(failure(Serve, line, { env }).message).toBe(message);
  });

  test('has its rules, and those of the groups in it, only once it is used', () => {
    const Inner = classOf({ a: Flag(), b: Flag() }, { rules: [exactlyOne('a', 'b')] });
    const Outer = classOf({ on: Flag(), inner: Group(Inner) });
    const Cli = classOf({ outer: Group(Outer, { optional: true }) });
    expect(parseInto(Cli, '')).toEqual({});
    expect(usage(Cli)).toContain('exactly one of -a, -b, if their group is used');
    expect(codes(Cli, '--on')).toEqual(['missing-option']);
    expect(parseInto(Cli, '-b')).toEqual({ outer: { on: false, inner: { a: false, b: true } } });
  });

  test('is not in the usage line, and help tells when its options are required', () => {
    expect(usage(Serve, { width: 120 })).toMatch(
      /^Usage: serve \[options\]\n[^]*--cert <cert> +\[required with --key, --verify or --strict\]/,
    );
  });
});

describe('a union of groups', () => {
  class FromFile {
    readonly kind = 'file';
    @Argument file!: string;
    @Flag({ negatable: true }) follow = true;
  }
  class FromUrl {
    readonly kind = 'url';
    @Option retries = 3;
    @Option({ required: true, env: 'URL' }) url!: string;
    @Option({ required: true }) token!: string;
  }
  @Command({ name: 'load' })
  class Load {
    @Group([FromFile, FromUrl]) source!: FromFile | FromUrl;
  }

  test('holds the one that is used', () => {
    expect(parseInto(Load, 'a.csv', { env: {} }).source).toStrictEqual(
      Object.assign(new FromFile(), { file: 'a.csv' }),
    );
    const { source } = parseInto(Load, '--url u --token t');
    expect(source.kind === 'url' && [source instanceof FromUrl, source.url, source.retries]).toEqual([true, 'u', 3]);
  });

  test.each([
    ['', 'missing-option', 'missing required option <file> or --url'],
    ['--retries 1 --url u', 'missing-option', 'missing required option --token'],
    ['--no-follow', 'missing-argument', 'missing argument <file>'],
    ['a.csv --url u', 'conflict', '--url cannot be used with <file>'],
    ['--url u --token t --no-follow', 'conflict', '--no-follow cannot be used with --url'],
    [
      '--retries x --url u --token t',
      'invalid-value',
      "invalid value 'x' for --retries: expected a number such as 12 or 1.5",
    ],
  ])('refuses %j', (line, code, message) => {
    expect(failure(Load, line).problems).toMatchObject([{ code, message }]);
  });

  test('lets the command line override a variable of another alternative', () => {
    expect(parseInto(Load, 'a.csv', { env: { URL: 'u' } }).source.kind).toBe('file');
    expect(parseInto(Load, '--token t', { env: { URL: 'u' } }).source.kind).toBe('url');
  });

  test('may be optional, and then keeps an initialiser', () => {
    class Table {
      @Option width = 80;
    }
    class Json {
      @Flag json = false;
    }
    class Show {
      @Group([Json, Table], { optional: true, prefix: 'out' }) format: Json | Table = new Table();
      @Group([Json, Table], { optional: true }) other?: Json | Table;
    }
    expect(parseInto(Show, '')).toEqual({ format: { width: 80 } });
    expect(parseInto(Show, '--out-json --width 9')).toEqual({ format: { json: true }, other: { width: 9 } });
    expect(codes(Show, '--json --width 9')).toEqual(['conflict']);
  });

  test('of global options is settled after the subcommand has had its words', () => {
    const [A, B] = ['a', 'b'].map((name) => classOf({ [name]: Flag({ global: true }) }));
    const Shared = classOf({ pick: Group([A, B]) });
    class Top extends Shared {
      @Subcommand(class Sub extends Shared {}) sub?: object;
    }
    expect(parseInto(Top, 'sub -b')).toEqual({ pick: { b: true }, sub: { pick: { b: true } } });
    expect(codes(Top, '-a sub -b')).toEqual(['conflict']);
    expect(codes(Top, 'sub')).toEqual(['missing-option']);
  });

  test('shows in the usage line and among the rules', () => {
    expect(usage(Load)).toContain('Usage: load [options] (<file> | --url <url> --token <token>)');
    expect(usage(Load)).toContain('exactly one of (<file>, --follow), (--retries, --url, --token)');
  });

  test('shows each way to choose an alternative that requires nothing', () => {
    const Cli = classOf({ pick: Group([classOf({ a: Flag() }), classOf({ b: Flag(), c: Flag() })]) });
    expect(usage(Cli)).toContain('[options] (-a | -b | -c)');
  });

  test('gives no words to the arguments of an alternative that an option rules out', () => {
    const pick = Group([classOf({ pattern: Argument() }), classOf({ e: Option() })]);
    const Grep = classOf({ pick, files: Argument('*') });
    expect(parseInto(Grep, 'x f')).toEqual({ pick: { pattern: 'x' }, files: ['f'] });
    expect(parseInto(Grep, 'f g -e x')).toEqual({ pick: { e: 'x' }, files: ['f', 'g'] });
    expect(toArgv(parseInto(Grep, '-e x f'))).toEqual(['-e', 'x', 'f']);
    const Either = classOf({ pick: Group([classOf({ a: Argument() }), classOf({ x: Flag(), b: Argument() })]) });
    expect(parseInto(Either, '-x 1')).toEqual({ pick: { x: true, b: '1' } });
  });

  test('excuses nothing that a subcommand always requires, and stands once in its usage line', () => {
    const [User, Token] = ['user', 'token'].map((name) =>
      classOf({ [name]: Option({ global: true, required: true }) }),
    );
    const both = () => Group([User, Token]);
    const commands = { one: Subcommand(classOf({ auth: Group(User) })), two: Subcommand(classOf({ auth: both() })) };
    const Top = classOf({ auth: both(), ...commands });
    expect(failure(Top, 'one --token t').message).toBe('missing required option --user');
    expect(usage(Top, { path: ['two'] })).toContain('app (--user <user> | --token <token>) two [options]\n');
  });

  const Named = classOf({ name: Option() });
  test.each([
    [[Named], 'App.pick: a list needs two classes or more; for one, write @Group(Class)'],
    [[Named, class Empty {}], 'App.pick: Empty can never be chosen; give it a parameter'],
    [[Named, classOf({ name: Option({ long: 'n2' }) })], 'App.pick.name: two alternatives have this field; rename one'],
    [[Named, undefined], 'App.pick: @Group needs a class'],
  ])('names class, field and cure when it is misused (%#)', (classes, mistake) => {
    expect(mistakes(classOf({ pick: Group(classes as never) }))).toEqual([expect.stringContaining(mistake)]);
  });
});
