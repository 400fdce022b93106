import type { Habits, OneError } from '../../core/internal.js';
import * as core from '../../index.js';
import type { ArgumentSettings, FlagSettings, GroupSettings, OptionSettings, SubcommandSettings } from '../../index.js';
import { fillable } from './fillable.js';
import type { Declares, FromField } from './written-check.js';

/** The settings as they are written. If one is unknown, the interface, so that tsc names it and suggests another. */
type Only<S, Known> = ([keyof S] extends [keyof Known] ? S : Known) & Habits;

/** Keeps a class or a function, which has a `name` too, from being taken for settings. */
type NoClass<Settings> = Settings & { call?: never; length?: never; load?: never };

interface FlagFactory {
  <const S extends FlagSettings>(settings?: Only<S, FlagSettings>): Declares<'flag', S>;
}

// With four overloads, tsc reports bad settings against the last alone. With fewer, it lists every one.
interface OptionFactory {
  <const Count extends number>(nargs: Count): Declares<'option', { nargs: Count }>;
  <const Count extends '?' | '*' | '+'>(nargs: Count): Declares<'option', { nargs: Count }>;
  <const Count extends readonly [min: number, max: number]>(nargs: Count): Declares<'option', { nargs: Count }>;
  <const S extends OptionSettings>(settings?: Only<S, OptionSettings>): Declares<'option', S>;
}

interface ArgumentFactory {
  <const Allowed extends readonly (string | number)[]>(choices: Allowed): Declares<'argument', { choices: Allowed }>;
  <const Count extends number>(nargs: Count): Declares<'argument', { nargs: Count }>;
  <const Count extends '?' | '*' | '+'>(nargs: Count): Declares<'argument', { nargs: Count }>;
  <const S extends ArgumentSettings>(settings?: Only<S, ArgumentSettings>): Declares<'argument', S>;
}

interface SubcommandFactory {
  (settings?: NoClass<SubcommandSettings>): FromField;
}

interface GroupFactory {
  (settings?: NoClass<GroupSettings>): FromField;
}

/**
 * Declares a parameter that takes no value. On a number, it counts its uses.
 *
 * - `@Flag({ short: 'n' }) dryRun = false`: `--dry-run`, `-n`
 */
export const Flag: OneError & Declares<'flag'> & FlagFactory = /* @__PURE__ */ fillable('Flag', core.Flag);

/**
 * Declares a named parameter whose values have the field's type. With `!`, it is required.
 *
 * - `@Option({ short: 'p' }) port?: number`: `--port 8080`, `-p8080`
 */
export const Option: OneError & Declares<'option'> & OptionFactory = /* @__PURE__ */ fillable('Option', core.Option);

/**
 * Declares a positional parameter whose values have the field's type. With `?` or an initialiser, it is optional.
 *
 * - `@Argument files!: string[]`: `a.txt b.txt`
 */
export const Argument: OneError & Declares<'argument'> & ArgumentFactory = /* @__PURE__ */ fillable(
  'Argument',
  core.Argument,
);

/**
 * Declares a subcommand of the field's class. The field is set when it is chosen.
 *
 * - `@Subcommand() add?: Add`: `git add ...`
 */
export const Subcommand: OneError & FromField & SubcommandFactory & typeof core.Subcommand = /* @__PURE__ */ fillable(
  'Subcommand',
  core.Subcommand,
);

/**
 * Includes the parameters of the field's class, or of exactly one in a union of classes. With `?`, it is optional.
 *
 * - `@Group({ prefix: 'db' }) db!: Connection`: `--db-host x` sets `db.host`
 */
export const Group: OneError & FromField & GroupFactory & typeof core.Group = /* @__PURE__ */ fillable(
  'Group',
  core.Group,
);

/**
 * Collects, in order, every word that nothing else claims.
 *
 * - `@Rest({ afterDashes: true }) forwarded!: string[]`: `tool -- --watch` gives `['--watch']`
 */
export const Rest: typeof core.Rest = /* @__PURE__ */ fillable('Rest', core.Rest);

/**
 * Describes a command as a whole. Its doc comment gives the description and the examples.
 *
 * - `@Command({ name: 'ship', version: '1.0.0' }) class Ship {}`: `ship --version`
 */
export const Command: typeof core.Command = /* @__PURE__ */ fillable('Command', core.Command);
