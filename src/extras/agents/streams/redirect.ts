// Gives some code its own console, standard streams and `process.exit`, and leaves everyone else's alone.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Readable, Writable } from 'node:stream';
import { callMethod, intercept, override, writeLast, type Undo } from './override.js';

/** What one call has in place of the process's own. What it leaves out is that of the enclosing call. */
export interface Substitutes {
  stdin?: Readable;
  stdout?: Writable;
  stderr?: Writable;
  console?: Console;
  exit?: (code?: number | string | null) => never;
  /** Hears of an error that nothing caught, if the process outlives those. */
  crash?: (error: unknown) => void;
}

interface Scope {
  readonly substitutes: Substitutes;
  readonly outer: Scope | undefined;
  ended: boolean;
}

let scopes: AsyncLocalStorage<Scope | undefined> | undefined;
let holders = 0;
let undos: Undo[] = [];

/** The substitute in force for the running code. Work that outlives its call has none, so its output is not lost. */
export function substitute<Name extends keyof Substitutes>(name: Name): Substitutes[Name] {
  let scope = scopes?.getStore();
  while (scope && (scope.ended || !scope.substitutes[name])) scope = scope.outer;
  return scope?.substitutes[name];
}

function divertStream(name: 'stdout' | 'stderr'): Undo[] {
  return [
    intercept(process[name], 'write', (args, original) => {
      const stream = substitute(name);
      if (!stream) return original(...args);
      callMethod(stream, 'write', args);
      // A writer that is told to wait would listen for `drain` on the real stream, where it never comes.
      return true;
    }),
    intercept(process[name], 'end', (args, original) => {
      const stream = substitute(name);
      if (!stream) return original(...args);
      writeLast(stream, args);
      return process[name];
    }),
  ];
}

function install(): Undo[] {
  // Read on demand, because the first look at the real stdin opens it.
  const realStdin = Object.create(null, { stream: Object.getOwnPropertyDescriptor(process, 'stdin')! }) as {
    stream: unknown;
  };
  const { Console } = process.getBuiltinModule('node:console');
  return [
    override(process, 'stdin', { get: () => substitute('stdin') ?? realStdin.stream }),
    intercept(process, 'exit', (args, original) => callMethod({ exit: substitute('exit') ?? original }, 'exit', args)),
    ...divertStream('stdout'),
    ...divertStream('stderr'),
    // Test runners, Bun and Deno bring a console that does not write to `process.stdout`.
    ...Object.keys(new Console(process.stderr))
      .filter((name) => name in console)
      .map((name) =>
        intercept(console, name, (args, original) => {
          const own = substitute('console');
          return own ? callMethod(own, name, args) : original(...args);
        }),
      ),
  ];
}

/** Keeps the means of redirecting in place until the result is called. The originals are back once no one holds them. */
export function holdRedirects(): Undo {
  scopes ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  if (!holders++) undos = install();
  return () => {
    if (!--holders) for (const undo of undos) undo();
  };
}

/** Runs `work`, and all that it starts, with the substitutes. They end when the work does. */
export async function redirect<T>(substitutes: Substitutes, work: () => T | Promise<T>): Promise<T> {
  const release = holdRedirects();
  const scope: Scope = { substitutes, outer: scopes!.getStore(), ended: false };
  try {
    return await scopes!.run(scope, work);
  } finally {
    scope.ended = true;
    release();
  }
}

/** Like `redirect`, but a timer or listener that the work leaves behind keeps the substitutes while redirects are held. */
export function redirectWhileHeld<T>(substitutes: Substitutes, work: () => T): T {
  return scopes!.run({ substitutes, outer: scopes!.getStore(), ended: false }, work);
}

/** Runs `work` with the substitutes of the enclosing call, or none. */
export function stepOutside<T>(work: () => T): T {
  return scopes!.run(scopes!.getStore()?.outer, work);
}
