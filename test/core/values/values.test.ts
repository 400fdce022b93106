import {
  Argument,
  DefinitionError,
  Option,
  bytes,
  duration,
  integer,
  number,
  parseInto,
  parseIntoAsync,
  usage,
  type ValueType,
} from 'argclass';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { failure, thrown } from '../../support/parse.js';

function withOption(settings: any) {
  class Cli {
    @Option(settings as object) value: any;
  }
  return Cli;
}
const read = (settings: object, text: string) => parseInto(withOption(settings), [`--value=${text}`]).value;

describe.each<[string, unknown, [string, unknown][], [reason: string, ...texts: string[]][]]>([
  [
    'Number',
    Number,
    [
      ['010', 10],
      ['-1.5', -1.5],
      ['.5', 0.5],
      ['+1e3', 1000],
      ['0.30000000000000004', 0.1 + 0.2],
      ['1000000000000000000000', 1e21],
      ['0e5', 0],
      ['0.10000000000000001', 0.1],
      ['-2.2999999999999998e+00', -2.3],
      ['0.50000381469726562', 0.5 + 2 ** -18],
      ['4.9406564584124654e-324', 5e-324],
    ],
    [
      ['a number such as', '', ' 1', '1,5', '1_000', '0x10', 'NaN', 'Infinity', '1e', '١'],
      [
        'too many digits',
        '9007199254740993',
        '1e999',
        '1e-999',
        '0.12345678901234567890',
        '0.30000000000000001',
        '144115188075856190',
      ],
    ],
  ],
  [
    'integer',
    integer({ min: 0, max: 99 }),
    [
      ['010', 10],
      ['-0', 0],
      ['99', 99],
    ],
    [
      ['a whole number (0..99)', '20.4', '1e1', '100', '-1', ''],
      ['too many digits', '9007199254740993'],
    ],
  ],
  ['number', number({ above: 0, below: 1 }), [['0.5', 0.5]], [['a number (> 0, < 1)', '0', '1']]],
  [
    'BigInt',
    BigInt,
    [
      ['9007199254740993', 9007199254740993n],
      ['-010', -10n],
    ],
    [['a whole number', '', '1.0', '0x1', '1n']],
  ],
  [
    'Boolean',
    Boolean,
    [
      ['TRUE', true],
      ['Yes', true],
      ['on', true],
      ['1', true],
      ['false', false],
      ['NO', false],
      ['Off', false],
      ['0', false],
    ],
    [['true/false, yes/no, on/off or 1/0', '', '2', 'y']],
  ],
  [
    'Date',
    Date,
    [
      ['2024-02-29', new Date(Date.UTC(2024, 1, 29))],
      ['2025-03-04T15:30+01:00', new Date(Date.UTC(2025, 2, 4, 14, 30))],
      ['2025-03-04 15:30:01.5', new Date(2025, 2, 4, 15, 30, 1, 500)],
      ['2026-01-02T03:04:05.702381', new Date(2026, 0, 2, 3, 4, 5, 702)],
      ['2026/01/02', new Date('2026-01-02')],
      ['2026/1/2 3:04:05', new Date(2026, 0, 2, 3, 4, 5)],
      ['2026-01-02 03:04:05 -0130', new Date('2026-01-02T04:34:05Z')],
      ['2026-01-02T03:04:05,002381123+00:00', new Date('2026-01-02T03:04:05.002Z')],
      ['2026-01-02T03+01:00', new Date('2026-01-02T02:00Z')],
      ['2026-01-02 03:04:05.7+02', new Date('2026-01-02T01:04:05.700Z')],
      ['2026-01-02 03:04:05 UTC', new Date('2026-01-02T03:04:05Z')],
      ['2026-01-02T03:04:05.9999999Z', new Date('2026-01-02T03:04:05.999Z')],
    ],
    [
      [
        'a real date such as 2025-03-04',
        '',
        '2025-02-30',
        '2025-02-29T10:00Z',
        '2025-13-01',
        '03/04/2025',
        '2025',
        'March 4',
        '2025-03-04T25:00',
        '2025/2/30',
        '2025/03-04',
        '2025-03-04 10',
        '2025-03-04 10:001',
        '2025-03-04 10:00 CST',
        '2025-03-04 10:00 PM',
        '2025-03-04 10:00+25',
      ],
    ],
  ],
  [
    'URL',
    URL,
    [
      ['https://a.example/b?c', new URL('https://a.example/b?c')],
      ['tel:123', new URL('tel:123')],
    ],
    [['a URL such as', '', 'a.example', 'localhost:8080', ' a://', 'C:\\x']],
  ],
  [
    'duration',
    duration(),
    [
      ['1h30m', 5_400_000],
      ['1h 30m', 5_400_000],
      ['1.1s', 1100],
      ['250ms', 250],
      ['2w1d', 1_296_000_000],
      ['5min', 300_000],
      ['5 s', 5000],
      ['.5s', 500],
      ['1 hour 2 mins 3 seconds 4 msec', 3_723_004],
      ['1wk 1 day 2hrs 1 minute 5 milliseconds', 698_460_005],
      ['0', 0],
    ],
    [
      ['a duration such as', '', '90', '1h30', '-1s', '1M', 's', '1,5h', '1 month', '5mss', '5.s', '1.2.3s', '1 1s'],
      ['too many digits', '99999999999999w'],
    ],
  ],
  [
    'bytes',
    bytes(),
    [
      ['512', 512],
      ['10MB', 1e7],
      ['4KiB', 4096],
      ['1.5 gib', 1.5 * 2 ** 30],
      ['1.1kB', 1100],
      ['0B', 0],
      ['.5KiB', 512],
    ],
    [
      ['a whole number of bytes such as', '', '10M', '0.5B', '-1', '1,5MB', '1iB'],
      ['too many digits', '10000PB'],
    ],
  ],
  ['parseInt', parseInt, [['11', 11]], [['not accepted', 'x']]],
  ['a function that gives a date', (text) => new Date(text), [['2025', new Date('2025')]], [['not accepted', 'x']]],
  ['zod', z.coerce.number().int().max(5), [['5', 5]], [['Too big', '6']]],
  [
    'valibot',
    v.pipe(v.string(), v.email('needs an @'), v.toUpperCase()),
    [['a@b.example', 'A@B.EXAMPLE']],
    [['needs an @', 'a']],
  ],
])('%s', (_, type, accepted, refused) => {
  test.each(accepted)('reads %j', (text, value) => expect(read({ type }, text)).toStrictEqual(value));

  test.each(refused.flatMap(([reason, ...texts]) => texts.map((text) => [text, reason])))(
    'refuses %j: %s',
    (text, reason) => {
      const { code, message } = failure(withOption({ type }), [`--value=${text}`]);
      expect(code).toBe('invalid-value');
      expect(message).toContain(`invalid value '${text}' for --value: `);
      expect(message).toContain(reason);
    },
  );
});

