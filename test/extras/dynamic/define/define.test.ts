import { join } from 'node:path';
import {
  Argument,
  Chain,
  Flag,
  Group,
  Option,
  Rest,
  Subcommand,
  DefinitionError,
  atMostOne,
  integer,
  parseInto,
  run,
  toArgv,
  usage,
} from 'argclass';
import { define } from 'argclass/dynamic';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { codes, failure, mistakes, sink, thrown } from '../../../support/parse.js';
import { ROOT, node, projectWith } from '../../../support/system.js';

const refusals = (call: () => unknown) => thrown(DefinitionError, call).mistakes;

describe('fields', () => {
  test('with no defaults, each has the type and the value that its decorator gives', () => {
    const Tool = define({
      verbose: Flag,
      level: Flag({ short: 'l', count: true }),
      color: Flag({ negatable: true }),
      name: Option,
      port: Option({ type: integer(), required: true }),
      range: Option({ nargs: 2, type: Number }),
      when: Option('?'),
      tags: Option({ multiple: true }),
      vars: Option({ map: true }),
      mode: Argument(['fast', 'safe']),
      first: Argument({ required: false }),
      second: Argument('?'),
      files: Argument('*'),
      others: Rest,
    });
    const tool = parseInto(Tool, '-ll --port 80 --range 1 2 fast --odd');
    expectTypeOf(tool).toEqualTypeOf<{
      verbose: boolean;
      level: number;
      color: boolean | undefined;
      name: string | undefined;
      port: number;
      range: [number, number] | undefined;
      when: string | true | undefined;
      tags: string[] | undefined;
      vars: Map<string, string> | undefined;
      mode: 'fast' | 'safe';
      first: string | undefined;
      second: string | undefined;
      files: string[];
      others: string[];
    }>();
    expect(tool).toEqual({
      verbose: false,
      level: 2,
      port: 80,
      range: [1, 2],
      mode: 'fast',
      files: [],
      others: ['--odd'],
    });
    expect(tool).toBeInstanceOf(Tool);
  });

  test('subcommands, groups and chains hold other defined classes', () => {
    const Db = define({ host: Option() }, { defaults: { host: 'localhost' } });
    const Add = define({ file: Argument(), db: Group(Db, { prefix: 'db' }) });
    const Sort = define({ key: Argument() });
    const git = parseInto(define({ add: Subcommand(Add) }), 'add a --db-host h');
    const pipe = parseInto(define({ steps: Chain({ '-sort': Sort }) }), '-sort a -sort b');
    expectTypeOf(git).toEqualTypeOf<{ add: { file: string; db: { host: string } } | undefined }>();
    expectTypeOf(pipe).toEqualTypeOf<{ steps: { key: string }[] }>();
    expect(git).toEqual({ add: { file: 'a', db: { host: 'h' } } });
    expect(pipe.steps).toEqual([{ key: 'a' }, { key: 'b' }]);
  });

  test.each(['constructor', 'toString', 'hasOwnProperty', 'run', 'validate', 'args', 'then'])(
    'one named %s is an ordinary field',
    (field) => {
      const Tool = define({ [field]: Option({ long: 'x' }) });
      expect(parseInto(Tool, [])[field]).toBeUndefined();
      expect(parseInto(Tool, '--x 1')[field]).toBe('1');
      expect(toArgv(parseInto(Tool, '--x 1')).join('=')).toBe('--x=1');
      expect(parseInto(define({ [field]: Flag({ short: 'x' }) }), [])[field]).toBe(false);
    },
  );

  test('one named __proto__ is refused', () => {
    expect(mistakes(define({ ['__proto__']: Option() }))).toEqual([
      'class.__proto__: this cannot be the name of a field',
    ]);
  });
});

describe('defaults', () => {
  const Serve = define(
    {
      port: Option(),
      tags: Option(),
      sizes: Option({ type: Number }),
      vars: Option(),
      mode: Option({ choices: ['a', 'b'] }),
      since: Option(),
      home: Option(),
      pager: Option('?'),
      color: Flag({ negatable: true }),
      root: Argument(),
    },
    {
      name: 'serve',
      defaults: {
        port: 80,
        tags: [],
        sizes: [1],
        vars: new Map([['a', 1]]),
        mode: 'a',
        since: new Date(0),
        home: new URL('https://example.com/'),
        pager: false,
        color: true,
        root: '.',
      },
    },
  );

  test('they tell types and shapes as initialisers do', () => {
    const serve = parseInto(Serve, '--port 81 --tags a --tags b --sizes 2 --vars b=2 --since 2025-03-04');
    expectTypeOf(serve).toEqualTypeOf<{
      port: number;
      tags: string[];
      sizes: number[];
      vars: Map<string, number>;
      mode: 'a' | 'b';
      since: Date;
      home: URL;
      pager: string | boolean;
      color: boolean;
      root: string;
    }>();
    expect(serve).toMatchObject({ port: 81, tags: ['a', 'b'], sizes: [2], vars: new Map([['b', 2]]), root: '.' });
    expect(serve.since).toEqual(new Date('2025-03-04'));
    expect(usage(Serve)).toMatch(/Usage: serve[^]*--port <port> +\[default: 80\]/);
  });

  test('changing one instance leaves the next alone', () => {
    const first = parseInto(Serve, []);
    first.tags.push('x');
    first.vars.clear();
    first.since.setTime(5);
    first.home.pathname = '/x';
    expect(parseInto(Serve, [])).toMatchObject({ tags: [], vars: new Map([['a', 1]]), since: new Date(0) });
    expect(parseInto(Serve, []).home.pathname).toBe('/');
    const Sized = define({ size: Option({ type: (text) => ({ w: +text }) }) }, { defaults: { size: { w: 1 } } });
    parseInto(Sized, []).size.w = 2;
    expect(parseInto(Sized, []).size).toEqual({ w: 1 });
  });
});

