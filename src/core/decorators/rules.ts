/** A condition on which fields were given, for `requires`. Build one with `anyOf`, `allOf` and `not`. */
export interface Condition<Field extends string = string> {
  /** Which of the three functions made the condition. */
  readonly test: 'anyOf' | 'allOf' | 'not';
  /** The field names and nested conditions that are tested. */
  readonly of: readonly (Field | Condition<Field>)[];
}

/**
 * A rule on which fields may be given together, for `@Command({ rules })`. Make a rule with `atMostOne`, `exactlyOne`,
 * `atLeastOne` or `allOrNone`.
 */
export interface Rule<Field extends string = string> {
  /** Which of the four functions made the rule. */
  readonly rule: 'atMostOne' | 'exactlyOne' | 'atLeastOne' | 'allOrNone';
  /** The names of the fields that the rule is about. */
  readonly of: readonly Field[];
}

type Terms = readonly (string | Condition)[];
type FieldsIn<Term> = Term extends Condition<infer Field> ? Field : Extract<Term, string>;

/**
 * A condition for `requires`. It holds if at least one of the named fields is given, or one of the nested conditions
 * holds.
 *
 * - `@Option({ requires: anyOf('password', 'key') }) user?: string`: `--user` needs `--password` or `--key`
 */
export function anyOf<const T extends Terms>(...terms: T): Condition<FieldsIn<T[number]>>;
export function anyOf(...of: Terms): Condition {
  return { test: 'anyOf', of };
}

/**
 * A condition for `requires`. It holds if all the named fields are given and all the nested conditions hold.
 *
 * - `@Flag({ requires: anyOf('token', allOf('user', 'password')) }) upload = false`
 */
export function allOf<const T extends Terms>(...terms: T): Condition<FieldsIn<T[number]>>;
export function allOf(...of: Terms): Condition {
  return { test: 'allOf', of };
}

/**
 * A condition for `requires`. It holds if the named field is not given, or the nested condition does not hold.
 *
 * - `@Flag({ requires: not(allOf('user', 'token')) }) upload = false`
 */
export function not<const T extends string | Condition>(term: T): Condition<FieldsIn<T>>;
export function not(term: string | Condition): Condition {
  return { test: 'not', of: [term] };
}

/**
 * A rule that no two of the named fields may be given together. Giving none of them is allowed.
 *
 * - `@Command({ rules: [atMostOne('json', 'csv')] })`: `--json --csv` is an error
 */
export function atMostOne<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'atMostOne', of: fields };
}

/**
 * A rule that one of the named fields must be given, and only one. A default value does not count as given.
 *
 * - `@Command({ rules: [exactlyOne('url', 'file')] })`
 */
export function exactlyOne<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'exactlyOne', of: fields };
}

/**
 * A rule that one or more of the named fields must be given. A default value does not count as given.
 *
 * - `@Command({ rules: [atLeastOne('email', 'phone')] })`
 */
export function atLeastOne<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'atLeastOne', of: fields };
}

/**
 * A rule that the named fields must be given all together or not at all.
 *
 * - `@Command({ rules: [allOrNone('user', 'password')] })`: `--user ada` alone is an error
 */
export function allOrNone<const Field extends string>(...fields: Field[]): Rule<Field> {
  return { rule: 'allOrNone', of: fields };
}
