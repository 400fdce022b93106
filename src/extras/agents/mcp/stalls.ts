// Fails the calls of tools that can never finish. A process knows such a command by its empty event loop, but a server's
// open stdin keeps the loop alive. So once no call has begun or ended for a while, stdin is unref'd. It is still read.
import type { Readable } from 'node:stream';
import { watchForStalls, type Call } from '../../../core/internal.js';

/** Until then, a call may be waiting for another call, or for its own cancellation. */
const QUIET_MS = 5000;

/** A pipe, a socket and a terminal have these. A file has not. */
type Input = Readable & { ref?(): void; unref?(): void };

export class Stalls {
  private readonly running = new Set<Call>();
  private readonly stopWatching = watchForStalls(process, () => this.giveUp());
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly input: Input) {}

  add(call: Call): void {
    this.running.add(call);
    this.restart();
  }

  remove(call: Call): void {
    this.running.delete(call);
    this.restart();
  }

  release(): void {
    this.running.clear();
    this.restart();
    this.stopWatching();
  }

  private restart(): void {
    clearTimeout(this.timer);
    this.input.ref?.();
    if (this.running.size) this.timer = setTimeout(() => this.input.unref?.(), QUIET_MS).unref();
  }

  private giveUp(): void {
    this.restart();
    for (const call of this.running) call.interruptions.noteStall();
  }
}
