/* eslint-disable @typescript-eslint/no-explicit-any -- a decorator's settings cannot name the class they stand in */
import type { Choices } from '../values/choices.js';
import type { Schema } from '../values/own-types.js';
import type { Completer, ValueType } from '../values/value-type.js';
import type { Condition } from './rules.js';

/** How many values one use takes: a count, `[min, max]`, `'?'` (0 or 1), `'*'` (0 or more) or `'+'` (1 or more). */
export type Nargs = number | readonly [min: number, max: number] | '?' | '*' | '+';

/** Whatever the `type` setting takes. */
export type TypeSetting =
  | ValueType<any>
  | Schema
  | ((text: string) => unknown)
  | (new (url: string) => {
      /** Recognises the class `URL`, which a program with neither Node's types nor the DOM's cannot name. */
      readonly searchParams: unknown;
    });

/** What a check returns: a message that rejects, or nothing. */
export type Verdict = string | undefined | void;

/** How a parameter or command appears in help. */
export interface ListingSettings {
  /** The text that help shows beside the name. */
  description?: string;
  /** Longer text that follows the description in `--help` and in manuals. `-h` leaves this text out. */
  details?: string;
  /** The heading in help to list this parameter or command under, in place of "Options", "Arguments" or "Commands". */
  section?: string;
  /** Leaves this parameter or command out of help, Tab completion and suggestions. Users can still type it. */
  hidden?: boolean;
  /**
   * Marks this parameter or command as deprecated in help, and prints a warning when someone uses it. A string is added
   * as advice: `deprecated: 'use --output'`.
   */
  deprecated?: boolean | string;
}

/** Settings of every flag, option and argument. */
export interface ParameterSettings<
  Value = any,
  Use = any,
  Required = boolean,
  Field extends string = string,
  Implied extends string = string,
> extends ListingSettings {
  /**
   * The environment variable to read when the command line does not give this parameter. With a list of names, the
   * first variable that is set is read. `false` turns off the variable that the command's `envPrefix` would add.
   *
   * - `@Option({ env: 'PORT' }) port = 80`: `PORT=8080 app` gives `8080`
   */
  env?: string | readonly string[] | false;
  /**
   * The text that help and manuals show in place of the default value. Use this for a default that is computed.
   *
   * - `@Option({ defaultText: 'the number of cores' }) jobs = availableParallelism()`
   */
  defaultText?: string;
  /**
   * Makes it an error to leave this parameter out. A value from an environment variable, a config file or a prompt also
   * satisfies `required`, and so does a negation such as `--no-sign`. The field's initialiser does not.
   *
   * By default flags and options may be left out, and an argument is required unless it has an initialiser or its
   * `nargs` allows no value. With `argclass/auto`, an option whose field has `!` is required too.
   *
   * - `@Option({ required: true }) host!: string`
   */
  required?: Required;
  /**
   * The fields that must also be given whenever this parameter is given. A default value does not count as given. For
   * other conditions, use `anyOf`, `allOf` and `not`. `'db.host'` names a field of a group, and `'../token'` a global
   * option of a parent command.
   *
   * - `@Option({ requires: ['password'] }) user?: string`: `--user ada` alone is an error
   */
  requires?: readonly Field[] | Condition<Field>;
  /**
   * The fields that must not be given together with this parameter. Only one of the two sides needs to say so. If the
   * two values come from different sources, such as the command line and a config file, the stronger source wins and
   * there is no error.
   *
   * - `@Flag({ excludes: ['verbose'] }) quiet = false`: `--quiet --verbose` is an error
   */
  excludes?: readonly Field[];
  /**
   * Values that other fields get when this parameter is given, unless the user gives those fields a value too. Write
   * each value as the field holds it: `5000`, and not `'5s'`.
   *
   * - `@Flag({ implies: { reporter: 'junit' } }) ci = false`: `--ci` also sets `reporter` to `'junit'`
   */
  implies?: { readonly [Name in Implied]: unknown };
  /**
   * The fields of flags or options that compete with this parameter. Whichever comes last on the command line wins, and
   * the others keep their defaults. An argument cannot have this setting.
   *
   * - `@Flag({ overrides: ['verbose'] }) quiet = false`: `--verbose --quiet` sets only `quiet`
   */
  overrides?: readonly Field[];
  /**
   * Checks the field's value after it has been converted. For a list, the function gets the whole list. Return a
   * message to reject the value, or nothing to accept it. The default value is not checked. The function may be async
   * under `run` and `parseIntoAsync`.
   *
   * - `@Option({ validate: (name) => (name ? undefined : 'must not be empty') }) name = 'app'`
   */
  validate?: (value: Value) => Verdict | Promise<Verdict>;
  /**
   * A function to call for each use of this parameter on the command line, with the value of that use and the instance
   * that has the field. Actions run in the order of the words, and only if the whole command line is valid. A value
   * from an environment variable or a config file does not call the action.
   */
  action?: (value: Use, instance: any) => unknown;
  /** Lets this parameter's names and `choices` be typed in upper or lower case. */
  ignoreCase?: boolean;
}

