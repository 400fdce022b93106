import { printable, reasonOf, splitLine, type Parameter } from '../../core/internal.js';
import type { Plugin, Problem, Slot, SupplyContext } from '../../index.js';
import { promptEnglish } from './messages.js';
import { askFor, takesWords, type Texts } from './question.js';
import { Terminal } from './terminal.js';

/** Offers an answer, and tells what is wrong with it. */
async function tryAnswer(slot: Slot, answer: string | string[], say: Texts): Promise<readonly Problem[]> {
  const refuse = (reason: string): Problem[] => [
    { code: 'invalid-value', message: printable(say.rejectedValue(slot.label, reason)) },
  ];
  let value = answer;
  try {
    if (typeof answer === 'string' && takesWords(slot.parameter as Parameter)) value = splitLine(answer, say);
  } catch (error) {
    return refuse(reasonOf(error));
  }
  return value.length ? slot.offer(value) : refuse(say.answerNeeded);
}

/** Asks until an answer is accepted or the input ends. */
async function fill(slot: Slot, terminal: Terminal, say: Texts): Promise<void> {
  for (;;) {
    const answer = await terminal.ask((library, streams) => askFor(slot.parameter as Parameter, say, library, streams));
    const problems = answer === undefined ? [] : await tryAnswer(slot, answer, say);
    if (!problems.length) return;
    for (const { message, hints = [] } of problems) {
      terminal.output.write(`${say.error} ${[message, ...hints].join('\n  ')}\n`);
    }
  }
}

async function fillAll(terminal: Terminal, context: SupplyContext): Promise<void> {
  // An answer may excuse a later parameter, so each is looked at only when its turn comes.
  for (const slot of context.slots) {
    if (slot.isMissing()) await fill(slot, terminal, { ...promptEnglish, ...context.messages });
    // The line will be refused now, and more answers would be wasted.
    if (slot.isMissing()) return;
  }
}

/**
 * Asks for the required values that no other source gave: as text, hidden for a `secret`, from a list for `choices`, and
 * again after a bad answer. With no terminal, a missing value is the usual error. Ctrl-C exits with 130.
 * It needs `run` or `parseIntoAsync`, and `@inquirer/prompts` among the program's dependencies.
 *
 * - `@Command({ plugins: [prompts()] })`
 */
export function prompts(): Plugin {
  return {
    source: 'prompt',
    supply(context) {
      if (context.failed || !context.slots.some((slot) => slot.isMissing())) return undefined;
      const terminal = Terminal.find(context.stdin);
      // Given any promise, `parseInto` says which call to use in its place. No question may be left open behind that.
      return terminal && (context.canWait ? fillAll(terminal, context) : Promise.resolve());
    },
  };
}
