import type { Around, Call } from '../../../core/internal.js';
import { DefinitionError, type Context, type Plugin, type PluginCommand } from '../../../index.js';
import { textsOf } from '../texts.js';
import { findPreset } from './preset.js';
import { serve, type Preset } from './serve.js';

/** The settings of `mcp`. */
export interface McpSettings {
  /** The most bytes of a call's stdout, of its stderr and of its result. More is cut, and says so. By default 100,000. */
  outputLimit?: number;
}

/**
 * Adds the command `mcp`: a Model Context Protocol server on stdio. Each command that states an `effect` is a tool.
 * Attach it to the root command of a program that `run` starts, and that has `@modelcontextprotocol/server` among its
 * dependencies.
 *
 * - `@Command({ name: 'notes', plugins: [mcp()] })`
 */
export function mcp(settings: McpSettings = {}): Plugin {
  const { outputLimit = 100_000, ...others } = settings;
  const mistakes = Object.keys(others).map((key) => `mcp(): unknown setting '${key}'`);
  if (!Number.isInteger(outputLimit) || outputLimit < 1)
    mistakes.push("mcp(): 'outputLimit' must be a count of bytes above 0");
  if (mistakes.length) throw new DefinitionError(mistakes);
  const presets = new WeakMap<Call, Preset>();

  class Serve implements PluginCommand {
    respond(): never {
      throw new DefinitionError(['mcp() needs a program that run() starts']);
    }

    run({ signal }: Context, call: Call): Promise<number> {
      return serve(call, presets.get(call) ?? { words: [], fixed: new Set() }, outputLimit, signal);
    }
  }

  const around: Around = {
    async read(call, next) {
      const preset = await findPreset('mcp', call);
      if (!preset) return next();
      presets.set(call, preset);
      const { host } = call;
      const { argv } = host;
      host.argv = preset.rest;
      try {
        return await next();
      } finally {
        host.argv = argv;
      }
    },
  };
  return { commands: { mcp: { command: Serve, description: (messages) => textsOf({ messages }).mcpCommand } }, around };
}
