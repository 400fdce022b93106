// The options in a usage line: which listed one each is, and which of the words after it are its values.
import type { Entry } from '../entries.js';
import { readHead, type Shown } from '../head.js';
import { spacedShape, type Shape } from '../placeholders.js';
import type { Reading } from '../reading.js';
import { all, atomsOf, has, many, type Atom, type Node } from './tree.js';

export function isOptionWord(text: string): boolean {
  return /^--?[^-]/.test(text);
}

/** A node as it would stand after an option in a list, if it holds no option itself. */
function placeholderOf(node: Node | undefined): string | undefined {
  if (!node || atomsOf(node).some(({ text }) => isOptionWord(text) || text === '--')) return undefined;
  if (!('of' in node)) return node.text;
  const parts = node.of.map(placeholderOf);
  if (node.type === 'any') return `<${parts.join('|').replace(/[<>]/g, '')}>`;
  return node.type === 'maybe' ? `[${parts[0]}]` : node.type === 'many' ? `${parts[0]}...` : parts.join(' ');
}

export class OptionWords {
  /** The page's entries, and one more for each option that only the usage shows. */
  readonly entries: Entry[];
  private readonly known = new Map<string, { at: number; shape: Shape | undefined }>();
  private readonly hasLongNames: boolean;

  constructor(
    entries: readonly Entry[],
    private readonly reading: Reading,
  ) {
    this.entries = [...entries];
    for (const at of entries.keys()) this.learn(at);
    this.hasLongNames = [...this.known.keys()].filter((name) => /^-[a-z]{3}/.test(name)).length > 1;
  }

  private learn(at: number): void {
    const { shown } = this.entries[at]!;
    const common = shown.findLast(({ shape }) => shape)?.shape;
    for (const { name, negation, shape = common } of shown) {
      if (!this.known.has(name) || this.known.get(name)!.at === at) this.known.set(name, { at, shape });
      if (negation) this.known.set(negation, { at, shape: undefined });
    }
  }

  /** Makes sure that there is an option with this spelling. One that is listed with no value may get one. */
  declare(name: string, line: number, shape?: Shape, negation?: string): Node {
    const listed = this.known.get(name);
    if (!listed) {
      const shown: Shown[] = [{ name, negation, glued: '', written: '', shape, loose: false }];
      const head = { shown, end: 0, unclear: false, unclosed: undefined, doubt: undefined, positives: undefined };
      this.learn(this.entries.push({ ...head, line, section: undefined, description: '', lines: [] }) - 1);
    } else if (shape && !listed.shape && this.reading.generator !== 'yargs') {
      const entry = this.entries[listed.at]!;
      this.reading.warn(entry.line, `'${name}' has a value in the usage and none here; it is read with one`);
      this.entries[listed.at] = { ...entry, shown: entry.shown.map((one) => ({ ...one, shape })) };
      this.learn(listed.at);
    }
    return { type: 'option', text: name };
  }

  /** The spellings in one word, and whether it holds the value of the last. */
  private spellingsIn(word: string, line: number, hasValue: boolean): [Shown[], valued: boolean] {
    const shown = readHead(word, -1, true)?.shown[0];
    // `-WIDTH` stands for a number, where `-HLP` is three names.
    if (
      !shown ||
      (/^-(?=.*[AEIOU])[A-Z]{3,}$/.test(word) && !this.known.has(word) && !this.known.has(word.slice(0, 2)))
    ) {
      this.reading.warn(line, `'${word}' in the usage is not understood, and is left out`);
      return [[], true];
    }
    const { name, glued } = shown;
    const letters = [...name.slice(1)];
    const isCluster = /^-[^-]./.test(name) && !this.known.has(name) && !this.hasLongNames && !name.includes('-', 1);
    const isNew = !letters.some((letter) => this.known.has(`-${letter}`));
    if (!isCluster || (isNew && (hasValue || glued))) return [[shown], !!glued];
    if (isNew && /^-(?=[a-z]*[aeiou])[a-z]{4,}$/.test(name) && letters.join() !== [...letters].sort().join()) {
      this.reading.warn(line, `'${name}' in the usage is read as ${letters.length} short names`);
    }
    const count = letters.findIndex((letter) => this.known.get(`-${letter}`)?.shape) + 1 || letters.length;
    const names = letters.slice(0, count).map((letter) => ({ ...shown, name: `-${letter}`, shape: undefined }));
    return [names, count < letters.length || !!glued];
  }

