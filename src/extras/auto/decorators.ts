import type {
  ArgumentAsText,
  GivenValue,
  Habits,
  InferField,
  NamesAsText,
  OneError,
  ParameterSettings,
  PlainSettings,
} from '../../core/internal.js';
import * as core from '../../index.js';
import type { ArgumentSettings, FlagSettings, GroupSettings, OptionSettings, SubcommandSettings } from '../../index.js';
import { fillable } from './fillable.js';
import type { AutoDecorator, OnAnyField, OnBoolean } from './written-check.js';

/**
 * Has tsc infer `S`, the settings as they are written, and then hold them to the interface `Known`. So it names a setting
 * that is unknown and suggests another, and a hover shows the interface. It must be the parameter's whole type:
 * within an intersection, TypeScript 5.2 would take `choices: ['a', 'b']` for a `string[]`.
 */
type Written<S, Known> = [S] extends [never] ? S : Known;

/** Keeps a class or a function, which has a `name` too, from being taken for settings. */
type NoClass<Settings> = Settings & { call?: never; length?: never; load?: never };

/** The settings, with a `validate` that takes the field's type. */
type Validated<Given, Settings> = Omit<Settings, 'validate'> & Required<Pick<ParameterSettings<Given>, 'validate'>>;

type ValidatedOption<Given> = Validated<Given, OptionSettings> & Habits;
type ValidatedArgument<Given> = Validated<Given, ArgumentSettings> & Habits;

type PlainFlag = OnBoolean & AutoDecorator<'flag'>;

// With four overloads or more, tsc reports bad settings against the last alone. With fewer, it lists every one.
interface FlagFactory {
  (settings?: PlainSettings<FlagSettings, 'negatable' | 'required'>): PlainFlag;
  (settings: PlainSettings<FlagSettings, 'count'> & { count: true }): AutoDecorator<'flag', { count: true }>;
  (names: `-${string}`): NamesAsText;
  <const S extends FlagSettings>(settings?: Written<S, FlagSettings & Habits>): AutoDecorator<'flag', S>;
}

interface OptionFactory {
  (settings?: PlainSettings<OptionSettings, 'required'>): OnAnyField;
  <const Count extends number>(nargs: Count): AutoDecorator<'option', { nargs: Count }>;
  <const Count extends '?' | '*' | '+'>(nargs: Count): AutoDecorator<'option', { nargs: Count }>;
  <const Count extends readonly [min: number, max: number]>(nargs: Count): AutoDecorator<'option', { nargs: Count }>;
  (names: `-${string}`): NamesAsText;
  <const S extends ValidatedOption<Given>, F, This, Key extends string, Given = GivenValue<F, This, Key>>(
    settings: Written<S, ValidatedOption<Given>>,
  ): AutoDecorator<'option', S> & InferField<F, This, Key>;
  <const S extends OptionSettings>(settings?: Written<S, OptionSettings & Habits>): AutoDecorator<'option', S>;
}

interface ArgumentFactory {
  (settings?: PlainSettings<ArgumentSettings, 'required'>): OnAnyField;
  <const Allowed extends readonly (string | number)[]>(
    choices: Allowed,
  ): AutoDecorator<'argument', { choices: Allowed }>;
  <const Count extends number>(nargs: Count): AutoDecorator<'argument', { nargs: Count }>;
  <const Count extends '?' | '*' | '+'>(nargs: Count): AutoDecorator<'argument', { nargs: Count }>;
  (name: `${'<' | '['}${string}`): ArgumentAsText;
  <const S extends ValidatedArgument<Given>, F, This, Key extends string, Given = GivenValue<F, This, Key>>(
    settings: Written<S, ValidatedArgument<Given>>,
  ): AutoDecorator<'argument', S> & InferField<F, This, Key>;
  <const S extends ArgumentSettings>(settings?: Written<S, ArgumentSettings & Habits>): AutoDecorator<'argument', S>;
}

interface SubcommandFactory {
  (settings?: NoClass<SubcommandSettings>): OnAnyField;
}

