// A stored format: every later release must open version 1. Keys may be added; none may go or change its meaning.
// So these types repeat what they could borrow from the core, whose own types are free to change.

/**
 * All of a program's commands and parameters as plain JSON, as `manifest()` returns them. An optional key is left out
 * when it is `false` or has no value. Later releases may add keys.
 */
export interface Manifest {
  /** Marks the data as a manifest. */
  readonly format: 'argclass-manifest';
  /** The version of the format. Every later release of argclass reads version 1. */
  readonly formatVersion: 1;
  /** The headings that manuals have and help does not, in the program's language. */
  readonly headings: {
    /** The heading above the program's name. In English it is "Name". */
    readonly name: string;
    /** The heading above the usage lines. In English it is "Synopsis". */
    readonly synopsis: string;
    /** The heading above the description. In English it is "Description". */
    readonly description: string;
  };
  /** The root command, with all other commands nested in its `commands`. */
  readonly command: ManifestCommand;
}

/** The program, a subcommand, a step of a chain, or a command that a plugin adds. */
export interface ManifestCommand {
  /** Whether this is the root command (`'program'`), a subcommand, a step of a chain or a plugin's command. */
  readonly kind: 'program' | 'subcommand' | 'step' | 'plugin';
  /** The word that chooses the command. For the root command, this is the program's name. */
  readonly name: string;
  /** The other names that choose the command. */
  readonly aliases: readonly string[];
  /** Old names that still work but print a warning. */
  readonly deprecatedAliases?: readonly string[];
  /** The text that `--version` prints. */
  readonly version?: string;
  /** Whether help and manuals leave the command out. */
  readonly hidden?: boolean;
  /** `true` if the command is deprecated, or the advice that its warning gives. */
  readonly deprecated?: boolean | string;
  /** Whether this subcommand is chosen when the command line names none. */
  readonly default?: boolean;
  /** Whether the command line must go on to name one of this command's `commands`. */
  readonly commandRequired?: boolean;
  /** Whether the command's class, or a group in it that is always used, has a `validate()` method. */
  readonly validated?: boolean;
  /** The `effect` that the command declares in `@Command`. */
  readonly effect?: 'read' | 'write' | 'destructive';
  /**
   * What the command's plugins do: `'rewrite'` changes words, `'config'` and `'prompt'` supply values, and `'external'`
   * runs commands that no class declares.
   */
  readonly plugins: readonly string[];
  /** The `search` setting of `configFile`, if the program gives it. Otherwise the places are `home`, then `cwd`. */
  readonly search?: readonly string[];
  /** The other settings of `configFile` that change what a user's files mean. Those at their defaults are left out. */
  readonly config?: {
    /** Whether JavaScript and TypeScript config files are loaded. */
    readonly modules?: boolean;
    /** The keys of `parsers`: extensions, and `''` for a file with none. */
    readonly parsers?: readonly string[];
    /** What happens to an unknown key in a config file, if it is not an error. */
    readonly unknownKeys?: 'warn' | 'ignore';
    /** Present if a relative path in a config file starts from that file's folder. */
    readonly relativeTo?: 'file';
  };
  /** How the command's words are written, with inherited settings filled in. */
  readonly dialect: ManifestDialect;
  /** Whether a first word with no dash is read as short names, as in `tar xzf a.tgz`. */
  readonly bareCluster?: boolean;
  /** The exit code for a bad command line, if the program sets it. Otherwise the code is 2. */
  readonly usageExitCode?: number;
  /**
   * The command's own parameters, in the order of their declaration. A global option is listed with the command that
   * declares it.
   */
  readonly parameters: readonly ManifestParameter[];
  /** The spellings that ask for help, such as `-h` and `--help`. */
  readonly helpNames: readonly string[];
  /** The spellings that print the version, such as `-V` and `--version`. */
  readonly versionNames: readonly string[];
  /** The words that stand for other words. */
  readonly shortcuts: readonly {
    /** The word that the user types: `--all`. */
    readonly spelling: string;
    /** The words that the shortcut stands for: `['--verbose', '--recurse']`. */
    readonly words: readonly string[];
  }[];
  /** The rules on which fields may be given together. */
  readonly rules: readonly ManifestRule[];
  /** Each `@Group` of the command that is optional or has alternatives. */
  readonly groups?: readonly ManifestGroup[];
  /** What the command's help says. */
  readonly page: ManifestPage;
  /** The command's subcommands, its steps, and the commands that its plugins add. */
  readonly commands: readonly ManifestCommand[];
  /**
   * Present if the command has the same class as a command above it, and so the same `commands`, which are not listed
   * again. The number is the depth of that command. The root's depth is 0.
   */
  readonly repeats?: number;
}

