// The ways in which help pages write an option's values: `FILE`, `<lo> <hi>`, `[=WHEN]`, `{a,b}`, `N [N ...]`.

/** How a spelling takes values. */
export interface Shape {
  readonly min: number;
  readonly max: number;
  /** Whether a value must be in the option's own word. */
  readonly attached: boolean;
  readonly names: readonly string[];
  readonly choices?: readonly string[] | undefined;
}

/** A run of text with no blank outside brackets. */
export interface Token {
  readonly text: string;
  readonly offset: number;
  /** Whether a comma or a bar stands before it, as between two spellings. */
  readonly listed: boolean;
  /** The bracket that it leaves open. */
  readonly unclosed?: string | undefined;
}

const CLOSERS = new Map(['<>', '[]', '{}', '()'].map((pair) => [pair[0]!, pair[1]!]));

/** The position after the bracket that matches the one at `start`, or -1. */
export function afterBracket(text: string, start: number): number {
  const opener = text[start]!;
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === CLOSERS.get(opener) && --depth === 0) return at + 1;
  }
  return -1;
}

/** Whether the character at a position ends one spelling of several: `-f, --file`, `-f,--file`, `-f | --file`, `--on / --off`. */
function divides(text: string, at: number): boolean {
  if (text[at] === '/') return text[at - 1] === ' ' && text.startsWith(' -', at + 1);
  return (text[at] === ',' || text[at] === '|') && [' ', '-', undefined].includes(text[at + 1]);
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0, listed = false; at < text.length;) {
    if (text[at] === ' ' || divides(text, at)) {
      listed = text[at++] !== ' ' || listed;
      continue;
    }
    const offset = at;
    let unclosed: string | undefined;
    while (at < text.length && text[at] !== ' ' && !divides(text, at)) {
      const end = CLOSERS.has(text[at]!) ? afterBracket(text, at) : at + 1;
      if (end < 0) unclosed = text[at];
      at = end < 0 ? text.length : end;
    }
    tokens.push({ text: text.slice(offset, at), offset, listed, unclosed });
    listed = false;
  }
  return tokens;
}

/** What is inside a token that is one pair of square brackets, perhaps with dots after it. */
function optionalPart(text: string): string | undefined {
  const end = text[0] === '[' ? afterBracket(text, 0) : -1;
  return end > 0 && ['', '...'].includes(text.slice(end)) ? text.slice(1, end - 1) : undefined;
}

function nameOf(placeholder: string): string {
  return placeholder.replace(/\.\.\.(>?)$/, '$1').replace(/^[<({]([^<>]*)[>)}]$/, '$1');
}

export function choicesOf(placeholder: string): string[] | undefined {
  const choices = /^\{([^{}|\s]+)\}$/.exec(placeholder)?.[1]!.split(',');
  return choices && choices.length > 1 ? choices : undefined;
}

/** The shape that placeholders after a blank give. */
export function spacedShape(placeholders: readonly string[]): Shape {
  const values = placeholders.flatMap((text) => {
    const inside = optionalPart(text);
    return inside ? tokensOf(inside).map((token) => token.text) : text;
  });
  const named = values.filter((text) => text !== '...');
  // Dots alone stand for any one value, and dots after a comma for more within the same word.
  const repeats = named.length > 0 && placeholders.some((text) => /\.\.\.[>\]]*$/.test(text) && !/,[^}]*$/.test(text));
  const least = placeholders.filter((text) => optionalPart(text) === undefined && text !== '...').length;
  const names = named.map(nameOf);
  return {
    min: named.length || placeholders[0] !== '...' ? least : 1,
    max: repeats ? Infinity : named.length || 1,
    attached: false,
    names: new Set(names).size > 1 ? names : names.slice(0, 1),
    choices: new Set(named).size === 1 ? choicesOf(named[0]!) : undefined,
  };
}

/** The shape that a placeholder in the name's own word gives: `=FILE`, `[=WHEN]`, `[SUFFIX]`, `<size>`. */
export function gluedShape(name: string, glued: string): Shape {
  // argparse, where `=` joins a name to its value, prints an optional one as `=[WHAT]`.
  const [, spaced] = /^=\[([^[\]|]+)\]$/.exec(glued) ?? [];
  if (spaced) return { min: 0, max: 1, attached: false, names: [nameOf(spaced)], choices: choicesOf(spaced) };
  const optional = glued[0] === '[';
  const value = (optionalPart(glued) ?? glued).replace(/^=/, '');
  // `-I<dir>` may be two words as well, but `-Xmx<size>` must be told where its name ends.
  const attached = optional || name.length === 1 || (glued[0] !== '=' && name.length > 2 && name[1] !== '-');
  return { min: +!optional, max: 1, attached, names: [nameOf(value)].filter(Boolean), choices: choicesOf(value) };
}

export function isSameShape(one: Shape | undefined, other: Shape | undefined): boolean {
  return one?.min === other?.min && one?.max === other?.max && one?.attached === other?.attached;
}

/** A shape that accepts whatever either does. `undefined` stands for no value. */
export function widen(one: Shape | undefined, other: Shape | undefined): Shape | undefined {
  if (isSameShape(one, other)) return one;
  // Where a name also stands alone, a word after it cannot be told from an argument.
  if (!one || !other) return { ...(one ?? other)!, min: 0, max: 1, attached: true };
  const [min, max] = [Math.min(one.min, other.min), Math.max(one.max, other.max)];
  return { min, max, attached: !min && (one.attached || other.attached), names: one.names };
}
