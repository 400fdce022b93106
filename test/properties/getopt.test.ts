// Differential test against util-linux getopt. docs/grammar.md lists the deliberate differences, which are all asserted here.
import { Argument, Command, Flag, Option, UsageError, parseDetailed, splitWords } from 'argclass';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/property.js';
import { exec, lacks } from '../support/system.js';

function definition(optionsFirst: boolean) {
  @Command({ abbreviate: true, optionsFirst, helpNames: [] })
  class Cli {
    @Flag({ short: 'a' }) all = false;
    @Flag({ short: 'b' }) almost = false;
    @Flag verbose = false;
    @Option({ short: 'n', dashValues: true }) name?: string;
    @Option({ dashValues: true }) names?: string;
    @Option({ short: 'c', nargs: '?', attached: true }) color?: string | true;
    @Argument('*') words!: string[];
  }
  return Cli;
}

/** A line in getopt's normal form, or 'error'. */
function ours(Cli, line: string[]) {
  try {
    const { value, events } = parseDetailed<any>(Cli, line);
    const options = events.filter(({ kind }) => kind === 'option');
    return [
      ...options.flatMap(({ field, spelling, values }) => [
        spelling,
        ...(field === 'color' ? [values[0] ?? ''] : values),
      ]),
      '--',
      ...value.words,
    ];
  } catch (error) {
    if (error instanceof UsageError) return 'error';
    throw error;
  }
}

function theirs(optionsFirst: boolean, line: string[]) {
  const { code, stdout } = exec('getopt', [
    '-o',
    `${optionsFirst ? '+' : ''}abn:c::`,
    '-l',
    'all,almost,verbose,name:,names:,color::',
    '--',
    ...line,
  ]);
  return code ? 'error' : splitWords(stdout);
}

const word = fc.oneof(
  fc.constantFrom('', '-', '--', 'x', 'a b', "it's", 'k=v', '-a', '-n', '-c', '--name', '--all', '--color'),
  fc.string({ unit: fc.constantFrom(...'aabbncx-'), minLength: 1, maxLength: 4 }).map((letters) => `-${letters}`),
  fc
    .tuple(
      fc.constantFrom('all', 'almost', 'verbose', 'name', 'names', 'color', 'other'),
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom('', '', '', '=', '=v', '=-a', '=a=b'),
    )
    .map(([name, length, value]) => `--${name.slice(0, length)}${value}`),
);

describe.skipIf(lacks('getopt'))('beside getopt', () => {
  test.each([false, true])('random lines mean the same, with optionsFirst %s', (optionsFirst) => {
    const Cli = definition(optionsFirst);
    const outcomes = new Set<boolean>();
    fc.assert(
      fc.property(fc.array(word, { maxLength: 6 }), (line) => {
        const expected = theirs(optionsFirst, line);
        outcomes.add(expected === 'error');
        expect(ours(Cli, line)).toEqual(expected);
      }),
      runs(500),
    );
    expect(outcomes.size).toBe(2);
  });

  test.each([
    ['-n=x', ['-n', 'x', '--'], ['-n', '=x', '--']],
    ['--all=true', ['--all', 'true', '--'], 'error'],
    ['-5', ['--', '-5'], 'error'],
  ])('%s differs on purpose', (line, mine, getopts) => {
    expect([ours(definition(false), [line]), theirs(false, [line])]).toEqual([mine, getopts]);
  });
});
