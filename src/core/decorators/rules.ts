/** A condition on which fields were given, for `requires`. Build one with `anyOf`, `allOf` and `not`. */
export interface Condition<Field extends string = string> {
  readonly test: 'anyOf' | 'allOf' | 'not';
  readonly of: readonly (Field | Condition<Field>)[];
}

/** A rule over several fields, for `@Command({ rules })`. */
export interface Rule<Field extends string = string> {
  readonly rule: 'atMostOne' | 'exactlyOne' | 'atLeastOne' | 'allOrNone';
  readonly of: readonly Field[];
}

type Terms = readonly (string | Condition)[];
type FieldsIn<Term> = Term extends Condition<infer Field> ? Field : Extract<Term, string>;

/** Holds if at least one of the fields was given or one of the conditions holds: `requires: anyOf('user', 'token')`. */
export function anyOf<const T extends Terms>(...terms: T): Condition<FieldsIn<T[number]>>;
export function anyOf(...of: Terms): Condition {
  return { test: 'anyOf', of };
}

/** Holds if all of the fields were given and all of the conditions hold. */
export function allOf<const T extends Terms>(...terms: T): Condition<FieldsIn<T[number]>>;
export function allOf(...of: Terms): Condition {
  return { test: 'allOf', of };
}

/** Holds if the field was not given, or the condition does not hold. */
export function not<const T extends string | Condition>(term: T): Condition<FieldsIn<T>>;
export function not(term: string | Condition): Condition {
  return { test: 'not', of: [term] };
}

/** No two of these fields may be given together. */
export function atMostOne<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'atMostOne', of: fields };
}

/** One of these fields must be given, and only one. */
export function exactlyOne<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'exactlyOne', of: fields };
}

/** One or more of these fields must be given. */
export function atLeastOne<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'atLeastOne', of: fields };
}

/** If one of these fields is given, all must be. */
export function allOrNone<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'allOrNone', of: fields };
}
