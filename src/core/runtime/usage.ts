import { branchTable, tableOf } from '../compiler/compile.js';
import { className, programName } from '../compiler/names.js';
import type { Table } from '../compiler/table.js';
import { runTask } from '../compiler/task.js';
import type { CommandClass } from '../decorators/protocol.js';
import { DefinitionError } from '../errors/errors.js';
import { loadDefaultCommands } from '../parser/default-command.js';
import { helpText } from '../usage/help.js';
import type { ParseOptions } from './options.js';

/** The options of `usage`: which help page to return, and how to lay it out. */
export interface UsageOptions extends Pick<ParseOptions, 'create'> {
  /**
   * The names that lead to the subcommand whose help you want: `['remote', 'add']`. The default is the root command. A
   * subcommand with `load` cannot be named here.
   */
  path?: readonly string[];
  /** The number of columns to wrap the text to. The default is 80. */
  width?: number;
  /** Whether the text has colour codes. The default is `false`. */
  color?: boolean;
}

/**
 * Returns the help page of a command as a string, and prints nothing.
 *
 * @example
 * usage(Git, { path: ['remote', 'add'], width: 60 });
 */
export function usage(Class: CommandClass, options: UsageOptions = {}): string {
  const { path = [], width = 80, color = false } = options;
  const factory = { create: options.create?.bind(options) };
  let table = tableOf(Class, factory);
  for (const name of path) {
    const branch = table.branches.find(({ names }) => names.includes(name));
    if (!branch) throw new DefinitionError([`usage: ${className(table.Class)} has no command '${name}'`]);
    if (branch.load) throw new DefinitionError([`usage: '${name}' is lazy; use parseIntoAsync() with --help`]);
    table = branchTable(branch, factory);
  }
  // The factory cannot wait, so this is no promise.
  const defaultCommands = runTask(loadDefaultCommands(table, factory)) as Table[];
  return helpText(table, programName(table), { width: Math.max(20, width), color }, { defaultCommands });
}
