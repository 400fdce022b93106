import { Argument, Command, Flag, Option, parseInto } from 'argclass';
import { expect, test } from 'vitest';
import { codes } from '../support/parse.js';

class Cli {
  @Flag({ short: 'v' }) verbose = false;
  @Option({ short: 's', nargs: 2 }) set?: [string, string];
  @Option([1, 2]) server?: string[];
  @Flag({ negatable: true }) color?: boolean;
  @Option({ multiple: true }) scan?: string[];
  @Option dst?: string;
  @Argument({ nargs: '*' }) args!: string[];
}

test('short and long names agree, and an unknown option is an error', () => {
  expect(parseInto(Cli, '-v -s k v')).toEqual(parseInto(Cli, '--verbose --set k v'));
  expect(codes(Cli, '--nope')).toEqual(['unknown-option']);
});

test('an exact count takes that many values, and too few is an error', () => {
  expect(parseInto(Cli, '--set k v x')).toMatchObject({ set: ['k', 'v'], args: ['x'] });
  expect(codes(Cli, '--set k')).toEqual(['missing-value']);
});

test('a range takes up to its maximum, and stops at an option', () => {
  expect(parseInto(Cli, '--server a b c')).toMatchObject({ server: ['a', 'b'], args: ['c'] });
  expect(parseInto(Cli, '--server a -v')).toMatchObject({ server: ['a'], verbose: true });
});

test('a toggle ends as its last use, a repeatable option keeps all, and any other keeps the last', () => {
  expect(parseInto(Cli, '--color --no-color').color).toBe(false);
  expect(parseInto(Cli, '--scan a --scan b --dst a --dst b')).toMatchObject({ scan: ['a', 'b'], dst: 'b' });
});

test('optionsFirst leaves the words from the first plain one for a second parse', () => {
  @Command({ optionsFirst: true })
  class First extends Cli {}
  const { verbose, args } = parseInto(First, '-v sub --dst x');
  expect([verbose, args]).toEqual([true, ['sub', '--dst', 'x']]);
  expect(parseInto(Cli, args.slice(1)).dst).toBe('x');
});
