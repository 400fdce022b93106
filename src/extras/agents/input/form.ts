// The JSON that stands for a value. One object gives the schema and reads by it, so the two cannot drift apart.
import type { Texts } from '../texts.js';

/** A JSON Schema, or a part of one. */
export type Schema = Record<string, unknown>;

export interface Form<Read> {
  readonly schema: Schema;
  /** Turns JSON into the text that a person would have typed. JSON of another shape is a `Mismatch`. */
  read(value: unknown): Read;
  /** Turns what a field holds into JSON, or gives `undefined` if no JSON stands for it. */
  write(value: unknown): unknown;
}

/** Why JSON does not fit a form, and where within it: `[2]`. */
export class Mismatch extends Error {
  place = '';
}

/** JSON Schema's name for the type of a value. What JSON cannot hold goes by its class. */
function jsonTypeOf(value: unknown): string {
  if (value === null || Array.isArray(value)) return value ? 'array' : 'null';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return typeof value === 'object' && tag !== 'Object' ? tag : typeof value;
}

export function expectType(value: unknown, types: readonly string[], say: Texts): void {
  const found = jsonTypeOf(value);
  // A fraction is left to the parameter's type, whose refusal also gives the range.
  if (types.includes(found) || (found === 'number' && types.includes('integer'))) return;
  throw new Mismatch(say.wrongJsonType(say.or(types.map(say.jsonType)), say.jsonType(found)));
}

/** Reads a part of a value, and adds its place to a mismatch. */
export function within<T>(place: number | string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Mismatch) error.place = `[${JSON.stringify(place)}]${error.place}`;
    throw error;
  }
}

export function listOf<Read>(entry: Form<Read>, min: number, max: number, say: Texts): Form<Read[]> {
  return {
    schema: {
      type: 'array',
      items: entry.schema,
      ...(min > 0 && { minItems: min }),
      ...(max < Infinity && { maxItems: max }),
    },
    read(value) {
      expectType(value, ['array'], say);
      const entries = value as unknown[];
      if (entries.length < min || entries.length > max) throw new Mismatch(say.expectedCount(min, max));
      return Array.from(entries, (one, at) => within(at, () => entry.read(one)));
    },
    write(value) {
      if (!Array.isArray(value) || value.length < min || value.length > max) return undefined;
      const entries = value.map((one) => entry.write(one));
      return entries.includes(undefined) ? undefined : entries;
    },
  };
}

/** The same JSON, read one step further. */
export function thenRead<Read, Next>(form: Form<Read>, next: (read: Read) => Next): Form<Next> {
  return { ...form, read: (value) => next(form.read(value)) };
}

/** A form that also takes one boolean, which reads as `meaning`. */
export function orConstant<Read, Meaning>(form: Form<Read>, constant: boolean, meaning: Meaning): Form<Read | Meaning> {
  return {
    schema: { anyOf: [form.schema, { type: 'boolean', const: constant }] },
    read: (value) => (value === constant ? meaning : form.read(value)),
    write: (value) => (value === constant ? value : form.write(value)),
  };
}
