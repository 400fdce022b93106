// How every kind of manual reads the text of a help page.

/** A stretch of a term or usage line: what is typed as it stands, what stands for a value, or the notation between. */
export interface TermPart {
  readonly text: string;
  readonly role: 'name' | 'value' | 'notation';
}

/** Splits `-p, --port <port>` so that each part can have its own font. */
export function termParts(term: string): TermPart[] {
  const parts = term.matchAll(/(<[^<>\s]*>|(?<=\[)\p{L}+(?=\]))|([\s,[\]|()]+|\.{3})|(?:(?!\.{3})[^\s,[\]|()<])+|</gu);
  return Array.from(parts, ([text, value, notation]): TermPart => ({
    text,
    role: value ? 'value' : notation ? 'notation' : 'name',
  }));
}

/** The first paragraph of a description, on one line. */
export function summaryOf(description: string): string {
  return description
    .trim()
    .split(/\n\s*\n/)[0]!
    .replace(/\s+/g, ' ');
}
