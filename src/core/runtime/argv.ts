// From what a caller passes as `argv` to the words that the user typed.
import type { Catalogue } from '../errors/messages.js';
import { isWindows } from '../values/platform.js';
import { splitLine } from '../values/split-words.js';
import type { Argv, ParseOptions } from './options.js';
import { currentProcess } from './process.js';
import { commandNameOf } from './windows.js';

const EVAL_OPTIONS = ['-e', '-p', '-pe', '--eval', '--print'];

/** How many of the first words of `process.argv` the user did not type: usually Node and the script. */
function untypedCount({ execArgv, versions, env, defaultApp }: NodeJS.Process & { defaultApp?: boolean }): number {
  // A packaged Electron application has no script.
  if (versions['electron']) return defaultApp || env['ELECTRON_RUN_AS_NODE'] ? 2 : 1;
  // Nor has `node -e`. A forked child inherits `execArgv` without that option.
  return execArgv.some((word) => EVAL_OPTIONS.includes(word.split('=')[0]!)) ? 1 : 2;
}

function areWords(words: unknown): boolean {
  if (!Array.isArray(words)) return false;
  // `every` would pass over the holes of a sparse array.
  for (let at = 0; at < words.length; at++) if (typeof words[at] !== 'string') return false;
  return true;
}

/** Whether a list starts as `process.argv` does, as `[...process.argv, '--more']` would. */
function startsLikeProcessArgv(argv: Argv, process: NodeJS.Process): boolean {
  if (typeof argv === 'string' || !argv.length || argv[0] !== process.argv?.[0]) return false;
  return untypedCount(process) < 2 || argv[1] === process.argv[1];
}

/** The words of a line that a person typed. On Windows, `show C:\temp\new.txt` keeps its backslashes. */
export function splitTyped(line: string, messages: Catalogue): string[] {
  return splitLine(line, messages, !isWindows());
}

/** The command line of one call. */
export class CommandLine {
  /** Whether it is the process's own: `argv` was left out, or is `process.argv`. */
  readonly isProcessArgv: boolean;
  private readonly argv: Argv;
  /** How many of its first words are not the user's. */
  private readonly skipped: number;

  constructor(argv: Argv | undefined, from: ParseOptions['from']) {
    const process = currentProcess();
    this.argv = argv ?? process?.argv ?? [];
    if (typeof this.argv !== 'string' && !areWords(this.argv)) {
      throw new TypeError('argv must be a string or an array of strings');
    }
    // `from` speaks of the words that were passed, so without any it says nothing.
    if (argv === undefined) from = undefined;
    const isOwn = argv === undefined || (!!process && (argv === process.argv || startsLikeProcessArgv(argv, process)));
    this.isProcessArgv = isOwn && from !== 'user';
    if (this.isProcessArgv) this.skipped = process?.argv?.length ? untypedCount(process) : 0;
    else this.skipped = from === 'node' ? 2 : 0;
  }

  /** The user's words. A string is split as a shell would, and an unclosed quote in it is thrown in these `messages`. */
  words(messages: Catalogue): readonly string[] {
    const words = typeof this.argv === 'string' ? splitTyped(this.argv, messages) : this.argv;
    return this.skipped ? words.slice(this.skipped) : words;
  }

  get isEmpty(): boolean {
    return this.argv.length <= (typeof this.argv === 'string' ? 0 : this.skipped);
  }

  /** Whether the words equal the process's own, as those of `process.argv.slice(2)` do. */
  get matchesProcessArgv(): boolean {
    const process = currentProcess();
    if (this.isProcessArgv || !process?.argv?.length) return this.isProcessArgv;
    const typed = process.argv.slice(untypedCount(process));
    const given = typeof this.argv === 'string' ? [this.argv] : this.argv.slice(this.skipped);
    return typed.join('\0') === given.join('\0');
  }

  /** The name of the script that the process runs, if this is its command line. */
  get script(): string | undefined {
    const process = currentProcess();
    if (!this.isProcessArgv || !process) return undefined;
    const path = process.argv[untypedCount(process) - 1];
    if (path === undefined) return undefined;
    const file = path.split(/[\\/]/).at(-1)!;
    const name = file.replace(/\.([cm]?[jt]s|exe)$/, '');
    return isWindows() ? commandNameOf(path, name) : name;
  }
}
