// The person at the terminal, reached through @inquirer/prompts.
import type { Input } from '../../core/internal.js';
import { CommandError } from '../../index.js';
import { withLibrary, type Library } from './library.js';

/** What each of the library's prompts takes as its second argument. */
export interface Streams {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  readonly signal: AbortSignal;
}

/** What a shell reports for a program that Ctrl-C has ended. */
const INTERRUPTED = 130;

export class Terminal {
  private constructor(
    private readonly input: NodeJS.ReadableStream,
    readonly output: NodeJS.WritableStream,
  ) {}

  /** The terminal, if answers can come from one and questions can be seen. Otherwise asking would look like a hang. */
  static find(stdin: Input = process.stdin): Terminal | undefined {
    // Questions go to stderr if they can, so that `program > file` works.
    const output = stdin.isTTY && [process.stderr, process.stdout].find(({ isTTY }) => isTTY);
    return output ? new Terminal(stdin as NodeJS.ReadableStream, output) : undefined;
  }

  /** Shows one prompt. Gives `undefined` if the input ends, as with Ctrl-D. Ctrl-C is a `CommandError`. */
  async ask<Answer>(prompt: (library: Library, streams: Streams) => Promise<Answer>): Promise<Answer | undefined> {
    const { input, output } = this;
    // At the end of input, readline pauses the stream and the library would wait for ever.
    const ending = new AbortController();
    const end = (): void => ending.abort();
    input.once('pause', end).once('end', end);
    try {
      return await withLibrary((library) => prompt(library, { input, output, signal: ending.signal }));
    } catch (error) {
      const { name } = error as Error;
      if (name === 'AbortPromptError') return undefined;
      throw name === 'ExitPromptError' ? new CommandError('', { exitCode: INTERRUPTED, cause: error }) : error;
    } finally {
      input.off('pause', end).off('end', end);
    }
  }
}
