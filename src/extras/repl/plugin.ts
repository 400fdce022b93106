import type { Around, Call } from '../../core/internal.js';
import { DefinitionError, type Context, type Plugin, type PluginCommand } from '../../index.js';
import { runSession } from './session.js';
import { checkSettings, type ReplSettings } from './settings.js';
import { NAME, wordsBefore } from './standing.js';
import { textsOf } from './texts.js';

/**
 * Adds the command `repl`, which reads lines from a terminal or a pipe, and runs each as a command line on fresh
 * instances. Options given before `repl` hold for every line. Attach it to the root command of a program that `run` starts.
 *
 * - `@Command({ name: 'notes', plugins: [repl({ history: true })] })`
 */
export function repl(settings: ReplSettings = {}): Plugin {
  checkSettings(settings);
  const standing = new WeakMap<Call, readonly string[]>();

  class Repl implements PluginCommand {
    respond(): never {
      throw new DefinitionError(['repl() runs commands, so the program must start with run()']);
    }

    run(_: Context, call: Call): Promise<number | undefined> {
      return runSession(call, standing.get(call) ?? [], settings);
    }
  }

  // The parser knows a plugin's command as the first word only.
  const around: Around = {
    async read(call, next) {
      const parts = await wordsBefore(call);
      if (!parts) return next();
      const { argv } = call.host;
      standing.set(call, parts.before);
      call.host.argv = parts.rest;
      try {
        return await next();
      } finally {
        // They tell whether this call is the process's own.
        call.host.argv = argv;
      }
    },
  };
  return { commands: { [NAME]: { command: Repl, description: (messages) => textsOf(messages).replCommand } }, around };
}
