// The plugin seam. docs/plugins.md teaches it.
import type { Catalogue } from '../errors/messages.js';
import type { Problem } from '../errors/problem.js';
import type { ValueContext } from '../values/value-type.js';
import type { Context, Output, PluginValues, Signal } from './context.js';
import type { CommandClass } from './protocol.js';

/**
 * A value for a parameter, as text: one value, a list, or a list of lists. `[]` is an option used with no value.
 * `false` turns a negatable option off, and for any other parameter is the text `false`.
 */
export type Supplied = false | string | readonly string[] | readonly (readonly string[])[];

/**
 * What a plugin's functions are given while the command line is read. `rewrite` and `unknownCommand` come before the
 * options are read, so there `flag()` and `option()` have no values yet.
 */
export interface PluginContext extends ValueContext, PluginValues {
  /** The class that the plugin is attached to. */
  readonly command: CommandClass;
  /** The program's name. */
  readonly program: string;
  /**
   * Whether the plugin may return a promise. This is `true` under `run` and `parseIntoAsync`, and `false` under
   * `parseInto`.
   */
  readonly canWait: boolean;
  /** Reports a problem, so that the command line is rejected. Control characters in the message are escaped. */
  report(problem: Problem): void;
  /** Gives the user a warning, as a deprecated option does. The command line is still accepted. */
  warn(message: string): void;
  /** @internal The `Parse` itself. */
  readonly parse: unknown;
  /** @internal The `Table` of the plugin's command. */
  readonly table: unknown;
}

/** A parameter of one of the chosen commands, which a plugin's `supply` may give a value. */
export interface Slot {
  /** The names of the subcommands that lead from the plugin's command to the command that has the parameter. */
  readonly path: readonly string[];
  /** The field's name. A field of a group has dots: `db.host`. */
  readonly field: string;
  /** What error messages call the parameter: `--port`, `<file>`. */
  readonly label: string;
  /** Tells whether the parameter is required and still has no value. */
  isMissing(): boolean;
  /**
   * Offers the parameter a value, which is converted, checked and stored as if it had been typed. The offer is ignored
   * if a stronger source has already given this parameter, or a parameter that excludes it. A parameter with `merge`
   * takes every offer and puts each before the earlier offers, so make the strongest offer first.
   *
   * @param value The value as text, or a list of texts. `false` turns a negatable option off.
   * @param origin Where the value was found, for error messages: `app.json: port`.
   * @returns The problems with the value. If there are any, nothing was stored: pass them to `context.report`, or offer
   * another value.
   */
  offer(
    value: Supplied,
    origin?: string,
    settings?: {
      /** The folder that a relative path in the value starts from. The default is the call's own `cwd`. */
      readonly cwd?: string;
    },
  ): readonly Problem[] | Promise<readonly Problem[]>;
  /** @internal The compiled `Parameter`. */
  readonly parameter: unknown;
}

/** What a plugin's `supply` function is given. */
export interface SupplyContext extends PluginContext {
  /** One slot for each parameter of the plugin's command and of its chosen subcommands. */
  readonly slots: readonly Slot[];
  /** Whether the command line already has problems. */
  readonly failed: boolean;
  /** @internal The `Frame` of the plugin's command, then those of the chosen commands below it. */
  readonly frames: readonly unknown[];
}

/** What a plugin's `aroundRun` is given: the context of the command's `run()`, and help for printing messages. */
export interface AroundRunContext extends Context {
  /** The program's name. */
  readonly program: string;
  /** The built-in texts of argclass, with any that the command's `messages` setting replaces. */
  readonly messages: Catalogue;
  /** Returns the text with the values of `secret` parameters masked, as they are in error messages. */
  redact(text: string): string;
}

/** What a plugin's `unknownCommand` is given. The function that `unknownCommand` returns is given the same. */
export interface UnknownCommandContext extends PluginContext {
  /** The root command's options that were typed before the unknown name: `['-v']` in `app -v audit x`. */
  readonly wordsBefore: readonly string[];
  /** Standard output: the process's own, unless the call has a `stdout` option. */
  readonly stdout: Output;
  /** Standard error: the process's own, unless the call has a `stderr` option. */
  readonly stderr: Output;
  /**
   * The `signal` option of the call, if it has one. Ctrl-C does not abort this signal: the plugin must handle the
   * process's signals itself.
   */
  readonly signal: Signal | undefined;
  /** Whether the words are the process's own command line. This is `false` in a test and for a line of `repl()`. */
  readonly ownsProcess: boolean;
  /** Adds a line of advice to the "unknown command" error, which is shown if no plugin handles the command. */
  hint(text: string): void;
}

/** Runs in place of an unknown command. A number that it gives is the exit code. */
export type ExternalRun = (context: UnknownCommandContext) => unknown;

/** A command that a plugin adds, and that only prints a text, as `--help` does. It works under `parseInto` too. */
export interface PluginCommand {
  /** Returns the text to print. The program's own commands do not run. */
  respond(context: PluginContext): string | Promise<string>;
}

/** What help says of something that a plugin adds: fixed text, or a text from the command's catalogue. */
export type Description = string | ((messages: Catalogue) => string);

