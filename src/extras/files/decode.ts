// Bytes to text, for files as editors and shells really save them. The work is done on the bytes, in place, because
// each copy of a large text would stay on the heap.
import { mixedAt } from './mixed.js';
import { Refusal, type Texts } from './refusal.js';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

/** How many bytes are looked at to recognise UTF-16 that has no byte-order mark. */
const SAMPLE = 1024;
const BLOCK = 1 << 20;
const LF = 10;
const CR = 13;

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  // Text in UTF-8 has no zero bytes. In UTF-16, every Latin character has one, always on the same side.
  const sample = bytes.subarray(0, SAMPLE);
  const mostlyZero = (side: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length > sample.length / 4;
  if (!sample.includes(0)) return 'UTF-8';
  return mostlyZero(1) ? 'UTF-16LE' : mostlyZero(0) ? 'UTF-16BE' : 'UTF-8';
}

/** Makes every line end `\n`, drops each byte-order `mark` that starts a line, and tells how many units are left. */
function tidy(units: Uint8Array | Uint16Array, mark: readonly number[]): number {
  if (!units.includes(CR) && !units.includes(mark[0]!)) return units.length;
  // A lone CR ends a line only in a file that has no other line ends.
  const hasFeeds = units.includes(LF);
  const isMark = (start: number): boolean => mark.every((unit, at) => units[start + at] === unit);
  let size = 0;
  for (let at = 0; at < units.length; at++) {
    const unit = units[at]!;
    // Files that were joined end to end keep a mark at each seam.
    if (unit === mark[0] && (!size || units[size - 1] === LF) && isMark(at)) at += mark.length - 1;
    else if (unit !== CR || (hasFeeds && units[at + 1] !== LF)) units[size++] = unit;
    else if (!hasFeeds) units[size++] = LF;
  }
  return size;
}

/** The number of the line that a position is on, counted from 1. */
function lineAt(units: Uint8Array | Uint16Array, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (units[at] === LF) line++;
  return line;
}

/** Where the first line starts that is not `sound`. It is looked for in ever shorter runs of lines. */
function faultyLine(bytes: Buffer, sound: (part: Buffer) => boolean): number {
  let start = 0;
  for (const step of [BLOCK, 1024, 0]) {
    for (let end; sound(bytes.subarray(start, (end = bytes.indexOf(LF, start + step) + 1 || bytes.length)));)
      start = end;
  }
  return start;
}

function fromUtf8(all: Buffer, say: Texts): string {
  const { isAscii, isUtf8 } = process.getBuiltinModule('node:buffer');
  const bytes = all.subarray(0, tidy(all, [0xef, 0xbb, 0xbf]));
  // A NUL is valid, but it is the sign of a binary file, of UTF-32, or of two encodings in one file.
  const sound = (part: Buffer): boolean => !part.includes(0) && isUtf8(part);
  if (!sound(bytes)) throw new Refusal(say.notText(lineAt(bytes, faultyLine(bytes, sound)), 'UTF-8'));
  // Node keeps a long string outside the heap only if it is made from Latin-1 or UTF-16.
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (bytes.length < 16 * BLOCK) return bytes.toString();
  const decoder = new TextDecoder();
  const wide = Buffer.allocUnsafe(bytes.length * 2);
  let size = 0;
  for (let at = 0; at < bytes.length; at += BLOCK) {
    size += wide.write(decoder.decode(bytes.subarray(at, at + BLOCK), { stream: true }), size, 'utf16le');
  }
  return wide.toString('utf16le', 0, size);
}

function fromUtf16(all: Buffer, encoding: Encoding, say: Texts): string {
  const isBigEndian = encoding === 'UTF-16BE';
  const units = new Uint16Array(all.length >> 1);
  const bytes = Buffer.from(units.buffer);
  all.copy(bytes);
  if (isBigEndian) bytes.swap16();
  const text = bytes.toString('utf16le', 0, tidy(units, [0xfeff]) * 2);
  const mixed = mixedAt(text, all, isBigEndian);
  const invalid = text.search(/[\0\ud800-\udfff]/u);
  if (mixed >= 0 && (invalid < 0 || mixed <= invalid)) throw new Refusal(say.mixedEncodings(lineAt(units, mixed)));
  if (invalid < 0 && all.length % 2 === 0) return text;
  throw new Refusal(say.notText(lineAt(units, invalid < 0 ? text.length : invalid), encoding));
}

/**
 * Reads UTF-8 or UTF-16 into text with `\n` line ends and no byte-order mark. Anything else is refused, not guessed.
 * The bytes are overwritten.
 */
export function decode(bytes: Buffer, say: Texts): string {
  const encoding = encodingOf(bytes);
  return encoding === 'UTF-8' ? fromUtf8(bytes, say) : fromUtf16(bytes, encoding, say);
}
