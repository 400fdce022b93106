/** Whether two field values are the same: lists, maps and plain objects by their content, dates and URLs by their text. */
export function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date || 'href' in a) return JSON.stringify(a) === JSON.stringify(b);
  if (a instanceof Map || a instanceof Set) return equal([...a], [...(b as Iterable<unknown>)]);
  // An instance of another class may keep its state where it cannot be seen.
  if (!Array.isArray(a) && prototype !== null && prototype !== Object.prototype) return false;
  const entries = Object.entries(a);
  const others = b as Record<string, unknown>;
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => equal(value, others[key]));
}
