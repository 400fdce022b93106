// Type level only: shapes what tsc says of a bad setting.

/**
 * A sentence for tsc to print. It stands in an object, because tsc would shorten a bare string literal to `string`, and
 * in a conditional type, because tsc would print the name of an alias in place of its content.
 */
export type Say<Sentence extends string> = Sentence extends unknown ? { argclass: Sentence } : never;

/**
 * Goes first in a decorator's type. After a call that fits no signature, tsc goes on with the result of the first one,
 * and any result but `any` would bring a second error. No call has four arguments, so it is never listed as a candidate.
 * It is generic so that it does not become the one signature of a union with another function.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type OneError = <Never extends never>(a: Never, b: never, c: never, d: never) => any;

/** Settings that other parsers have. The type of each is the right form, which tsc then prints. */
export interface Habits {
  /**
   * argclass has no `default` setting.
   *
   * @deprecated Write the default as the field's initialiser: `@Option() tries = 3`.
   */
  default?: { argclass: "a default is the field's initialiser, as in `@Option() tries = 3`" };
}

/** Refuses `short: '-p'` and `long: '--port'`, and prints the right form. */
export interface NoDashes<Short, Long> {
  short?: Short extends `-${infer Letter}` ? Say<`write short: '${Letter}', with no dash`> : Short;
  long?: false | (Long extends `--${infer Name}` ? Say<`write long: '${Name}', with no dashes`> : Long);
}

/** A decorator that fits no field, and says why. */
type Refused<Sentence extends string> = (target: unknown, context: unknown, descriptor?: unknown) => Say<Sentence>;

/** What `@Option('-p, --port <n>')` and `@Flag('-v, --verbose')` give. */
export type NamesAsText =
  Refused<"the field gives the long name, and a setting the short one: for `-p, --port`, write `({ short: 'p' }) port`">;

/** What `@Argument('<file>')` gives. */
export type ArgumentAsText = Refused<'the field gives the name: for `<file>`, write `@Argument() file!: string`'>;
