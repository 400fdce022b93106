// The rules that hold for every allowed set of parameters, and whether they rule out all the others.
import type { Rule } from '../../../../index.js';
import type { Knot } from './combinations.js';

/** Stands among the keys for any subcommand. No rule can name it. */
export const COMMAND = ' command';

export interface Constraints {
  readonly required: Set<string>;
  readonly excludes: Map<string, string[]>;
  readonly requires: Map<string, string[]>;
  readonly rules: Rule[];
}

/** The same, as bits. `needed` has those of which one must be given. */
interface Bits {
  readonly required: number;
  readonly excludes: readonly number[];
  readonly requires: readonly number[];
  readonly needed: number;
}

/** How many sets are tried in the search for one that the rules let through wrongly. */
const PATIENCE = 50_000;

function bitsOf(keys: readonly string[], allowed: readonly number[]): Bits {
  const required = allowed.reduce((common, set) => common & set);
  const command = keys.includes(COMMAND) ? 1 << keys.indexOf(COMMAND) : 0;
  const free = (2 ** keys.length - 1) & ~required & ~command;
  const having = keys.map((_, at) => (free & (1 << at) ? allowed.filter((set) => set & (1 << at)) : [-1]));
  let needed = allowed.every((set) => set & free) ? free : 0;
  for (let at = keys.length - 1; at >= 0; at--) {
    const fewer = needed & ~(1 << at);
    if (allowed.every((set) => set & fewer)) needed = fewer;
  }
  return {
    required,
    needed,
    excludes: having.map((sets) => free & ~sets.reduce((seen, set) => seen | set)),
    requires: having.map((sets, at) =>
      free & (1 << at) ? free & ~(1 << at) & sets.reduce((common, set) => common & set) : 0,
    ),
  };
}

/** A set that keeps the rules and is not allowed; -1 if the search gave up; `undefined` if there is none. */
function loophole({ required, excludes, requires, needed }: Bits, allowed: ReadonlySet<number>): number | undefined {
  let left = PATIENCE;
  const search = (at: number, set: number): number | undefined => {
    if (left-- < 0) return -1;
    if (at === excludes.length) {
      const keeps =
        (!needed || set & needed) && requires.every((others, bit) => !(set & (1 << bit)) || (set & others) === others);
      return keeps && !allowed.has(set) ? set : undefined;
    }
    const without = required & (1 << at) ? undefined : search(at + 1, set);
    return without ?? (set & excludes[at]! ? undefined : search(at + 1, set | (1 << at)));
  };
  return search(0, 0);
}

/**
 * Adds what a table can say of a knot.
 *
 * @returns The keys of a set that the table then accepts and the page does not, `true` if there may be such a set, or
 * `undefined` if there is none.
 */
export function constrain({ keys, allowed }: Knot, into: Constraints): string[] | true | undefined {
  if (!allowed) return true;
  const bits = bitsOf(keys, [...allowed]);
  const named = (set: number): string[] => keys.filter((_, at) => set & (1 << at));
  for (const key of named(bits.required)) into.required.add(key);
  let { needed } = bits;
  for (const [at, key] of keys.entries()) {
    const rivals = bits.excludes[at]!;
    const circle = rivals | (1 << at);
    const earlier = rivals & ((1 << at) - 1);
    if (bits.requires[at]) into.requires.set(key, named(bits.requires[at]));
    // Alternatives that all exclude each other, and nothing else, read best as one rule.
    if (!bits.excludes.every((others, bit) => !(circle & (1 << bit)) || (others | (1 << bit)) === circle)) {
      if (earlier) into.excludes.set(key, named(earlier));
    } else if (rivals && !earlier) {
      into.rules.push({ rule: needed === circle ? 'exactlyOne' : 'atMostOne', of: named(circle) });
      if (needed === circle) needed = 0;
    }
  }
  if (needed) into.rules.push({ rule: 'atLeastOne', of: named(needed) });
  const set = loophole(bits, allowed);
  return set === undefined ? undefined : set < 0 || named(set);
}
