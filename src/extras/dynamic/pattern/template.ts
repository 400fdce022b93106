// Reads a template such as `<h>x<w>[@<x>,<y>]` into parts, and links each part to those that may follow it.
import { clip } from '../../../core/internal.js';
import { DefinitionError } from '../../../index.js';

/** The start of a template, or the end of one of its parts. */
export interface Place {
  /** The parts that may come next. With `gap`, a space stands in between, so a new word may start. */
  readonly links: { readonly part: Part; readonly gap: boolean }[];
  /** Whether a match may end here. */
  final: boolean;
}

export interface Part extends Place {
  readonly kind: 'literal' | 'variable';
  /** The literal's text, or the variable's name. */
  readonly text: string;
  readonly list: boolean;
  /** Whether it stands within brackets. */
  readonly optional: boolean;
  /** Its position among the template's tokens. */
  readonly index: number;
}

/** `end` is the position of the matching `close`. */
type Token = Part | { readonly kind: 'open'; end: number } | { readonly kind: 'close' | 'space' };

export interface Template {
  /** How help shows it. */
  readonly form: string;
  readonly tokens: readonly Token[];
  readonly start: Place;
  readonly variables: readonly Part[];
}

/** Each optional part links to every later one, so the cost of a template grows with the square of its size. */
const MOST_PARTS = 200;
const TOKEN = /<([^<>\s]+)>(\.\.\.)?|\s+|\]\.\.\.|[[\]<]|(?:\\[^]?|[^[\]<\s\\])+/g;

export function isPart(token: Token): token is Part {
  return 'links' in token;
}

function tokenise(text: string, fail: (mistake: string) => never): Token[] {
  const tokens: Token[] = [];
  const open: { end: number }[] = [];
  const addPart = (kind: Part['kind'], text: string, list = false): number =>
    tokens.push({ kind, text, list, optional: open.length > 0, index: tokens.length, links: [], final: false });
  for (const [piece, name, dots] of text.matchAll(TOKEN)) {
    if (name) addPart('variable', name, !!dots);
    else if (piece === '<') fail("'<' must start a variable such as <file>; write \\< for the character itself");
    else if (piece === ']...') fail("'...' must follow a variable, as in [<file>...]");
    else if (piece === '[') {
      const token = { kind: 'open' as const, end: 0 };
      open.push(token);
      tokens.push(token);
    } else if (piece === ']') (open.pop() ?? fail("']' closes nothing")).end = tokens.push({ kind: 'close' }) - 1;
    else if (!piece.trim()) tokens.push({ kind: 'space' });
    else addPart('literal', piece.replace(/\\([^])/g, '$1'));
  }
  return open.length ? fail("'[' is never closed") : tokens;
}

/** Fills in what may follow a place, by every way into and round the brackets after it. */
function link(place: Place, tokens: readonly Token[], from: number, gapFirst: boolean): void {
  const gaps = new Map([[from, gapFirst]]);
  const reach = (at: number, gap: boolean): unknown => gaps.set(at, gap || !!gaps.get(at));
  for (let at = from; gaps.size; at++) {
    const gap = gaps.get(at);
    const token = tokens[at];
    if (!gaps.delete(at)) continue;
    if (!token) place.final = true;
    else if (isPart(token)) place.links.push({ part: token, gap: gap! });
    else {
      reach(at + 1, gap! || token.kind === 'space');
      if (token.kind === 'open') reach(token.end, gap!);
    }
  }
}

export function readTemplate(text: string): Template {
  const fail = (mistake: string): never => {
    throw new DefinitionError([`template '${clip(text)}': ${mistake}`]);
  };
  const tokens = tokenise(text, fail);
  const parts = tokens.filter(isPart);
  if (parts.length > MOST_PARTS) fail(`it has more than ${MOST_PARTS} variables and literals`);
  const variables = parts.filter(({ kind }) => kind === 'variable');
  const names = new Set<string>();
  for (const { text: name } of variables) {
    if (names.has(name)) fail(`<${name}> stands in it twice`);
    if (name === '__proto__') fail(`<${name}> cannot be a variable`);
    names.add(name);
  }
  const start: Place = { links: [], final: false };
  link(start, tokens, 0, true);
  for (const part of parts) {
    if (part.list) part.links.push({ part, gap: true });
    link(part, tokens, part.index + 1, false);
  }
  const form = text.trim().replace(/\\([^])|\s+/g, (_, escaped?: string) => escaped ?? ' ');
  return { form, tokens, start, variables };
}

/** The fewest words that a match could take: one, plus one for each pair of variables that only a space divides. */
export function fewestWords({ tokens, start }: Template): number {
  const left = new Map<Place, number>();
  const after = (place: Place, breaks: (link: Place['links'][number]) => boolean): number =>
    place.links
      .filter(({ part }) => part !== place)
      .reduce((least, next) => Math.min(least, left.get(next.part)! + +breaks(next)), place.final ? 0 : Infinity);
  for (const part of tokens.filter(isPart).reverse()) {
    left.set(
      part,
      after(part, (next) => next.gap && part.kind === 'variable' && next.part.kind === 'variable'),
    );
  }
  return after(start, () => true);
}
