import { Command, Flag, type Context } from 'argclass/auto';
import type { Project } from '../../book.js';
import { Shared } from '../../shared.js';
import { table } from '../../text.js';

/** List projects and their rates. */
@Command({ effect: 'read' })
export class List extends Shared {
  /** Archived ones too. */
  @Flag({ short: 'a' }) all = false;

  run(context: Context): { projects: Project[] } {
    const projects = this.read(context).projects.filter(({ archived }) => this.all || !archived);
    const rows = projects.map(({ name, rate, archived }) => [name, rate.toFixed(2), archived ? 'archived' : '']);
    this.say(context, table(rows) || 'no projects');
    return { projects };
  }
}
