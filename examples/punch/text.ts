// Entries and tables as text.
import type { Entry } from './book.js';
import { clockOf, dayOf, hoursOf, lengthOf } from './time.js';

export function cellsOf(entry: Entry): string[] {
  const { id, project, start, end, note, tags } = entry;
  const from = new Date(start);
  const span = `${clockOf(from)}-${end ? clockOf(new Date(end)) : 'now'}`;
  const about = [note, ...tags.map((tag) => `+${tag}`)].join(' ').trim();
  return [String(id), dayOf(from), span, hoursOf(lengthOf(entry)), project, about];
}

/** Lines up columns. A note may hold anything, so control characters become blanks. */
export function table(rows: readonly string[][]): string {
  const widths = rows.reduce<number[]>((most, row) => row.map(({ length }, at) => Math.max(length, most[at] ?? 0)), []);
  const line = (row: string[]): string => row.map((cell, at) => cell.padEnd(widths[at])).join('  ');
  return rows
    .map((row) =>
      line(row)
        .replace(/\p{Cc}/gu, ' ')
        .trimEnd(),
    )
    .join('\n');
}

export function told(verb: string, entry: Entry): string {
  return table([[verb, ...cellsOf(entry)]]);
}
