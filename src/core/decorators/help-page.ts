import type { Catalogue } from '../errors/messages.js';

/**
 * The colours of help and error messages, for `@Command({ theme })`. Each function gets a piece of text and returns it
 * with colour codes added. A kind of text that has no function keeps its usual look.
 *
 * @example
 * const theme: Theme = { heading: (text) => styleText('cyan', text), name: (text) => styleText('green', text) };
 */
export type Theme = {
  /** Styles a heading in help, such as `Options:`. The default is bold and underlined. */
  readonly heading?: (text: string) => string;
  /** Styles the name of a parameter or command in the lists of help. The default is bold. */
  readonly name?: (text: string) => string;
  /** Styles a placeholder in help, such as `<port>`. The default is plain text. */
  readonly value?: (text: string) => string;
  /** Styles a note in help, such as `[default: 6]`. The default is dim. */
  readonly mark?: (text: string) => string;
  /** Styles the label `error:`, and the carets under the word at fault. The default is bold red. */
  readonly error?: (text: string) => string;
  /** Styles the label `warning:`. The default is bold yellow. */
  readonly warning?: (text: string) => string;
  /** Styles the advice under an error, such as `Did you mean '--port'?`. The default is green. */
  readonly hint?: (text: string) => string;
};

/** A kind of text in help or in an error message. */
export type Role = keyof Theme;

/** One entry of a help section, such as an option. */
export interface HelpRow {
  /** What the user types: `-p, --port <port>`. It may start with spaces, which line up the long names. */
  readonly term: string;
  /** The text to show beside the term. It is empty if there is none. */
  readonly description: string;
  /** The notes that follow the description, without their brackets: `default: 22`, `env: PORT`. */
  readonly marks: readonly string[];
}

/** One section of a help page: a heading, with rows or free text under it. */
export interface HelpSection {
  /** The heading, with no colon: `Options`. */
  readonly title: string;
  /** The parameters or commands that the section lists. A section of free text has none. */
  readonly rows: readonly HelpRow[];
  /** The free text of a section such as "Examples". It is empty if there is none. */
  readonly text: string;
}

/** The content of a help page, before it is laid out. */
export interface HelpContent {
  /** The program's name, followed by the subcommands that lead to this page: `ship push`. */
  readonly name: string;
  /** The text at the top of the page, from the command's `description` and `details`. */
  readonly description: string;
  /** The usage lines, without the word "Usage:". */
  readonly usage: readonly string[];
  /** The sections that follow the usage lines, in order. */
  readonly sections: readonly HelpSection[];
  /** The built-in texts of argclass, with any that the command's `messages` setting replaces. */
  readonly messages: Catalogue;
}

/** The content of a help page, as it is given to the function in `@Command({ help })`. */
export interface HelpPage extends HelpContent {
  /** The number of columns to wrap the text to. */
  readonly width: number;
  /** Whether the output may hold colour codes. */
  readonly color: boolean;
  /** The command's `theme` setting, if it has one. */
  readonly theme?: Theme | undefined;
  /** The whole page in the standard layout. Use this to add text before or after the usual help. */
  readonly text: string;
}
