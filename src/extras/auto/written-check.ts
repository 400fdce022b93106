// Type level only: holds the settings that are written to the field's type. The build plugin sees to the rest.
// Throughout, `F` is the field's type and `S` the settings. A fault is a sentence, or `never` if all is well.
import type { CheckNames, Held, Item, Say, UnlessGeneric } from '../../core/internal.js';
import type { Condition } from '../../index.js';

type List = readonly unknown[];
type Setting<S, Name extends string> = S extends Record<Name, infer Value> ? Value : undefined;

/** A Set or a Record as the list or the map that the parser fills it from. Any other type stays as it is. */
type AsParsed<F> =
  F extends ReadonlyMap<unknown, unknown>
    ? F
    : F extends ReadonlySet<infer Entry>
      ? Entry[]
      : F extends Record<string, infer Entry>
        ? string extends keyof F
          ? Map<string, Entry>
          : F
        : F;

/** All that one word may become: the field's own type too, since `type` may make a whole Set. */
type Items<F> = F | Held<AsParsed<F>>;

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
  | ([Gives<S>] extends [Items<F>] ? never : 'this field cannot hold every value that its `type` or `choices` gives')
  | (S extends { bare: infer Bare } ? ([Bare] extends [Items<F>] ? never : 'this field cannot hold `bare`') : never)
  | (S extends { map: true }
      ? [Extract<AsParsed<F>, ReadonlyMap<string, unknown>>] extends [never]
        ? '`map` gives a Map with string keys, which this field cannot hold'
        : never
      : [GivesList<S>, Extract<AsParsed<F>, List | ReadonlyMap<string, unknown>>] extends [true, never]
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
  // `bare: undefined` is as if it were left out, as any setting is.
  | (S extends { bare: NonNullable<unknown> | null }
      ? never
      : S extends { nargs: '?' }
        ? true extends Items<F>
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

type NameFault<S> =
  | (S extends { short: `-${infer Letter}` } ? `write short: '${Letter}', with no dash` : never)
  | (S extends { long: `--${infer Name}` } ? `write long: '${Name}', with no dashes` : never);

type Faults<Kind, F, S> = Kind extends 'flag'
  ? FlagFault<F, S>
  : Fault<F, S> | (Kind extends 'option' ? OptionFault<F, S> : never);

type SayAny<Sentences extends string, Otherwise = void> = [Sentences] extends [never] ? Otherwise : Say<Sentences>;

type NamesIn<Value> = Value extends readonly (infer Name extends string)[]
  ? Name
  : Value extends Condition<infer Name>
    ? Name
    : never;

type ImpliedNames<S> = S extends { implies: infer Implied } ? keyof Implied & string : never;

type Verdict<Kind, This, F, S> = CheckNames<
  This,
  NamesIn<Setting<S, 'requires'> | Setting<S, 'excludes'> | Setting<S, 'overrides'>> | ImpliedNames<S>,
  SayAny<NameFault<S>, unknown extends F ? void : UnlessGeneric<Gives<S>, AsParsed<F> | F, SayAny<Faults<Kind, F, S>>>>
>;

/**
 * What `Option(settings)`, `Argument(settings)` and `Flag(settings)` of `argclass/auto` return. Using it on a field
 * whose type does not fit the settings is a compile error. You need not write this type yourself: it is exported so
 * that TypeScript can name it in the declaration of a decorator that you export.
 */
export interface AutoDecorator<Kind, S = unknown> {
  // The two contexts have a signature each, since tsc is slow to infer from a union of them.
  <This, F>(value: unknown, context: ClassFieldDecoratorContext<This, F>): Verdict<Kind, This, F, S>;
  <This, F>(value: unknown, context: ClassAccessorDecoratorContext<This, F>): Verdict<Kind, This, F, S>;
  <This extends object, Key extends string>(
    prototype: This,
    field: Key,
    descriptor?: unknown,
  ): Verdict<Kind, This, Key extends keyof This ? This[Key] : unknown, S>;
}

/** A decorator for any field. It is an alias, which tsc can write out in the declaration of one that a user exports. */
export type OnAnyField = {
  (value: unknown, context: ClassFieldDecoratorContext): void;
  (value: unknown, context: ClassAccessorDecoratorContext): void;
  (prototype: object, field: string, descriptor?: unknown): void;
};

/** Goes before the signatures of a flag, so that tsc need infer nothing for a boolean field. */
export type OnBoolean = (value: unknown, context: ClassFieldDecoratorContext<unknown, boolean | undefined>) => void;
