// Type level only: holds a field to its declaration. A decorator returns `void` when all is well and otherwise a
// sentence, which tsc prints as: Decorator function return type '{ argclass: "..." }' is not assignable to type 'void'.
// Throughout, `F` is the field's type, `T` is what one word becomes, and `C` is the claim: what the decorator will store.
import type { UnlessGeneric } from './decorated-field.js';
import type { FieldValue, IsSingle, HasNoType, Negated, Shape, Told, Inlined } from './field-value.js';
import type { Say } from './mistakes.js';

/** A decorator that stores one known type. */
export type FixedClaim<Value = unknown, Complaint extends string = string, Field extends string = string> = Inlined<{
  kind: 'fixed';
  value: Value;
  complaint: Complaint;
  /** The fields that its settings name. */
  fields: Field;
}>;

/** An option or an argument. */
export type ValueClaim<
  Kind = 'option' | 'argument',
  T = unknown,
  S extends Shape = Shape,
  Required = unknown,
  Field extends string = string,
> = Inlined<{
  kind: Kind;
  item: T;
  shape: S;
  required: Required;
  fields: Field;
}>;

/** What a decorator will do to the field it stands on. */
export type Claim = FixedClaim | ValueClaim;

type List = readonly unknown[];
type Fits<Value, F, Complaint extends string> = [Value] extends [F] ? void : Say<Complaint>;

/**
 * What a word becomes if the compiler takes the type from a value of type `F`: the initialiser, or `design:type`.
 * `level = Level.Low` must not count as a number. tsc lets any number into a numeric enum, so their texts are compared.
 */
type TypeFromValue<F> = string extends F
  ? string
  : [F] extends [number]
    ? `${number}` extends `${F}`
      ? number
      : string
    : [F] extends [bigint]
      ? bigint
      : [F] extends [boolean]
        ? boolean
        : [F] extends [Date | { readonly searchParams: unknown }]
          ? F
          : string;

/**
 * Whether the compiler can see the field's type at run time: through `design:type`, or through an initialiser. A type does
 * not show an initialiser, so one is assumed where nothing else could fill the field, as in `@Option() port = 80`.
 */
type IsSeenAtRunTime<F, C extends ValueClaim, Experimental> = Experimental extends true
  ? true
  : C['kind'] extends 'argument'
    ? false
    : C['required'] extends true
      ? false
      : [F] extends [NonNullable<F>]
        ? true
        : false;

/** What a word becomes with no `type`. `sizes: number[] = []` shows no number, but `range: [number, number] = [0, 1]` does. */
type InferredItem<F, C extends ValueClaim, Experimental> =
  IsSeenAtRunTime<F, C, Experimental> extends false
    ? string
    : false extends Negated<C['shape']>
      ? string
      : [F] extends [readonly [infer First, ...unknown[]]]
        ? TypeFromValue<First>
        : TypeFromValue<C['shape']['nargs'] extends '?' ? Exclude<NonNullable<F>, boolean> : NonNullable<F>>;

type Mismatch<C extends ValueClaim> =
  HasNoType<C['item']> extends true
    ? 'the value would be a string, which this field cannot hold; add `type` or `choices`, or annotate a readonly field'
    : 'this field cannot hold every value that its `type` or `choices` gives';

/** Whether the field alone makes the parameter a list, as in `@Option() tags: string[] = []`. */
type InfersList<F, C extends ValueClaim, Experimental> = [
  NonNullable<F>,
  C['shape']['nargs'],
  C['shape']['multiple'],
  C['shape']['map'],
] extends [List, undefined, undefined, undefined]
  ? IsSeenAtRunTime<F, C, Experimental>
  : false;

type GivesList<S extends Shape> = [Extract<S['multiple'], true | 'flat'>] extends [never] ? GivesSeveral<S> : true;

type GivesSeveral<S extends Shape> = S['separator'] extends string
  ? true
  : IsSingle<S['nargs']> extends true
    ? false
    : true;

/** The sentence for a field that cannot hold what the settings give. */
type WhyNot<F, C extends ValueClaim, T> = C['shape']['map'] extends true
  ? [F] extends [ReadonlyMap<string, infer Entry>]
    ? [T] extends [Entry]
      ? 'a key alone gives `bare`, which this Map cannot hold'
      : Mismatch<C>
    : '`map` gives a Map with string keys, which this field cannot hold'
  : GivesList<C['shape']> extends true
    ? [F] extends [List]
      ? [T] extends [F[number] | (F[number] & List)[number]]
        ? 'the list that `nargs` and `multiple` give does not have the shape of this field'
        : Mismatch<C>
      : 'this declaration gives a list, but the field holds one value'
    : [F] extends [List]
      ? [T] extends [List]
        ? Mismatch<C>
        : C['kind'] extends 'option'
          ? 'this field is a list, but the option gives one value; add `multiple: true` or `nargs`'
          : "this field is a list, but the argument gives one value; add `nargs: '+'` or `nargs: '*'`"
      : [T] extends [F]
        ? 'with no value this option gives `bare` (by default `true`), which this field cannot hold'
        : Mismatch<C>;

