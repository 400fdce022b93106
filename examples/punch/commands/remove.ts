import { Argument, Command, integer, type Context } from 'argclass/auto';
import type { Entry } from '../book.js';
import { Shared } from '../shared.js';
import { told } from '../text.js';

/** Remove entries. */
@Command({ effect: 'destructive' })
export class Remove extends Shared {
  /** Their numbers, as the log shows them. */
  @Argument({ type: integer({ min: 1 }) }) ids!: number[];

  run(context: Context): { removed: Entry[] } {
    const removed = this.change(context, (book) => this.ids.map((id) => book.remove(id)));
    for (const entry of removed) this.say(context, told('removed', entry));
    return { removed };
  }
}