describe('methods', () => {
  test('run, its hooks and validate see the instance as this', async () => {
    const calls: string[] = [];
    const Tool = define(
      { port: Option() },
      {
        defaults: { port: 80 },
        validate() {
          return this.port === 13 ? 'unlucky' : undefined;
        },
        beforeRun: () => calls.push('before'),
        run({ stdout }) {
          expectTypeOf(this.port).toEqualTypeOf<number>();
          stdout.write(`${this.port + 1}`);
          calls.push('run');
          return 3;
        },
        afterRun: () => calls.push('after'),
      },
    );
    const stdout = sink();
    expect(await run(Tool, '--port 1', { stdout })).toBe(3);
    expect([stdout.text, ...calls]).toEqual(['2', 'before', 'run', 'after']);
    expect(failure(Tool, '--port 13').message).toBe('unlucky');
  });

  test('a subclass can give initialisers and run instead', async () => {
    class Tool extends define({ port: Option({ type: Number }) }) {
      override port = 7;
      run() {
        return this.port;
      }
    }
    expect([await run(Tool, []), await run(Tool, '--port 9')]).toEqual([7, 9]);
  });
});

describe('mistakes', () => {
  test('rules take the names of fields', () => {
    expect(codes(define({ a: Flag(), b: Flag() }, { rules: [atMostOne('a', 'b')] }), '-a -b')).toEqual(['conflict']);
  });

  test('wrong names and defaults fail the type check as well as the definition', () => {
    // @ts-expect-error: no such field
    expect(mistakes(define({ a: Flag({ excludes: ['c'] }) }))[0]).toContain("field name 'c'");
    // @ts-expect-error: no such field
    expect(mistakes(define({ a: Flag() }, { rules: [atMostOne('a', 'c')] }))[0]).toContain("field name 'c'");
    // @ts-expect-error: a flag holds no text
    expect(mistakes(define({ a: Flag() }, { defaults: { a: 'x' } }))[0]).toContain('needs a boolean field');
    // @ts-expect-error: no such setting
    expect(mistakes(define({}, { name: 'tool', verison: '1' }))[0]).toMatch(/^tool: .*did you mean 'version'/);
    // @ts-expect-error: no such field
    expect(refusals(() => define({ a: Flag() }, { defaults: { a: true, b: 1 } }))).toEqual([
      "define: 'defaults' names 'b', which is not a field",
    ]);
  });

  test('what is no decorator or no method is reported all at once', () => {
    const fields: any = { a: 80, b: class {}, c: () => {}, run: Flag() };
    expect(refusals(() => define(fields, { run() {}, validate: 1 as any }))).toEqual([
      "define: 'a' needs a decorator, such as Flag() or Option()",
      "define: 'b' needs a decorator, such as Flag() or Option()",
      "define: 'c' needs a decorator, such as Flag() or Option()",
      "define: 'run' is both a field and a method; rename the field and give it 'long'",
      "define: 'validate' must be a function",
    ]);
  });
});

describe('plain JavaScript', () => {
  const box = (...words: string[]) => node([join(ROOT, 'examples/plain.js'), ...words]);

  test('the example runs with no build', () => {
    expect(box('--size', '8x4', '-ub#', 'hi')).toEqual({
      code: 0,
      stdout: '########\n#  HI  #\n#      #\n########\n',
      stderr: '',
    });
    expect(box('--help').stdout).toContain('-s, --size <w>[x<h>]');
    expect(box('-s', '8x', 'hi')).toMatchObject({ code: 2, stderr: expect.stringContaining('expected <w>[x<h>]') });
  });

  test('CommonJS works too', () => {
    const cwd = projectWith({
      'main.cjs': `const { Option, parseInto } = require('argclass');
        const { define, pattern } = require('argclass/dynamic');
        console.log(JSON.stringify(parseInto(define({ at: Option({ type: pattern('<x> <y>', { x: Number }) }) }))));`,
    });
    expect(node(['main.cjs', '--at', '1', '2'], { cwd }).stdout).toBe('{"at":{"x":1,"y":"2"}}\n');
  });
});
