import { Argument, Command, Flag, Option, parseInto } from 'argclass';
import { completion } from 'argclass/completion';
import { configFile, responseFiles } from 'argclass/files';
import { prompts } from 'argclass/prompt';

@Command({ name: 'bench', plugins: [completion(), configFile(), responseFiles(), prompts()] })
class Cli {
  @Flag({ short: 'v' }) verbose = false;
  @Flag({ short: 'f' }) force = false;
  @Option() name?: string;
  @Option() output?: string;
  @Option() mode?: string;
  @Option() port = 80;
  @Option({ short: 'I' }) include: string[] = [];
  @Argument({ nargs: '*' }) files!: string[];
}

export const parse = (words: string[]): Cli => parseInto(Cli, words);
export const normalise = (cli: Cli): object => ({ ...cli });
