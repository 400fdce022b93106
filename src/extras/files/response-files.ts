import { MASK, clip, usageError, type Call, type Parse, type StageWrappers } from '../../core/internal.js';
import { UsageError, type Plugin, type PluginContext, type ProblemCode } from '../../index.js';
import { commandOnStdin, namesStdin, readFileOrPipe } from './pipes.js';
import { Allowance } from './read.js';
import { Malformed, placeOf, refusalFor, textsOf, type Texts } from './refusal.js';
import { mayPrecedeSecret } from './secrets.js';
import { from, fs, meant, paths } from './system.js';
import { wordsOf, type Words } from './words.js';

const MOST_LEVELS = 16;
const MOST_MEBIBYTES = 16;

/** What a word costs a parse that keeps an event for each, as `run` does. */
const HEAP_PER_WORD = 256;

/** The most words that a parse has room for. Any heap has room for a few, and only V8 tells its limit. */
function roomFor(count: number, { parse }: PluginContext): number {
  if (count < 100_000 || !(parse as Parse).events || process.versions['bun']) return Infinity;
  return Math.floor(process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit / HEAP_PER_WORD);
}

/** The parses that have read standard input as a response file, and the name that each gave it. */
const stdinNames = new WeakMap<Parse, string>();

/** A file that is being expanded. */
interface OpenFile extends Words {
  /** What it was included as. */
  readonly name: string;
  /** The real path of its folder, and its path in there, which is the same however the file was named. */
  readonly folder: string;
  readonly path: string;
  /** The position of its current word. */
  at: number;
}

/** What a file came to, with all that it includes: a stretch of the words, the bytes read, and the levels of files. */
interface Expanded {
  readonly start: number;
  readonly end: number;
  readonly size: number;
  readonly levels: number;
}

/** The name of the last of some files that include each other, as seen from where the first was named. */
function wayTo(trail: readonly { name: string }[]): string {
  return trail.reduce((outer, { name }) => (name.startsWith('~/') ? name : from(paths().dirname(outer), name)), '');
}

/** The expansion of one command line. */
class Expansion {
  private readonly words: string[] = [];
  private ended = false;
  private trail: OpenFile[] = [];
  private readonly allowance = new Allowance(MOST_MEBIBYTES);
  /** By folder and name. Small files that include each other many times over thus reach the limit in a few steps. */
  private readonly known = new Map<string, Expanded>();
  private readonly say: Texts;

  constructor(private readonly context: PluginContext) {
    this.say = textsOf(context);
  }

  /** Adds what a word stands for to `words`, and tells how many levels of files that took. Failure is a `UsageError`. */
  private add(word: string): number {
    const isMarked = !this.ended && word.length > 1 && word.startsWith('@');
    if (isMarked && word[1] !== '@') return this.include(word.slice(1));
    this.ended ||= word === '--';
    this.words.push(isMarked ? word.slice(1) : word);
    return 0;
  }

  /** Adds a word of the command line itself, and gives what it came to. */
  addTyped(word: string): string[] {
    const { words } = this;
    const start = words.length;
    this.add(word);
    const room = words.length > start + 1 ? roomFor(words.length, this.context) : Infinity;
    if (words.length > room) this.fail('limit-exceeded', this.say.responseTooManyWords(room));
    return words.slice(start);
  }

  private include(name: string): number {
    const { trail, words, allowance, say } = this;
    const folder = trail.at(-1)?.folder ?? this.context.cwd;
    const key = `${folder}\0${name}`;
    const known = this.known.get(key);
    if (known && trail.length + known.levels <= MOST_LEVELS) {
      this.attempt(name, () => allowance.spend(known.size, say));
      for (let at = known.start; at < known.end; at++) words.push(words[at]!);
      return known.levels;
    }
    const [start, spent] = [words.length, allowance.spent];
    const levels = this.expand(this.attempt(name, () => this.open(folder, name)));
    this.known.set(key, { start, end: words.length, size: allowance.spent - spent, levels });
    return levels;
  }

