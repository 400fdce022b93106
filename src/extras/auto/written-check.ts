// Type level only: holds the settings that are written to the field's type. The build plugin sees to the rest.
import type { CheckNames, Item, Say } from '../../core/internal.js';
import type { Condition } from '../../index.js';

type List = readonly unknown[];
type Setting<S, Name extends string> = S extends Record<Name, infer Value> ? Value : undefined;

/** A type, and each type that lists and maps of it hold. */
type Held<F, Depth extends 0[] = []> =
  | F
  | (Depth['length'] extends 2
      ? never
      : F extends readonly (infer Entry)[] | ReadonlyMap<string, infer Entry>
        ? Held<Entry, [0, ...Depth]>
        : never);

type GivesList<S> = S extends { multiple: true | 'flat' } | { separator: string }
  ? true
  : S extends { nargs: infer Count }
    ? [Extract<1 | '?', Count>] extends [never]
      ? true
      : false
    : false;

type Gives<S> = [Setting<S, 'type'> | Setting<S, 'choices'>] extends [undefined]
  ? never
  : Item<Setting<S, 'type'>, Setting<S, 'choices'>>;

type Fault<F, S> =
  | ([Gives<S>] extends [Held<F>] ? never : 'this field cannot hold every value that its `type` or `choices` gives')
  | (S extends { bare: infer Bare } ? ([Bare] extends [Held<F>] ? never : 'this field cannot hold `bare`') : never)
  | (S extends { map: true }
      ? [Extract<F, ReadonlyMap<string, unknown>>] extends [never]
        ? '`map` gives a Map with string keys, which this field cannot hold'
        : never
      : [GivesList<S>, Extract<F, List | ReadonlyMap<string, unknown>>] extends [true, never]
        ? 'this declaration gives a list, but the field holds one value'
        : never)
  | (S extends { validate: (value: infer Value) => unknown }
      ? [Exclude<F, undefined | null | false>] extends [Value]
        ? never
        : "`validate` does not take this field's type"
      : never);

type OptionFault<F, S> =
  | (S extends { negatable: true | string }
      ? false extends F
        ? never
        : '`negatable` gives false, which this field cannot hold'
      : never)
  | (S extends { bare: unknown }
      ? never
      : S extends { nargs: '?' }
        ? true extends Held<F>
          ? never
          : 'with no value this option gives `bare` (by default `true`), which this field cannot hold'
        : never);

type FlagFault<F, S> = S extends { count: true }
  ? number extends F
    ? never
    : 'a counting @Flag needs a number field'
  : [NonNullable<F>] extends [boolean] | [S extends { count: false } ? never : number]
    ? never
    : '@Flag needs a boolean field, or a number to count with; use @Option for a value';

type Faults<Kind, F, S> = Kind extends 'flag'
  ? FlagFault<F, S>
  : Fault<F, S> | (Kind extends 'option' ? OptionFault<F, S> : never);

type NamesIn<Value> = Value extends readonly (infer Name extends string)[]
  ? Name
  : Value extends Condition<infer Name>
    ? Name
    : never;

type Verdict<Kind, This, F, S> = CheckNames<
  This,
  NamesIn<Setting<S, 'requires'> | Setting<S, 'excludes'>>,
  unknown extends F ? void : [Faults<Kind, F, S>] extends [never] ? void : Say<Faults<Kind, F, S>>
>;

/** A decorator with these settings written. It fails to compile on a field that they do not fit. */
export interface Declares<Kind, S = unknown> {
  <This, F>(
    value: unknown,
    context: ClassFieldDecoratorContext<This, F> | ClassAccessorDecoratorContext<This, F>,
  ): Verdict<Kind, This, F, S>;
  <This extends object, Key extends string>(
    prototype: This,
    field: Key,
    descriptor?: unknown,
  ): Verdict<Kind, This, Key extends keyof This ? This[Key] : unknown, S>;
}

/** A decorator that takes its class from the field's type. */
export interface FromField {
  (value: unknown, context: ClassFieldDecoratorContext | ClassAccessorDecoratorContext): void;
  (prototype: object, field: string, descriptor?: unknown): void;
}
