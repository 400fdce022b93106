import { Argument, Command, Group, Option, duration, type Context } from 'argclass/auto';
import type { Entry } from '../book.js';
import { Labels } from '../labels.js';
import { Shared, projectNames } from '../shared.js';
import { told } from '../text.js';
import { moment } from '../time.js';

class Length {
  /** How long it took, up to now. */
  @Option({ type: duration() }) for!: number;
}

class Span {
  /** When it began. */
  @Option({ type: moment }) from!: Date;
  /** When it ended. */
  @Option({ type: moment }) to!: Date;
}

/** Enter work that is done. */
@Command({ effect: 'write' })
export class Add extends Shared {
  /** What it was for. */
  @Argument({ complete: projectNames }) project!: string;
  @Group() when!: Length | Span;
  @Group() labels!: Labels;

  run(context: Context): Entry {
    const { project, when, labels } = this;
    const now = new Date();
    const [start, end] = when instanceof Span ? [when.from, when.to] : [new Date(+now - when.for), now];
    const given = { project, start: start.toISOString(), end: end.toISOString(), ...labels };
    const entry = this.change(context, (book) => book.add(given));
    this.say(context, told('added', entry));
    return entry;
  }
}
