import { rootOf, type Call, type Catalogue, type StageWrappers, type Table } from '../../../core/internal.js';
import { CommandError, HelpRequested, type Plugin } from '../../../index.js';
import { outcomeOf, type Outcome } from '../outcome.js';
import { toJson } from '../result.js';
import { countPendingWork, waitForLeftovers } from '../sharing/leftovers.js';
import { PendingWork } from '../sharing/pending-work.js';
import { isBunOrDeno } from '../streams/outputs.js';
import { textsOf } from '../texts.js';
import { flagOf, isFlagOn, isFlagOnDespiteFailure, misplaced, refuseIfUnnoticed, watchForFlag } from './flag.js';
import { answerTo } from './help.js';
import { Session } from './session.js';

const sessions = new WeakMap<Call, Session>();

async function read(call: Call, next: () => unknown): Promise<void> {
  const { parse } = call;
  const flag = flagOf(call.root);
  const session = new Session(call);
  sessions.set(call, session);
  watchForFlag(parse, flag, () => session.turn(true));
  try {
    await session.during(next);
    // An external command is handed the flag, and so is each line of `repl`. The document is theirs to print.
    const passesItOn = !!parse.runExternal || call.runsOtherLines;
    session.turn(!passesItOn && isFlagOn(parse, flag));
  } catch (error) {
    session.turn(await session.during(() => isFlagOnDespiteFailure(call, flag)));
    throw error;
  } finally {
    session.restoreInput();
  }
}

async function finalOutcome(call: Call): Promise<Outcome> {
  const { failures, parse } = call;
  const [first] = failures;
  const say = textsOf(parse);
  // What a plugin has to show in place of help is a result like any text.
  if (first instanceof HelpRequested && parse.request && parse.request.text === undefined) {
    try {
      return { json: toJson(await answerTo(call, first.kind, parse.request.table), say) };
    } catch (error) {
      call.failures = [error];
    }
  }
  const outcome = outcomeOf(call);
  // This gives the exit code. The document has the message.
  if (outcome.error?.code === 'invalid-result') call.failures = [new CommandError(outcome.error.message)];
  return outcome;
}

/** The document must not say `ok` just before a timer of the command makes the process fail. */
async function actToTheEnd(call: Call, next: () => unknown): Promise<void> {
  const work = isBunOrDeno() ? undefined : new PendingWork(() => call);
  const leftovers = work?.follow(call) ?? (await countPendingWork());
  try {
    await next();
    await waitForLeftovers(call, leftovers, () => !!call.host.signalExitCode);
  } finally {
    work?.release();
  }
}

function act(call: Call, next: () => unknown): unknown {
  const session = sessions.get(call)!;
  if (!session.isOn) return next();
  return session.during(call.host.ownsProcess ? () => actToTheEnd(call, next) : next);
}

async function report(call: Call, next: () => unknown): Promise<unknown> {
  const session = sessions.get(call);
  return session?.isOn ? session.end(await session.during(() => finalOutcome(call))) : next();
}

const aroundStages: StageWrappers = { read, act, report };

function check(table: Table): void {
  flagOf(table);
  if (!rootOf(table).plugins.some(({ name }) => name === 'jsonOutput')) throw misplaced();
}

/**
 * A plugin that adds the global flag `--json`. With the flag, stdout holds exactly one JSON document. Whatever else the
 * command prints goes to stderr, and no prompt is shown.
 *
 * A success is `{ "ok": true, "result": … }`, with what `run()` returned. A failure is
 * `{ "ok": false, "error": { "code", "message", "problems" } }`, with `result` too if the failure has data.
 *
 * Attach the plugin to the root command, and start the program with `run`.
 *
 * - `@Command({ plugins: [jsonOutput()] })`
 */
export function jsonOutput(): Plugin {
  const description = (messages: Catalogue): string => textsOf({ messages }).jsonFlag;
  const json = { flag: true, env: false, description, action: refuseIfUnnoticed } as const;
  return { name: 'jsonOutput', options: { json }, aroundStages, check };
}
