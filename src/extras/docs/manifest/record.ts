// How the entries of a table of settings come to one object of a manifest.
import { functionsOf, type BySetting } from '../settings.js';

/**
 * Each entry gives the keys that record its setting. One that only words help is `in the page`, and `code` is a
 * function or a look, which JSON cannot hold.
 */
export type Recorders<Setting extends string, From, To> = BySetting<
  Setting,
  (from: From) => Partial<To>,
  'in the page' | 'code'
>;

/** Leaves out the keys that say nothing, so that the object is just what its JSON reads back as. */
export function compact<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined && value !== false)) as T;
}

export function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length ? items : undefined;
}

/** The keys follow `first` in the table's order. Keep that order, or people's committed manifests change for nothing. */
export function record<From, To extends object>(
  recorders: Recorders<string, From, To>,
  from: From,
  first: Partial<To>,
): To {
  return compact(
    Object.assign(
      first,
      ...functionsOf<(from: From) => Partial<To>>(recorders).map((recorder) => recorder(from)),
    ) as To,
  );
}
