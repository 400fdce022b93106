import { isOneCharacter, type Argv } from '../../../core/internal.js';
import { DefinitionError } from '../../../index.js';
import { dictionary, looseTable, namesIn, userWords } from './words.js';

/** How the words of a chain are written. */
export interface ChainOptions {
  /** What a command starts with; by default `-`. With `''`, plain words are commands, and options have dashes. */
  prefix?: string;
  /** The character between a key and its value. By default `=`. */
  assign?: string;
  /** Whether a word that holds the assign character is a setting. By default, it is if a name stands before that. */
  isKeyValue?: (word: string, command: string) => boolean;
  /** Whether a bare word is a flag of the current command. By default none is. */
  isFlag?: (word: string, command: string) => boolean;
}

/** One use of a command, as `parseChain` reads it. */
export interface ChainStep {
  /** Its name less the prefix. Whatever comes before the first command makes a step named `''`. */
  command: string;
  /** Its plain words. */
  words: string[];
  /** Its settings and flags, the last use of each. It has no prototype. */
  options: Record<string, string | true | undefined>;
}

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_.-]*$/u;

/**
 * Reads a chain of commands with no declaration. After `--`, every word is a plain word of the current command.
 *
 * @example
 * parseChain('-i a.json -o out.json format=topojson');
 * // [{ command: 'i', words: ['a.json'], options: {} },
 * //  { command: 'o', words: ['out.json'], options: { format: 'topojson' } }]
 */
export function parseChain(argv?: Argv, options: ChainOptions = {}): ChainStep[] {
  const { prefix = '-', assign = '=', isKeyValue, isFlag } = options;
  if (!isOneCharacter(assign)) throw new DefinitionError(["parseChain: 'assign' must be one character"]);
  const words = userWords(argv);
  const table = looseTable(words, () => false, assign);
  const steps: ChainStep[] = [];
  const start = (command: string): ChainStep => steps[steps.push({ command, words: [], options: dictionary() }) - 1]!;
  const current = (): ChainStep => steps.at(-1) ?? start('');
  let ended = false;

  const read = (word: string): unknown => {
    if (ended) return current().words.push(word);
    if (word === '--') return (ended = true);
    if (prefix && word.startsWith(prefix) && NAME.test(word.slice(prefix.length)))
      return start(word.slice(prefix.length));
    // Where `-x` is a command, only `--x` can be an option. That also keeps `-x + 1` an expression.
    const names = prefix && !word.startsWith('--') ? undefined : namesIn(table, word);
    if (names) return names.forEach(([name, value]) => (current().options[name] = value ?? true));
    const command = steps.at(-1)?.command ?? '';
    const split = word.indexOf(assign);
    if (split > 0 && (isKeyValue ? isKeyValue(word, command) : NAME.test(word.slice(0, split)))) {
      return (current().options[word.slice(0, split)] = word.slice(split + assign.length));
    }
    if (isFlag?.(word, command)) return (current().options[word] = true);
    return !prefix && word ? start(word) : current().words.push(word);
  };
  words.forEach(read);
  return steps;
}
