// What may end a run from outside: a signal, the caller, or an output that takes no more.
import { currentProcess, type Stream, type Surroundings } from './host.js';

const STREAMS: readonly Stream[] = ['stdout', 'stderr'];

/** Removes the listeners of the last run that ended. They stay until then, for output that outlives `run()`. */
let removeLeftovers: (() => void) | undefined;

export class Lifeline {
  /** The exit code that an interruption calls for: 130 or 143. */
  code = 0;
  /** Settles when the command can only wait for ever. */
  readonly stuck: Promise<void>;
  private giveUp!: () => void;
  private controller: AbortController | undefined;
  private stopped = false;
  private ended = false;
  /** The errors of the process's outputs. They are dealt with here, and are no failure of the command that meets them. */
  private readonly errors = new Set<unknown>();
  private readonly undoSignals: (() => void)[] = [];
  private readonly undoStreams: (() => void)[] = [];
  private readonly process: NodeJS.Process | undefined;

  constructor(private readonly host: Surroundings) {
    this.stuck = new Promise((resolve) => (this.giveUp = resolve));
    const process = (this.process = host.isProgram ? currentProcess() : undefined);
    if (!process) return;
    for (const name of STREAMS) {
      const stream = process[name];
      listen(this.undoStreams, stream, 'error', (error: Error) => {
        this.errors.add(error);
        host.noteWriteError(name, error);
        if (host.unwritten && host.setsCode) process.exitCode ||= 1;
        if (name === 'stdout') this.stop(0);
        // Whoever heeds errors has stopped listening by then. For the others, 'drain' never comes.
        setTimeout(() => stream.listenerCount('drain') && this.giveUp());
      });
    }
  }

  /** Made on first use, so that Ctrl-C still ends a program that would not heed it. */
  get signal(): AbortSignal {
    if (!this.controller) {
      const { process, undoSignals } = this;
      const outer = this.host.options?.signal;
      this.controller = new AbortController();
      if (outer?.aborted) this.stop(130, outer.reason);
      else if (this.stopped) this.stop(0);
      if (outer) {
        const pass = (): void => this.stop(130, outer.reason);
        outer.addEventListener('abort', pass);
        undoSignals.push(() => outer.removeEventListener('abort', pass));
      }
      for (const [name, code] of Object.entries(process && !this.ended ? { SIGINT: 130, SIGTERM: 143 } : {})) {
        listen(undoSignals, process!, name, () => {
          // With no listener, the next signal ends the process, even in the midst of a loop.
          undo(undoSignals);
          this.stop(code as number);
        });
      }
    }
    return this.controller.signal;
  }

  private stop(code: number, reason?: unknown): void {
    if (!this.stopped) this.process?.once('beforeExit', this.giveUp);
    this.stopped = true;
    this.code ||= code;
    this.controller?.abort(reason);
  }

  /** Whether an error only passes on the news that the run was stopped. */
  explains(error: unknown): boolean {
    const { name, cause } = Object(error) as Error;
    const signal = this.controller?.signal;
    return (
      this.errors.has(error) ||
      this.errors.has(cause) ||
      (!!signal?.aborted && (error === signal.reason || name === 'AbortError'))
    );
  }

  /** Waits until all that was written has left, or has failed to. */
  async flush(): Promise<void> {
    for (const name of this.process ? STREAMS : []) {
      const stream = this.process![name];
      if (!stream.errored && (!stream.writableLength || stream.writableCorked || stream.writableEnded)) continue;
      // The 'error' event follows the callback.
      await new Promise((resolve) => stream.write('', () => setTimeout(resolve)));
    }
  }

  /** Gives the signals back to the process. */
  end(): void {
    this.ended = true;
    undo(this.undoSignals);
    if (!this.process) return;
    removeLeftovers?.();
    removeLeftovers = (): void => undo(this.undoStreams);
  }
}

function listen(
  undos: (() => void)[],
  emitter: NodeJS.EventEmitter,
  event: string,
  listener: (error: Error) => void,
): void {
  emitter.on(event, listener);
  undos.push(() => emitter.off(event, listener));
}

function undo(undos: (() => void)[]): void {
  for (const one of undos.splice(0)) one();
}