  private open(folder: string, name: string): OpenFile {
    const { context, say } = this;
    const path = from(folder, meant(name, context, folder));
    if (namesStdin(path, context)) stdinNames.set(context.parse as Parse, name);
    const words = wordsOf(readFileOrPipe(path, this.allowance, context), say, (line, warning) => {
      // These words count as typed, and the core warns of curly quotes in such words.
      if (warning !== say.curlyQuotes)
        context.warn(say.inFile(placeOf(wayTo([...this.trail, { name }]), line, say), warning));
    });
    const real = fs().realpathSync.native(paths().dirname(path));
    return { ...words, name, folder: real, path: from(real, paths().basename(path)), at: 0 };
  }

  private expand(file: OpenFile): number {
    const { trail, say } = this;
    if (trail.some(({ path }) => path === file.path)) {
      this.fail('invalid-source', say.responseCycle([...trail, file].map(({ name }) => name)));
    }
    if (trail.length === MOST_LEVELS) this.fail('limit-exceeded', say.responseTooDeep(MOST_LEVELS));
    let below = 0;
    trail.push(file);
    for (; file.at < file.words.length; file.at++) below = Math.max(below, this.add(file.words[file.at]!));
    trail.pop();
    return below + 1;
  }

  private attempt<T>(name: string, step: () => T): T {
    try {
      return step();
    } catch (error) {
      return this.refuse(name, error);
    }
  }

  private refuse(name: string, error: unknown): never {
    const { say } = this;
    if (error instanceof Malformed) {
      this.fail('invalid-source', say.inFile(placeOf(name, error.line, say), error.message));
    }
    const { kind, message } = refusalFor(error, say);
    if (kind === 'limit') this.fail('limit-exceeded', say.responseTooLarge(MOST_MEBIBYTES));
    // In `--password @bc123`, the word was never meant as a file.
    const shown = mayPrecedeSecret(this.words, this.context) ? MASK : clip(name, 200);
    this.fail(
      'invalid-source',
      say.unreadableResponseFile(shown, message),
      kind === 'absent' ? [say.literalAtSign] : [],
    );
  }

  /** Gives up the typed word, and says which line of which file led here. */
  private fail(code: ProblemCode, problem: string, hints?: string[]): never {
    const { trail, say } = this;
    const inner = trail.at(-1);
    this.trail = [];
    const message = inner ? say.inFile(placeOf(wayTo(trail), inner.lines[inner.at], say), problem) : problem;
    throw new UsageError([{ code, message, hints }]);
  }
}

function expand(words: readonly string[], context: PluginContext): (string | readonly string[])[] {
  const expansion = new Expansion(context);
  let givenUp = false;
  return words.map((word, index) => {
    try {
      return givenUp && word.startsWith('@') ? [] : expansion.addTyped(word);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      context.report({ ...error.problems[0]!, index });
      givenUp = error.code === 'limit-exceeded';
      return [];
    }
  });
}

/** In `app @/dev/stdin repl`, the file is read before the command is known, and leaves the repl no lines. */
function actIfStdinIsLeft({ parse, host }: Call, act: () => unknown): unknown {
  const name = stdinNames.get(parse);
  const command = commandOnStdin(parse);
  if (!name || !command) return act();
  const say = textsOf(parse);
  parse.report({ code: 'invalid-source', message: say.unreadableResponseFile(name, say.stdinTaken(command)) });
  throw usageError(parse, host.screen('stderr', true));
}

/**
 * A plugin that replaces the word `@file` with the words in that file. Words after `--` are left alone, and `@@x`
 * stands for the plain word `@x`.
 *
 * In a file, quotes hold a word together, `#` starts a comment, and a backslash is ordinary text. A file may name
 * another as `@other`, with a path that starts from its own folder.
 *
 * - `@Command({ plugins: [responseFiles()] })`
 */
export function responseFiles(): Plugin {
  return {
    rewrite: (words, context) => (words.some((word) => word.startsWith('@')) ? expand(words, context) : words),
    aroundStages: { act: actIfStdinIsLeft } satisfies StageWrappers,
    escape(words) {
      const end = words.includes('--') ? words.indexOf('--') : words.length;
      return words.map((word, at) => (at < end && word.startsWith('@') ? `@${word}` : word));
    },
  };
}
