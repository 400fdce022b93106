// A class that is read from another's help page must take what that one takes.
import { Argument, Flag, Option, Subcommand, UsageError, parseInto, usage, type CommandClass } from 'argclass';
import { fromHelp } from 'argclass/dynamic';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableOf } from '../../src/core/internal.js';
import { classOf, type Fields } from '../support/build-class.js';
import { runs } from '../support/property.js';

const sometimes = <T>(...values: T[]) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
const rarely = <T>(...values: T[]) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, fc.constantFrom(...values));

const WORDS = ['Use', 'FILE', '--other', '-z', 'or', 'GPG', '(see', 'it)', '<x>', '[y]', 'a', 'key=value', 'Done.'];
const text = fc.array(fc.constantFrom(...WORDS), { maxLength: 14 }).map((words) => words.join(' ') || undefined);
const listing = { description: text, section: rarely('Tuning', 'More options'), deprecated: rarely(true) };

const named = fc.record({
  ...listing,
  name: fc.constantFrom('x', 'all', 'dryRun', 'noCache', 'http2', 'aNameThatIsLongerThanTheColumnThatItHas'),
  short: fc.boolean(),
  alias: rarely('--other', '-single', '+plus', 'word'),
  negatable: rarely<any>(true, '--plain'),
  env: rarely('TOOL_X'),
  required: rarely(true),
});
const flag = fc.record({ kind: fc.constant('flag'), named, count: rarely(true), initial: rarely(true) });
const option = fc.record({
  kind: fc.constant('option'),
  named,
  nargs: sometimes<any>('?', '*', '+', 2, 4, 6, [0, 2], [1, 3], [2, 3], [2, Infinity], [5, Infinity]),
  valueName: rarely<any>('FILE', 'two words'),
  choices: rarely(['a', 'b']),
  extra: rarely<any>(
    { multiple: true },
    { multiple: 'flat' },
    { separator: ',' },
    { attached: true },
    { digits: true },
  ),
  initial: rarely('a'),
});
const argument = fc.record({ nargs: sometimes<any>('?', '*', '+', 2, [1, 3], 6), description: text });

const classes = fc
  .tuple(
    fc.array(fc.oneof(flag, option), { maxLength: 5 }),
    fc.array(argument, { maxLength: 3 }),
    fc.subarray(['add', 'list-all']),
  )
  .map(([parameters, plain, commands]) => {
    const fields: Fields = {};
    for (const [at, { kind, named, initial, extra, ...own }] of (parameters as any[]).entries()) {
      const { name, short, alias, negatable, ...common } = named;
      const settings = {
        ...common,
        ...own,
        ...extra,
        short: short ? 'aB3q?'[at] : undefined,
        // Help shows an option's bare spelling as `word=<x>`, whether or not it needs the `=`.
        aliases: alias && (alias !== 'word' || kind === 'flag') ? [alias + at] : undefined,
        ...(own.nargs === 2 && at % 2 && { valueName: ['lo', 'hi'] }),
        negatable: typeof negatable === 'string' ? negatable + at : negatable,
      };
      const isPlain = kind === 'flag' ? !own.count : !own.nargs && !extra;
      fields[name in fields ? name + at : name] = [
        kind === 'flag' ? Flag(settings) : Option(settings),
        isPlain ? initial : undefined,
      ];
    }
    for (const [at, settings] of plain.entries()) fields[`word${'ABC'[at]}`] = Argument(settings);
    for (const name of plain.length ? [] : commands) fields[name] = Subcommand(classOf({}));
    return classOf(fields, { name: 'tool' }, { run() {} });
  })
  .filter((Class) => {
    try {
      return !!tableOf(Class, {});
    } catch {
      return false;
    }
  });

/** The problems with a line, but for a missing option: a page does not always show that one is required. */
function verdict(Class: CommandClass, line: string[]) {
  try {
    parseInto(Class, line, { env: {} });
    return 'accepted';
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return error.problems.every(({ code }) => code === 'missing-option') ? 'accepted' : 'refused';
  }
}

/** Each spelling, with the least and the most values that it takes, and whether an optional one must be attached. */
function spellingsOf(Class: CommandClass) {
  const table = tableOf(Class, {});
  const taken = ({ role, parameter, words }: any): unknown =>
    role === 'shortcut'
      ? taken(table.bySpelling.get(words[0]))
      : role === 'parameter'
        ? [parameter.min, parameter.max, !parameter.min && parameter.attached]
        : [0, 0, false];
  return {
    digits: !!table.digits,
    ...Object.fromEntries([...table.bySpelling].map(([text, one]) => [text, taken(one)])),
  };
}

test('the class read from its own page accepts the same spellings with the same numbers of values', () => {
  fc.assert(
    fc.property(classes, fc.constantFrom(40, 60, 80, 120), fc.boolean(), (Class, width, color) => {
      const page = usage(Class, { width, color });
      const whole = fromHelp(page, { whole: true });
      expect(spellingsOf(fromHelp(page)), page).toEqual(spellingsOf(Class));
      expect(spellingsOf(whole), page).toEqual(spellingsOf(Class));
      const lines = Array.from({ length: 9 }, (_, count) => Array<string>(count).fill('a'));
      for (const line of [...lines, ['add'], ['list-all']]) {
        expect(verdict(whole, line), `${line.join(' ')}\n${page}`).toBe(verdict(Class, line));
      }
    }),
    runs(100),
  );
});
