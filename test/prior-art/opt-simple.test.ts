import { Argument, Command, Flag, Option, parseInto, usage } from 'argclass';
import { parseLoose } from 'argclass/dynamic';
import { expect, test } from 'vitest';
import { codes, failure, mistakes, requested } from '../support/parse.js';

@Command({ usage: 'tool -o FILE [IN...]', description: 'A summary of our own' })
class Cli {
  @Flag v = false;
  @Option({ required: true }) o!: string;
  @Option({ short: 'm', aliases: ['-max'] }) maximumValue = 10;
  @Option({ nargs: 2, type: Number, validate: ([low, high]) => (high > low ? undefined : 'the second must be larger') })
  range?: [number, number];
  @Argument('*') args!: string[];
}

test('an option has any number of names, and its value is converted', () => {
  for (const name of ['-m', '-max', '--maximum-value']) expect(parseInto(Cli, ['-oo', name, '3']).maximumValue).toBe(3);
});

test('arguments are gathered from among the options, and one of those is mandatory', () => {
  expect(parseInto(Cli, 'in1 -v in2 -o out.txt in3 -- -in4 in5')).toMatchObject({
    v: true,
    o: 'out.txt',
    args: ['in1', 'in2', 'in3', '-in4', 'in5'],
  });
  expect(codes(Cli, 'in1')).toEqual(['missing-option']);
});

test('several values are checked together', () => {
  expect(parseInto(Cli, '-oo --range 2 5').range).toEqual([2, 5]);
  expect(failure(Cli, '-oo --range 5 2')).toMatchObject({
    code: 'invalid-value',
    message: expect.stringContaining('the second must be larger'),
  });
});

test('help has its own banner and summary, in declaration order with defaults, or is replaced whole', () => {
  @Command({ help: 'All my own\n' })
  class Own extends Cli {}
  expect(usage(Cli)).toMatch(
    /^A summary of our own\n\nUsage: tool -o FILE \[IN\.\.\.\]\n[^]* -v\n +-o [^]* -m, [^]*\[default: 10\][^]*--range/,
  );
  expect(requested(Own, '-h')).toBe('All my own\n');
});

test('a clash of names is refused', () => {
  class Clash extends Cli {
    @Flag({ aliases: ['-max'] }) most = false;
  }
  expect(mistakes(Clash)).toEqual(["Clash.most: '-max' is already a spelling of maximumValue"]);
});

test('parseLoose needs no declaration, and with greedy an option takes the next word', () => {
  const { options, words } = parseLoose('-a -b 3 x', { greedy: true });
  expect([{ ...options }, words]).toEqual([{ a: true, b: '3' }, ['x']]);
});
