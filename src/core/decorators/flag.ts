import type { FieldDecorator, FixedClaim } from './field-check.js';
import type { Habits, NamesAsText, NoDashes, OneError } from './mistakes.js';
import type { NameSettings, ParameterSettings } from './parameter-settings.js';
import type { PlainSettings } from './plain-settings.js';
import { createDecorator } from './protocol.js';

type FlagValue<Count> = Count extends true ? number : boolean;

/** The settings of `@Flag`. */
export interface FlagSettings<
  Count = boolean,
  Field extends string = string,
  Negatable = boolean | string,
  Implied extends string = string,
>
  extends ParameterSettings<FlagValue<Count>, FlagValue<Count>, boolean, Field, Implied>, NameSettings {
  /**
   * Adds a spelling that sets the field to `false`. `true` adds `--no-NAME`, and a string is the exact spelling to add.
   * The last use wins. A negatable flag that has no initialiser stays `undefined` if it is left out.
   *
   * - `@Flag({ negatable: true }) color = true`: `--no-color` gives `false`
   */
  negatable?: Negatable;
  /**
   * Counts how often the flag is used, in a `number` field.
   *
   * - `@Flag({ short: 'v', count: true }) verbose = 0`: `-vvv` gives `3`
   */
  count?: Count;
}

type FlagClaim<Count, Field extends string, Negatable> = FixedClaim<
  FlagValue<Count>,
  Count extends true
    ? 'a counting @Flag needs a number field'
    : '@Flag needs a field of type boolean; use @Option for a value, or `count: true` for a number',
  Field
> & { negatable: Negatable };

// With four overloads, tsc reports bad settings against the last alone. With fewer, it lists every one.
interface FlagFactory {
  (settings?: PlainSettings<FlagSettings>): FieldDecorator<FlagClaim<false, never, false>>;
  (settings: PlainSettings<FlagSettings, 'count'> & { count: true }): FieldDecorator<FlagClaim<true, never, false>>;
  (names: `-${string}`): NamesAsText;
  <
    Count extends boolean = false,
    Field extends string = never,
    Negatable extends boolean | string = false,
    Short extends string = string,
    Long extends string = string,
    Implied extends string = never,
  >(
    settings?: FlagSettings<Count, Field, Negatable, Implied> & Habits & NoDashes<Short, Long>,
  ): FieldDecorator<FlagClaim<Count, Field | Implied, Negatable>>;
}

/**
 * Declares a flag: a named parameter that takes no value. The field's name gives the flag's name, so `dryRun` is
 * `--dry-run`. The field is `true` if the flag is given.
 *
 * - `@Flag({ short: 'n' }) dryRun = false`: `--dry-run` or `-n` gives `true`
 * - `@Flag({ short: 'v', count: true }) level = 0`: `-vvv` gives `3`
 */
export const Flag = /* @__PURE__ */ createDecorator<
  OneError & FieldDecorator<FlagClaim<false, never, false>> & FlagFactory
>('Flag');