/** An option or flag that a plugin adds. */
export interface PluginOption {
  /** The text that help shows beside the name, or a function that picks that text from the command's `messages`. */
  description?: Description;
  /**
   * Makes this a flag, which takes no value and is read with `context.flag(name)`. By default it is an option, which
   * takes one value and is read with `context.option(name)`.
   */
  flag?: boolean;
  /** A name of one character: `'y'` adds `-y`, unless the command's class already declares `-y`. */
  short?: string;
  /** What help calls the value: `'file'` shows `--config <file>`. */
  valueName?: string;
  /** The allowed values. Help lists them, and Tab offers them. */
  choices?: readonly string[];
  /** Makes Tab offer files for the value. */
  complete?: 'files';
  /** `false` turns off the environment variable that the command's `envPrefix` would add. */
  env?: false;
}

/** How a plugin adds a command. */
export interface PluginCommandEntry {
  /**
   * The command's class, which declares its parameters as usual. It has either a `run(context)` method, or a
   * `respond(context)` method that returns a text to print. Only `respond` works under `parseInto`.
   */
  command: CommandClass<
    | PluginCommand
    | {
        /** Does the command's work, as the `run()` of any subcommand does. */
        run(context: Context): unknown;
      }
  >;
  /** The text that help shows beside the name, or a function that picks that text from the command's `messages`. */
  description?: Description;
  /** Leaves the command out of help, Tab completion and suggestions. Users can still type it. */
  hidden?: boolean;
  /** @internal It runs other lines of the program, as `repl` does. Each of those gets `aroundRun` and `--json`, so it does not. */
  runsOtherLines?: boolean;
}

/** A command that no class declares, as a plugin's `listCommands` describes it for help and Tab completion. */
export interface ListedCommand {
  /** The word that chooses the command. */
  readonly name: string;
  /** The text that help shows beside the name. */
  readonly description?: string;
  /** The heading in help to list the command under. The default is "Commands". */
  readonly section?: string;
}

/**
 * A plain object that adds flags, commands, a source of values or code around `run()` to a program. Attach it with
 * `@Command({ plugins: [myPlugin] })`. Every member is optional.
 *
 * @example
 * const timing: Plugin = {
 *   options: { timing: { flag: true, description: 'Say how long the command takes' } },
 *   async aroundRun(context, next) {
 *     const start = Date.now();
 *     const result = await next();
 *     if (context.flag('timing')) context.stderr.write(`${Date.now() - start} ms\n`);
 *     return result;
 *   },
 * };
 */
export interface Plugin {
  /** The name of the function that makes the plugin. An error about a misuse of the plugin shows this name. */
  readonly name?: string;
  /**
   * Changes the command's words before they are read, as `responseFiles()` does. Return one entry for each word, so
   * that an error can still point at what was typed. An array entry replaces its word with several words, and `[]`
   * drops the word.
   */
  rewrite?(words: readonly string[], context: PluginContext): readonly (string | readonly string[])[];
  /**
   * The reverse of `rewrite`, for `toArgv`. Return the words that `rewrite` would turn into exactly the given words.
   */
  escape?(words: readonly string[]): string[];
  /**
   * Gives values to parameters that the command line and the environment left out, as `configFile()` does. Call `offer`
   * on any of `context.slots`.
   */
  supply?(context: SupplyContext): void | Promise<void>;
  /**
   * Which source the values from `supply` count as. The default is `'config'`. Plugins with `'prompt'` are asked after
   * those with `'config'`.
   */
  readonly source?: 'config' | 'prompt';
  /**
   * The global flags and options to add, by name. They fill no field: read them with `context.flag(name)` and
   * `context.option(name)`. If the command's class has a field of the same name, that field is read instead.
   */
  readonly options?: Readonly<Record<string, PluginOption>>;
  /**
   * The subcommands to add to the root command, by name. A subcommand that the root declares with the same name wins.
   */
  readonly commands?: Readonly<Record<string, PluginCommandEntry>>;
  /**
   * Wraps the command's `beforeRun()`, `run()` and `afterRun()`. Call `next()` to run them: it resolves with the
   * command's result or rejects with its error. What `aroundRun` returns or throws becomes the outcome, so return the
   * result to keep it. The first plugin in the list is the outermost.
   */
  aroundRun?(context: AroundRunContext, next: () => Promise<unknown>): unknown;
  /**
   * Called by `run` when the user names a subcommand that the root command does not have. Return a function to run in
   * place of the error, or nothing to let the error stand. A number that the function returns is the exit code.
   *
   * @param words The words after the name. For `app help NAME`, these are `['--help']`.
   */
  unknownCommand?(
    name: string,
    words: readonly string[],
    context: UnknownCommandContext,
  ): ExternalRun | undefined | void | Promise<ExternalRun | undefined | void>;
  /**
   * Returns the commands that `unknownCommand` handles, for help, Tab completion and suggestions. Manuals never list
   * these commands.
   */
  listCommands?(context: PluginContext): readonly ListedCommand[];
  /** @internal Where `configFile` looks, if it is told, for the manifest. */
  readonly search?: readonly string[] | undefined;
  /** @internal For the manifest: the settings of `configFile` that change what a file means. Defaults are left out. */
  readonly config?: {
    readonly modules?: boolean;
    readonly parsers?: readonly string[];
    readonly unknownKeys?: 'warn' | 'ignore';
    readonly relativeTo?: 'file';
  };
  /** @internal For `argclass check`: throws the `DefinitionError` that a user would meet. It gets a `Table` and a `Factory`. */
  check?(table: unknown, factory: unknown): unknown;
  /** @internal The `StageWrappers` of `runtime/call.ts`, by which `jsonOutput` hears of a bad line too. */
  readonly aroundStages?: unknown;
}
