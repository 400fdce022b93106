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
 * A plugin that asks the user for each value that is required and that no other source gave. That includes values
 * called for by `requires`, by rules and by a `@Group` of alternatives. A `secret` is typed unseen, `choices` are
 * picked from a list, and a bad answer is asked for again. Ctrl-C exits with 130. With no terminal, a missing value is
 * the usual error.
 *
 * The plugin needs `run` or `parseIntoAsync`, and the package `@inquirer/prompts` among the program's dependencies.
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
