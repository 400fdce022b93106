// A one-file tool: the most frequent words in some text files.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Argument, Command, CommandError, Flag, Option, integer, run, type Context } from 'argclass';

@Command({
  name: 'count',
  version: '1.0.0',
  description: 'List the most frequent words in text files',
  examples: ['count --top 5 README.md', 'count -s -x the -x a --format json *.txt'],
})
class Count {
  @Argument({ nargs: '+', description: 'Files to read' }) files!: string[];
  @Option({ short: 'n', type: integer({ min: 1 }), description: 'How many words to list' }) top = 10;
  @Option({ type: integer({ min: 1 }), valueName: 'n', description: 'Skip shorter words' }) minLength = 1;
  @Option({ short: 'x', valueName: 'word', description: 'A word to leave out' }) exclude: string[] = [];
  @Option({ choices: ['table', 'json'], description: 'How to print' }) format: 'table' | 'json' = 'table';
  @Flag({ short: 's', description: 'Tell capitals from small letters' }) caseSensitive = false;

  async run({ stdout, cwd }: Context): Promise<void> {
    const fold = (word: string): string => (this.caseSensitive ? word : word.toLowerCase());
    const counts = new Map<string, number>();
    for (const file of this.files) {
      const text = await readFile(resolve(cwd, file), 'utf8').catch((error: NodeJS.ErrnoException) => {
        throw new CommandError(`count: cannot read ${file} (${error.code})`);
      });
      for (const word of fold(text).match(/\p{L}+/gu) ?? [])
        if (word.length >= this.minLength) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    for (const word of this.exclude) counts.delete(fold(word));
    const top = [...counts].sort(([a, m], [b, n]) => n - m || a.localeCompare(b)).slice(0, this.top);
    if (this.format === 'json') stdout.write(`${JSON.stringify(Object.fromEntries(top))}\n`);
    else for (const [word, count] of top) stdout.write(`${String(count).padStart(6)}  ${word}\n`);
  }
}

await run(Count);
