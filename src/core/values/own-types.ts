import { refuse } from './refusal.js';
import { standardType } from './standard-types.js';
import type { ValueType } from './value-type.js';

type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };

/** The part of Standard Schema (zod, valibot, arktype and others) that argclass uses. */
export interface Schema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

function unwrap(result: SchemaResult<unknown>): unknown {
  if (result.issues) throw new Error(result.issues.map((issue) => issue.message).join('; '));
  return result.value;
}

function fromSchema(schema: Schema): ValueType<unknown> {
  return {
    name: 'schema',
    parse(text: string): unknown {
      const result = schema['~standard'].validate(text);
      return result instanceof Promise ? result.then(unwrap) : unwrap(result);
    },
  };
}

function fromFunction(convert: (text: string) => unknown): ValueType<unknown> {
  return {
    parse(text, context): unknown {
      // The text alone is passed, so that `parseInt` sees no radix. It also reports failure as NaN.
      const value = convert(text);
      return Number.isNaN(value instanceof Date ? +value : value) ? refuse(context, (say) => say.refused) : value;
    },
  };
}

/** Whatever the `type` setting allows, in one form; `undefined` if it is no type at all. */
export function toValueType(type: unknown): ValueType<unknown> | undefined {
  const standard = standardType(type);
  if (standard) return standard;
  const shape = Object(type) as object;
  // A schema may also be a function, or have a `parse` of its own, so it is tried first.
  if ('~standard' in shape) return fromSchema(shape as Schema);
  if (typeof type === 'function') return fromFunction(type as (text: string) => unknown);
  return 'parse' in shape ? (shape as ValueType<unknown>) : undefined;
}
