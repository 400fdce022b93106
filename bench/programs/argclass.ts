import { Argument, Flag, Option, parseInto } from 'argclass';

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
