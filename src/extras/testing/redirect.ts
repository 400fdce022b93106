// Gives the code under test its own console, standard streams and `process.exit`, and leaves everyone else's alone.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Readable, Writable } from 'node:stream';

/** What one call has in place of the process's own. */
export interface Substitutes {
  readonly stdin: Readable;
  readonly stdout: Writable;
  readonly stderr: Writable;
  readonly console: Console;
  readonly exit: (code?: number | string | null) => never;
}

type Method = (...args: unknown[]) => unknown;
type Undo = () => void;

const calls = new AsyncLocalStorage<Substitutes>();
const running = new Set<Substitutes>();
let undos: Undo[] = [];

/** The call that the running code belongs to. Work that outlives its call belongs to none, so its output is not lost. */
function current(): Substitutes | undefined {
  const call = calls.getStore();
  return call && running.has(call) ? call : undefined;
}

function override(target: object, name: string, replacement: PropertyDescriptor): Undo {
  const original = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { configurable: true, enumerable: original?.enumerable, ...replacement });
  return () => {
    // If a spy has been put on top, ours must stay below it. It then only passes calls on.
    const present = Object.getOwnPropertyDescriptor(target, name);
    if (present?.value !== replacement.value || present?.get !== replacement.get) return;
    if (original) Object.defineProperty(target, name, original);
    else Reflect.deleteProperty(target, name);
  };
}

function divert(target: object, name: string, substitute: (call: Substitutes, args: unknown[]) => unknown): Undo {
  const original = Reflect.get(target, name) as Method;
  const value: Method = (...args) => {
    const call = current();
    return call ? substitute(call, args) : original.apply(target, args);
  };
  return override(target, name, { value, writable: true });
}

function callMethod(target: object, name: string, args: unknown[]): unknown {
  return (Reflect.get(target, name) as Method).apply(target, args);
}

function install(sample: Console): Undo[] {
  // Read on demand, because the first look at the real stdin opens it.
  const realStdin = Object.create(null, { stream: Object.getOwnPropertyDescriptor(process, 'stdin')! }) as {
    stream: unknown;
  };
  return [
    override(process, 'stdin', { get: () => current()?.stdin ?? realStdin.stream }),
    divert(process, 'exit', (call, args) => callMethod(call, 'exit', args)),
    ...(['stdout', 'stderr'] as const).map((name) =>
      divert(process[name], 'write', (call, args) => {
        callMethod(call[name], 'write', args);
        // A writer that is told to wait would listen for `drain` on the real stream, where it never comes.
        return true;
      }),
    ),
    // Test runners bring a console that does not write to `process.stdout`.
    ...Object.keys(sample).map((name) => divert(console, name, (call, args) => callMethod(call.console, name, args))),
  ];
}

/** Runs `work`, and all that it starts, with the substitutes. The originals are back once no such work is left. */
export async function redirect<T>(substitutes: Substitutes, work: () => Promise<T>): Promise<T> {
  if (!running.size) undos = install(substitutes.console);
  running.add(substitutes);
  try {
    return await calls.run(substitutes, work);
  } finally {
    running.delete(substitutes);
    if (!running.size) for (const undo of undos) undo();
  }
}
