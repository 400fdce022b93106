import { WordQueue, english, isOneCharacter, type Argv } from '../../../core/internal.js';
import { DefinitionError, UsageError, type Problem } from '../../../index.js';
import { dictionary, looseTable, namesIn, userWords } from './words.js';

/** `true` for a name with no value, and a list if `arity` gives it more than one. */
type LooseValue = true | string | string[];

/** What `parseLoose` cannot tell from the words alone. */
export interface LooseOptions {
  /** How many values a name takes: `{ level: 1, range: 2 }`. `0` keeps a name from taking one even with `greedy`. */
  arity?: Readonly<Record<string, number>>;
  /** The first plain word ends the options. */
  optionsFirst?: boolean;
  /** A name that is not in `arity` takes the next word as its value, if that is a plain one. */
  greedy?: boolean;
}

/** A command line as `parseLoose` reads it. */
export interface LooseResult {
  /** The last value of each name, by the name as typed less its dashes. It has no prototype. */
  options: Record<string, LooseValue | undefined>;
  /** Every use of a name, in order. */
  entries: [name: string, value: LooseValue][];
  /** The plain words. */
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
 * Reads a command line with no declaration. Every name is accepted, and values stay text. It prints nothing and never
 * exits: too few values for a name in `arity` is a thrown `UsageError`.
 *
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
