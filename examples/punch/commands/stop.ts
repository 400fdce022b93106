import { Command, Option, type Context } from 'argclass/auto';
import type { Entry } from '../book.js';
import { Shared } from '../shared.js';
import { told } from '../text.js';
import { moment } from '../time.js';

/** Stop the clock. */
@Command({ effect: 'write' })
export class Stop extends Shared {
  /** When the work ended. */
  @Option({ type: moment, defaultText: 'now' }) at = new Date();

  run(context: Context): Entry {
    const entry = this.change(context, (book) => book.stop(this.at));
    this.say(context, told('stopped', entry));
    return entry;
  }
}
