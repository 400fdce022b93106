import type { Problem, ProblemCode } from './problem.js';
import { printable } from './text.js';

// Each module format, and each installed version, has its own copy of these classes, so `instanceof` goes by a shared brand.
const BRAND = Symbol.for('argclass.error');

/** Brands an error class. Subclasses that users write keep the ordinary `instanceof`. */
function brand(Class: { prototype: Error }, name: string): void {
  Object.defineProperties(Class.prototype, {
    name: { value: name, writable: true, configurable: true },
    [BRAND]: { value: name },
  });
  // The built package is minified, and Node shows a class's own name.
  Object.defineProperty(Class, 'name', { value: name });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: unknown, value: { [BRAND]?: string } | null | undefined): boolean {
      return this === Class ? value?.[BRAND] === name : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

/** How many problems a message or a diagnostic spells out. */
export const PROBLEMS_SHOWN = 10;

/** For an error that a program makes by itself, whose messages may quote anything that was typed. */
function plainText(problems: readonly Problem[]): string {
  const lines = problems
    .slice(0, PROBLEMS_SHOWN)
    .flatMap(({ message, hints = [] }) => [...message.split('\n'), ...hints.map((hint) => `  ${hint}`)]);
  return `${lines.map(printable).join('\n')}\n`;
}

/**
 * The error for a bad command line, such as an unknown option or a missing argument. To report it yourself, print
 * `text` to stderr and exit with `exitCode`.
 */
export class UsageError extends Error {
  /** The problems that were found, in the order of the words, up to 1,000. */
  declare readonly problems: readonly Problem[];
  /** The code of the first problem, such as `'unknown-option'`. */
  declare readonly code: ProblemCode;
  /** The whole error message, ready to print: the problems, the words at fault, hints and the usage line. */
  declare readonly text: string;
  /** The code to exit with: 2, unless the command sets `usageExitCode`. */
  declare readonly exitCode: number;

  constructor(problems: readonly Problem[], text?: string) {
    super(
      problems
        .slice(0, PROBLEMS_SHOWN)
        .map((problem) => problem.message)
        .join('\n'),
    );
    this.problems = problems;
    this.code = problems[0]?.code ?? 'invalid-value';
    this.text = text ?? plainText(problems);
    this.exitCode = 2;
  }
}
brand(UsageError, 'UsageError');

/**
 * Thrown in place of a result when the command line asks for help or for the version. Print `text` to stdout and exit
 * with 0. For the process's own command line, `parseInto` does both itself.
 */
export class HelpRequested extends Error {
  /** Whether the user asked for help or for the version. */
  declare readonly kind: 'help' | 'version';
  /** The help page or the version, ready to print, with its final line break. */
  declare readonly text: string;

  constructor(kind: 'help' | 'version', text: string) {
    super(text);
    this.kind = kind;
    this.text = text;
  }
}
brand(HelpRequested, 'HelpRequested');

/**
 * Throw this from `run()` for a failure that you expect: its message is printed alone, with no stack and no usage.
 *
 * @example
 * throw new CommandError(`no such branch: ${this.branch}`, { exitCode: 3 });
 * throw new CommandError(`${findings.length} problems`, { result: findings });
 */
export class CommandError extends Error {
  /** The code that the program exits with. The default is 1. */
  declare readonly exitCode: number;
  /**
   * Data that goes with the failure, such as a linter's findings. The plugins `jsonOutput()`, `mcp()` and
   * `tableOutput()` report this data together with the error.
   */
  declare readonly result?: unknown;

  constructor(
    message: string,
    options?: {
      /** The code that the program exits with. The default is 1. */
      exitCode?: number;
      /** The error that led to this failure, as for any `Error`. */
      cause?: unknown;
      /** Data to report with the error, for the plugins `jsonOutput()`, `mcp()` and `tableOutput()`. */
      result?: unknown;
    },
  ) {
    super(message, options);
    this.exitCode = options?.exitCode ?? 1;
    if (options?.result !== undefined) this.result = options.result;
  }
}
brand(CommandError, 'CommandError');

/**
 * The error for a mistake in the program, and not in the command line: a class is badly declared, or is used in a way
 * that cannot work.
 */
export class DefinitionError extends Error {
  /** One message for each mistake. A mistake in a declaration names its class and field. */
  declare readonly mistakes: readonly string[];

  constructor(mistakes: readonly string[]) {
    super(mistakes.length > 1 ? [`${mistakes.length} mistakes:`, ...mistakes].join('\n  - ') : mistakes[0]);
    this.mistakes = mistakes;
  }
}
brand(DefinitionError, 'DefinitionError');
