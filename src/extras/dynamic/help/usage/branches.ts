// Cuts usage lines at their first command.
import type { Remark } from '../../text-lines.js';
import { has, type Atom, type Form, type Node } from './tree.js';

/** A form that has one command, or none, at this level. */
export interface Cut {
  readonly line: number;
  readonly before: readonly Node[];
  /** A `command`, or `commands` for any that is listed. */
  readonly command: Atom | undefined;
  readonly after: readonly Node[];
}

/** Optional commands in a row double the forms, each of them. */
const MOST_CUTS = 1000;

/** Cuts the forms of one page, and gives up on them past a limit for them all. */
export class Cutter {
  private left = MOST_CUTS;

  constructor(private readonly limit: Remark) {}

  cut({ line, items }: Form): Cut[] {
    const at = items.findIndex((item) => has(item, 'command', 'commands'));
    const item = items[at];
    if (!item) return [{ line, before: items, command: undefined, after: [] }];
    const [before, after] = [items.slice(0, at), items.slice(at + 1)];
    if (this.left-- < 0) {
      this.limit(line, 'the usage has too many commands to follow; some are left out');
      return [{ line, before, command: undefined, after: [] }];
    }
    // What follows `<command>` is that command's own affair.
    if (!('of' in item)) return [{ line, before, command: item, after: item.type === 'commands' ? [] : after }];
    if (item.type === 'many') this.limit(line, 'only one command is read, though the usage allows several');
    const ways = item.type === 'all' ? [item.of] : item.of.map((part) => [part]);
    const cuts = ways.flatMap((way) => this.cut({ line, items: [...before, ...way, ...after] }));
    if (item.type !== 'maybe') return cuts;
    return [...this.cut({ line, items: has(item, 'commands') ? before : [...before, ...after] }), ...cuts];
  }
}
