import type { ValueContext, ValueType } from '../../index.js';
import { commandOnStdin, parseOf, readFileOrPipe } from './pipes.js';
import { Allowance, readStream, readText } from './read.js';
import { Refusal, textsOf, type Texts } from './refusal.js';
import { locate, meant } from './system.js';

/** Half of the longest string that Node can hold. */
const MOST_MEBIBYTES = 256;

/** The parses that have read standard input. A second read would find it empty, and look like an empty file. */
const drained = new WeakSet<object>();

function readStdin(context: ValueContext | undefined, allowance: Allowance, say: Texts): string | Promise<string> {
  const parse = parseOf(context);
  const command = commandOnStdin(parse);
  if (command) throw new Refusal(say.stdinTaken(command));
  const reader = parse ?? context;
  if (reader && drained.has(reader)) throw new Refusal(say.stdinUsedUp);
  if (reader) drained.add(reader);
  const stdin = context?.stdin;
  return stdin && stdin !== process.stdin ? readStream(stdin, allowance, say) : readText(0, allowance, say);
}

/**
 * A `type` that reads the file which the user names, and gives the field its text. `-` reads standard input. The file
 * may be UTF-8 or UTF-16. A byte-order mark is dropped, and line ends become `\n`.
 *
 * - `@Option({ type: fileContents() }) template?: string`: `--template page.html`
 */
export function fileContents(): ValueType<string> {
  return {
    name: 'file-contents',
    valueName: 'file',
    complete: 'files',
    parse(text: string, context?: ValueContext): string | Promise<string> {
      const say = textsOf(context);
      const allowance = new Allowance(MOST_MEBIBYTES);
      if (!text) throw new Refusal(say.emptyPath);
      if (text === '-') return readStdin(context, allowance, say);
      return readFileOrPipe(locate(meant(text, context), context), allowance, context);
    },
  };
}
