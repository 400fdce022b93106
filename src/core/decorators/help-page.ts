import type { Catalogue } from '../errors/messages.js';

/** What a piece of help or of a diagnostic is. */
export type Role = 'heading' | 'name' | 'value' | 'mark' | 'error' | 'warning' | 'hint';

/**
 * A function for each role of text, which adds colour codes to it. A role that is left out keeps its usual look.
 *
 * @example
 * const theme: Theme = { heading: (text) => styleText('cyan', text), name: (text) => styleText('green', text) };
 */
export type Theme = { readonly [Name in Role]?: (text: string) => string };

/** One entry of a help section, such as an option. */
export interface HelpRow {
  /** What to type: `-p, --port <port>`. Leading blanks line long names up. */
  readonly term: string;
  readonly description: string;
  /** Facts that follow the description: `default: 22`, `env: PORT`. */
  readonly marks: readonly string[];
}

/** A heading with rows, or with free text. */
export interface HelpSection {
  readonly title: string;
  readonly rows: readonly HelpRow[];
  readonly text: string;
}

/** The content of a help page, before it is laid out. */
export interface HelpContent {
  /** The program's name and the path to this command: `ship push`. */
  readonly name: string;
  readonly description: string;
  /** The usage lines, with no heading. */
  readonly usage: readonly string[];
  readonly sections: readonly HelpSection[];
  readonly messages: Catalogue;
}

/** What a `help` function lays out. */
export interface HelpPage extends HelpContent {
  /** The columns available. */
  readonly width: number;
  /** Whether the output may hold colour codes. */
  readonly color: boolean;
  /** The command's `theme`. */
  readonly theme?: Theme | undefined;
  /** The page in the standard layout. */
  readonly text: string;
}
