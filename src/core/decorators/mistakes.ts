// Type level only: shapes what tsc says of a bad setting.

/**
 * Goes first in a decorator's type. After a call that fits no signature, tsc goes on with the result of the first one,
 * and any result but `any` would bring a second error. No call has four arguments, so it is never listed as a candidate.
 * It is generic so that it does not become the one signature of a union with another function.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type OneError = <Never extends never>(a: Never, b: never, c: never, d: never) => any;

/** Settings that other parsers have. The type of each is the right form, which tsc then prints. */
export interface Habits {
  /** @deprecated A default is the field's initialiser: `@Option() tries = 3`. */
  default?: { argclass: "a default is the field's initialiser, as in `@Option() tries = 3`" };
}
