// The one reader behind `fileContents`, config files and response files.
import type { Input } from '../../core/internal.js';
import { decode } from './decode.js';
import { Refusal, refusalFor, type Texts } from './refusal.js';
import { fs } from './system.js';

const CHUNK = 64 * 1024;

/** How much may still be read. Several files can draw on one allowance. */
export class Allowance {
  spent = 0;

  constructor(private readonly mebibytes: number) {}

  check(bytes: number, say: Texts): void {
    if (this.spent + bytes > this.mebibytes * 1024 * 1024) throw new Refusal(say.tooLarge(this.mebibytes), 'limit');
  }

  spend(bytes: number, say: Texts): void {
    this.check(bytes, say);
    this.spent += bytes;
  }
}

function readChunk(descriptor: number, into: Uint8Array): number {
  for (;;) {
    try {
      return fs().readSync(descriptor, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error. A pipe that Node has made non-blocking may be empty for now.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Reads piece by piece, because a pipe or a device tells no size and may never end. A file's first piece is all of it. */
function readAll(descriptor: number, expected: number, allowance: Allowance, say: Texts): Buffer {
  const chunks: Buffer[] = [];
  allowance.check(expected, say);
  let buffer = Buffer.allocUnsafe(expected || CHUNK);
  for (let size; (size = readChunk(descriptor, buffer));) {
    allowance.spend(size, say);
    const isFull = size === buffer.length;
    chunks.push(isFull ? buffer : Buffer.from(buffer.subarray(0, size)));
    if (isFull) buffer = Buffer.allocUnsafe(CHUNK);
  }
  return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
}

/** The text of a file, given by its path or by an open descriptor. Every failure is a `Refusal`. */
export function readText(file: string | number, allowance: Allowance, say: Texts): string {
  let opened: number | undefined;
  try {
    const descriptor = typeof file === 'number' ? file : (opened = fs().openSync(file, 'r'));
    const expected = opened === undefined ? 0 : fs().fstatSync(opened).size;
    return decode(readAll(descriptor, expected, allowance, say), say);
  } catch (error) {
    throw refusalFor(error, say);
  } finally {
    if (opened !== undefined) fs().closeSync(opened);
  }
}

/** The same for a stream. */
export async function readStream(input: Input, allowance: Allowance, say: Texts): Promise<string> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of input) {
    const bytes = Buffer.from(chunk);
    allowance.spend(bytes.length, say);
    chunks.push(bytes);
  }
  return decode(Buffer.concat(chunks), say);
}
