// What a command is told when it runs, and what `parseDetailed` tells of a parse.
import type { Environment, Input } from '../values/value-type.js';

/**
 * Where a value came from: the command line, an environment variable, a config file, a prompt or the field's
 * initialiser. The first of these that has a value wins.
 */
export type Source = 'argv' | 'env' | 'config' | 'prompt' | 'default';

/**
 * What running a command does: `'read'` changes nothing, `'write'` only adds, `'destructive'` may overwrite or delete.
 */
export type Effect = 'read' | 'write' | 'destructive';

/** Where text goes. `process.stdout` fits, and so does any object with `write`. */
export interface Output {
  /** Writes the text as it is, and adds no line break. */
  write(text: string): unknown;
  /** Whether the output is a terminal. By default, colour is used only on a terminal. */
  readonly isTTY?: boolean;
  /** The width of the terminal, in columns. */
  readonly columns?: number;
}

/** The runtime's `AbortSignal`. A program may be compiled with neither Node's types nor the DOM's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } }
  ? Own
  : {
      /** Whether the command has been asked to stop. */
      readonly aborted: boolean;
      /** Why the command was asked to stop. */
      readonly reason: unknown;
    };

/** One thing that the parser recognised on the command line, such as an option together with its values. */
export interface ParseEvent {
  /**
   * What was recognised. `'option'` covers flags too, `'separator'` is `--`, and `'unknown'` is a word that went to
   * `@Rest`.
   */
  readonly kind: 'option' | 'argument' | 'command' | 'separator' | 'unknown';
  /** The name of the field that was filled, if there is one. A field of a group has dots: `db.host`. */
  readonly field: string | undefined;
  /** The declared spelling that matched: `--no-color`, `-v`, `push`. For an argument this is `undefined`. */
  readonly spelling: string | undefined;
  /** The values as text, before `type` converts them. */
  readonly values: readonly string[];
  /** The position of the event's first word. The first word after the program's name is at 0. */
  readonly index: number;
}

/** What `parseDetailed` returns: the filled-in instance, and how the command line was read. */
export interface ParseDetails<T = object> {
  /** The instance of the root command, which is what `parseInto` returns. */
  readonly value: T;
  /**
   * The instance of the last subcommand that was chosen, or of the root if none was. A step of a `@Chain` does not
   * count as a subcommand here.
   */
  readonly command: object;
  /** The names of the chosen subcommands: `['remote', 'add']` for `git remote add`. */
  readonly path: readonly string[];
  /** Each flag, option, argument and subcommand on the command line, in the order in which they were typed. */
  readonly events: readonly ParseEvent[];
  /**
   * Tells where a field's value came from: `'argv'`, `'env'`, `'config'`, `'prompt'` or `'default'`. An unknown field
   * is a `DefinitionError`.
   *
   * @param field The field's name. A field of a group has dots: `'db.host'`.
   * @param instance The command, step or group that has the field. By default the field is looked for in the chosen
   * command, and then in its parents.
   */
  readonly sourceOf: (field: string, instance?: object) => Source;
}

/** Reads the `options` of plugins, which fill no field. */
export interface PluginValues {
  /** Tells whether a flag that a plugin adds is on. `name` is the flag's key in the plugin's `options`. */
  flag(name: string): boolean;
  /**
   * Returns the text given for an option that a plugin adds, or `undefined` if there is none. `name` is the option's
   * key in the plugin's `options`.
   */
  option(name: string): string | undefined;
}

/**
 * What a command's `run()`, `beforeRun()` and `afterRun()` methods are given. Use its streams, `env` and `cwd` in place
 * of those of `process`, so that a test can replace them with `invoke`.
 */
export interface Context extends ParseDetails, PluginValues {
  /** Returns the filled-in instance of a parent command, given its class: `context.parent(App).verbose`. */
  parent<T>(Class: abstract new (...args: never[]) => T): T;
  /** Standard input: `process.stdin`, unless the call has a `stdin` option. */
  readonly stdin: Input;
  /** Standard output: the process's own, unless the call has a `stdout` option. Under `--json`, this goes to stderr. */
  readonly stdout: Output;
  /** Standard error: the process's own, unless the call has a `stderr` option. */
  readonly stderr: Output;
  /** The environment variables: `process.env`, unless the call has an `env` option. */
  readonly env: Environment;
  /** The folder that relative paths start from: `process.cwd()`, unless the call has a `cwd` option. */
  readonly cwd: string;
  /** Whether the user gave `--json`, the flag that the plugin `jsonOutput()` adds. */
  readonly json: boolean;
  /** Whether the command was called as a tool of the plugin `mcp()`. If so, no person is there to answer a question. */
  readonly inTool: boolean;
  /**
   * The `effect` that the chosen command declares in `@Command`. If steps of a `@Chain` run too, or a parent's `run()`
   * runs in the command's place, this is the most dangerous of their effects.
   */
  readonly effect: Effect | undefined;
  /** In `afterRun()`, the error that `run()` or another hook has thrown, or `undefined` if nothing was thrown. */
  readonly error: unknown;
  /**
   * An `AbortSignal` that is aborted by Ctrl-C (SIGINT), SIGTERM, a closed stdout or the call's `signal` option.
   *
   * Once your code reads this property, the first Ctrl-C no longer ends the process, and the command must stop by
   * itself. `{ ...context }` neither reads nor copies the signal.
   */
  readonly signal: Signal;
}
