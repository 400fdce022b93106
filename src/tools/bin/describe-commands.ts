// The commands that load a class and print something made from its manifest.
import { resolve } from 'node:path';
import { Argument, Command, Option, type Context } from '../../index.js';
import { manPage, manifest, markdown, type Manifest } from '../../extras/docs/index.js';
import { buildDate } from '../../extras/docs/internal.js';
import { inputFile } from '../../extras/files/index.js';
import { loadClass } from './load-class.js';
import { quietly } from './quietly.js';
import { trouble } from './trouble.js';

abstract class Describe {
  @Argument({ type: inputFile(), description: 'The JavaScript module that exports the class' }) module!: string;
  @Option({
    short: 'e',
    valueName: 'name',
    description: 'The export to use, in place of the default one or the only class',
  })
  export?: string;
  @Option({ description: "The program's name, in place of the one that the class gives" }) name?: string;

  protected abstract render(described: Manifest, context: Context): string | Promise<string>;

  /** It returns 0 in so many words, because the loaded module may have set `process.exitCode`. */
  async run(context: Context): Promise<number> {
    const { module, name } = this;
    try {
      const described = await quietly(module, context.stderr, async () =>
        manifest(await loadClass(resolve(context.cwd, module), module, this.export), { name }),
      );
      context.stdout.write(await this.render(described, context));
      return 0;
    } catch (error) {
      throw trouble(error);
    }
  }
}

@Command({ description: 'Print a man page for a program', examples: ['argclass man dist/cli.js > ship.1'] })
export class ManCommand extends Describe {
  @Option({ match: /^\d\w*$/, description: 'The section of the manual' }) section = '1';
  @Option({ type: Date, description: 'The date in the footer, in place of SOURCE_DATE_EPOCH or today' }) date?: Date;

  protected render(described: Manifest, { env }: Context): Promise<string> {
    return manPage(described, { section: this.section, date: this.date ?? buildDate(env) });
  }
}

@Command({
  description: 'Print a Markdown manual for a program',
  examples: ['argclass markdown dist/cli.js > docs/cli.md'],
})
export class MarkdownCommand extends Describe {
  protected render(described: Manifest): Promise<string> {
    return markdown(described);
  }
}

@Command({
  description: "Print a program's command line as JSON",
  examples: ['argclass manifest dist/cli.js > cli.json'],
})
export class ManifestCommand extends Describe {
  protected render(described: Manifest): string {
    // In ASCII alone, the file survives a shell that recodes what it redirects, and shows no control code.
    const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `${JSON.stringify(described, null, 2).replace(/[^\n -~]/g, escape)}\n`;
  }
}