/** The three cases are those of `shapeOf` in the compiler: a list by the field, a `Map` by the field, or as the settings say. */
type CheckValue<F, C extends ValueClaim, Experimental, T = Told<C['item'], InferredItem<F, C, Experimental>>> =
  InfersList<F, C, Experimental> extends true
    ? Fits<
        (T extends List ? T[number] : T)[],
        F,
        [T] extends [List]
          ? 'both the field and its `type` are lists; say `multiple: true` or `nargs: 1`'
          : [T] extends [(F & List)[number]]
            ? 'this field is a tuple; add `nargs`'
            : Mismatch<C>
      >
    : [NonNullable<F>, IsSeenAtRunTime<F, C, Experimental>, C['kind'], C['shape']['map']] extends [
          ReadonlyMap<string, unknown>,
          true,
          'option',
          undefined,
        ]
      ? Fits<Map<string, T>, F, Mismatch<C>>
      : Fits<FieldValue<T, C['shape']>, F, WhyNot<Exclude<NonNullable<F>, Negated<C['shape']>>, C, T>>;

/** Whether an argument with no initialiser is required, as in `@Argument() file?: string`. */
type WouldBeRequired<C extends ValueClaim> = C['kind'] extends 'option'
  ? false
  : C['required'] extends false
    ? false
    : C['shape']['nargs'] extends '?' | '*' | readonly [0, number]
      ? false
      : true;

type CheckClaim<F, C extends ValueClaim, Experimental> = [undefined, WouldBeRequired<C>] extends [F, true]
  ? Say<"this field is optional, but the argument would be required; add `nargs: '?'` or `required: false`">
  : [Negated<C['shape']>] extends [F]
    ? CheckValue<F, C, Experimental>
    : Say<'a negatable option gives `false`, which this field cannot hold; add `| false`'>;

type CheckType<F, C extends Claim, Experimental> = unknown extends F
  ? void
  : C extends ValueClaim
    ? UnlessGeneric<C['item'], F, CheckClaim<F, C, Experimental>>
    : C extends FixedClaim
      ? Fits<C['value'], F, C['complaint']>
      : never;

/** The names that are no field of `This`. Intersecting finds `private` and `protected` members, which `keyof` omits. */
type UnknownNames<This, Field extends string> = string extends Field
  ? never
  : Field extends `#${string}` | `../${string}`
    ? never
    : Field extends `${infer Head}.${string}`
      ? UnknownNames<This, Head>
      : Field extends keyof This
        ? never
        : unknown extends (This & Record<Field, unknown>)[Field]
          ? Field
          : never;

/** `Otherwise` if every name is a field of `This`, else a complaint. */
export type CheckNames<This, Field extends string, Otherwise = void> = [UnknownNames<This, Field>] extends [never]
  ? Otherwise
  : Say<`this class has no field named '${UnknownNames<This, Field>}'; a global of an enclosing command is '../${UnknownNames<This, Field>}'`>;

/**
 * What a call such as `Option(settings)` returns: a decorator for a field. It works as a standard decorator and under
 * `experimentalDecorators`. Using it on a field whose type does not fit the settings is a compile error.
 */
export interface FieldDecorator<C extends Claim = Claim> {
  // The two contexts have a signature each, since tsc is slow to infer from a union of them.
  <This, F>(
    value: unknown,
    context: ClassFieldDecoratorContext<This, F>,
  ): CheckNames<This, C['fields'], CheckType<F, C, false>>;
  <This, F>(
    value: unknown,
    context: ClassAccessorDecoratorContext<This, F>,
  ): CheckNames<This, C['fields'], CheckType<F, C, false>>;
  <This extends object, Key extends string>(
    prototype: This,
    field: Key,
    descriptor?: unknown,
  ): CheckNames<This, C['fields'], Key extends keyof This ? CheckType<This[Key], C, true> : void>;
  /** For the type checker only, and never set. `define` infers the field's type from this property. */
  readonly claim?: C;
}
