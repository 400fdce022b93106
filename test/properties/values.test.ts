import { Option, UsageError, bytes, duration, integer, number, parseInto, splitWords, toArgv } from 'argclass';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quoteWord } from '../../src/core/values/split-words.js';
import { runs } from '../support/property.js';
import { exec } from '../support/system.js';

const madeOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

function orRefused<T>(call: () => T) {
  try {
    return call();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

describe('splitWords', () => {
  test('undoes quoting', () => {
    const words = fc.array(fc.oneof(fc.string({ unit: 'binary' }), madeOf(...`'"\\ \n$a`)));
    fc.assert(
      fc.property(words, (given) => void expect(splitWords(given.map(quoteWord).join(' '))).toEqual(given)),
      runs(),
    );
  });

  test('splits as sh does, and refuses what sh refuses', () => {
    fc.assert(
      fc.property(madeOf(...`ab  \t'"\\-=`), (text) => {
        const { code, stdout } = exec('sh', ['-c', `printf '%s\\0' start ${text}z`]);
        expect(orRefused(() => splitWords(`${text}z`))).toEqual(code ? undefined : stdout.split('\0').slice(1, -1));
      }),
      runs(150),
    );
  });
});

describe.each<[string, any]>([
  ['Number', Number],
  ['number', number({ min: -5, below: 1e6 })],
  ['integer', integer()],
  ['BigInt', BigInt],
  ['Boolean', Boolean],
  ['Date', Date],
  ['URL', URL],
  ['duration', duration()],
  ['bytes', bytes()],
])('%s', (_, type) => {
  class Cli {
    @Option({ type }) value: any;
  }
  const read = (text: string) => orRefused(() => parseInto(Cli, [`--value=${text}`]));

  test('refuses any text, or reads a value that prints back to the same', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      madeOf(...'0019.-+e '),
      madeOf('0', '1', '99999', '.', 'h', 'ms', 's', 'w', 'KiB', 'MB', 'B', ' '),
      madeOf('2024-02-29', '0000', '+275760', '-09', '-13', '-31', 'T', '23:59', '24:00', ':60', '.001', 'Z', '+01:00'),
      madeOf('http:', 'a', '//', ':', '1', '@', '%', '?', ' ', 'on'),
    );
    fc.assert(
      fc.property(text, (given) => {
        const cli = read(given);
        if (!cli) return;
        expect(String(cli.value)).not.toMatch(/^(NaN|-?Infinity|Invalid Date)$/);
        expect(parseInto(Cli, toArgv(cli))).toEqual(cli);
      }),
      runs(1000),
    );
  });

  test.each(['1', '0', '1.', '1h', '1 ', 'a:'])('ends quickly on a megabyte of %j', (unit) => {
    const text = `1${unit.repeat(1_000_000 / unit.length)}`;
    expect(read(`${text}\0!`)).toBeUndefined();
    // A bigint of any length is sound, but slow to print.
    if (type !== BigInt) expect(() => read(text)).not.toThrow();
  });
});
