import { Command, type Context } from 'argclass/auto';
import type { Entry } from '../book.js';
import { Shared } from '../shared.js';

/** Stop the clock and keep nothing. */
@Command({ effect: 'destructive' })
export class Cancel extends Shared {
  run(context: Context): Entry {
    const entry = this.change(context, (book) => book.remove(book.current().id));
    this.say(context, `cancelled ${entry.project}`);
    return entry;
  }
}
