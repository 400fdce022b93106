// What a habit is, and the tests by which one tells whether a program can meet it.
import { isNamed, type Command, type Parameter, type Todo } from '../model.js';

/** A way in which an old parser behaves, and which no setting reproduces. docs/migrating.md has the same two texts. */
export interface Habit {
  readonly text: Todo;
  /** It follows `Example: `. Its names are made up, and are not those of the user's program. */
  readonly example: string;
  /** Whether one command gives the habit a chance to show. */
  readonly touches: (command: Command) => boolean;
}

export const always = (): boolean => true;
export const hasCommands = ({ commands }: Command): boolean => commands.length > 0;
export const hasVersion = ({ settings }: Command): boolean => !!settings.version;
export const withParameter =
  (test: (parameter: Parameter) => unknown) =>
  ({ parameters }: Command): boolean =>
    parameters.some(test);

export const hasFlag = withParameter(({ kind }) => kind === 'Flag');
export const hasOption = withParameter(({ kind }) => kind === 'Option');
export const hasShortName = withParameter(({ spellings }) => spellings.some(({ length }) => length === 2));
export const hasRule = withParameter(({ excludes, requires, implies }) => excludes ?? requires ?? implies);
export const hasOpenValue = withParameter((one) => isNamed(one) && /^[?*+]|^0/.test(String(one.settings.nargs)));
