/**
 * An object that gets its members when it is first touched. Most runs print no text of ours, and V8 builds all that
 * stands at the top of a module, arrow functions included, but only skims a declared function. So give it one.
 */
export function lazily<T extends object>(make: () => T): T {
  const made = {} as T;
  let isEmpty = true;
  // Each operation on a proxy looks for its trap first. None is found, so the operation then falls to `made`.
  const traps = new Proxy(
    {},
    {
      get(): undefined {
        if (isEmpty) Object.assign(made, make());
        isEmpty = false;
      },
    },
  );
  return new Proxy(made, traps);
}