describe('own types', () => {
  test('may build on others, and tell their value name and how to print a default', () => {
    const percent: ValueType<number> = {
      valueName: 'n%',
      parse: (text, context) => (integer({ max: 100 }).parse(text.replace(/%$/, ''), context) as number) / 100,
      format: (value) => `${value * 100}%`,
    };
    class Cli {
      @Option({ type: percent }) quality = 0.5;
    }
    expect(parseInto(Cli, '--quality 25%').quality).toBe(0.25);
    expect(failure(Cli, '--quality 101%').message).toContain('a whole number (<= 100)');
    expect(usage(Cli)).toMatch(/--quality <n%> +\[default: 50%\]/);
  });

  test("are told the call's folder, environment and input", () => {
    const stdin = (async function* () {})();
    const type = { parse: (_, context) => [context.cwd, context.env, context.stdin] };
    expect(parseInto(withOption({ type }), '--value x', { cwd: '/w', env: { A: '1' }, stdin }).value).toEqual([
      '/w',
      { A: '1' },
      stdin,
    ]);
  });

  test('whatever they throw becomes a problem, but for a DefinitionError', () => {
    const throwing = (error: unknown) =>
      withOption({
        type() {
          throw error;
        },
      });
    expect(failure(throwing('plain text'), '--value x').message).toContain('plain text');
    expect(() => parseInto(throwing(new DefinitionError(['mine'])), '--value x')).toThrow(DefinitionError);
  });
});

