// The keys of the tables by which the manifest records each setting and `diff` judges it. They come from the settings'
// own types, so a setting that either has not been taught does not compile.
import type { ArgumentSettings, CommandSettings, FlagSettings, GroupSettings } from '../../index.js';
import type { OptionSettings, RestSettings, SubcommandSettings } from '../../index.js';

/** A setting of `@Flag`, `@Option`, `@Argument` or `@Rest`, or the field's initialiser. */
export type ParameterSetting =
  keyof FlagSettings | keyof OptionSettings | keyof ArgumentSettings | keyof RestSettings | 'initialiser';

/** Any other setting, and the two things that a command's class says with no setting. */
export type CommandSetting =
  | `Command.${keyof CommandSettings}`
  | `Subcommand.${keyof SubcommandSettings}`
  | `Group.${keyof GroupSettings}`
  | 'fields'
  | 'validate()';

/** For each setting, the function that deals with it, or the reason why it has none. */
export type BySetting<Setting extends string, Entry, Reason extends string> = Readonly<
  Record<Setting, Entry | Reason | `with ${Setting}`>
>;

/** The functions of such a table, in its order. */
export function functionsOf<Entry extends (...args: never[]) => unknown>(
  table: Readonly<Record<string, Entry | string>>,
): Entry[] {
  return Object.values(table).filter((entry) => typeof entry !== 'string');
}
