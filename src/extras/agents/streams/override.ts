export type Method = (...args: unknown[]) => unknown;
export type Undo = () => void;

/** Replaces a property of one of the platform's objects. */
export function override(target: object, name: string, replacement: PropertyDescriptor): Undo {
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

/** Puts a function in front of a method, which it is given to call. Marks such as that of `promisify` stay. */
export function intercept(target: object, name: string, handle: (args: unknown[], original: Method) => unknown): Undo {
  const value = new Proxy(Reflect.get(target, name) as Method, {
    apply: (original, self: unknown, args: unknown[]) => handle(args, original.bind(self ?? target)),
  });
  return override(target, name, { value, writable: true });
}

export function callMethod(target: object, name: string, args: unknown[]): unknown {
  return (Reflect.get(target, name) as Method).apply(target, args);
}

/** What `end(chunk?, encoding?, callback?)` does, less the ending. */
export function writeLast(stream: object, args: unknown[]): void {
  const hasChunk = args[0] !== undefined && args[0] !== null && typeof args[0] !== 'function';
  callMethod(stream, 'write', hasChunk ? args : ['', args.findLast((arg) => typeof arg === 'function')]);
}
