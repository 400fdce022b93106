import type { ListedCommand, Plugin, PluginContext, UnknownCommandContext } from '../../index.js';
import { launch } from './launch.js';
import { filesFor, isExecutable, namesOnPath } from './search.js';
import { textsOf } from './texts.js';

function unknownCommand(
  name: string,
  words: readonly string[],
  context: UnknownCommandContext,
): (() => Promise<number>) | undefined {
  const files = filesFor(context.program, name, context.env);
  const path = files.find(isExecutable);
  // An option before the name is passed on too. If it were dropped, a `--dry-run` would be ignored in silence.
  if (path) return () => launch(path, [...context.wordsBefore, ...words], context);
  if (files[0]) context.hint(textsOf(context).externalNotExecutable(files[0]));
  return undefined;
}

function listCommands(context: PluginContext): ListedCommand[] {
  const section = textsOf(context).externalCommands;
  return namesOnPath(context.program, context.env).map((name) => ({ name, section }));
}

/**
 * A plugin that lets other programs act as subcommands, as git does. An unknown command `foo` runs the program
 * `NAME-foo` from `PATH`, where NAME is your program's name. The words, streams, signals and exit code pass through. A
 * command that your program declares always wins.
 *
 * Attach the plugin to the root command, and start the program with `run`.
 *
 * - `@Command({ name: 'ship', plugins: [externalCommands()] })`: `ship audit --all` runs `ship-audit --all`
 */
export function externalCommands(): Plugin {
  return { name: 'externalCommands', unknownCommand, listCommands };
}