describe('async types', () => {
  const taken = async (name: string) => name !== 'root';
  class Cli {
    @Option({ type: z.string().refine(taken, 'is taken') }) user?: string;
    @Option({ type: v.pipeAsync(v.string(), v.checkAsync(taken, 'is taken')), multiple: true }) guest?: string[];
    @Option({ type: async (text) => text.length, map: true }) size?: Map<string, number>;
  }

  test('are awaited by parseIntoAsync', async () => {
    expect(await parseIntoAsync(Cli, '--user a --guest b --guest c --size k=vv')).toEqual({
      user: 'a',
      guest: ['b', 'c'],
      size: new Map([['k', 2]]),
    });
    await expect(parseIntoAsync(Cli, '--user root --guest root')).rejects.toMatchObject({
      problems: [{ index: 1, message: "invalid value 'root' for --user: is taken" }, { index: 3 }],
    });
  });

  test('make parseInto name parseIntoAsync', () => {
    expect(thrown(DefinitionError, () => parseInto(Cli, '--user root')).message).toMatch(
      /type of user .*parseIntoAsync/,
    );
  });
});

describe('choices', () => {
  enum Level {
    Low,
    High,
  }
  enum Color {
    Red = 'red',
    Blue = 'blue',
  }

  test('an enum of strings is typed by value, and one of numbers by name', () => {
    class Cli {
      @Option({ choices: Level }) level = Level.Low;
      @Argument({ choices: Color }) color!: Color;
    }
    expect(parseInto(Cli, '--level High blue')).toEqual({ level: Level.High, color: Color.Blue });
    expect(usage(Cli)).toContain('[choices: Low, High] [default: Low]');
    expect(failure(Cli, 'constructor').message).toContain('expected red or blue');
  });

  test('the declared choice is stored, whatever its type or the case typed', () => {
    expect(read({ choices: [1, 2] }, '2')).toBe(2);
    expect(read({ choices: [1, 2], type: Number }, '2.0')).toBe(2);
    expect(read({ choices: ['1s'], type: duration() }, '1s')).toBe(1000);
    expect(read({ choices: ['Fast'], ignoreCase: true }, 'fAST')).toBe('Fast');
    expect(failure(withOption({ choices: ['Fast'] }), '--value fast').problems[0].hints).toEqual([
      "Did you mean 'Fast'?",
    ]);
    expect(failure(withOption({ choices: [1, 2], type: Number }), '--value 3').message).toContain('expected 1 or 2');
  });

  test('a long list is cut in the message', () => {
    const choices = Array.from({ length: 300 }, (_, at) => `c${at}`);
    expect(failure(withOption({ choices }), '--value zzz').message).toMatch(/c9, c10 or …$/);
  });
});

test('match tests the text before conversion, and a global RegExp keeps no state', () => {
  const Cli = withOption({ match: /^\d\d$/g, type: Number });
  expect([parseInto(Cli, '--value 12').value, parseInto(Cli, '--value 12').value]).toEqual([12, 12]);
  expect(failure(Cli, '--value 1').message).toContain('expected text that matches /^\\d\\d$/g');
  expect(failure(withOption({ match: (text) => text === 'a' }), '--value b').message).toContain('not accepted');
});

describe('separator and map', () => {
  test.each<[object, string, unknown]>([
    [{ separator: ',' }, '--value a --value b,,c', ['b', '', 'c']],
    [{ separator: ',', multiple: true, type: Number }, '--value 1,2 --value 3', [1, 2, 3]],
    [{ separator: ',', multiple: true, nargs: '+' }, '--value a,b c --value d', [['a', 'b', 'c'], ['d']]],
    [{ separator: ',', nargs: '?' }, '--value', [true]],
    [
      { map: true },
      '--value a=1 --value b=x=y --value a=',
      new Map([
        ['a', ''],
        ['b', 'x=y'],
      ]),
    ],
    [
      { map: true, separator: ';', type: Number },
      '--value __proto__=1;b=2',
      new Map([
        ['__proto__', 1],
        ['b', 2],
      ]),
    ],
    [{ map: true, bare: 'on' }, '--value a', new Map([['a', 'on']])],
  ])('%j %s', (settings, line, value) => expect(parseInto(withOption(settings), line).value).toEqual(value));

  test('the caret marks the entry at fault', () => {
    expect(failure(withOption({ separator: ',', type: Number }), '--value=1,xx,3').text).toContain(
      'cli --value=1,xx,3\n                ^^\n',
    );
    expect(failure(withOption({ map: true }), '--value a --value =b').message).toMatch(
      /'a'.*key=value\n.*'=b'.*key=value/,
    );
  });
});
