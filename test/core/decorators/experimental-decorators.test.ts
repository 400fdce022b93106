// The calls that tsc emits under experimentalDecorators, made by hand. test/package.test.ts has tsc make them.
import 'reflect-metadata';
import { Argument, Command, Flag, Option, Subcommand, parseInto } from 'argclass';
import { expect, test } from 'vitest';
import { mistakes } from '../../support/parse.js';

function legacy(fields: Record<string, [decorator: any, designType?: unknown]>, initial = {}) {
  class Cli {
    constructor() {
      Object.assign(this, initial);
    }
  }
  for (const [field, [decorator, type]] of Object.entries(fields)) {
    const metadata = type ? [Reflect.metadata('design:type', type)] : [];
    Reflect.decorate([decorator, ...metadata], Cli.prototype, field);
  }
  return Cli;
}

test('design:type tells numbers, dates, lists, maps and subcommands', () => {
  const Add = legacy({ files: [Argument, Array] });
  const Cli = legacy({
    port: [Option(), Number],
    since: [Option, Date],
    tag: [Option, Array],
    define: [Option, Map],
    quiet: [Flag, Boolean],
    add: [Subcommand(), Add],
  });
  expect(parseInto(Cli, '--port 80 --since 2025-01-02 --tag a --tag b --define k=v add x y')).toEqual({
    port: 80,
    since: new Date('2025-01-02'),
    tag: ['a', 'b'],
    define: new Map([['k', 'v']]),
    quiet: false,
    add: { files: ['x', 'y'] },
  });
});

test('type beats design:type, which beats the initialiser unless it is Object', () => {
  const Cli = legacy(
    { a: [Option({ type: String }), Number], b: [Option, String], c: [Option, Object] },
    { b: 1, c: 1 },
  );
  expect(parseInto(Cli, '-a1 -b2 -c3')).toEqual({ a: '1', b: '2', c: 3 });
});

test('a field whose type nothing tells is a mistake that names both cures', () => {
  const found = mistakes(legacy({ port: [Option], size: [Option, Object] }));
  expect(found).toHaveLength(2);
  for (const mistake of found) expect(mistake).toMatch(/give 'type', or .*emitDecoratorMetadata.*reflect-metadata/);
});

test('@Command works with and without parentheses, and other places are mistakes', () => {
  const Cli = legacy({});
  const flag: any = Flag();
  Command(Cli);
  Command({ name: 'x' })(Cli);
  flag(Cli, 'shared');
  flag(Cli.prototype, 'method', { value() {} });
  flag(Cli, undefined, 0);
  flag(Cli.prototype, Symbol('s'));
  expect(mistakes(Cli).map((mistake) => mistake.split('not on a ')[1])).toEqual([
    'static field',
    'method',
    'parameter',
    'symbol',
  ]);
});

test('a compiler that passes no metadata is named as the cause', () => {
  const context: any = { kind: 'field', name: 'x', addInitializer() {} };
  expect(() => Flag(undefined, context)).toThrow('TypeScript 5.2 or later');
});
