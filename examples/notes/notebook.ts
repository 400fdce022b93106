import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CommandError, Option, type Context } from 'argclass';

export interface Note {
  text: string;
  tags: string[];
}

/** The root's share of the program: it opens the notes before any subcommand runs, and saves them after. */
export class Notebook {
  @Option({ short: 'f', global: true, env: 'NOTES_FILE', description: 'Where the notes are kept' }) file = 'notes.json';

  notes: Note[] = [];
  changed = false;

  beforeRun({ cwd }: Context): void {
    const path = resolve(cwd, this.file);
    if (existsSync(path)) this.notes = JSON.parse(readFileSync(path, 'utf8')) as Note[];
  }

  afterRun({ cwd }: Context): void {
    if (this.changed) writeFileSync(resolve(cwd, this.file), `${JSON.stringify(this.notes, null, 2)}\n`);
  }

  /** The note with this number, which the caller is about to change. */
  edit(number: number): Note {
    const note = this.notes[number - 1];
    if (!note) throw new CommandError(`notes: there is no note ${number}`, { exitCode: 3 });
    this.changed = true;
    return note;
  }
}
