// From the plain words of a command's usage lines to the one row of arguments that a table has.
import { all, atomsOf, type Node } from './tree.js';

/** An argument, and how many words it takes. */
export interface Slot {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

export interface Placed extends Slot {
  /** If not, it takes no word or at least `min`. */
  readonly required: boolean;
}

type Row = readonly Slot[];

/** More ways than this to fill one command's arguments are not told apart. */
const MOST_ROWS = 200;

function distinct(rows: readonly Row[]): Row[] {
  return [...new Map(rows.map((row) => [row.map(({ name, min, max }) => [name, min, max]).join(), row])).values()];
}

/** `FILE [FILE ...]` is one list. */
function join(row: Row, [first, ...others]: Row): Row {
  const last = row.at(-1);
  if (!first) return row;
  if (last?.name !== first.name) return [...row, first, ...others];
  return [...row.slice(0, -1), { name: last.name, min: last.min + first.min, max: last.max + first.max }, ...others];
}

/** Each way in which a node takes plain words. `lose` is told when some are left out. */
function rowsOf(node: Node, lose: () => void): Row[] {
  if (!('of' in node)) return [node.type === 'argument' ? [{ name: node.text, min: 1, max: 1 }] : []];
  const kept = (rows: readonly Row[]): Row[] => {
    const found = distinct(rows);
    if (found.length > MOST_ROWS) lose();
    return found.slice(0, MOST_ROWS);
  };
  const parts = node.of.map((part) => rowsOf(part, lose));
  if (node.type === 'all') {
    return parts.reduce((rows, next) => kept(rows.flatMap((row) => next.map((more) => join(row, more)))), [[]]);
  }
  const rows = kept(parts.flat());
  if (node.type === 'any') return rows;
  if (node.type === 'many') {
    if (rows.some((row) => row.length > 1)) lose();
    return rows.map((row) => row.slice(0, 1).map((slot) => ({ ...slot, min: total(row, 'min'), max: Infinity })));
  }
  const [only, second] = rows;
  return !second && only!.length === 1 && only![0]!.min < 2 ? [[{ ...only![0]!, min: 0 }]] : kept([[], ...rows]);
}

function total(row: Row, bound: 'min' | 'max'): number {
  return row.reduce((sum, slot) => sum + slot[bound], 0);
}

/** Which argument gets each of some words, as the parser shares them. */
function share(row: Row, words: number): string {
  let spare = words - total(row, 'min');
  const counts = row.map(({ name, min, max }) => {
    const extra = Math.min(spare, max - min);
    spare -= extra;
    return min + extra ? `${name} ${min + extra},` : '';
  });
  return counts.join('');
}

/** After a list with no end, a table has room only for arguments of a fixed length. */
function isSound(row: Row): boolean {
  const list = row.findIndex(({ max }) => max === Infinity);
  return list < 0 || row.slice(list + 1).every(({ min, max }) => min === max);
}

/** One row that gives every word the name that its own usage line would, if there is such a row. */
function merge(rows: readonly Row[]): Placed[] | undefined {
  const names: string[] = [];
  for (const row of [...rows].sort((one, other) => other.length - one.length)) {
    for (const { name } of row) if (!names.includes(name)) names.push(name);
  }
  const placed: Placed[] = [];
  for (const name of names) {
    const slots = rows
      .flatMap((row) => row.filter((slot) => slot.name === name))
      .sort((one, other) => one.min - other.min);
    let max = Math.max(slots[0]!.min - 1, 0);
    for (const slot of slots) {
      if (slot.min > max + 1) return undefined;
      max = Math.max(max, slot.max);
    }
    placed.push({ name, min: slots[0]!.min || 1, max, required: slots.length >= rows.length && slots[0]!.min > 0 });
  }
  const table = placed.map((slot) => (slot.required ? slot : { ...slot, min: 0 }));
  const agrees = (row: Row): boolean => {
    const [least, most] = [total(row, 'min'), Math.min(total(row, 'max'), total(row, 'min') + table.length + 8)];
    for (let words = least; words <= most; words++) if (share(row, words) !== share(table, words)) return false;
    return true;
  };
  return isSound(table) && rows.every(agrees) ? placed : undefined;
}

/** The row that takes the most words, made to take as few as any other does. */
function widest(rows: readonly Row[]): Placed[] {
  const size = (row: Row): number => Math.min(total(row, 'max'), 1e6) + row.length / 1e3;
  const row = rows.reduce((best, other) => (size(other) > size(best) ? other : best));
  const end = row.findIndex(({ max }) => max === Infinity) + 1 || row.length;
  const least = Math.min(...rows.map((other) => total(other, 'min')));
  const fixed = row.slice(end).filter(({ min, max }) => min === max);
  while (total(fixed, 'min') > least) fixed.pop();
  let needed = least - total(fixed, 'min');
  const first = row.slice(0, end).map(({ name, min, max }) => {
    const kept = Math.min(min, needed);
    needed -= kept;
    return { name, min: kept || 1, max, required: kept > 0 };
  });
  return [...first, ...fixed.map((slot) => ({ ...slot, required: true }))];
}

/** A name that comes again after another, as in `<old> <sep> <old>`, is a second argument. */
function numbered(row: Row): Row {
  const seen = new Map<string, number>();
  return row.map((slot) => {
    const count = seen.set(slot.name, (seen.get(slot.name) ?? 0) + 1).get(slot.name)!;
    return count > 1 ? { ...slot, name: `${slot.name} ${count}` } : slot;
  });
}

/** An argument that a form has twice, and once in a group with something else: `<file> [(--and <file>)]`. */
function tiedName(items: readonly Node[]): string | undefined {
  const uses = new Map<string, number>();
  for (const { type, text } of atomsOf(all(items))) if (type === 'argument') uses.set(text, (uses.get(text) ?? 0) + 1);
  const groups = items.map(atomsOf).filter((atoms) => atoms.some(({ text }) => text !== atoms[0]!.text));
  return groups.flat().find(({ type, text }) => type === 'argument' && uses.get(text)! > 1)?.text;
}

export interface Arguments {
  /** They accept every line that a form does. */
  readonly placed: Placed[];
  /** Whether they name a line's words as its form does. */
  readonly exact: boolean;
  /** One whose number of words depends on the rest of the line, which rules cannot follow. */
  readonly uncounted: string | undefined;
}

export function argumentsOf(forms: readonly (readonly Node[])[]): Arguments {
  let exact = true;
  const plain = rowsOf({ type: 'any', of: forms.map(all) }, () => (exact = false));
  const rows = plain.map(numbered);
  const merged = merge(rows);
  const counts = new Map<string, Set<string>>();
  for (const row of plain) {
    for (const name of new Set(row.map((slot) => slot.name))) {
      const slots = row.filter((slot) => slot.name === name);
      const count = `${total(slots, 'min') || 1} ${total(slots, 'max')}`;
      const isApart = slots.length > 1 && (plain.length > 1 || slots.some(({ min }) => !min));
      counts.set(name, (counts.get(name) ?? new Set(isApart ? [''] : [])).add(count));
    }
  }
  const [uncounted = forms.map(tiedName).find(Boolean)] = [...counts].find(([, found]) => found.size > 1) ?? [];
  return { placed: merged ?? widest(rows), exact: exact && !!merged, uncounted };
}
