// Bytes to text, for files as editors and shells really save them.
import { Refusal, type Texts } from './refusal.js';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

/** How many bytes are looked at to recognise UTF-16 that has no byte-order mark. */
const SAMPLE = 1024;

function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  // Text in UTF-8 has no zero bytes. In UTF-16, every Latin character has one, always on the same side.
  const sample = bytes.subarray(0, SAMPLE);
  const mostlyZero = (side: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length > sample.length / 4;
  return mostlyZero(1) ? 'UTF-16LE' : mostlyZero(0) ? 'UTF-16BE' : 'UTF-8';
}

/** The text, or `undefined` if a byte is invalid. With `stream`, the last character may be unfinished. */
function attempt(bytes: Uint8Array, encoding: Encoding, stream = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** The text before the first invalid byte. A decoder does not tell where that is, so it is found by halving. */
function validStart(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    const start = attempt(bytes.subarray(0, middle), encoding, true);
    if (start === undefined) bad = middle;
    else [good, text] = [middle, start];
  }
  return text;
}

function tidy(text: string): string {
  // A lone CR ends a line only in a file that has no other line ends.
  const lines = text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
  // Files that were joined end to end keep a byte-order mark at each seam.
  return lines.replace(/(?<=^|\n)\uFEFF+/g, '');
}

/** The number of the line that a position is on, counted from 1. */
function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Reads UTF-8 or UTF-16 into text with `\n` line ends and no byte-order mark. Anything else is refused, not guessed. */
export function decode(bytes: Uint8Array, say: Texts): string {
  const encoding = encodingOf(bytes);
  const whole = attempt(bytes, encoding);
  const text = tidy(whole ?? validStart(bytes, encoding));
  // A NUL is valid in both, but it is the sign of a binary file, of UTF-32, or of two encodings in one file.
  const nul = text.indexOf('\0');
  if (whole !== undefined && nul < 0) return text;
  throw new Refusal(say.notText(lineAt(text, nul < 0 ? text.length : nul), encoding));
}
