import { splitWords, type CommandClass } from 'argclass';
import { complete, type CompleteOptions } from 'argclass/completion';

/** The values on offer at the end of a line. A line that is empty or ends in a blank starts a new word. */
export async function offered(Class: CommandClass, line: string, options?: CompleteOptions) {
  const words = [...splitWords(line), ...(/(^| )$/.test(line) ? [''] : [])];
  return (await complete(Class, words, { env: {}, ...options })).map(({ value }) => value);
}
