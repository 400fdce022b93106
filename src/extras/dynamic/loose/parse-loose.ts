import { WordQueue, english, isOneCharacter, type Argv } from '../../../core/internal.js';
import { DefinitionError, UsageError, type Problem } from '../../../index.js';
import { dictionary, looseTable, namesIn, userWords } from './words.js';

/** `true` for a name with no value, and a list if `arity` gives it more than one. */
type LooseValue = true | string | string[];

/** The options of `parseLoose`, which say what it cannot tell from the words alone. */
export interface LooseOptions {
  /**
   * How many values each option takes, by name: `{ level: 1, range: 2 }`. An option with `0` takes no value even under
   * `greedy`. By default an option takes only a value in its own word, as in `--level=4`.
   */
  arity?: Readonly<Record<string, number>>;
  /** Stops reading options at the first word that is not an option or an option's value. */
  optionsFirst?: boolean;
  /**
   * Lets an option that `arity` does not list take the next word as its value, unless that word looks like an option.
   */
  greedy?: boolean;
}

/** A command line as `parseLoose` reads it. */
export interface LooseResult {
  /**
   * The last value of each option, keyed by its name as typed, without dashes. An option with no value is `true`. The
   * object has no prototype.
   */
  options: Record<string, LooseValue | undefined>;
  /** Every use of an option as `[name, value]`, in the order in which they were typed. */
  entries: [name: string, value: LooseValue][];
  /** The words that are neither options nor their values. */
  words: string[];
}

function checkArity(arity: Readonly<Record<string, number>>): Map<string, number> {
  const mistakes = Object.entries(arity).flatMap(([name, count]) => {
    if (name.startsWith('-')) return `parseLoose: 'arity' takes names with no dashes in front, not '${name}'`;
    return Number.isInteger(count) && count >= 0 ? [] : `parseLoose: the arity of '${name}' must be 0, 1, 2 and so on`;
  });
  if (mistakes.length) throw new DefinitionError(mistakes);
  return new Map(Object.entries(arity));
}

function missingValue(name: string, count: number, index: number): Problem {
  const form = `<${name}> `.repeat(Math.min(count, 8)).trim();
  return {
    code: 'missing-value',
    message: english.missingValue((isOneCharacter(name) ? '-' : '--') + name, form),
    index,
  };
}

/**
 * Reads a command line without any declaration. Every option name is accepted, and values stay text. The call prints
 * nothing and never exits.
 *
 * @throws A `UsageError` if an option has fewer values than `arity` says.
 * @example
 * parseLoose('-v --file=a.txt stamp'); // options { v: true, file: 'a.txt' }, words ['stamp']
 */
export function parseLoose(argv?: Argv, { arity = {}, optionsFirst, greedy }: LooseOptions = {}): LooseResult {
  const counts = checkArity(arity);
  const queue = new WordQueue(userWords(argv));
  const table = looseTable(queue.words, (name) => !!counts.get(name));
  const isPlain = (word: string | undefined): boolean => word !== undefined && word !== '--' && !namesIn(table, word);
  const result: LooseResult = { options: dictionary(), entries: [], words: [] };
  const problems: Problem[] = [];
  for (let ended = false; queue.peek() !== undefined;) {
    const word = queue.take();
    const { index } = queue;
    const names = ended ? undefined : namesIn(table, word);
    if (word === '--' && !ended) ended = true;
    else if (!names) {
      result.words.push(word);
      ended ||= !!optionsFirst;
    }
    for (const [at, [name, attached]] of names?.entries() ?? []) {
      const count = counts.get(name);
      const most = at < names!.length - 1 ? 0 : (count ?? (greedy ? 1 : 0));
      const values = attached === undefined ? [] : [attached];
      while (values.length < most && isPlain(queue.peek())) values.push(queue.take());
      if (count && values.length < count) problems.push(missingValue(name, count, index));
      const value = most > 1 ? values : (values[0] ?? true);
      result.entries.push([name, value]);
      result.options[name] = value;
    }
  }
  if (problems.length) throw new UsageError(problems);
  return result;
}
