// Recognises two encodings in one file. On Windows, `>>` writes UTF-16 in PowerShell 5 and single bytes in cmd.
// Read as UTF-16, two ASCII bytes make one valid character, mostly a Chinese one, so no decoder objects.

/** In little-endian order, an ASCII line end falls in the Gurmukhi block: on no character, or on one that stands alone. */
const LINE_END = '[\\u0a00-\\u0a7f](?<=\\p{Cn})|[\\u0a09-\\u0a7e](?<=[\\u2020-\\u7e7e].)(?![\\u0a00-\\u0a7f])';

/** Where text of single bytes shows in what was read as UTF-16, or -1. `bytes` are those of the file. */
export function mixedAt(text: string, bytes: Buffer, isBigEndian: boolean): number {
  const found = isBigEndian ? -1 : text.search(new RegExp(LINE_END, 'u'));
  if (found >= 0) return found;
  const start = text.lastIndexOf('\n') + 1;
  const odd = bytes.length % 2;
  const size = (text.length - start) * 2 + odd;
  // An odd number of single bytes at the start puts all that follows out of step.
  if (odd && /^[ -~]{2}/.test(bytes.toString('latin1', 0, 2))) return 0;
  if (odd) return /[ -~][ -~\n]$|\r\n$/.test(bytes.toString('latin1', bytes.length - 2)) ? start : -1;
  const last = bytes.toString('latin1', bytes.length - Math.min(size, 4096));
  // A short line of Chinese or Japanese can be all ASCII bytes too, but is not shaped like an option or a path.
  const isAscii =
    /^(?:--[ -~]*|[\w./\\:-]{4,}\.[a-z]{2,4})$/.test(last) ||
    (isBigEndian && /^[ -~\r\n]*(?:\r|[ -~]{3}[a-z\d])\n$/.test(last));
  return isAscii ? start : -1;
}
