import { DefinitionError } from '../errors/errors.js';
import { refuse } from './refusal.js';
import { standardType } from './standard-types.js';
import type { ValueType } from './value-type.js';
import { isThenable } from './thenable.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

type SchemaResult<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of Standard Schema (zod, valibot, arktype and others) that argclass uses. */
export interface Schema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** What some schemas have besides: Standard JSON Schema, and zod's own call that never waits. */
interface RichSchema {
  readonly '~standard': { readonly vendor?: string; readonly jsonSchema: { input(options: object): JsonSchema } };
  parse(text: string): unknown;
}

export interface JsonSchema {
  readonly anyOf?: JsonSchema[];
  readonly enum?: unknown[];
  readonly const?: unknown;
}

function describe({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.');
  // arktype names the key itself.
  return !keys || message.startsWith(`${keys} `) ? message : `${keys}: ${message}`;
}

function unwrap(result: SchemaResult<unknown>): unknown {
  if (result.issues) throw new Error(result.issues.map(describe).join('; '));
  return result.value;
}

/** What a schema takes, as JSON Schema. Not every library offers that, nor can every schema be written so. */
export function jsonSchemaOf(schema: Schema): JsonSchema | undefined {
  try {
    return (schema as Schema & RichSchema)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
  } catch {
    return undefined;
  }
}

function fromSchema(schema: Schema & RichSchema): ValueType<unknown> {
  return {
    name: 'schema',
    parse(text, context): unknown {
      const result = schema['~standard'].validate(text);
      if (!isThenable(result)) return unwrap(result);
      const promise = Promise.resolve(result);
      // zod also gives a promise when a check throws. Its own `parse` tells the two apart without waiting.
      if (schema['~standard'].vendor === 'zod' && !(context as { canWait?: boolean } | undefined)?.canWait) {
        promise.catch(() => {});
        try {
          schema.parse(text);
        } catch (error) {
          if (!String(error).includes('parseAsync')) throw error;
        }
      }
      return promise.then(unwrap);
    },
    /** The words that the schema lists, for help and Tab. The schema alone decides what is accepted. */
    get complete(): string[] | undefined {
      const json = jsonSchemaOf(schema);
      const listed = json && (json.anyOf ?? [json]).flatMap((one) => one.enum ?? one.const);
      return listed?.every((word) => typeof word === 'string') ? listed : undefined;
    },
  };
}

/** With `type: duration` in place of `type: duration()`, the "value" is the type itself. Only ours look like this. */
function refuseUncalledType(value: unknown): void {
  const { parse, name, valueName, range } = Object(value) as Partial<ValueType<unknown>>;
  if (typeof parse === 'function' && name && (valueName ?? range)) {
    throw new DefinitionError([
      `'type' was given the function that makes the type '${name}'; call it, as in duration()`,
    ]);
  }
}

function fromFunction(convert: (text: string) => unknown): ValueType<unknown> {
  return {
    parse(text, context): unknown {
      // The text alone is passed, so that `parseInt` sees no radix. It also reports failure as NaN.
      const value = convert(text);
      if (typeof value === 'object') refuseUncalledType(value);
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
  if ('~standard' in shape) return fromSchema(shape as Schema & RichSchema);
  if (typeof type === 'function') return fromFunction(type as (text: string) => unknown);
  return 'parse' in shape ? (shape as ValueType<unknown>) : undefined;
}
