// Matches words against one template. All readings advance together, and only the best is kept at each place.
// So there is no backtracking and no recursion, and time is linear in the input.
import type { Part, Place, Template } from './template.js';

/** One way to read the text so far. */
export interface Reading {
  /** Higher is fuller: more parts, then more literals, then earlier parts. */
  readonly score: number;
  /** The variable that it filled last, and the reading before that. */
  readonly last: { readonly part: Part; readonly text: string; readonly before: Reading } | undefined;
}

/** Tells whether text has the form that a variable needs. */
export type Fits = (text: string) => boolean;

/** A variable that has started within the current word. */
interface Opening {
  readonly start: number;
  readonly reading: Reading;
  /** Whether it follows another variable directly. That one then takes all it can, as `10` does in `10px`. */
  readonly yields: boolean;
}

/** What `measure` knows of a word and `parse` does not. */
export interface Limits {
  /** The word looks like an option. */
  readonly doubtful?: boolean;
  /** A match is already complete without the word. */
  readonly spare?: boolean;
  /** It is not the first word. */
  readonly later?: boolean;
  /** A closing word has ended the list of some template. */
  readonly listsOver?: boolean;
}

/** The most characters that a typed variable is tried with in the middle of a word. Each try costs a test. */
const WINDOW = 256;
const LETTERS = /^\p{L}{2}/u;

function weight({ kind, index }: Part): number {
  return 2 ** 30 + (kind === 'literal' ? 2 ** 20 : 0) - index;
}

function keep<Key>(best: Map<Key, Reading>, key: Key, reading: Reading, winsTie = false): void {
  const rival = best.get(key)?.score ?? -1;
  if (reading.score > rival || (winsTie && reading.score === rival)) best.set(key, reading);
}

/** Whether one part may follow another at an offset inside a word. */
function touches(from: Part, { part, gap }: Place['links'][number], word: string, offset: number): boolean {
  if (part.kind === 'literal' && !word.startsWith(part.text, offset)) return false;
  if (!gap) return true;
  // A space allows a break and seldom demands one. But `<a> <b>` must not cut `10` in two, nor `<a> to <b>` `photo`.
  return (from.kind === 'literal' || part.kind === 'literal') && !LETTERS.test(word.slice(offset - 1, offset + 1));
}

/** The literals that can end a list. */
function closers({ list, links }: Part): Part[] {
  return list ? links.map(({ part }) => part).filter(({ kind }) => kind === 'literal') : [];
}

export class Matcher {
  /** Whether the last word completed a match by closing a list, as `;` does in `<words>... ;`. */
  closed = false;
  /** The best reading for each place at which the words so far can end. */
  private ready: Map<Place, Reading>;
  private openings = new Map<Part, Opening[]>();
  /** By offset in the current word, the parts that end there. */
  private readonly endings = new Map<number, Map<Part, Reading>>();

  constructor(
    private readonly template: Template,
    private readonly forms: ReadonlyMap<string, Fits>,
  ) {
    this.ready = new Map([[template.start, { score: 0, last: undefined }]]);
  }

  /** The fullest reading of exactly the words so far, if they are a match. */
  get match(): Reading | undefined {
    let best: Reading | undefined;
    for (const [place, reading] of this.ready) if (place.final && reading.score > (best?.score ?? -1)) best = reading;
    return best;
  }

  /** Whether the template has any use for another word. */
  get wantsMore(): boolean {
    for (const place of this.ready.keys()) if (place.links.some(({ gap }) => gap)) return true;
    return false;
  }

  read(word: string, limits: Limits = {}): void {
    this.openings = new Map();
    for (const [place, reading] of this.ready) {
      for (const { part, gap } of place.links) if (gap) this.begin(place, part, reading, word, 0, limits);
    }
    for (let offset = 1; offset < word.length && (this.openings.size || this.endings.size); offset++) {
      // The second half of a surrogate pair is no place to divide a word.
      if (word.codePointAt(offset - 1)! > 0xffff) continue;
      for (const [from, reading] of this.endAt(word, offset) ?? []) {
        for (const link of from.links) {
          if (touches(from, link, word, offset)) this.begin(from, link.part, reading, word, offset, limits);
        }
      }
    }
    const ended = this.endAt(word, word.length) ?? new Map<Part, Reading>();
    this.endings.clear();
    this.ready = ended;
    this.closed =
      [...ended.keys()].some(({ kind, text, links }) => kind === 'literal' && text === word && !links.length) &&
      this.template.variables.some(({ list }) => list);
  }

  private begin(from: Place, part: Part, before: Reading, word: string, start: number, limits: Limits): void {
    const reading = from === part ? before : { score: before.score + weight(part), last: before.last };
    if (part.kind === 'literal') {
      if (word.startsWith(part.text, start)) keep(this.endingsAt(start + part.text.length), part, reading);
    } else if (this.mayTake(part, word, start, limits)) {
      this.open(part, { start, reading, yields: start > 0 && (from as Part).kind === 'variable' });
    }
  }

  private mayTake(part: Part, word: string, start: number, { doubtful, spare, later, listsOver }: Limits): boolean {
    const ends = closers(part);
    if (part.list && !start && (listsOver || ends.some(({ text }) => text === word))) return false;
    // A list that must be closed has a clear end, so it may hold anything.
    if (!doubtful || start > 1 || (!part.final && ends.some(({ optional }) => !optional))) return true;
    // An open list has no such end, and what looks like an option in it is more likely a misspelt one.
    return !part.optional && !spare && !(later && this.template.variables.some(({ list }) => list));
  }

  private open(part: Part, opening: Opening): void {
    const all = this.openings.get(part);
    if (!all) this.openings.set(part, [opening]);
    else if (this.forms.has(part.text)) {
      // The earliest may still run to the end of the word, and the latest may end anywhere.
      if (all.push(opening) > 2 * WINDOW) all.splice(WINDOW, 1);
    } else {
      // Any text will do, so the best start is the best for every end.
      const lead = opening.reading.score - all[0]!.reading.score;
      if (lead > 0 || (lead === 0 && opening.yields)) all[0] = opening;
    }
  }

  private endingsAt(offset: number): Map<Part, Reading> {
    if (!this.endings.has(offset)) this.endings.set(offset, new Map());
    return this.endings.get(offset)!;
  }

  /** Ends every open variable that can end at an offset, and hands over all the parts that end there. */
  private endAt(word: string, offset: number): Map<Part, Reading> | undefined {
    const inside = offset < word.length;
    for (const [part, all] of this.openings) {
      if (inside && !part.links.some((link) => touches(part, link, word, offset))) continue;
      const fits = this.forms.get(part.text);
      for (const { start, reading, yields } of all) {
        if (fits && inside && offset - start > WINDOW) continue;
        const text = word.slice(start, offset);
        if (fits && !fits(text)) continue;
        keep(this.endingsAt(offset), part, { score: reading.score, last: { part, text, before: reading } }, yields);
      }
    }
    const ended = this.endings.get(offset);
    this.endings.delete(offset);
    return ended;
  }
}

/** The texts of each variable in a reading, in the order of the template. */
export function textsOf(reading: Reading): Map<Part, string[]> {
  const texts = new Map<Part, string[]>();
  for (let { last } = reading; last; last = last.before.last) {
    if (!texts.get(last.part)?.push(last.text)) texts.set(last.part, [last.text]);
  }
  return new Map([...texts].reverse().map(([part, found]) => [part, found.reverse()]));
}
