// Which entries a command looks at.
import { Flag, Group, Option } from 'argclass/auto';
import type { Book, Entry } from './book.js';
import { projectNames } from './shared.js';
import { dayOf, isDay } from './time.js';

class Today {
  /** Only today. */
  @Flag today = false;

  has(day: string): boolean {
    return day === dayOf(new Date());
  }
}

class Month {
  /** Only this month, such as 2026-03. */
  @Option({ match: /^\d{4}-(0[1-9]|1[0-2])$/ }) month!: string;

  has(day: string): boolean {
    return day.startsWith(this.month);
  }
}

class Days {
  /** The first day, such as 2026-03-02. */
  @Option({ valueName: 'day', match: isDay }) since?: string;
  /** The last day. */
  @Option({ valueName: 'day', match: isDay }) until?: string;

  has(day: string): boolean {
    return day >= (this.since ?? day) && day <= (this.until ?? day);
  }
}

export class Selection {
  @Group() period?: Today | Month | Days;
  /** Only these projects. */
  @Option({ short: 'p', long: 'project', complete: projectNames }) projects: string[] = [];

  /** An entry belongs to the day on which it starts. */
  from(book: Book): Entry[] {
    const names = this.projects.map((name) => book.project(name).name);
    return book.entries
      .filter(({ start }) => this.period?.has(dayOf(new Date(start))) ?? true)
      .filter(({ project }) => !names.length || names.includes(project));
  }
}
