import { Command, Group, Option, integer, type Context } from 'argclass/auto';
import type { Entry } from '../book.js';
import { Selection } from '../selection.js';
import { Shared } from '../shared.js';
import { cellsOf, table } from '../text.js';

/** List entries. */
@Command({ effect: 'read' })
export class Log extends Shared {
  @Group({ section: 'Entries' }) only!: Selection;
  /** How many of the latest to show. */
  @Option({ short: 'n', digits: true, negatable: true, type: integer({ min: 1 }) }) limit: number | false = 20;

  run(context: Context): { entries: Entry[] } {
    const entries = this.only.from(this.read(context)).slice(this.limit ? -this.limit : 0);
    this.say(context, table(entries.map(cellsOf)) || 'no entries');
    return { entries };
  }
}
