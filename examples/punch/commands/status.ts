import { Command, Flag, type Context } from 'argclass/auto';
import type { Entry } from '../book.js';
import { Shared } from '../shared.js';
import { told } from '../text.js';

/** Show what is running. */
@Command({ effect: 'read' })
export class Status extends Shared {
  /** Show it again each minute, until Ctrl-C. */
  @Flag({ short: 'w' }) watch = false;

  async run(context: Context): Promise<{ running: Entry | null }> {
    for (;;) {
      const { running = null } = this.read(context);
      this.say(context, running ? told('running', running) : 'the clock is not running');
      if (!this.watch) return { running };
      await process.getBuiltinModule('node:timers/promises').setTimeout(60_000, undefined, { signal: context.signal });
    }
  }
}
