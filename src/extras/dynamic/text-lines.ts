// Text as programs print it and people save it, cut into lines whose columns can be compared.
import { DefinitionError } from '../../index.js';
import { atLine } from './define/text-class.js';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly indent: number;
  /** With no blanks at either end. A tab within it is two or more spaces. */
  readonly text: string;
  /** With its own tabs, blanks and colours. */
  readonly raw: string;
}

/** Says something of one line: that it is doubtful, or that it is wrong. */
export type Remark = (line: number, remark: string) => void;

/** Colour codes, terminal links, and the overstriking by which a pager shows bold. */
// eslint-disable-next-line no-control-regex -- finding them is the point
const STYLING = /\x1b\[[\d;]*[a-zA-Z]|\x1b\(B|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)|.\x08/g;

/** No-break and fixed-width spaces, which a page gains when it is copied from a browser or a document. */
const OTHER_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f]/g;
/** Soft hyphens, marks of direction, break hints, byte-order marks however they were decoded, and the DOS end of file. */
// eslint-disable-next-line no-control-regex -- finding them is the point
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff\x1a]|^\u00ef\u00bb\u00bf/g;
/** The line ends of Unicode and of word processors. */
const RARE_END = String.raw`[\v\x85\u2028\u2029]`;

/** A character that was lost, or UTF-8 that was decoded as Windows-1252, Latin-1 or a DOS code page. */
const GARBLED = /\ufffd|[ÂÃ][\u0080-\u00bf]|â[€\u0080]|ΓÇ|ÔÇ|┬á/;
const HTML = /&(?:lt|gt|amp|quot|nbsp|[nm]dash|#\d+|#x[\da-f]+);|<br ?\/?>|<\/(?:pre|code|span|strong|em|font|[abi])>/i;

function expandTabs(raw: string): string {
  return raw.split('\t').reduce((before, after) => {
    const width = 8 - (before.length % 8);
    return before + ' '.repeat(Math.max(width, 2)) + after;
  });
}

function split(text: string): string[] {
  // Among usual line ends, a rare one may be part of a description, so it counts only before an option.
  const rare = /[\r\n]./.test(text) ? String.raw`${RARE_END}(?=[ \t]{0,40}-)` : RARE_END;
  // Converting CRLF a second time gives two CRs.
  return text.split(new RegExp(String.raw`\r{0,2}\n|\r|${rare}`));
}

const DASHED_WORD = /(?<=^|[\s,|[(])[-\u2010-\u2015\u2212]{1,2}[\p{L}\p{N}[?][^\s,|]*/gu;

/** Undoes what typesetting did to names and dots. A long dash before a word of several letters was two hyphens. */
export function asTyped(text: string, line: number, warn: Remark): string {
  return text.replaceAll('…', '...').replace(DASHED_WORD, (word) => {
    const isLong = /^[\u2012-\u2015](?:[\p{L}\p{N}][\p{L}\p{N}\u2010-\u2015-]|\[no)/u.test(word);
    const name = (isLong ? '-' : '') + word.replace(/[\u2010-\u2015\u2212]/g, '-');
    if (isLong) warn(line, `'${word}' has a long dash; it is read as '${name}'`);
    return name;
  });
}

/** How much of a line is names and placeholders, if it starts with some, or with a heading and then some. */
function headLength(text: string): number {
  const [start] = /^\s*(?:\p{L}[\p{L} ]{0,60}: *)?(?:[-\u2010-\u2015\u2212]\S|\[?<)/u.exec(text) ?? [];
  if (!start) return 0;
  const gap = text.slice(start.length).search(/ {2}|\t/);
  return gap < 0 ? text.length : start.length + gap;
}

/** @param warn Hears of what may have been lost on the text's way here. */
export function linesOf(text: string, warn: Remark): Line[] {
  const written = split(text);
  const nul = written.findIndex((line) => line.includes('\0'));
  if (nul >= 0) {
    const cause = 'it holds a NUL character; if the text was saved as UTF-16, decode it as that';
    throw new DefinitionError([atLine(nul + 1, cause)]);
  }
  return written.map((line, at) => {
    const number = at + 1;
    const [markup] = HTML.exec(line) ?? [];
    if (GARBLED.test(line)) warn(number, 'it has garbled characters; the text was decoded with the wrong encoding');
    if (markup) warn(number, `'${markup}' looks like HTML, and is read as it stands`);
    const spaced = line.replace(INVISIBLE, '').replace(OTHER_SPACES, ' ').replaceAll('\u3000', '  ');
    const head = headLength(spaced);
    const raw = asTyped(spaced.slice(0, head), number, warn) + spaced.slice(head);
    const plain = expandTabs(raw.replace(STYLING, '')).trimEnd();
    const trimmed = plain.trimStart();
    return { number, indent: plain.length - trimmed.length, text: trimmed, raw };
  });
}
