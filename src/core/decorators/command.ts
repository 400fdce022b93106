import type { Messages } from '../errors/messages.js';
import type { CheckNames } from './field-check.js';
import type { HelpPage, Theme } from './help-page.js';
import type { OneError } from './mistakes.js';
import type { Plugin } from './plugin.js';
import { createDecorator } from './protocol.js';
import type { Rule } from './rules.js';
import type { Context, Effect } from './context.js';

/** How a command's words are written. Subcommands and steps inherit each setting unless they give their own. */
export interface DialectSettings {
  /**
   * How the names of flags and options are written. Subcommands inherit this setting.
   *
   * - `'gnu'`, the default: `--name value`
   * - `'single-dash'`: `-name value`
   * - `'words'`: `name=value`, and the name alone for a flag
   * - `'posix'`: short names only, with all options before the first argument
   */
  style?: 'gnu' | 'single-dash' | 'words' | 'posix';
  /**
   * The character between an option's name and its value. The default is `=`. With `':'`, users type `--port:80`.
   * Subcommands inherit this setting.
   */
  assign?: string;
  /**
   * Stops reading options at the first argument, so that in `app -v script.js -x` the `-x` is an argument too. By
   * default options and arguments mix freely. Subcommands inherit this setting.
   */
  optionsFirst?: boolean;
  /**
   * Accepts the start of a long name or of a subcommand's name, such as `--verb` for `--verbose`, if only one name
   * starts that way. By default names must be typed in full. Subcommands inherit this setting.
   */
  abbreviate?: boolean;
  /** Lets names and `choices` be typed in upper or lower case. Subcommands inherit this setting. */
  ignoreCase?: boolean;
  /**
   * Which names may be joined in one word, as `-a -b -c` are in `-abc`. Subcommands inherit this setting.
   *
   * - `'letters'`, the default: short names
   * - `'flags'`: short names that take no value
   * - `'any'`: also longer names, and names with other prefixes
   * - `'none'`: no names may be joined
   */
  cluster?: 'letters' | 'flags' | 'any' | 'none';
  /**
   * Gives each flag and option its first letter as a short name: `-p` for `--port`. If that letter is taken, the
   * capital is used, and if both are taken there is no short name. Subcommands inherit this setting.
   */
  autoShort?: boolean;
  /**
   * How a field's name becomes a long name. The default is `['kebab']`, so `outDir` is `--out-dir`. With
   * `['camel', 'kebab']`, both `--outDir` and `--out-dir` are accepted, and help shows the first. Subcommands inherit
   * this setting.
   */
  longNames?: readonly ('camel' | 'kebab')[];
  /**
   * Adds `--no-NAME` for every flag that has a long name, unless the flag has `negatable: false`. A flag that is left
   * out and has no initialiser is then `undefined`, so declare it as `cache?: boolean`. Subcommands inherit this
   * setting.
   */
  negatable?: boolean;
  /**
   * Lets a flag take the next word if that word is `true` or `false`: `--cache false`. An option with `nargs: '?'` then
   * reads those two words as booleans, so declare it as `sourcemap?: boolean | string`. Subcommands inherit this
   * setting.
   */
  booleanWords?: boolean;
  /**
   * Words that stand for other words: with `{ '--all': '--verbose --recurse' }`, typing `--all` is the same as typing
   * both options. A subcommand inherits a shortcut if it accepts the options in it.
   */
  shortcuts?: Readonly<Record<string, string>>;
}

