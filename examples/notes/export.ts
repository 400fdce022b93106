// Loaded only for `notes export`.
import { Argument, type Context } from 'argclass';
import { Notebook } from './notebook.js';

export class Export {
  @Argument({ choices: ['json', 'markdown'], description: 'What to write' }) format: 'json' | 'markdown' = 'markdown';

  run(context: Context): void {
    const { notes } = context.parent(Notebook);
    const lines = this.format === 'json' ? [JSON.stringify(notes)] : notes.map(({ text }) => `- ${text}`);
    for (const line of lines) context.stdout.write(`${line}\n`);
  }
}