/** How a command's words are written. Each key is the `@Command` setting of the same name. */
export interface ManifestDialect {
  /** Whether names are written `--name`, `-name`, `name=value` or as short names only. */
  readonly style: 'gnu' | 'single-dash' | 'words' | 'posix';
  /** The character between an option's name and its value. */
  readonly assign: string;
  /** Which names may be joined in one word, as in `-abc`. */
  readonly cluster: 'none' | 'flags' | 'letters' | 'any';
  /** Whether the first argument ends the options. */
  readonly optionsFirst?: boolean;
  /** Whether the start of a name is accepted for the whole name. */
  readonly abbreviate?: boolean;
  /** Whether names and choices may be typed in upper or lower case. */
  readonly ignoreCase?: boolean;
  /** Whether a flag takes a following `true` or `false`. */
  readonly booleanWords?: boolean;
}

/** A flag, an option, an argument or a `@Rest`. */
export interface ManifestParameter {
  /** Whether this is a flag, an option, an argument or a `@Rest`. */
  readonly kind: 'flag' | 'option' | 'argument' | 'rest';
  /**
   * The field's name, by which rules refer to the parameter. A field of a group has dots: `db.host`. A name such as
   * `../token` stands for a parent's global option that one of this command's rules names.
   */
  readonly field: string;
  /** What error messages call the parameter: `--port`, `<file>`. */
  readonly label: string;
  /** The text that help shows beside the name. */
  readonly description?: string;
  /** The longer text that `--help` and manuals show. */
  readonly details?: string;
  /** Every way to write the name, such as `-p` and `--port`. An argument has none. */
  readonly spellings: readonly string[];
  /** The spellings that turn the parameter off, such as `--no-color`. */
  readonly negations?: readonly string[];
  /** Those of `spellings` and `negations` that print a warning. */
  readonly deprecatedSpellings?: readonly string[];
  /** Whether a dash followed by digits, such as `-25`, gives this option a value. */
  readonly digits?: boolean;
  /**
   * The name of the value's type, such as `integer`, or `custom` if the type has no name. The name of a pattern looks
   * like `pattern <h>x<w> (integer, integer)`.
   */
  readonly type: string;
  /** The bounds on a number. */
  readonly range?: ManifestRange;
  /** The allowed values, as the user types them. */
  readonly choices?: readonly string[];
  /** The regular expression of the `match` setting, or `custom` if that setting is a function. */
  readonly match?: string;
  /** The fewest and the most values that one use takes. `null` means that there is no limit. */
  readonly nargs: readonly [min: number, max: number | null];
  /** How repeated uses add up: into a list, a map or a count. If this key is absent, the last use wins. */
  readonly collect?: 'list' | 'map' | 'count';
  /** Whether the option has `multiple: 'flat'`, so that the values of all its uses make one list. */
  readonly flat?: boolean;
  /** The text at which each value is split into a list. */
  readonly separator?: string;
  /** The default, as text in the form that help shows. */
  readonly default?: string;
  /** Whether `default` is the description from `defaultText`, and not a value. */
  readonly computedDefault?: boolean;
  /** The `bare` setting as text: what the option gives when it is typed with no value. */
  readonly bare?: string;
  /** The environment variable that is read when the command line does not give the parameter. */
  readonly env?: string;
  /** More environment variables to try, in order, if the variable in `env` is not set. */
  readonly fallbackEnv?: readonly string[];
  /** Whether an empty environment variable counts as set. */
  readonly emptyEnv?: boolean;
  /** Whether entries from config files, the environment and the command line are joined. */
  readonly merge?: boolean;
  /**
   * Whether the parameter must be given. For a parameter of an optional group or of an alternative, see the command's
   * `groups` instead.
   */
  readonly required?: boolean;
  /** What must also be given whenever this parameter is given. */
  readonly requires?: ManifestCondition;
  /** The fields that must not be given together with this parameter. */
  readonly excludes?: readonly string[];
  /** The values that other fields get when this parameter is given. */
  readonly implies?: readonly ManifestImplication[];
  /** The fields that this parameter overrides, and the fields that override it. */
  readonly overrides?: readonly string[];
  /** Whether the parameter has a `validate` function. */
  readonly validated?: boolean;
  /** Whether the flag or option is also accepted after the name of a subcommand. */
  readonly global?: boolean;
  /**
   * Present if this is the same parameter as a global option of a parent command, as when both commands inherit it from
   * one base class.
   */
  readonly shared?: {
    /** The depth of the parent command. The root's depth is 0. */
    readonly depth: number;
    /** The name of the field in the parent command. */
    readonly field: string;
  };
  /** Whether a second use is an error. */
  readonly once?: boolean;
  /** Whether no more options are read after this flag or option. */
  readonly stops?: boolean;
  /** Whether the value must be in the option's own word, as in `--color=auto`. */
  readonly attached?: boolean;
  /** Whether a value may look like an option. */
  readonly dashValues?: boolean;
  /** Whether the parameter's names and choices may be typed in upper or lower case. */
  readonly ignoreCase?: boolean;
  /** For a `@Rest`, whether it collects the words after `--` and no others. */
  readonly afterDashes?: boolean;
  /** Whether the value is a secret. If so, the manifest leaves out `choices`, `default` and `bare`. */
  readonly secret?: boolean;
  /** Whether help and manuals leave the parameter out. */
  readonly hidden?: boolean;
  /** `true` if the parameter is deprecated, or the advice that its warning gives. */
  readonly deprecated?: boolean | string;
}

