// Which parameters a command's usage lines allow together.
import { all, any, atomsOf, type Node } from './tree.js';

/** Parameters that bear on each other, and on no others. */
export interface Knot {
  readonly keys: readonly string[];
  /** Each allowed set, with a bit for each key. Absent if there are too many to list. */
  readonly allowed: ReadonlySet<number> | undefined;
}

const MOST_KEYS = 30;
const MOST_SETS = 5000;

function keysOf(node: Node): string[] {
  return [...new Set(atomsOf(node).map(({ text }) => text))];
}

function product(one: Set<number>, other: Set<number>): Set<number> | undefined {
  if (one.size * other.size > MOST_SETS * 20) return undefined;
  const sets = new Set<number>();
  for (const left of one) for (const right of other) sets.add(left | right);
  return sets.size > MOST_SETS ? undefined : sets;
}

function allowedBy(node: Node, keys: readonly string[]): Set<number> | undefined {
  if (!('of' in node)) return new Set([1 << keys.indexOf(node.text)]);
  let sets: Set<number> | undefined = new Set(node.type === 'all' || node.type === 'maybe' ? [0] : []);
  for (const part of node.of) {
    const more = allowedBy(part, keys);
    if (!more || !sets) return undefined;
    sets = node.type === 'all' ? product(sets, more) : new Set([...sets, ...more]);
  }
  const once = sets;
  for (let size = 0; node.type === 'many' && sets && sets.size > size;)
    [size, sets] = [sets.size, product(sets, once!)];
  return sets && sets.size <= MOST_SETS ? sets : undefined;
}

/** The items that all forms have, and then one choice among what is left of each. */
function factored(forms: readonly (readonly Node[])[]): Node[] {
  const keyed = forms.map((items) => new Map(items.map((item) => [JSON.stringify(item), item])));
  const common = [...keyed[0]!].filter(([key]) => keyed.every((items) => items.has(key)));
  for (const items of keyed) for (const [key] of common) items.delete(key);
  const others = new Map(keyed.map((items) => [[...items.keys()].join(), all([...items.values()])]));
  return [...common.map(([, item]) => item), any([...others.values()])];
}

/** @param forms Their atoms are told apart by their text alone. */
export function knotsOf(forms: readonly (readonly Node[])[]): Knot[] {
  const groups = new Map<string, Node[]>();
  for (const item of factored(forms)) {
    const joined = [...new Set(keysOf(item).map((key) => groups.get(key)))].flatMap((items) => items ?? []);
    joined.push(item);
    for (const key of keysOf(all(joined))) groups.set(key, joined);
  }
  return Array.from(new Set(groups.values()), (items) => {
    const keys = keysOf(all(items));
    return { keys, allowed: keys.length > MOST_KEYS ? undefined : allowedBy(all(items), keys) };
  });
}
