// What a command returned, as JSON. Where `JSON.stringify` would fail or lose a value without a word, this does not.
import type { Texts } from './texts.js';

function plainForm(value: object, say: Texts): unknown {
  if (value instanceof Map) {
    const entries = [...(value as Map<unknown, unknown>)];
    return entries.every(([key]) => typeof key === 'string') ? Object.fromEntries(entries) : entries;
  }
  if (value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value))
    return [...(value as Set<unknown>)];
  if (value instanceof RegExp) return String(value);
  if (value instanceof Error) return { ...value, name: value.name, message: value.message };
  // A promise, an iterator or a stream keeps its contents out of sight, and would come out as `{}`.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (/Promise|Generator|Iterator|Stream|Weak|ArrayBuffer|DataView/.test(tag) || Symbol.asyncIterator in value) {
    throw new TypeError(say.opaqueValue(tag === 'Object' ? value.constructor.name : tag));
  }
  return value;
}

/** One line of JSON. It throws for a value that holds itself. */
export function toJson(result: unknown, say: Texts): string {
  // A Map that holds itself must give the same object again, for `stringify` to see the circle.
  const forms = new Map<object, unknown>();
  function replace(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    // A Buffer's own `toJSON` would set it apart from other bytes.
    const value =
      (converted as { type?: unknown } | null)?.type === 'Buffer' && ArrayBuffer.isView(this[key])
        ? this[key]
        : converted;
    if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
    if (typeof value !== 'object' || value === null) return value;
    const form = forms.get(value) ?? plainForm(value, say);
    if (form !== value) forms.set(value, form);
    return form;
  }
  // JSON allows these characters as they are, but a terminal would act on them.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return (JSON.stringify(result, replace) ?? 'null').replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape);
}
