// A git-like program: nested, default, aliased and lazy subcommands around one global option.
import { Argument, Command, Option, Subcommand, integer, run, type Context } from 'argclass';
import { completion } from 'argclass/completion';
import type { Export } from './export.js';
import { Notebook } from './notebook.js';

@Command({ description: 'Write a note' })
class Add {
  @Argument({ nargs: '+', description: 'What it says' }) words!: string[];
  @Option({ short: 't', description: 'A tag for it' }) tag: string[] = [];

  run(context: Context): void {
    const notebook = context.parent(Notebook);
    notebook.changed = true;
    context.stdout.write(`Added note ${notebook.notes.push({ text: this.words.join(' '), tags: this.tag })}\n`);
  }
}

@Command({ description: 'Show the notes' })
class List {
  @Option({ short: 't', description: 'Only those with this tag' }) tag?: string;

  run(context: Context): void {
    context.parent(Notebook).notes.forEach(({ text, tags }, at) => {
      const line = [`${at + 1}.`, text, ...tags.map((tag) => `#${tag}`)].join(' ');
      if (this.tag === undefined || tags.includes(this.tag)) context.stdout.write(`${line}\n`);
    });
  }
}

class TagChange {
  @Argument({ type: integer({ min: 1 }), description: "The note's number" }) note!: number;
  @Argument({ nargs: '+', description: 'The tags' }) tags!: string[];
}

class AddTags extends TagChange {
  run(context: Context): void {
    const note = context.parent(Notebook).edit(this.note);
    note.tags = [...new Set([...note.tags, ...this.tags])];
  }
}

class RemoveTags extends TagChange {
  run(context: Context): void {
    const note = context.parent(Notebook).edit(this.note);
    note.tags = note.tags.filter((tag) => !this.tags.includes(tag));
  }
}

@Command({ description: "Change a note's tags" })
class Tag {
  @Subcommand(AddTags, { description: 'Add tags' }) add?: AddTags;
  @Subcommand(RemoveTags, { aliases: ['rm'], description: 'Remove tags' }) remove?: RemoveTags;
}

@Command({ name: 'notes', version: '1.0.0', description: 'Keep short notes in a file', plugins: [completion()] })
class Notes extends Notebook {
  @Subcommand(Add) add?: Add;
  @Subcommand(List, { aliases: ['ls'], default: true }) list?: List;
  @Subcommand(Tag) tag?: Tag;
  @Subcommand({
    load: async () => (await import('./export.js')).Export,
    description: 'Print the notes in another format',
  })
  export?: Export;
}

await run(Notes);
