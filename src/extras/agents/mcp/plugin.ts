import { callOf, programName, type Catalogue, type Factory, type Table } from '../../../core/internal.js';
import { DefinitionError, type Context, type Plugin, type PluginCommand } from '../../../index.js';
import { textsOf } from '../texts.js';
import { serve } from './serve.js';
import { findTools } from './tools.js';

/** The settings of `mcp`. */
export interface McpSettings {
  /**
   * The most bytes that a tool call returns of its stdout, of its stderr and of its result, each counted apart. Longer
   * text is cut, with a line that says so. The default is 100,000.
   */
  outputLimit?: number;
}

/** A subcommand may have the plugin from a base class, and serves nothing. */
function check(table: Table, factory: Factory): unknown {
  return table.branch ? undefined : findTools(table, programName(table), new Set(), factory);
}

/**
 * A plugin that adds the command `mcp`, which runs a Model Context Protocol server on stdin and stdout. Each command
 * that declares an `effect` in `@Command` becomes a tool that an AI agent can call.
 *
 * Attach the plugin to the root command, and start the program with `run`. The package `@modelcontextprotocol/server`
 * must be among the program's dependencies.
 *
 * - `@Command({ name: 'notes', plugins: [mcp()] })`
 */
export function mcp(settings: McpSettings = {}): Plugin {
  const { outputLimit = 100_000, ...others } = settings;
  const mistakes = Object.keys(others).map((key) => `mcp(): unknown setting '${key}'`);
  if (!Number.isInteger(outputLimit) || outputLimit < 1)
    mistakes.push("mcp(): 'outputLimit' must be a count of bytes above 0");
  if (mistakes.length) throw new DefinitionError(mistakes);

  class Serve implements PluginCommand {
    respond(): never {
      throw new DefinitionError(['mcp() needs a program that run() starts']);
    }

    run(context: Context): Promise<number> {
      return serve(callOf(context), outputLimit, context.signal);
    }
  }

  const description = (messages: Catalogue): string => textsOf({ messages }).mcpCommand;
  return { commands: { mcp: { command: Serve, description, runsOtherLines: true } }, check };
}
