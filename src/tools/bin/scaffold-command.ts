import { english, printable } from '../../core/internal.js';
import { Argument, Command, type Context } from '../../index.js';
import { scaffold } from '../../extras/docs/index.js';
import { readPage } from '../../extras/dynamic/internal.js';
import { fileContents } from '../../extras/files/index.js';
import { trouble } from './trouble.js';

async function readPipe({ stdin, cwd, env }: Context): Promise<string> {
  // Waiting for a page to be typed would look like a hang.
  if (stdin.isTTY) throw new Error('name a file, or pipe a help page in: tar --help | argclass scaffold');
  return fileContents().parse('-', { stdin, cwd, env, messages: english });
}

/** The lines that were guessed at or left out, which the source alone would not show. */
function doubtsAbout(page: string): string[] {
  const doubts: string[] = [];
  const { fields } = readPage(page, { onWarning: (doubt) => doubts.push(doubt) }, []);
  return fields.length ? doubts : [...doubts, 'no option was found in the page'];
}

@Command({
  description: "Write a TypeScript class from any program's help page",
  examples: ['tar --help | argclass scaffold > tar.ts'],
})
export class ScaffoldCommand {
  @Argument({
    nargs: '?',
    type: fileContents(),
    valueName: 'file',
    description: 'The page, in place of standard input',
  })
  page?: string;

  async run(context: Context): Promise<void> {
    try {
      const page = this.page ?? (await readPipe(context));
      if (!page.trim()) throw new Error('the help page is empty; if the program prints it to stderr, add 2>&1');
      context.stdout.write(scaffold(page));
      for (const doubt of doubtsAbout(page)) context.stderr.write(`warning: ${printable(doubt)}\n`);
    } catch (error) {
      throw trouble(error);
    }
  }
}
