// Reads the start of an option's line: its spellings and their placeholders, up to the description.
import { gluedShape, spacedShape, tokensOf, type Shape, type Token } from './placeholders.js';

/** One spelling as the page shows it. */
export interface Shown {
  readonly name: string;
  /** The opposite spelling, from `--[no-]name`. */
  readonly negation: string | undefined;
  /** What follows the name in the same word. */
  readonly glued: string;
  /** Its placeholders after a blank, as they stand. */
  readonly written: string;
  /** Absent if it shows no value. */
  readonly shape: Shape | undefined;
  /** Whether only a blank divides it from the spelling before. */
  readonly loose: boolean;
}

export interface Head {
  readonly shown: readonly Shown[];
  /** Where the description starts in the line; its length if there is none. */
  readonly end: number;
  /** Whether just one space stands before the description, so that its first word may be a placeholder. */
  readonly unclear: boolean;
  readonly unclosed: string | undefined;
  /** Some other guess that was made. */
  readonly doubt: string | undefined;
  /** How many of the spellings stand before the slash of `--color / --no-color`. */
  readonly positives: number | undefined;
}

const NAME = /^(--?|\+)(?:\[(no-?)\])?([\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_.+-]*[\p{L}\p{M}\p{N}_+])?(?:,(?=<))?)/u;
const SYMBOL = /^(-)()([?#@!%:^~*$&.])$/;
/** `in=<file>` and `delete` have no prefix. */
const BARE = /^()(?:\[(no-)\])?(\p{Ll}[\p{Ll}\p{N}_-]*(?:=(?=.)|$))/u;
/** `+<toolchain>` is a prefix alone. */
const PREFIX = /^([+@])()()(?=$|\[?<)/;
const GLUED = /^(?:$|[=[<{]|\/.*\/$|\.\.\.$)/;
const MARK = /^\[(?:boolean|string|number|array|count|required|repeatable)\]|^\[[a-z]+: /;
/** Two spaces start a description, and so does a colon set apart. */
const GAP = / {2,}(?:: )?| : |(?<=\S):$|(?<=\.\.\.): /g;

function readName({ text, listed }: Token, bare: boolean): Shown | undefined {
  const [whole, prefix, no, word] =
    NAME.exec(text) ?? SYMBOL.exec(text) ?? (bare ? (BARE.exec(text) ?? PREFIX.exec(text)) : null) ?? [];
  const glued = text.slice(whole?.length);
  if (!whole || !(whole.endsWith('=') || GLUED.test(glued))) return undefined;
  const name = prefix! + word!;
  const shape = glued && glued !== '...' ? gluedShape(prefix ? name : '', glued) : undefined;
  return {
    name,
    negation: no ? prefix! + no + word!.replace(/=$/, '') : undefined,
    glued,
    written: '',
    shape,
    loose: !listed,
  };
}

/** Whether a token can only be a placeholder: it is in brackets or in capitals. */
function isPlaceholder(text: string, afterValue: boolean): boolean {
  if (MARK.test(text)) return false;
  return /^(?:[<[{]|\([^ ]*\||\.\.\.$)/.test(text) || (!afterValue && /^\p{Lu}[^\p{Ll}[<=]*(?:[[<=].*)?$/u.test(text));
}

/** How many of the words after a name are its placeholders. `bounded` says that a clear end follows them, and `described` that a gap does, further on. */
function countPlaceholders(words: readonly string[], shown: Shown, bounded: boolean, described: boolean): number {
  // Before a gap, `[number]` is what commander calls an optional value, and no mark of yargs.
  if (described && words.length === 1 && /^\[\w+\]$/.test(words[0]!)) return 1;
  const sure = words.findIndex((text) => !isPlaceholder(text, !!shown.shape));
  // One line keeps to one notation, so capitals after `<file>` start its description.
  const bare = words.findIndex((text) => !isPlaceholder(text, true));
  if (bare > 0 && words[0]![0] === '<' && !described && (sure > 0 || bounded)) return bare;
  if (sure < 0) return words.length;
  if (!shown.shape && !words.some((text) => MARK.test(text) || /\w[.!?)]$/.test(text))) {
    if (bounded ? words.length - sure <= 3 : words.length === 1 && !/^\p{Lu}/u.test(words[0]!)) return words.length;
  }
  return words[sure - 1] === 'A' ? sure - 1 : sure;
}

/** Reads as many spellings as it can. `rest` is the first token that belongs to none. */
function readSpellings(tokens: readonly Token[], described: boolean, bare: boolean): [Shown[], rest?: Token] {
  const all: Shown[] = [];
  const nameAt = (at: number): Shown | undefined => {
    const { listed, text } = tokens[at]!;
    // A bare word after a comma is a spelling only if the list goes on, or ends, right after it.
    const alone = text.includes('=') || (tokens[at + 1]?.listed ?? true);
    return readName(tokens[at]!, at ? listed && alone : bare);
  };
  let previous = '';
  let looseFrom: [count: number, token: Token] | undefined;
  for (let at = 0; at < tokens.length;) {
    const shown = nameAt(at);
    if (!shown) return looseFrom ? [all.slice(0, looseFrom[0]), looseFrom[1]] : [all, tokens[at]];
    if (at && shown.loose) looseFrom ??= [all.length, tokens[at]!];
    let end = ++at;
    while (end < tokens.length && !tokens[end]!.listed && !readName(tokens[end]!, false)) end++;
    const words = tokens.slice(at, end).map(({ text }) => text);
    const bounded = end < tokens.length ? tokens[end]!.listed : described || words.join() === previous;
    const count = countPlaceholders(words, shown, bounded, described);
    const placeholders = [...(shown.shape ? ['value'] : []), ...words.slice(0, count)];
    const written = words.slice(0, count).join(' ');
    all.push(count ? { ...shown, written, shape: spacedShape(placeholders) } : shown);
    previous = words.join();
    at += count;
  }
  return [all];
}

/** Where the spellings end and where the description starts. In `-p N  --strip=N  Text`, the first gap ends nothing. */
function findGap(text: string, isOwn: boolean): [number, number] {
  for (const { 0: gap, index } of text.matchAll(GAP)) {
    const next = index + gap.length;
    if (isOwn) return [index, next];
    const goesOn =
      gap === '  ' && text[1] !== '-' && /^--\w[\w-]*(?:[= ][A-Z]+)?(?: {2}|$)/.test(text.slice(next, next + 80));
    // A short name may have a column to itself.
    const isColumn = /^-\w$/.test(text.slice(0, index)) && /^--\w[\w-]*(?:=\S+)? {2}/.test(text.slice(next, next + 80));
    if (!goesOn && !isColumn && !(text[index - 1] === ',' && text[next] === '-')) return [index, next];
  }
  return [text.length, text.length];
}

/**
 * @param column Where descriptions usually start on this page, counted from the start of `text`.
 * @param bare Whether the first spelling may have no prefix.
 * @param isOwn Whether argclass wrote the line, which puts no gap between spellings.
 */
export function readHead(text: string, column: number, bare: boolean, isOwn = false): Head | undefined {
  const [gap, next] = findGap(text, isOwn);
  // A comma of the same width, so that offsets hold.
  const all = tokensOf(text.slice(0, gap).replaceAll(' or --', ',   --'));
  // A name that fills its column leaves one space before a description that lines up with the others.
  const aligned = all.findIndex(({ offset, text }) => offset === column && /^\p{L}/u.test(text));
  const cut = aligned > 0 && aligned < all.length - 1 && !all[aligned]!.listed ? aligned : all.length;
  const [shown, rest = all[cut]] = readSpellings(all.slice(0, cut), gap < text.length && cut === all.length, bare);
  if (!shown.length) return undefined;
  const last = all.at(-1)!;
  const unclear = !!rest && !shown.at(-1)!.shape && !MARK.test(rest.text);
  const { name, written } = shown.at(-1)!;
  let doubt: string | undefined;
  if (rest && rest !== all[cut] && !unclear && !MARK.test(rest.text)) {
    if (/^\p{Lu}/u.test(written))
      doubt = `one space after '${written}' leaves open whether it is the value of '${name}'; it is read as that`;
    else if (rest.listed || /^[-+]/.test(rest.text))
      doubt = `'${text.slice(rest.offset, gap)}' after '${name}' is read as its description`;
  }
  const slash = text.slice(0, rest?.offset ?? gap).indexOf(' / -');
  const positives = slash < 0 ? undefined : tokensOf(text.slice(0, slash)).length;
  return { shown, end: rest?.offset ?? next, unclear, unclosed: rest ? undefined : last.unclosed, doubt, positives };
}
