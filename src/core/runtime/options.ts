import type { CommandClass } from '../decorators/protocol.js';
import type { Environment, Input } from '../values/value-type.js';
import type { Output, Signal } from '../decorators/context.js';

/** The words to parse: an array, or one string that is split as a shell would, with no expansion. */
export type Argv = readonly string[] | string;

/** A command class, in a form that also fits a container's `new (...args: any[]) => T`. */
type ContainerClass = CommandClass & (new () => object);

/** The options of `run`, `parseInto`, `parseIntoAsync` and `parseDetailed`. Most replace a part of the process. */
export interface ParseOptions {
  /** The environment variables to read. The default is `process.env`. */
  env?: Environment;
  /** The folder that relative paths start from. The default is `process.cwd()`. */
  cwd?: string;
  /** The stream to read as standard input. The default is `process.stdin`. */
  stdin?: Input;
  /** Where help, the version and `context.stdout` are written. The default is `process.stdout`. */
  stdout?: Output;
  /** Where errors, warnings and `context.stderr` are written. The default is `process.stderr`. */
  stderr?: Output;
  /**
   * Whether the call may end the process. With `true`, `parseInto` prints help or errors and exits, and `run` sets
   * `process.exitCode`. With `false`, `parseInto` throws, and `run` only returns the code. The default is `true` if
   * `argv` is left out or is `process.argv`. Pass `true` yourself with `process.argv.slice(2)`.
   *
   * With a function, help and errors are printed and the function is called with the exit code. The process is left
   * alone, and `parseInto` throws if the function returns.
   */
  exit?: boolean | ((code: number) => void);
  /**
   * How `argv` starts. `'node'` skips the first two words, which are the executable and the script. `'user'` skips
   * nothing. By default those words are skipped only if `argv` starts as `process.argv` does.
   */
  from?: 'node' | 'user';
  /** An `AbortSignal` that aborts the running command's `context.signal`, as Ctrl-C does. Parsing ignores it. */
  signal?: Signal;
  /**
   * Makes the instance of each command and group, in place of `new Class()`. Use this for dependency injection:
   * `create: (Class) => container.resolve(Class)`. It must return a new instance each time. Under `run` and
   * `parseIntoAsync` it may return a promise.
   */
  create?(Class: ContainerClass): object | PromiseLike<object>;
}
