// Text as programs print it and people save it, cut into lines whose columns can be compared.

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly indent: number;
  /** With no blanks at either end. A tab within it is two or more spaces. */
  readonly text: string;
  /** As it was written. */
  readonly raw: string;
}

/** Colour codes, terminal links, and the overstriking by which a pager shows bold. */
// eslint-disable-next-line no-control-regex -- finding them is the point
const STYLING = /\x1b\[[\d;]*[a-zA-Z]|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)|.\x08/g;

/** No-break and fixed-width spaces, which a page gains when it is copied from a browser or a document. */
const OTHER_SPACES = /[\u00a0\u2000-\u200a\u202f]/g;

function expandTabs(raw: string): string {
  return raw.split('\t').reduce((before, after) => {
    const width = 8 - (before.length % 8);
    return before + ' '.repeat(Math.max(width, 2)) + after;
  });
}

export function linesOf(text: string): Line[] {
  return text.split(/\r\n?|\n/).map((raw, at) => {
    const plain = expandTabs(raw.replace(STYLING, '').replace('\ufeff', '').replace(OTHER_SPACES, ' ')).trimEnd();
    const trimmed = plain.trimStart();
    return { number: at + 1, indent: plain.length - trimmed.length, text: trimmed, raw };
  });
}
