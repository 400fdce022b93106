// Loaded only when it is chosen, and the CSV library with it.
import { Command, Group, type Context } from 'argclass/auto';
import { stringify } from 'csv-stringify/sync';
import { Selection } from '../selection.js';
import { Shared } from '../shared.js';
import { HOUR, lengthOf } from '../time.js';

const COLUMNS = ['id', 'project', 'start', 'end', 'hours', 'note', 'tags'];

/** Write entries as CSV. */
@Command({ effect: 'read' })
export class Export extends Shared {
  @Group({ section: 'Entries' }) only!: Selection;

  run(context: Context): { csv: string } {
    const rows = this.only
      .from(this.read(context))
      .map((entry) => ({ ...entry, hours: (lengthOf(entry) / HOUR).toFixed(2), tags: entry.tags.join(' ') }));
    const csv = stringify(rows, { header: true, columns: COLUMNS, escape_formulas: true });
    this.say(context, csv.trimEnd());
    return { csv };
  }
}
