import { decorate, drive } from '../../core/internal.js';
import { Argument, type Plugin, type PluginCommand, type PluginContext } from '../../index.js';
import { completionEnglish } from './messages.js';
import { answer } from './answer.js';
import { REQUEST, SHELLS, scriptFor, type Shell } from './scripts.js';

/**
 * Adds the command `completion <shell>`, which prints a script that gives the program Tab completion in bash, zsh or
 * fish. Attach it to the root command.
 *
 * @example
 * \@Command({ name: 'ship', plugins: [completion()] })
 * class Ship {}
 * // In ~/.bashrc: eval "$(ship completion bash)"
 */
export function completion(): Plugin {
  class PrintScript implements PluginCommand {
    declare shell: Shell;

    respond({ program }: PluginContext): string {
      return scriptFor(program, this.shell);
    }
  }
  decorate(PrintScript, Argument({ choices: SHELLS }), 'shell');

  class AnswerScript implements PluginCommand {
    declare request: string[];

    respond(context: PluginContext): string | Promise<string> {
      return drive(answer(this.request, context));
    }
  }
  decorate(AnswerScript, Argument({ nargs: '*' }), 'request');

  return {
    commands: {
      completion: {
        command: PrintScript,
        description: (messages) => ({ ...completionEnglish, ...messages }).completionCommand,
      },
      [REQUEST]: { command: AnswerScript, hidden: true },
    },
  };
}
