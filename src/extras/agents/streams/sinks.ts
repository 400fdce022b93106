// Node's modules are fetched where they are used, so that a line which needs none of this does not pay for them.
import type { Writable } from 'node:stream';
import type { Output } from '../../../core/internal.js';

/** A stream that hands on each chunk at once. */
export function sink(take: (chunk: Buffer) => void): Writable {
  return new (process.getBuiltinModule('node:stream').Writable)({
    write(chunk: Buffer, _, done): void {
      take(chunk);
      done();
    },
  });
}

/** A stream in front of an output that may take nothing but text. Ending it does not end the output. */
export function textSink(output: Output): Writable {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return sink((chunk) => output.write(decoder.decode(chunk, { stream: true })));
}

export function consoleOn(stdout: Writable, stderr: Writable): Console {
  return new (process.getBuiltinModule('node:console').Console)({ stdout, stderr, colorMode: false });
}
