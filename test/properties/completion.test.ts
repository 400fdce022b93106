import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Argument, Chain, Command, Flag, Option, Rest, Subcommand, UsageError, parseInto, splitWords } from 'argclass';
import { complete, completion } from 'argclass/completion';
import { requested } from '../support/parse.js';
import { runs } from '../support/property.js';
import { folderWith } from '../support/system.js';

const cwd = folderWith({ 'a b/c': '' });
const textOf = (units: string[], minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength: 12 });
const SPECIAL = [...'ab =:@$~#!*&;|<>()`\'"\\/é', '🙂'];

let candidate = '';

@Command({ plugins: [completion()] })
class Tool {
  @Option({ complete: () => [candidate] }) text?: string;
  @Rest others!: string[];
}

const ask = (...request: string[]) => requested(Tool, ['__complete', '--', ...request], { cwd, env: {} });

test('any line from any shell gets well-formed rows', () => {
  const line = textOf([...SPECIAL, '\n', '\t', ' --text ', ' --text=', "$'", '$(', '2>']);
  fc.assert(
    fc.property(
      fc.constantFrom('bash', 'zsh', 'fish', 'nushell', 'elvish'),
      line,
      textOf(SPECIAL),
      (shell, typed, value) => {
        candidate = value;
        const rows = ask(
          shell,
          ...(/nushell|elvish/.test(shell) ? ['tool', ...typed.split(' ')] : [`tool ${typed}`, ' =:@', '9']),
        ).split('\n');
        expect(
          rows.filter((row) => row && !/^:(reply\t|space$|files$|directories$|tail\t|word\t|part\t)/.test(row)),
        ).toEqual([]);
      },
    ),
    runs(),
  );
});

test("bash's reply, put into the line, reads back as the candidate", () => {
  const quoting = {
    '': (text: string) => text.replace(/[^\w]/gu, '\\$&'),
    '"': (text: string) => text.replace(/["$`\\]/g, '\\$&'),
    "'": (text: string) => text.replaceAll("'", ''),
  };
  const quote = fc.constantFrom(...(['', '"', "'"] as const));
  fc.assert(
    fc.property(textOf(SPECIAL), textOf(SPECIAL, 1), quote, (start, end, open) => {
      candidate = (open === "'" ? quoting[open](start) : start) + end;
      const reply = ask('bash', `tool --text=${open}${quoting[open](start)}`, ' =', '9').split(/[\t\n]/)[2];
      // What readline does with a single reply: it merges a repeated opening quote, and closes the quote.
      const inserted = open && reply.startsWith(open) ? reply.slice(1) : reply;
      const closing = reply.endsWith(open) ? '' : open;
      expect(splitWords(`--text=${open}${inserted}${closing}`)).toEqual([`--text=${candidate}`]);
    }),
    runs(),
  );
});

class Step {
  @Flag({ short: 'x' }) extra = false;
  @Argument({ nargs: '?', choices: ['one'] }) word?: string;
}
class Sub {
  @Option({ short: 'l', nargs: [1, 2], choices: ['one', 'two'] }) list?: string[];
  @Chain({ '-step': Step }) steps!: Step[];
}
class Base {
  @Flag({ short: 'a', global: true, negatable: true }) all?: boolean;
  @Flag({ short: 'b', excludes: ['all'], once: true }) brief = false;
  @Option({ short: 'm', choices: ['one', 'two'], separator: ',' }) mode?: string[];
  @Option({ nargs: '?', attached: true, choices: ['one'] }) color?: string | true;
  @Flag({ hidden: true }) unlisted = false;
  @Subcommand(Sub) sub?: Sub;
  @Subcommand(Step, { default: true }) usual?: Step;
}
const dialects = [
  {},
  { style: 'words' },
  { style: 'single-dash', cluster: 'any' },
  { abbreviate: true, ignoreCase: true, assign: ':' },
  { optionsFirst: true, shortcuts: { '--go': '-a -m' } },
].map((settings) => {
  @Command(settings as object)
  class Cli extends Base {}
  return Cli;
});

/** The problems of a line that more words cannot cure. */
function faults(Class: typeof Base, words: string[]) {
  try {
    parseInto(Class, words, { env: {} });
  } catch (error) {
    if (error instanceof UsageError) return error.problems.filter(({ code }) => !code.startsWith('missing-'));
    if ((error as Error).name !== 'HelpRequested') throw error;
  }
  return [];
}

test('taking any candidate at each step never makes a line wrong', async () => {
  const press = fc.tuple(fc.constantFrom('', '', '-', '--', '-am', '-m', '--mode=', 'mode=', 'o', 's'), fc.nat());
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...dialects), fc.array(press, { maxLength: 6 }), async (Class, presses) => {
      const words: string[] = [];
      for (const [typed, pick] of presses) {
        const offers = await complete(Class, [...words, typed], { env: {} });
        const whole = offers.map(({ value }) => value).filter((value) => !/[=:]$/.test(value));
        // What the person typed is not completion's doing.
        if (!whole.length || (typed.length > 2 && faults(Class, [...words, `${typed}one`]).length)) continue;
        words.push(whole[pick % whole.length]);
        expect([words, faults(Class, words)]).toEqual([words, []]);
        expect(words.join()).not.toContain('unlisted');
      }
    }),
    runs(),
  );
});
