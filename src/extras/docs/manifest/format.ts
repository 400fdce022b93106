// A stored format: every later release must open version 1. Keys may be added; none may go or change its meaning.
// So these types repeat what they could borrow from the core, whose own types are free to change.

/** A program's command line as plain JSON. A key whose value would be `false` or absent is left out. */
export interface Manifest {
  readonly format: 'argclass-manifest';
  readonly formatVersion: 1;
  /** The headings that manuals add to those of help, in the program's language. */
  readonly headings: { readonly name: string; readonly synopsis: string; readonly description: string };
  readonly command: ManifestCommand;
}

/** The program, a subcommand, a step of a chain, or a command that a plugin adds. */
export interface ManifestCommand {
  readonly kind: 'program' | 'subcommand' | 'step' | 'plugin';
  readonly name: string;
  readonly aliases: readonly string[];
  readonly version?: string;
  readonly hidden?: boolean;
  readonly deprecated?: boolean | string;
  /** Whether it gets the words when its parent's line names no command. */
  readonly default?: boolean;
  /** Whether a line must go on to one of its `commands`. */
  readonly commandRequired?: boolean;
  /** Whether it, or a group in it, has a `validate()` method. */
  readonly validated?: boolean;
  /** What running it does to the world, if it says so. */
  readonly effect?: 'read' | 'write' | 'destructive';
  /** What its plugins do: `rewrite` words, or supply values from `config` or a `prompt`. */
  readonly plugins: readonly string[];
  readonly dialect: ManifestDialect;
  /** Its own parameters, in the order of their declaration. Those it inherits stand with their own command. */
  readonly parameters: readonly ManifestParameter[];
  readonly helpNames: readonly string[];
  readonly versionNames: readonly string[];
  readonly shortcuts: readonly { readonly spelling: string; readonly words: readonly string[] }[];
  readonly rules: readonly ManifestRule[];
  readonly page: ManifestPage;
  readonly commands: readonly ManifestCommand[];
  /** In a recursive tree, the depth of the enclosing command whose `commands` are also its own. The program's is 0. */
  readonly repeats?: number;
}

export interface ManifestDialect {
  readonly style: 'gnu' | 'single-dash' | 'words' | 'posix';
  readonly assign: string;
  readonly cluster: 'none' | 'flags' | 'letters' | 'any';
  readonly optionsFirst?: boolean;
  readonly abbreviate?: boolean;
  readonly ignoreCase?: boolean;
}

/** A flag, an option, an argument or a `@Rest`. */
export interface ManifestParameter {
  readonly kind: 'flag' | 'option' | 'argument' | 'rest';
  /** The field's name, with dots inside groups. Rules refer to it. */
  readonly field: string;
  /** What messages call it: `--port`, `<file>`. */
  readonly label: string;
  readonly description?: string;
  readonly spellings: readonly string[];
  /** The spellings that turn a flag off. */
  readonly negations?: readonly string[];
  /** The type's name, or `custom` if it has none. A pattern's is `pattern <h>x<w> (integer, integer)`. */
  readonly type: string;
  readonly range?: ManifestRange;
  readonly choices?: readonly string[];
  /** The regular expression that the text must match, or `custom` for a function. */
  readonly match?: string;
  /** The fewest and the most values of one use. `null` is no limit. */
  readonly nargs: readonly [min: number, max: number | null];
  /** How several uses add up. Without it, the last wins. */
  readonly collect?: 'list' | 'map' | 'count';
  readonly separator?: string;
  /** As help shows it. */
  readonly default?: string;
  readonly bare?: string;
  readonly env?: string;
  readonly required?: boolean;
  readonly requires?: ManifestCondition;
  readonly excludes?: readonly string[];
  /** Whether it has a `validate` function. */
  readonly validated?: boolean;
  readonly global?: boolean;
  readonly once?: boolean;
  readonly stops?: boolean;
  readonly attached?: boolean;
  readonly dashValues?: boolean;
  readonly ignoreCase?: boolean;
  readonly afterDashes?: boolean;
  /** A secret's `choices`, `default` and `bare` are left out. */
  readonly secret?: boolean;
  readonly hidden?: boolean;
  readonly deprecated?: boolean | string;
}

export interface ManifestRange {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

/** A field that is given, or a test of several conditions. */
export type ManifestCondition =
  string | { readonly test: 'anyOf' | 'allOf' | 'not'; readonly of: readonly ManifestCondition[] };

export interface ManifestRule {
  readonly rule: 'atMostOne' | 'exactlyOne' | 'atLeastOne' | 'allOrNone';
  readonly of: readonly string[];
}

/** What a command's help says. Manuals are made of this, and `diff` ignores it. */
export interface ManifestPage {
  readonly description: string;
  readonly usage: readonly string[];
  readonly sections: readonly ManifestSection[];
}

export interface ManifestSection {
  /** `own` is one of the author's `sections`. */
  readonly kind: 'generated' | 'examples' | 'own';
  readonly title: string;
  readonly rows: readonly ManifestRow[];
  readonly text: string;
}

export interface ManifestRow {
  readonly term: string;
  readonly description: string;
  readonly marks: readonly string[];
}

/** How deep commands may nest, and conditions too. */
export const DEEPEST = 50;
