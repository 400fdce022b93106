// Which argument a plain word goes to. That depends on how many words follow it, which is not known yet.
import type { Parameter } from '../compiler/table.js';
import { bindArguments } from '../parser/arguments.js';
import { Frame } from '../parser/frame.js';
import { Parse } from '../parser/parse.js';
import type { Press } from './press.js';
import type { Place, Position } from './reader.js';

/** The parameter that each of a command's plain words would go to if `more` came after them. */
export function owners({ host }: Parse, frame: Frame, more: readonly string[]): (Parameter | undefined)[] {
  const { table } = frame;
  const trial = new Frame(table, frame.parent, frame.instances);
  trial.words = [...frame.words, ...more];
  trial.indices = trial.words.map((_, at) => at);
  const events = (trial.events = trial.words.map((): { field: string | undefined } => ({ field: undefined })));
  bindArguments(new Parse(trial.words, host, 'sync'), trial);
  return events.map(({ field }) => table.parameters.find((parameter) => parameter.field === field));
}

/** The parameters that may take the word at the cursor as a plain word. In `cp <files>... <dir>`, both may. */
export function openArguments({ parse, typed }: Press, { ended }: Position, { frame, count }: Place): Parameter[] {
  const { table, words } = frame;
  if (ended && table.afterDashes) return [table.afterDashes];
  if (count >= table.maxWords) return table.rest && !table.fallback ? [table.rest] : [];
  const found = new Set<Parameter | undefined>();
  for (let later = 0; later <= table.minWords; later++) {
    found.add(owners(parse, frame, [typed, ...Array<string>(later).fill('')])[words.length]);
  }
  return table.parameters.filter((parameter) => found.has(parameter));
}
