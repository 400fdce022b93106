// The value type of one or more templates. Of those that match, the fullest wins.
import { english, quoteWord, reasonOf, splitLine } from '../../../core/internal.js';
import type { ValueContext, ValueType } from '../../../index.js';
import { textsOf, type Limits, type Reading } from './matcher.js';
import { fewestWords, type Part } from './template.js';
import type { Variables, Variant } from './variant.js';

/** Turns the variables of a match into the value that is stored, and back. */
export interface Packing<T> {
  pack(variables: Variables): T;
  unpack(value: T): Variables;
}

/** How many words the fullest match takes. With no match, how many were tried, so that the error shows them. */
function measure(
  variants: readonly Variant[],
  wordAt: (position: number) => string | undefined,
  isDoubtful?: (position: number) => boolean,
): number {
  let matchers = variants.map((variant) => variant.matcher());
  let matched = matchers.some(({ match }) => match) ? 0 : undefined;
  let tried = 0;
  let listsOver = false;
  while ((matchers = matchers.filter(({ wantsMore }) => wantsMore)).length) {
    const word = wordAt(tried);
    if (word === undefined) break;
    const limits: Limits = { doubtful: isDoubtful?.(tried), spare: matched !== undefined, later: tried > 0, listsOver };
    for (const matcher of matchers) matcher.read(word, limits);
    if (limits.doubtful && tried && !matchers.some(({ match, wantsMore }) => match ?? wantsMore)) break;
    tried++;
    if (matchers.some(({ match }) => match)) matched = tried;
    listsOver ||= matchers.some(({ closed }) => closed);
  }
  return matched ?? tried;
}

/** The variants that match all the words, the fullest first. */
function candidates(variants: readonly Variant[], words: readonly string[], typed = true): [Variant, Reading][] {
  return variants
    .map((variant) => [variant, variant.match(words, typed)])
    .filter((candidate): candidate is [Variant, Reading] => !!candidate[1])
    .sort(([, one], [, other]) => other.score - one.score);
}

function read(
  variants: readonly Variant[],
  words: readonly string[],
  context: ValueContext | undefined,
): Variables | Promise<Variables> {
  const messages = context?.messages ?? english;
  const typed = candidates(variants, words);
  // If the types alone stand in the way, converting without their guidance tells which one does.
  const queue = typed.length
    ? typed
    : candidates(
        variants.filter(({ isKeyword }) => !isKeyword),
        words,
        false,
      );
  const attempt = (at: number, reason?: string): Variables | Promise<Variables> => {
    if (!queue[at]) {
      const forms = variants.map(({ form }) => form).filter(Boolean);
      throw new Error(messages.expected(messages.or(forms)) + (reason ? ` (${reason})` : ''));
    }
    const [variant, reading] = queue[at];
    const next = (error: unknown): Variables | Promise<Variables> => attempt(at + 1, reason ?? reasonOf(error));
    try {
      const variables = variant.convert(reading, context);
      return variables instanceof Promise ? variables.catch(next) : variables;
    } catch (error) {
      return next(error);
    }
  };
  return attempt(0);
}

function fingerprint(texts: ReadonlyMap<Part, readonly string[]>): string {
  return JSON.stringify([...texts].map(([{ text, list }, found]) => [text, list, found]).sort());
}

/** Words that match as exactly these variables. A value can hold a literal of the template, so each try is read back. */
function write(variants: readonly Variant[], variables: Variables): string[] {
  let failure: unknown;
  for (const variant of variants) {
    try {
      const texts = variant.print(variables);
      for (const words of texts ? [variant.write(texts, false), variant.write(texts, true)] : []) {
        const [best] = candidates(variants, words);
        if (best && fingerprint(textsOf(best[1])) === fingerprint(texts!)) return words;
      }
    } catch (error) {
      failure ??= error;
    }
  }
  const forms = english.or(variants.map(({ form }) => form));
  throw new Error(failure ? reasonOf(failure) : `no words would be read back as this value by ${forms}`);
}

export function patternType<T>(variants: readonly Variant[], packing: Packing<T>): ValueType<T> {
  const forms = variants.map(({ form }) => form).filter(Boolean);
  const parse = (words: readonly string[], context?: ValueContext): T | Promise<T> => {
    const variables = read(variants, words, context);
    return variables instanceof Promise ? variables.then((all) => packing.pack(all)) : packing.pack(variables);
  };
  const format = (value: T): string[] => write(variants, packing.unpack(value));
  const completers = variants.flatMap((variant) =>
    variant.template.variables.map((part) => variant.typeOf(part).complete),
  );
  return {
    name: `pattern ${variants.map(({ signature }) => signature).join(' | ')}`,
    complete: completers.every((completer) => completer === completers[0]) ? completers[0] : undefined,
    parse: (text, context) => parse(splitLine(text, context?.messages ?? english), context),
    format: (value) => format(value).map(quoteWord).join(' '),
    span: {
      form: forms.length > 1 ? `(${forms.join(' | ')})` : forms.join(''),
      min: Math.min(...variants.map(({ template }) => fewestWords(template))),
      measure: measure.bind(undefined, variants),
      parse,
      format,
    },
  };
}
