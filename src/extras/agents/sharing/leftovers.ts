// A process lives on until the work that `run()` did not await is done, and fails if that does. So a document or an
// answer waits for that work too, and `void save()` does not fail unseen. It cannot wait for ever, since a command may
// have started a server or a daemon on purpose.
import type { Call } from '../../../core/internal.js';
import { textsOf } from '../texts.js';
import { activeKinds, type Leftover } from './pending-work.js';

/** How long work that ends by itself is waited for. */
const PATIENCE_MS = 5000;
/** How long an interval has for its first tick. Work of an unknown kind may be an interval. */
const MOMENT_MS = 200;
const POLL_MS = 2;

const mayNeverEnd = ({ kind }: Leftover): boolean => kind === 'interval' || kind === 'unknown';

/** A timer that is due later, such as the idle timer of a pool, holds up nothing. */
function isWorthWaitingFor(leftover: Leftover, waited: number): boolean {
  const limit = mayNeverEnd(leftover) ? MOMENT_MS : PATIENCE_MS;
  return waited < limit && (leftover.delay ?? 0) <= limit;
}

/** Lets the event loop turn. Only then does Node tell of a rejection that nothing has handled. */
export function nextTurn(): Promise<void> {
  return process.getBuiltinModule('node:timers/promises').setImmediate();
}

/**
 * Waits for the work that a command has left, and warns if it must stop before that is done.
 *
 * @param isStopped Whether the call has been cancelled or interrupted.
 */
export async function waitForLeftovers(
  call: Call,
  leftovers: () => readonly Leftover[],
  isStopped: () => boolean,
): Promise<void> {
  const start = performance.now();
  await nextTurn();
  while (!call.failures.length && !isStopped()) {
    const pending = leftovers();
    const waited = performance.now() - start;
    if (!pending.some((leftover) => isWorthWaitingFor(leftover, waited))) return warnOfUnfinished(call, pending);
    await process.getBuiltinModule('node:timers/promises').setTimeout(POLL_MS);
  }
}

function warnOfUnfinished({ host, parse }: Call, pending: readonly Leftover[]): void {
  const unfinished = pending.find((leftover) => !mayNeverEnd(leftover));
  const say = textsOf(parse);
  if (unfinished) host.print('stderr', `${say.warning} ${say.leftRunning(unfinished.kind)}\n`);
}

/** For Bun and Deno, and a call that has the process to itself: whatever is pending beyond what is now. */
export async function countPendingWork(): Promise<() => Leftover[]> {
  const count = (kinds: readonly string[], kind: string): number => kinds.filter((one) => one === kind).length;
  // The operation that led here, such as the read of a config file, counts until its callback has returned.
  await nextTurn();
  const before = activeKinds();
  return () => {
    const now = activeKinds();
    return [...new Set(now)].some((kind) => count(now, kind) > count(before, kind)) ? [{ kind: 'unknown' }] : [];
  };
}
