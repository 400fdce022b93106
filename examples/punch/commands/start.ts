import { Argument, Command, Group, Option, type Context } from 'argclass/auto';
import type { Entry } from '../book.js';
import { Labels } from '../labels.js';
import { Shared, projectNames } from '../shared.js';
import { told } from '../text.js';
import { moment } from '../time.js';

/**
 * Start the clock.
 *
 * If it is running, that entry ends first.
 */
@Command({ effect: 'write' })
export class Start extends Shared {
  /** What to work on. */
  @Argument({ complete: projectNames }) project!: string;
  @Group() labels!: Labels;
  /** When the work began. */
  @Option({ type: moment, defaultText: 'now' }) at = new Date();

  run(context: Context): Entry {
    const [ended, entry] = this.change(context, (book): [Entry | undefined, Entry] => [
      book.running && book.stop(this.at),
      book.add({ project: this.project, start: this.at.toISOString(), ...this.labels }),
    ]);
    if (ended) this.say(context, told('stopped', ended));
    this.say(context, `started ${entry.project}`);
    return entry;
  }
}