/** Settings of the parameters that have a name: flags and options. */
export interface NameSettings {
  /**
   * The long name, written with no dashes. The default is the field's name in kebab-case, so `dryRun` is `--dry-run`.
   * With `false`, there is no long name.
   *
   * - `@Option({ long: 'if' }) input?: string`: `--if a.txt` gives `'a.txt'`
   */
  long?: string | false;
  /** A name of one character, written with no dash: `short: 'v'` adds `-v`. */
  short?: string;
  /**
   * More spellings, each written exactly as the user types it, dashes included: `['--colour', '-C']`. Other prefixes
   * work too, and so does none: `-file`, `+x`, `in=`, `delete`.
   */
  aliases?: readonly string[];
  /**
   * Old spellings that still work but print a warning, written with their dashes: `['--out']`. Help and Tab completion
   * leave these spellings out.
   */
  deprecatedAliases?: readonly string[];
  /**
   * Accepts this flag or option after the name of a subcommand too: `app push --verbose` as well as
   * `app --verbose push`. The subcommand reads the value with `context.parent(App)`.
   */
  global?: boolean;
  /** Makes it an error to use this flag or option more than once on a command line. */
  once?: boolean;
  /**
   * Stops reading options after this flag or option, as `--` does. In `java -jar app.jar -x`, the `-x` is then an
   * argument.
   */
  stops?: boolean;
}

/** Settings of the parameters that take values: options and arguments. */
export interface ValueSettings<Type = TypeSetting, Allowed = Choices, Count = Nargs> {
  /**
   * Converts the typed text to the field's value. Give one of these:
   *
   * - `String`, `Number`, `BigInt`, `Boolean`, `Date` or `URL`
   * - a `ValueType`, such as `integer({ min: 1 })`, `duration()`, `bytes()` or `json()`
   * - a function `(text) => value`, which throws an error to reject the text
   * - a Standard Schema, such as `z.coerce.number()`
   *
   * By default the type follows the field's initialiser, so `port = 80` reads a number. With `argclass/auto` it follows
   * the field's declared type. If nothing tells the type, the value is a string.
   */
  type?: Type | ((text: string) => unknown) | { argclass: 'give a constructor or a function, as in `type: Number`' };
  /**
   * How many values one use takes: a number, `[min, max]`, `'?'` (none or one), `'*'` (any number) or `'+'` (one or
   * more). `1` and `'?'` give a single value, and all the others give a list. The default is 1, or with `argclass/auto`
   * what the field's type calls for.
   *
   * - `@Option({ nargs: 2, type: Number }) size?: [number, number]`: `--size 80 24` gives `[80, 24]`
   */
  nargs?: Count;
  /**
   * The allowed values, as an array or an enum. Help lists them, and Tab offers them. Users type the values of a string
   * enum, and the names of a numeric enum.
   *
   * - `@Option({ choices: ['fast', 'safe'] }) mode: 'fast' | 'safe' = 'safe'`: `--mode slow` is an error
   */
  choices?: Allowed;
  /** A regular expression or a function that the typed text must pass. The text is tested before `type` converts it. */
  match?: RegExp | ((text: string) => boolean);
  /**
   * What help calls the value: `valueName: 'n'` shows `--level <n>`. Give a list to name each of several values. By
   * default help uses the parameter's own name, or for an option a name that its `type` supplies.
   */
  valueName?: string | readonly string[];
  /**
   * Accepts a value that looks like an option, as in `--pass-on --verbose`. An argument with this setting also takes
   * unknown options. Negative numbers do not need this setting.
   */
  dashValues?: boolean;
  /**
   * Keeps the value out of help, shows it as `***` in error messages, and hides it while it is typed at a prompt. What
   * your own command prints is not masked.
   */
  secret?: boolean;
  /**
   * For a list or a map, joins the entries from config files, the environment variable and the command line, in that
   * order. By default the strongest of these sources gives the whole value. The field's initialiser is used only if
   * none of them gives a value.
   */
  merge?: boolean;
  /**
   * Reads an empty environment variable as the empty string, or as an empty list or map. By default an empty variable
   * counts as not set.
   */
  emptyEnv?: boolean;
  /**
   * What Tab offers for the value: `'files'`, `'directories'`, a list of words, or a function that gets the text typed
   * so far and returns such a list. The program needs the plugin `completion()` from `argclass/completion`.
   */
  complete?: Completer;
}
