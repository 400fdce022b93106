import { decorate, runTask, type Catalogue } from '../../core/internal.js';
import { Argument, Command, type Plugin, type PluginCommand, type PluginContext } from '../../index.js';
import { answer } from './answer.js';
import { install } from './install.js';
import { completionEnglish } from './messages.js';
import { SHELLS, scriptFor, type Shell } from './scripts.js';
import { REQUEST } from './shell.js';

function described(key: 'completionCommand' | 'completionInstall'): (messages: Catalogue) => string {
  return (messages) => messages[key] ?? completionEnglish()[key];
}

/**
 * A plugin that adds Tab completion for bash, zsh, fish, nushell, elvish and PowerShell. It adds the command
 * `completion <shell>`, which prints a script for that shell, or with `--install` saves the script where the shell
 * looks for it. Attach the plugin to the root command.
 *
 * - `@Command({ name: 'ship', plugins: [completion()] })`: `eval "$(ship completion bash)"` in ~/.bashrc
 */
export function completion(): Plugin {
  class PrintScript implements PluginCommand {
    declare shell: Shell;

    respond(context: PluginContext): string {
      return context.flag('install') ? install(this.shell, context) : scriptFor(context.program, this.shell);
    }
  }
  decorate(PrintScript, Argument({ choices: SHELLS }), 'shell');
  // The flag is a plugin's and not a field, because only then can its description come from the catalogue.
  const options = { install: { flag: true, description: described('completionInstall') } };
  decorate(PrintScript, Command({ plugins: [{ options }] }));

  class AnswerScript implements PluginCommand {
    declare words: string[];

    respond(context: PluginContext): string | Promise<string> {
      return runTask(answer(this.words, context));
    }
  }
  decorate(AnswerScript, Argument({ nargs: '*' }), 'words');

  return {
    commands: {
      completion: { command: PrintScript, description: described('completionCommand') },
      [REQUEST]: { command: AnswerScript, hidden: true },
    },
  };
}