/** A value that one field gets when another parameter is given. */
export interface ManifestImplication {
  /** The name of the field that gets the value. */
  readonly field: string;
  /** The value, as text in the form that help shows. It is left out for a secret, and for a value that has no text. */
  readonly value?: string;
}

/** The bounds on a number. */
export interface ManifestRange {
  /** The smallest number that is allowed. */
  readonly min?: number;
  /** The largest number that is allowed. */
  readonly max?: number;
  /** The number must be greater than this bound. */
  readonly above?: number;
  /** The number must be less than this bound. */
  readonly below?: number;
}

/** The name of a field that must be given, or a test of several conditions. */
export type ManifestCondition =
  | string
  | {
      /** Whether at least one of the conditions must hold, all must hold, or the single condition must not hold. */
      readonly test: 'anyOf' | 'allOf' | 'not';
      /** The conditions that are tested. */
      readonly of: readonly ManifestCondition[];
    };

/** A rule on which fields may be given together. */
export interface ManifestRule {
  /** How many of the fields may or must be given. */
  readonly rule: 'atMostOne' | 'exactlyOne' | 'atLeastOne' | 'allOrNone';
  /** The names of the fields that the rule is about. */
  readonly of: readonly string[];
  /** If the rule belongs to an optional group or to an alternative, the fields of that group. */
  readonly within?: readonly string[];
}

/** A `@Group` that has alternatives or is optional. An optional group of one class has a single alternative. */
export interface ManifestGroup {
  /** The name of the field that holds the group. */
  readonly field: string;
  /** Whether the command line may use none of the alternatives. */
  readonly optional?: boolean;
  /** One entry for each class that the field may hold. */
  readonly alternatives: readonly ManifestAlternative[];
  /** If this group is nested in an optional group or in an alternative, the fields of that outer group. */
  readonly within?: readonly string[];
}

/** One of the classes that a `@Group` may hold. */
export interface ManifestAlternative {
  /** The fields of the class and of its nested groups. Giving any of these fields chooses this alternative. */
  readonly of: readonly string[];
  /** The fields that must be given if this alternative is chosen. */
  readonly required: readonly string[];
  /** Whether the class has a `validate()` method. */
  readonly validated?: boolean;
}

/** What a command's help says. Manuals are made of this, and `diff` ignores it. */
export interface ManifestPage {
  /** The text at the top of the page, from the command's `description` and `details`. */
  readonly description: string;
  /** The usage lines, without the word "Usage:". */
  readonly usage: readonly string[];
  /** The sections that follow the usage lines, in order. */
  readonly sections: readonly ManifestSection[];
}

/** One section of a help page: a heading, with rows or free text under it. */
export interface ManifestSection {
  /** `'examples'` and `'own'` come from the settings `examples` and `sections`. All others are `'generated'`. */
  readonly kind: 'generated' | 'examples' | 'own';
  /** The heading, with no colon: `Options`. */
  readonly title: string;
  /** The parameters or commands that the section lists. A section of free text has none. */
  readonly rows: readonly ManifestRow[];
  /** The section's free text. It is empty if there is none. */
  readonly text: string;
}

/** One entry of a help section, such as an option. */
export interface ManifestRow {
  /** What the user types: `-p, --port <port>`. */
  readonly term: string;
  /** The text to show beside the term. It is empty if there is none. */
  readonly description: string;
  /** The notes that follow the description, without their brackets: `default: 22`, `env: PORT`. */
  readonly marks: readonly string[];
}

/** How deep commands may nest, and conditions too. */
export const DEEPEST = 50;
