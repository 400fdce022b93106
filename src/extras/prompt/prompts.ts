import type { Frame, Parse } from '../../core/internal.js';
import type { Plugin, SupplyContext } from '../../index.js';
import { Interview } from './interview.js';
import { promptEnglish } from './messages.js';
import { nextNeed } from './needs.js';
import { Terminal } from './terminal.js';

async function meetAll(frames: readonly Frame[], interview: Interview): Promise<void> {
  // An answer may excuse a later parameter, or call for more. After a need that is left unmet, more would be wasted.
  for (let need; (need = nextNeed(frames));) if (!(await interview.meet(need))) return;
}

function hasChecks({ table }: Frame): boolean {
  return table.checked.length + table.rules.length + table.unions.length > 0;
}

function ask(context: SupplyContext): Promise<void> | undefined {
  const parse = context.parse as Parse;
  const frames = context.frames as Frame[];
  const first = context.failed || parse.request ? undefined : nextNeed(frames);
  const terminal = first && Terminal.find(context.stdin);
  if (!terminal) return undefined;
  // Given any promise, `parseInto` says which call to use in its place. No question may be left open behind that.
  if (!context.canWait) return first.isRequired ? Promise.resolve() : undefined;
  return meetAll(frames, new Interview(parse, terminal, { ...promptEnglish, ...context.messages }));
}

/**
 * Asks for the values that `required`, `requires`, rules and union groups call for, and that no other source gave: as
 * text, hidden for a `secret`, from a list for `choices`, and again after a bad answer. With no terminal, a missing
 * value is the usual error. Ctrl-C exits with 130.
 * It needs `run` or `parseIntoAsync`, and `@inquirer/prompts` among the program's dependencies.
 *
 * - `@Command({ plugins: [prompts()] })`
 */
export function prompts(): Plugin {
  return {
    source: 'prompt',
    // Most commands have nothing to check, and then no more of this need be compiled.
    supply: (context) => ((context.frames as Frame[]).some(hasChecks) ? ask(context) : undefined),
  };
}
