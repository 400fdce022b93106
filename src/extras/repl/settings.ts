import { DefinitionError } from '../../index.js';

/** The name of the command. */
export const NAME = 'repl';

/** The settings of `repl`. */
export interface ReplSettings {
  /** The text that a terminal shows before each line. The default is the program's name followed by `> `. */
  prompt?: string;
  /**
   * Where to keep typed lines, so that the arrow keys can bring them back. By default they are kept in memory until the
   * REPL ends.
   *
   * - `true` keeps them in the file `NAME/history` under `XDG_STATE_HOME` or `~/.local/state`.
   * - A string is the path of the file to keep them in.
   * - `false` keeps no history.
   */
  history?: boolean | string;
}

export function checkSettings({ prompt = '', history = false, ...others }: ReplSettings): void {
  const mistakes = Object.keys(others).map((key) => `repl(): unknown setting '${key}'; it takes prompt and history`);
  if (typeof prompt !== 'string') mistakes.push("repl(): 'prompt' must be a string");
  if (typeof history === 'string' ? !history : typeof history !== 'boolean') {
    mistakes.push("repl(): 'history' must be true, false or the path of a file");
  }
  if (mistakes.length) throw new DefinitionError(mistakes);
}
