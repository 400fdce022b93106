import { runTask } from '../../core/internal.js';
import type { Candidate, CommandClass, ParseOptions } from '../../index.js';
import { offersFor } from './offers.js';
import { startPress } from './press.js';

/** The options of `complete`. They mean the same as for `parseInto`. */
export type CompleteOptions = Pick<ParseOptions, 'cwd' | 'env' | 'create'>;

/**
 * Returns what Tab would offer for the last of `words`, which is the word being typed. Pass `''` for a new word, and
 * leave out the program's name. Each candidate's `value` is a whole word, with no shell quoting. A mistake in the
 * earlier words is not an error.
 *
 * @example
 * await complete(Ship, ['push', '--mode=f']); // [{ value: '--mode=fast' }]
 */
export async function complete(
  Class: CommandClass,
  words: readonly string[],
  options: CompleteOptions = {},
): Promise<Candidate[]> {
  if (!Array.isArray(words) || words.some((word) => typeof word !== 'string')) {
    throw new TypeError('words must be an array of strings');
  }
  const { cwd = process.cwd(), env = process.env } = options;
  const press = startPress(words, { cwd, env, create: options.create?.bind(options) }, true);
  const offers = await runTask(offersFor(press, Class, false));
  return offers.map(({ value, description }) => (description ? { value, description } : { value }));
}
