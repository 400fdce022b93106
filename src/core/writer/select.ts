// Decides which parameters to write.
import type { Parameter } from '../compiler/table.js';
import { checkRules } from '../parser/check.js';
import type { Frame } from '../parser/frame.js';
import { Parse, type Host } from '../parser/parse.js';

/** How many sets of further parameters to try before giving up on a rule. */
const MOST_ATTEMPTS = 5000;

/**
 * Defaults never count as given, so a rule may need a parameter written although it is at its default. Adds the fewest
 * such `spares` that satisfy the rules to the frame's `origins`. Returns the first problem if none do.
 */
export function satisfyRules(frame: Frame, spares: readonly Parameter[], host: Host): string | undefined {
  const problem = (): string | undefined => {
    const parse = new Parse([], host, 'sync');
    checkRules(parse, frame);
    return parse.findings[0]?.message;
  };
  let attempts = 0;
  const search = (from: number, more: number): boolean => {
    if (!more) return attempts++ < MOST_ATTEMPTS && problem() === undefined;
    for (let at = from; at < spares.length && attempts < MOST_ATTEMPTS; at++) {
      frame.origins[spares[at]!.id] = 0;
      if (search(at + 1, more - 1)) return true;
      frame.origins[spares[at]!.id] = undefined;
    }
    return false;
  };
  for (let size = 0; size <= spares.length; size++) if (search(0, size)) return undefined;
  return problem();
}