/** The settings of `@Command`. */
export interface CommandSettings<Field extends string = string> extends DialectSettings {
  /**
   * The program's name in help and errors. The default is the script's name when the process's own command line is
   * parsed, and otherwise the class's name in kebab-case. To name a subcommand, use `@Subcommand` instead.
   */
  name?: string;
  /** The program's version. Setting it adds the flags `-V` and `--version`, which print this text. */
  version?: string;
  /**
   * The text at the top of the command's help. For a subcommand, the first paragraph is also shown in the parent's list
   * of commands.
   */
  description?: string;
  /** Longer text that follows the description in `--help` and in manuals. `-h` leaves this text out. */
  details?: string;
  /**
   * One or more usage lines for help, in place of the generated line. Start each with the program's name:
   * `'ship [options] <file>'`.
   */
  usage?: string | readonly string[];
  /**
   * Command lines to show in help, under "Examples". Each is a string, or an object with a description:
   * `{ command: 'pack -l 9 site', description: 'As small as it gets' }`.
   */
  examples?: readonly (
    | string
    | {
        /** The whole command line, with the program's name. */
        readonly command: string;
        /** What the example does. Help shows this text as a comment above the command line. */
        readonly description?: string;
      }
  )[];
  /**
   * More sections for the end of help. Each key is a heading, and its value is the text under that heading:
   * `{ 'Exit codes': '0 on success' }`.
   */
  sections?: Readonly<Record<string, string>>;
  /**
   * Replaces the help page. A string is printed exactly as given. A function gets the page's content and returns the
   * text to print. Subcommands inherit a function, but not a string.
   */
  help?: string | ((page: HelpPage) => string);
  /**
   * The colours of help and error messages, with a function for each kind of text:
   * `{ heading: (text) => styleText('cyan', text) }`. The theme is used only when colour is on. A subcommand inherits
   * each function that it does not give itself.
   */
  theme?: Theme;
  /**
   * The spellings that ask for help. The default is `['-h', '--help']`, and `[]` turns help off. Subcommands inherit
   * this setting.
   */
  helpNames?: readonly string[];
  /** The spellings that print `version`. The default is `['-V', '--version']`. */
  versionNames?: readonly string[];
  /**
   * Whether a subcommand's help lists the global options of its parents. The default is `true`. With `false`, one line
   * points to the parent's help instead. Subcommands inherit this setting.
   */
  listGlobals?: boolean;
  /** The exit code for a bad command line, from 1 to 255. The default is 2. Subcommands inherit this setting. */
  usageExitCode?: number;
  /**
   * Rules on which fields may be given together. Make each rule with `atMostOne`, `exactlyOne`, `atLeastOne` or
   * `allOrNone`.
   *
   * - `@Command({ rules: [exactlyOne('url', 'file')] })`: `--url x --file y` is an error, and so is giving neither
   */
  rules?: readonly Rule<Field>[];
  /**
   * Makes it an error to name no subcommand, or no step of a `@Chain`. Under `run`, a command that has subcommands but
   * no `run()` method requires a subcommand even without this setting.
   */
  subcommandRequired?: boolean;
  /**
   * Gives every flag and option an environment variable, which is read when the command line leaves the parameter out.
   * With `'APP'`, the variable of `--dry-run` is `APP_DRY_RUN`. Subcommands inherit this setting.
   */
  envPrefix?: string;
  /**
   * Puts the names of subcommands into the variables that `envPrefix` adds. The variable of `app rm --all` is then
   * `APP_RM_ALL`, and not `APP_ALL`. Subcommands inherit this setting.
   */
  envPath?: boolean;
  /**
   * Reads a first word that has no dash as short names, whose values follow in order. `tar xzf a.tgz` then means
   * `tar -x -z -f a.tgz`.
   */
  bareCluster?: boolean;
  /**
   * What running the command does: `'read'` changes nothing, `'write'` only adds data, and `'destructive'` may
   * overwrite or delete data. The plugin `mcp()` offers a command as a tool only if it has an `effect`. The plugin
   * `confirm()` asks before a destructive command runs.
   */
  effect?: Effect;
  /**
   * A function that `run` calls with any error thrown by `beforeRun()`, `run()` or `afterRun()`, of this command or of
   * a subcommand. The nearest command's `onError` is called first. It is not called for a bad command line.
   *
   * To replace the error, throw another, such as a `CommandError` with a short message. If the function returns, the
   * original error is still reported.
   */
  onError?: (error: unknown, context: Context) => unknown;
  /** The plugins that extend this command and its subcommands, such as `[configFile(), completion()]`. */
  plugins?: readonly Plugin[];
  /**
   * Replaces any of the texts that argclass prints, for example to translate them: `{ error: 'Fehler:' }`. Subcommands
   * inherit the texts.
   */
  messages?: Partial<Messages>;
}

type ForClass<Field extends string> = <Class extends abstract new (...args: never[]) => object>(
  Class: Class,
  context?: ClassDecoratorContext,
) => CheckNames<Class extends abstract new (...args: never[]) => infer This ? This : never, Field>;

interface CommandFactory {
  <Field extends string = never>(settings?: CommandSettings<Field> & { prototype?: never }): ForClass<Field>;
}

/**
 * Gives settings to a command as a whole: its name, version, help text, rules, plugins and more. A class needs this
 * decorator only if it has such settings.
 *
 * - `@Command({ name: 'ship', version: '1.0.0' }) class Ship {}`: `ship --version`
 */
export const Command = /* @__PURE__ */ createDecorator<OneError & ForClass<never> & CommandFactory>('Command');
