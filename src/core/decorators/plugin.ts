import type { Catalogue } from '../errors/messages.js';
import type { Problem } from '../errors/problem.js';
import type { ValueContext } from '../values/value-type.js';
import type { CommandClass } from './protocol.js';

/** Where a value came from. Each source overrides those after it. */
export type Source = 'argv' | 'env' | 'config' | 'prompt' | 'default';

/**
 * A value for a parameter, as text: one value, a list, or a list of lists. `[]` is an option used with no value.
 * `false` turns a negatable option off, and for any other parameter is the text `false`.
 */
export type Supplied = false | string | readonly string[] | readonly (readonly string[])[];

/** What every part of a plugin is told. */
export interface PluginContext extends ValueContext {
  /** The class that the plugin is attached to. */
  readonly command: CommandClass;
  /** The program's name. */
  readonly program: string;
  /** Whether this parse can wait for a promise. `parseInto` cannot. */
  readonly canWait: boolean;
  /** Adds a problem to the command line. It is escaped like any other. */
  report(problem: Problem): void;
  /** Prints a warning where a deprecation would be printed. The line is still accepted. */
  warn(message: string): void;
  /** @internal The `Parse` itself. */
  readonly parse: unknown;
  /** @internal The `Table` of the plugin's command. */
  readonly table: unknown;
  /** @internal The call's `create` option. */
  readonly create: ((Class: CommandClass) => object) | undefined;
  /** @internal The `Table` of a `Branch`, from the core's own compiler and cache. */
  compile(branch: unknown, Class?: CommandClass): unknown;
}

/** A parameter of a chosen command, which a plugin may fill. */
export interface Slot {
  /** The subcommand names from the plugin's command down to the parameter's. */
  readonly path: readonly string[];
  /** The field's name, with dots inside groups: `db.host`. */
  readonly field: string;
  /** What messages call it: `--port`, `<file>`. */
  readonly label: string;
  /** Whether it is required and still has no value. */
  isMissing(): boolean;
  /**
   * Converts and checks a value as if it had been typed, and stores it. Does nothing if the parameter, or one that
   * excludes it, already has a value from a stronger source.
   *
   * @param origin Where the value stands, for messages: `app.json: port`.
   * @returns The problems with the value, which is then not stored. Report them, or try another value.
   */
  offer(value: Supplied, origin?: string): readonly Problem[] | Promise<readonly Problem[]>;
  /** @internal The compiled `Parameter`. */
  readonly parameter: unknown;
}

/** What `supply` is told. */
export interface SupplyContext extends PluginContext {
  /** The parameters of the plugin's command and of the chosen commands below it. */
  readonly slots: readonly Slot[];
  /** Whether the command line already has problems. */
  readonly failed: boolean;
  /** The value given for one of the plugin's `options`. */
  option(name: string): string | undefined;
  /** @internal The `Frame` of the plugin's command, then those of the chosen commands below it. */
  readonly frames: readonly unknown[];
}

/** A command that a plugin adds. Its answer is printed in place of running the program, as help is. */
export interface PluginCommand {
  respond(context: PluginContext): string | Promise<string>;
}

/** What help says of something that a plugin adds: fixed text, or a text from the command's catalogue. */
export type Description = string | ((messages: Catalogue) => string);

/** An option that a plugin adds. */
interface PluginOption {
  description?: Description;
  valueName?: string;
  complete?: 'files';
  /** @internal Makes it a flag. */
  flag?: boolean;
  /** @internal Keeps it from getting a variable. */
  env?: false;
}

/** Extends a command. Attach it with `@Command({ plugins: [...] })`. Every part is optional. */
export interface Plugin {
  /** Rewrites the command's words before they are scanned. Entry `i` stands for word `i`; an array is spliced in. */
  rewrite?(words: readonly string[], context: PluginContext): readonly (string | readonly string[])[];
  /** The reverse of `rewrite`, for `toArgv`: words that `rewrite` turns into exactly these. */
  escape?(words: readonly string[]): string[];
  /** Fills parameters that the command line and the environment left out. */
  supply?(context: SupplyContext): void | Promise<void>;
  /** The source that supplied values count as. By default `'config'`, which is asked before `'prompt'`. */
  readonly source?: 'config' | 'prompt';
  /** Global options to add, by name. They fill no field, and a field of the same name takes their place. */
  readonly options?: Readonly<Record<string, PluginOption>>;
  /** Commands to add, by name. They are known as the first word only, and a declared command displaces them. */
  readonly commands?: Readonly<
    Record<string, { command: CommandClass<PluginCommand>; description?: Description; hidden?: boolean }>
  >;
  /** @internal Where `configFile` looks, if it is told, for the manifest. */
  readonly search?: readonly string[] | undefined;
  /** @internal Wraps a whole `run` of the root command. `runtime/` has its type. */
  readonly around?: unknown;
  /** @internal The names of commands that exist outside the program, for Tab. The core never calls it. */
  found?(context: Pick<PluginContext, 'program' | 'env' | 'cwd' | 'table'>): readonly string[];
}
