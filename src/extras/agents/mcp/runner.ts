// Runs the calls of tools, each apart from the protocol's streams and from every other call.
import type { CallToolResult } from '@modelcontextprotocol/server';
import type { Writable } from 'node:stream';
import { conclude, type Call } from '../../../core/internal.js';
import { readObject } from '../input/from-json.js';
import { outcomeOf } from '../outcome.js';
import { SharedProcess } from '../sharing/shared-process.js';
import { Surroundings } from '../sharing/surroundings.js';
import { undoAll, type Undo } from '../streams/override.js';
import { currentScope, inScope } from '../streams/scope.js';
import { consoleOn, emptyInput, sink, textSink } from '../streams/sinks.js';
import { textsOf, type Texts } from '../texts.js';
import { Capture } from './capture.js';
import { Connections } from './connections.js';
import { guardFolder, guardVariables, type Claim } from './environment.js';
import { toolResult } from './result.js';
import type { Stalls } from './stalls.js';
import { Turns, type Turn } from './turns.js';

export class ToolRunner {
  /** Puts back all that was replaced or changed. */
  readonly release: Undo;
  private readonly say: Texts;
  private readonly shared: SharedProcess;
  private readonly turns: Turns;
  private readonly turnOf = new WeakMap<Call, Turn>();
  private readonly connections = new Connections();
  /** The server's stderr. */
  private readonly log: Writable;

  /**
   * @param server The call of `run` that serves.
   * @param stalls Absent where it cannot be told that a call will never finish.
   */
  constructor(
    server: Call,
    private readonly outputLimit: number,
    private readonly stalls: Stalls | undefined,
  ) {
    const scope = currentScope();
    const stderr = server.host.output('stderr');
    this.log = textSink({ write: (text) => inScope(scope, () => stderr.write(text)) });
    this.say = textsOf(server.parse);
    this.turns = new Turns(new Surroundings(), this.say);
    const claim: Claim = (call, change) => this.turns.claim(this.turnOf.get(call), change);
    const guards = [guardFolder(claim), guardVariables(claim), this.connections.watch()];
    this.shared = new SharedProcess(server, guards);
    this.release = undoAll([() => this.turns.restore(), () => this.shared.release(), () => stalls?.release()]);
  }

  async call(path: readonly string[], input: unknown, cancelled: AbortSignal): Promise<CallToolResult> {
    const turn = await this.turns.take(cancelled);
    try {
      return await this.callInTurn(turn, path, input, cancelled);
    } finally {
      turn.end();
    }
  }

  private async callInTurn(
    turn: Turn,
    path: readonly string[],
    input: unknown,
    cancelled: AbortSignal,
  ): Promise<CallToolResult> {
    const { outputLimit, say, connections, log } = this;
    const out = new Capture(outputLimit, say);
    const err = new Capture(outputLimit, say);
    // Once the outcome is fixed, all output goes to the log.
    let isOpen = true;
    const ownStream = (capture: Capture): Writable => sink((chunk) => (isOpen ? capture.add(chunk) : log.write(chunk)));
    // `context.stdout` names its call. `console` and `process.stdout` go by the scope, which can mislead.
    const scopedStream = (capture: Capture): Writable =>
      sink((chunk) => (!connections.checkForDoubt() && isOpen ? capture.add(chunk) : log.write(chunk)));
    const stdout = scopedStream(out);
    const stderr = scopedStream(err);

    const read = async (call: Call): Promise<void> => {
      this.turnOf.set(call, turn);
      connections.add(call);
      this.stalls?.add(call);
      await readObject(call.parse, call.Class, path, input);
      conclude(call.parse, call.host);
    };
    const call = await this.shared.run({
      words: [],
      streams: { stdin: emptyInput(), stdout: ownStream(out), stderr: ownStream(err) },
      substitutes: { stdin: emptyInput(), stdout, stderr, console: consoleOn(stdout, stderr) },
      wrappers: { read, report: () => {} },
      inTool: true,
      cancelled,
      onAbandoned: () => (isOpen = false),
    });
    isOpen = false;
    this.stalls?.remove(call);
    const note = connections.remove(call) ? say.outputInDoubt : '';
    return toolResult(outcomeOf(call), { stdout: out.text(), stderr: err.text() + note }, outputLimit, say);
  }
}
