import { isOneCharacter, type Argv } from '../../../core/internal.js';
import { DefinitionError } from '../../../index.js';
import { dictionary, looseTable, namesIn, userWords } from './words.js';

/** The options of `parseChain`, which say how commands and their options are written. */
export interface ChainOptions {
  /**
   * The text that each command starts with. The default is `-`. With `''`, every plain word is a command, and options
   * start with dashes.
   */
  prefix?: string;
  /** The character between a key and its value. The default is `=`. */
  assign?: string;
  /**
   * Decides whether a word that contains the `assign` character, such as `format=json`, is an option of the current
   * command. By default such a word is an option if a name comes before that character.
   */
  isKeyValue?: (word: string, command: string) => boolean;
  /** Decides whether a plain word is a flag of the current command. By default no plain word is a flag. */
  isFlag?: (word: string, command: string) => boolean;
}

/** One use of a command, as `parseChain` reads it. */
export interface ChainStep {
  /** The command's name, without the prefix. Any words before the first command make a step named `''`. */
  command: string;
  /** The words after the command that are not options or flags. */
  words: string[];
  /** The last value of each of the command's options, by name. A flag is `true`. The object has no prototype. */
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
