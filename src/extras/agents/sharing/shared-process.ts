// The lines of a REPL and the calls of a server share one process. What would end a process of its own ends just the
// one call: `process.exit`, `process.exitCode`, an error that nothing catches, or the end of stdout.
import { Call, exitCodeOf, printOutcome, type StageWrappers } from '../../../core/internal.js';
import { CommandError, type ParseOptions } from '../../../index.js';
import { isBunOrDeno, openOutputs } from '../streams/outputs.js';
import { undoAll, type Undo } from '../streams/override.js';
import { routedExit } from '../streams/redirect.js';
import { currentScope, inScope, newScope, substitute, updateNamedImports, type Substitutes } from '../streams/scope.js';
import { forwardSpools } from '../streams/spool.js';
import { textsOf } from '../texts.js';
import { ExitCodes } from './exit-codes.js';
import { waitForLeftovers } from './leftovers.js';
import { PendingWork } from './pending-work.js';
import { catchStrayErrors } from './stray-errors.js';

/** A line, or a call of a tool. */
export interface InnerRequest {
  readonly words: readonly string[];
  /** The streams of its context. */
  readonly streams: Pick<ParseOptions, 'stdin' | 'stdout' | 'stderr'>;
  readonly substitutes: Substitutes;
  readonly wrappers: Pick<StageWrappers, 'read' | 'report'>;
  readonly inTool: boolean;
  readonly cancelled: AbortSignal;
  /** Told at the moment that a process of its own would have ended. */
  onAbandoned?(): void;
}

/** What `process.exit` has thrown to stop a command. Each has ended its call already. */
const exits = new WeakSet<object>();

/** Whether a call has ended by `process.exit`. */
export function hasExited({ failures }: Call): boolean {
  return exits.has(failures[0] as object);
}

export class SharedProcess {
  /** The exit code of the first failure that came when its call was over. */
  lateCode = 0;
  /** The calls whose outcome is still open. */
  private readonly running = new Map<Call, InnerRequest>();
  private readonly exitCodes: ExitCodes | undefined;
  private readonly pendingWork: PendingWork | undefined;
  private readonly scope = currentScope();
  private readonly undo: Undo;

  /**
   * @param outer The call of `repl` or `mcp`.
   * @param guards What else has been replaced for the calls, to be undone with the rest.
   */
  constructor(
    private readonly outer: Call,
    guards: readonly Undo[],
  ) {
    const { host } = outer;
    const undos = [...guards, routedExit.hold(), openOutputs.hold()];
    // In a test, errors that nothing catches are the test runner's business.
    if (host.ownsProcess || host.output('stdout') === process.stdout) {
      this.exitCodes = new ExitCodes((code, call) => this.noteExitCode(code, call));
      this.pendingWork = isBunOrDeno() ? undefined : new PendingWork(() => substitute('innerCall'));
      undos.push(catchStrayErrors((error, call) => this.noteStrayError(error, call)));
      // For `import { exit } from 'node:process'`: once now, and once when all else has been undone.
      undos.unshift(updateNamedImports);
      updateNamedImports();
    }
    this.undo = undoAll(undos);
  }

  /** Calls the program with the words that were typed beside `repl` or `mcp`, and then those of the request. */
  async run(request: InnerRequest): Promise<Call> {
    const { outer } = this;
    const { words, streams, inTool, cancelled } = request;
    const controller = new AbortController();
    const { signal } = controller;
    const wrappers: StageWrappers = { ...request.wrappers, act: (call, next) => this.act(call, next, cancelled) };
    const host = outer.host.inner(words, { ...streams, signal });
    const call = new Call(outer.Class, host, { standingWords: outer.wordsBesideCommand, wrappers, inTool });
    const scope = newScope({ ...request.substitutes, innerCall: call, exit: (code) => this.exit(call, code) });

    // The listeners of `context.signal` are the call's own code, and may print, throw or exit.
    const abort = (): void =>
      inScope(scope, () => {
        controller.abort(cancelled.reason);
        this.exitCodes?.takeOut();
      });
    if (cancelled.aborted) abort();
    cancelled.addEventListener('abort', abort);
    this.exitCodes?.collect();
    this.running.set(call, request);
    try {
      await inScope(scope, () => call.run());
    } finally {
      this.running.delete(call);
      this.pendingWork?.forget(call);
      cancelled.removeEventListener('abort', abort);
    }
    return call;
  }

  release(): void {
    this.exitCodes?.collect();
    this.exitCodes?.release();
    this.pendingWork?.release();
    this.undo();
  }

  private async act(call: Call, runCommand: () => unknown, cancelled: AbortSignal): Promise<void> {
    // A call that was cancelled while it waited for its turn is not started.
    if (call.inTool && cancelled.aborted) return;
    const leftovers = this.pendingWork?.follow(call) ?? ((): never[] => []);
    await runCommand();
    // In a test there is no wait, since the runner hears of what goes wrong later.
    if (this.exitCodes) {
      await waitForLeftovers(call, leftovers, () => cancelled.aborted);
      this.exitCodes.collect();
    }
    forwardSpools();
  }

  private exit(call: Call, code: number | string | null | undefined): never {
    const exitCode = Number(code ?? process.exitCode ?? 0);
    const exit = new CommandError('', { exitCode });
    exits.add(exit);
    this.fail(call, exit);
    throw exit;
  }

  private fail(call: Call, error: unknown): void {
    const request = this.running.get(call);
    if (!request) return this.tellLate(error, call);
    forwardSpools();
    request.onAbandoned?.();
    call.abandon(error);
  }

  private tellLate(error: unknown, { parse, interruptions }: Call): void {
    if (interruptions.explains(error)) return;
    this.lateCode ||= exitCodeOf(error);
    inScope(this.scope, () => printOutcome(error, this.outer.host, parse));
  }

  private noteStrayError(error: unknown, call: Call | undefined): void {
    if (exits.has(error as object)) return;
    if (call) return this.fail(call, error);
    // It comes from something like a connection that a module opened, for which any of the calls may be waiting.
    if (!this.running.size) this.tellLate(error, this.outer);
    for (const running of this.running.keys()) this.fail(running, error);
  }

  private noteExitCode(code: number, call: Call | undefined): void {
    const suspects = [...this.running.keys()].filter((running) => !call || running === call);
    if (!suspects.length) {
      // A code that the call had set in time is put in again for each callback that it has left behind.
      if (code !== call?.exitCodeSet) this.lateCode ||= code;
    } else if (suspects.length === 1) {
      suspects[0]!.exitCodeSet = code;
    } else if (code) {
      const message = textsOf(this.outer.parse).exitCodeAmongCalls(code);
      for (const suspect of suspects) suspect.fail(new CommandError(message, { exitCode: code }));
    }
  }
}