interface GroupFactory {
  (settings?: NoClass<GroupSettings>): OnAnyField;
}

/**
 * Declares a flag: a named parameter that takes no value. The field's name gives the flag's name, and its doc comment
 * gives the text in help. A `boolean` field is `true` if the flag is given, and a `number` field counts the uses.
 *
 * The decorators of `argclass/auto` need the plugin from `argclass/build`, or `node --import argclass/register`.
 *
 * - `@Flag({ short: 'n' }) dryRun = false`: `--dry-run` or `-n` gives `true`
 * - `@Flag({ short: 'v' }) verbose = 0`: `-vvv` gives `3`
 */
export const Flag: OneError & PlainFlag & FlagFactory = /* @__PURE__ */ fillable('Flag', core.Flag);

/**
 * Declares an option: a named parameter that takes a value. The field's name gives the option's name, its type says how
 * the value is read, and its doc comment gives the text in help. An initialiser is the default, `?` makes the option
 * optional, and `!` makes it required.
 *
 * The decorators of `argclass/auto` need the plugin from `argclass/build`, or `node --import argclass/register`.
 *
 * - `@Option({ short: 'p' }) port?: number`: `--port 8080` or `-p8080` gives `8080`
 * - `@Option mode!: 'fast' | 'safe'`: `--mode fast` gives `'fast'`
 * - `@Option tag: string[] = []`: `--tag a --tag b` gives `['a', 'b']`
 */
export const Option: OneError & OnAnyField & OptionFactory = /* @__PURE__ */ fillable('Option', core.Option);

/**
 * Declares an argument: a parameter that is known by its position. Arguments are filled in the order of their fields.
 * The field's type says how the value is read, and its doc comment gives the text in help. An initialiser is the
 * default, `?` makes the argument optional, and `!` makes it required.
 *
 * The decorators of `argclass/auto` need the plugin from `argclass/build`, or `node --import argclass/register`.
 *
 * - `@Argument count!: number`: `3` gives `3`
 * - `@Argument files!: string[]`: `a.txt b.txt` gives `['a.txt', 'b.txt']`
 */
export const Argument: OneError & OnAnyField & ArgumentFactory = /* @__PURE__ */ fillable('Argument', core.Argument);

/**
 * Declares a subcommand, which is named after the field. The field's type gives its class. If the command line chooses
 * the subcommand, the field holds a filled-in instance. Otherwise the field stays `undefined`.
 *
 * - `@Subcommand() add?: Add`: `git add a.txt`
 */
export const Subcommand: OneError & OnAnyField & SubcommandFactory & typeof core.Subcommand = /* @__PURE__ */ fillable(
  'Subcommand',
  core.Subcommand,
);

/**
 * Adds the parameters of the field's class to this command. The field holds an instance of that class with their
 * values. If the field's type is a union of classes, the user must give the parameters of exactly one class. `?` lets
 * the whole group be left out.
 *
 * - `@Group({ prefix: 'db' }) db!: Connection`: `--db-host x` sets `db.host`
 * - `@Group() source!: FromFile | FromUrl`
 */
export const Group: OneError & OnAnyField & GroupFactory & typeof core.Group = /* @__PURE__ */ fillable(
  'Group',
  core.Group,
);

/**
 * Collects, in order, the words that no other parameter takes: unknown options and surplus arguments. Use it to pass
 * words on to another program. A misspelt option is collected too, unless you set `match` or `afterDashes`.
 *
 * - `@Rest({ afterDashes: true }) forwarded!: string[]`: `-- --watch` gives `['--watch']`
 */
export const Rest: typeof core.Rest = /* @__PURE__ */ fillable('Rest', core.Rest);

/**
 * Gives settings to a command as a whole: its name, version, rules, plugins and more. The class's doc comment gives the
 * description and the examples in help, with or without this decorator.
 *
 * - `@Command({ name: 'ship', version: '1.0.0' }) class Ship {}`: `ship --version`
 */
export const Command: typeof core.Command = /* @__PURE__ */ fillable('Command', core.Command);
