import { UsageError } from '../errors/errors.js';
import { english, type Catalogue } from '../errors/messages.js';
import { isWindows } from './platform.js';

/** `splitWords`, with its one complaint in the language of a command. Without `hasEscapes`, a backslash is text. */
export function splitLine(line: string, messages: Catalogue, hasEscapes = true): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  for (let at = 0; at < line.length; at++) {
    let character = line[at]!;
    const next = line[at + 1];
    if (hasEscapes && character === '\\' && next && (!quote || (quote === '"' && '"\\$`\n'.includes(next)))) {
      at++;
      if (next === '\n') continue;
      character = next;
    } else if (quote ? character === quote : character === '"' || character === "'") {
      quote = quote ? '' : character;
      character = '';
    } else if (!quote && ' \t\r\n'.includes(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word = (word ?? '') + character;
  }
  if (quote) throw new UsageError([{ code: 'invalid-source', message: messages.unclosedQuote(quote) }]);
  if (word !== undefined) words.push(word);
  return words;
}

/**
 * Splits a line into words by the quoting rules of a POSIX shell. Nothing is expanded, and `#` is ordinary text.
 * An unclosed quote is a `UsageError`.
 *
 * @example
 * splitWords(`-m 'two words' $HOME`); // ['-m', 'two words', '$HOME']
 */
export function splitWords(line: string): string[] {
  return splitLine(line, english);
}

/** A word as one would type it into a POSIX shell. */
export function quoteWord(word: string): string {
  return word && !/[\s'"\\$`;&|<>()]/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A word as one would type it on this system, for people to read. On Windows that is with double quotes, as cmd takes it. */
export function quoteForPlatform(word: string): string {
  if (!isWindows()) return quoteWord(word);
  if (word && !/[\s"'&|<>^();]/.test(word)) return word;
  // Backslashes are text, unless a quote follows them.
  const escaped = word.replace(/\\+/g, (slashes, at: number) => {
    const next = word[at + slashes.length] ?? '"';
    return next === '"' ? slashes + slashes : slashes;
  });
  return `"${escaped.replaceAll('"', '\\"')}"`;
}
