import { english } from '../../core/internal.js';
import { Argument, Command, Flag, type Context } from '../../index.js';
import { scaffold } from '../../extras/docs/index.js';
import { fileContents } from '../../extras/files/index.js';
import { trouble } from './trouble.js';

async function readPipe({ stdin, cwd, env }: Context): Promise<string> {
  // Waiting for a page to be typed would look like a hang.
  if (stdin.isTTY) throw new Error('name a file, or pipe a help page in: tar --help | argclass scaffold');
  return fileContents().parse('-', { stdin, cwd, env, messages: english });
}

@Command({
  description: "Write a TypeScript class from any program's help page",
  examples: ['tar --help | argclass scaffold --whole > tar.ts'],
})
export class ScaffoldCommand {
  @Flag({ description: 'Also read arguments, commands, defaults, choices and variables' }) whole = false;
  @Flag({ description: 'Write for argclass/auto, with types and doc comments' }) auto = false;
  @Flag({ description: 'Refuse a page that contradicts itself, or says what a class cannot' }) strict = false;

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
      const { whole, auto, strict } = this;
      const warnings: string[] = [];
      context.stdout.write(scaffold(page, { whole, auto, strict, onWarning: (message) => warnings.push(message) }));
      // After the source, where they are seen if both go to a terminal.
      for (const message of warnings) context.stderr.write(`warning: ${message}\n`);
    } catch (error) {
      throw trouble(error);
    }
  }
}
