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

/** What getopt makes of each line. One shell asks for all, since starting a process from here is slow. */
function theirs(optionsFirst: boolean, lines: string[][]) {
  const getopt = `getopt -o ${optionsFirst ? '+' : ''}abn:c:: -l all,almost,verbose,name:,names:,color:: --`;
  const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;
  const input = lines.map((line) => `${getopt} ${line.map(quote).join(' ')}; echo "$?"\n`).join('');
  const answers = [...exec('sh', [], { input }).stdout.matchAll(/^(.*)\n(\d+)$/gm)];
  expect(answers).toHaveLength(lines.length);
  return answers.map(([, words, code]) => (code === '0' ? splitWords(words) : 'error'));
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
    const { numRuns, seed } = runs(500);
    const lines = fc.sample(fc.array(word, { maxLength: 6 }), { numRuns: Math.min(numRuns, 20_000), seed });
    const expected = theirs(optionsFirst, lines);
    lines.forEach((line, at) => expect(ours(Cli, line), JSON.stringify(line)).toEqual(expected[at]));
    expect(new Set(expected.map((one) => one === 'error')).size).toBe(2);
  });

  test.each([
    ['-n=x', ['-n', 'x', '--'], ['-n', '=x', '--']],
    ['--all=true', ['--all', 'true', '--'], 'error'],
    ['-5', ['--', '-5'], 'error'],
  ])('%s differs on purpose', (line, mine, getopts) => {
    expect([ours(definition(false), [line]), theirs(false, [[line]])[0]]).toEqual([mine, getopts]);
  });
});
