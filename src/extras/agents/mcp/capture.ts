import type { Writable } from 'node:stream';
import { sink } from '../streams/sinks.js';
import type { Texts } from '../texts.js';

/** What one call prints to one stream. Bytes past the limit are only counted. */
export class Capture {
  private readonly chunks: Buffer[] = [];
  private size = 0;
  /** Where output goes once the call has been answered. */
  private late: ((chunk: Buffer) => void) | undefined;

  constructor(
    private readonly limit: number,
    private readonly say: Texts,
  ) {}

  add(chunk: Buffer): this {
    if (this.late) this.late(chunk);
    // The writer may reuse its buffer.
    else if (this.size < this.limit) this.chunks.push(Buffer.from(chunk.subarray(0, this.limit - this.size)));
    this.size += chunk.length;
    return this;
  }

  /** Each writer gets a stream of its own, so that one that ends its stream silences no other. */
  stream(): Writable {
    return sink((chunk) => this.add(chunk));
  }

  /** The text, which says so if it is cut. */
  close(late?: (chunk: Buffer) => void): string {
    this.late = late;
    const isCut = this.size > this.limit;
    // In a stream, a character that the cut divides is held back.
    const text = new TextDecoder().decode(Buffer.concat(this.chunks.splice(0)), { stream: isCut });
    return isCut ? `${text}\n${this.say.outputCut(this.limit, this.size)}` : text;
  }
}