  /** How many of the items after a listed option are its values. */
  private countValues({ min, max, attached, names }: Shape, after: readonly Node[], isAlone: boolean): number {
    if (attached) return 0;
    const run = after.findIndex((node) => placeholderOf(node) === undefined) >>> 0;
    const values = after.slice(0, run);
    if (isAlone && max > min) return values.length;
    const needed = values.slice(0, min).filter(({ type }) => type !== 'maybe').length;
    const start = (text = ''): string => text.replace(/^[[<]+|[ [\]>.].*/g, '').toLowerCase();
    const next = start(placeholderOf(values[needed]));
    return needed + Number(max > needed && !!next && names.some((name) => start(name) === next));
  }

  /**
   * Reads the option that some items start with.
   *
   * @param isAlone Whether it is first within brackets.
   * @returns What stands in its place, and how many more items it takes.
   */
  read(word: string, after: readonly Node[], isAlone: boolean, line: number): [Node[], taken: number] {
    const following = after.map(placeholderOf);
    const isPaired = isAlone && following.length > 0 && !following.includes(undefined);
    const [spellings, valued] = this.spellingsIn(word, line, isPaired);
    const last = spellings.at(-1);
    if (!last) return [[], 0];
    const listed = this.known.get(last.name);
    let { shape } = last;
    let taken = 0;
    if (!valued && listed?.shape) taken = this.countValues(listed.shape, after, isPaired);
    else if (!valued && spellings.length === 1 && !listed) {
      const isGuess = !isPaired && after[0]?.type === 'word' && /^[<\p{Lu}]/u.test(following[0] ?? '');
      if (isGuess)
        this.reading.warn(line, `'${following[0]}' is read as the value of '${last.name}', and not as an argument`);
      taken = isPaired ? after.length : Number(isGuess);
      if (taken) shape = spacedShape(following.slice(0, taken) as string[]);
    } else if (!valued && isPaired && !this.reading.generator && after.length === 1 && spellings.length === 1) {
      this.reading.warn(line, `'${last.name}' is listed with no value, so '${following[0]}' is read as an argument`);
    }
    const nodes = spellings.map((one) => this.declare(one.name, line, one === last ? shape : undefined, one.negation));
    // In `-e PATTERN ...` the dots repeat the option, unless the list gives it several values.
    const repeats = taken > 0 && after[taken - 1]!.type === 'many' && listed?.shape?.max === 1;
    return [repeats ? [many(all(nodes))] : nodes, taken];
  }

  /** Whether a word with no dash is a listed spelling, such as `+x` or `if=<file>`. */
  isListed(word: string): boolean {
    return this.known.has(word.replace(/(?<=[=+])[<[\p{Lu}].*|(?<=.)[<[].*/u, '')) || this.known.has(word);
  }

  /**
   * Whether a word is the value of each option in a choice before it, as in `(-c | -C) <commit>`.
   *
   * @param isAlone Whether the two are all that is within their brackets.
   */
  shareValue(node: Node, word: string, isAlone: boolean): boolean {
    const needs = ({ text }: Atom): boolean =>
      this.known.has(text) ? this.known.get(text)!.shape?.min === 1 : isAlone && /^--?[\w-]+$/.test(text);
    return node.type === 'all' && has(node, 'word') && !word.startsWith('-') && atomsOf(node).every(needs);
  }
}
