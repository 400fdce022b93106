import { callOf, type Catalogue } from '../../core/internal.js';
import { DefinitionError, type Context, type Plugin, type PluginCommand } from '../../index.js';
import { runSession } from './session.js';
import { NAME, checkSettings, type ReplSettings } from './settings.js';
import { textsOf } from './texts.js';

/**
 * A plugin that adds the command `repl`, which reads lines from a terminal or a pipe. Each line runs as a command line
 * of the program, on new instances. Options that are typed with `repl`, as in `notes --loud repl`, apply to every line.
 *
 * Attach the plugin to the root command, and start the program with `run`.
 *
 * - `@Command({ name: 'notes', plugins: [repl({ history: true })] })`
 */
export function repl(settings: ReplSettings = {}): Plugin {
  checkSettings(settings);

  class Repl implements PluginCommand {
    respond(): never {
      throw new DefinitionError(['repl() runs commands, so the program must start with run()']);
    }

    run(context: Context): Promise<number | undefined> {
      return runSession(callOf(context), settings);
    }
  }

  const description = (messages: Catalogue): string => textsOf(messages).replCommand;
  return { commands: { [NAME]: { command: Repl, description, runsOtherLines: true } } };
}
