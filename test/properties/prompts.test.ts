import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Flag, Group, Option, UsageError, allOrNone, anyOf, atLeastOne, exactlyOne } from 'argclass';
import { parseDetailed, parseIntoAsync, toArgv } from 'argclass';
import { define } from 'argclass/dynamic';
import { prompts } from 'argclass/prompt';
import { keyboard, shown, useKeyboard } from '../extras/prompt/keyboard.js';
import { runs } from '../support/property.js';

useKeyboard();

const NAMES = ['one', 'two', 'three', 'four'];
const some = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 3 });
const option = fc.record({
  required: fc.boolean(),
  negatable: fc.boolean(),
  requires: fc.oneof(
    fc.constant(undefined),
    some,
    some.map((names) => anyOf(...names)),
  ),
});
const rule = fc.tuple(fc.constantFrom(exactlyOne, atLeastOne, allOrNone), some).map(([make, names]) => make(...names));

class Token {
  @Option({ required: true }) token!: string;
}
class Login {
  @Flag() remember = false;
  @Option({ required: true }) user!: string;
}

describe('prompts', () => {
  it('ask nothing of a good line, and otherwise end in a result that the parser accepts, or in a broken rule', async () => {
    let completed = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(option, { minLength: 4, maxLength: 4 }),
        fc.array(rule, { maxLength: 1 }),
        fc.boolean(),
        fc.subarray(['--one=a', '--two=a', '--remember']),
        async (options, rules, optional, line) => {
          const fields = options.map((settings, at) => [NAMES[at], Option(settings as object)]);
          const App: any = define(
            { ...Object.fromEntries(fields), auth: Group([Token, Login], { optional }) },
            { rules, plugins: [prompts()] },
          );
          const attempt = (stdin: any) =>
            parseIntoAsync(App, line, { stdin, env: {} }).catch((error) => {
              if (error instanceof UsageError) return error;
              throw error;
            });
          const unasked = await attempt({ isTTY: false });
          const before = shown;
          // In a list, a letter that starts no entry changes nothing, so one entry answers any prompt.
          const asked = await attempt(keyboard(...Array<string>(20).fill('x\r')));
          if (!(unasked instanceof UsageError)) expect([asked, shown]).toEqual([unasked, before]);
          else if (asked instanceof UsageError) {
            // Only members of `exactlyOne` exclude each other, so only then can a need be beyond any answer.
            expect(rules[0]?.rule).toBe('exactlyOne');
          } else {
            expect(parseDetailed(App, toArgv(asked), { env: {} }).value).toEqual(asked);
            completed++;
          }
        },
      ),
      runs(60),
    );
    expect(completed).toBeGreaterThan(20);
  });
});
