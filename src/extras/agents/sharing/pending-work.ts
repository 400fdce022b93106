// The work that a call has started and that is not done yet: timers, file operations, children and requests.
import type { Call } from '../../../core/internal.js';

/** One piece of such work. */
export interface Leftover {
  /** An `interval` never ends by itself. On Bun and Deno, which do not tell, the kind is `unknown`. */
  readonly kind: 'timer' | 'interval' | 'child' | 'file' | 'request' | 'unknown';
  /** The delay of a timer or an interval, in milliseconds. */
  readonly delay?: number;
}

/** Node writes these names in two ways, such as `FSReqPromise` and `FSREQPROMISE`. */
const KINDS: readonly (readonly [RegExp, Leftover['kind']])[] = [
  [/^(?:Timeout|Immediate)/i, 'timer'],
  [/^ProcessWrap/i, 'child'],
  [/^(?:FSReq|(?:FileHandle)?CloseReq)/i, 'file'],
  [/^(?:(?:TCP|Pipe)?Connect|GetAddrInfo)/i, 'request'],
];

const kindOf = (name: string): Leftover['kind'] | undefined => KINDS.find(([pattern]) => pattern.test(name))?.[1];

/** The kinds of all work that keeps the process alive, whoever started it. */
export function activeKinds(): Leftover['kind'][] {
  return (process.getActiveResourcesInfo?.() ?? []).flatMap((name) => kindOf(name) ?? []);
}

/** A timer has these. Node does not document the last three. Without them, a call would only wait longer than it needs to. */
interface Resource {
  hasRef?(): boolean;
  readonly _destroyed?: boolean;
  readonly _idleTimeout?: number;
  readonly _repeat?: number | null;
}

/** A request of `fetch` or of `node:http`. The latter may end with no message on any channel, and is then `destroyed`. */
interface Request {
  readonly destroyed?: boolean;
}

interface Started {
  /** By async id. */
  readonly resources: Map<number, { readonly kind: Leftover['kind']; readonly resource: Resource }>;
  readonly requests: Set<Request>;
}

function pendingOf({ resources, requests }: Started): Leftover[] {
  const active = new Set(activeKinds());
  const leftovers: Leftover[] = [];
  for (const { kind, resource } of resources.values()) {
    if (resource._destroyed || resource.hasRef?.() === false) continue;
    // An operation that Node refused for its arguments was made but never started, so no callback tells of its end.
    if (active.has(kind)) leftovers.push({ kind: resource._repeat ? 'interval' : kind, delay: resource._idleTimeout });
  }
  for (const request of requests) if (!request.destroyed) leftovers.push({ kind: 'request' });
  return leftovers;
}

/** Node's diagnostics channels, which tell when a request is sent and when its answer has begun to come. */
const REQUEST_STARTS = ['undici:request:create', 'http.client.request.start'];
const REQUEST_ENDS = ['undici:request:headers', 'undici:request:error', 'http.client.response.finish'];

/** Follows the work of calls, on Node. That makes every `await` a little slower until `release`. */
export class PendingWork {
  private readonly started = new Map<Call, Started>();
  private readonly hook = process.getBuiltinModule('node:async_hooks').createHook({
    init: (id, name, _, resource) => {
      const kind = name !== 'PROMISE' && kindOf(name);
      if (kind) this.current()?.resources.set(id, { kind, resource });
    },
    after: (id) => this.current()?.resources.delete(id),
  });
  private readonly onRequestStart = (message: unknown): void => {
    this.current()?.requests.add((message as { request: Request }).request);
  };
  private readonly onRequestEnd = (message: unknown): void => {
    // The answer may come in the scope of the call that opened the connection.
    for (const { requests } of this.started.values()) requests.delete((message as { request: Request }).request);
  };

  /** @param runningCall Gives the call whose code is running. */
  constructor(private readonly runningCall: () => Call | undefined) {
    this.hook.enable();
    this.listen('subscribe');
  }

  /** Follows a call until `forget`. The result gives the work that is pending whenever it is asked. */
  follow(call: Call): () => Leftover[] {
    const started: Started = { resources: new Map(), requests: new Set() };
    this.started.set(call, started);
    return () => pendingOf(started);
  }

  forget(call: Call): void {
    this.started.delete(call);
  }

  release(): void {
    this.hook.disable();
    this.listen('unsubscribe');
  }

  private current(): Started | undefined {
    const call = this.runningCall();
    return call && this.started.get(call);
  }

  private listen(method: 'subscribe' | 'unsubscribe'): void {
    const channels = process.getBuiltinModule('node:diagnostics_channel');
    for (const name of REQUEST_STARTS) channels[method](name, this.onRequestStart);
    for (const name of REQUEST_ENDS) channels[method](name, this.onRequestEnd);
  }
}
