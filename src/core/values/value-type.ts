import type { Catalogue } from '../errors/messages.js';

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Where standard input comes from. `process.stdin` fits, and so does any Node stream. */
export interface Input extends AsyncIterable<string | Uint8Array> {
  /** Whether the input is a terminal, where a person can answer a question. */
  readonly isTTY?: boolean;
}

/** What the `parse` method of a `ValueType` is given besides the text. */
export interface ValueContext {
  /** The folder that relative paths start from. */
  readonly cwd: string;
  /** The environment variables: `process.env`, unless the call has an `env` option. */
  readonly env: Environment;
  /** The `stdin` option of the call. If this is `undefined`, read `process.stdin`. */
  readonly stdin: Input | undefined;
  /** The built-in texts of argclass, with any that the command's `messages` setting replaces. */
  readonly messages: Catalogue;
  /** @internal Set if a plugin gave the value with a `cwd` of its own. `parse` is then the `Parse`. */
  readonly hasOwnCwd?: true;
  /** @internal */
  readonly parse?: unknown;
}

/** One word that Tab completion offers. */
export interface Candidate {
  /** The word to insert, with no shell quoting. */
  readonly value: string;
  /** A note to show beside the word, in the shells that can show one. */
  readonly description?: string;
}

/** What the function in a `complete` setting is given, besides the text typed so far. */
export interface CompletionContext {
  /**
   * The instance of the command that is being typed. Its fields hold what the earlier words, environment variables and
   * defaults give.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator's settings cannot name the class they stand in
  readonly command: any;
  /** Returns the instance of a parent command, given its class. Its fields are filled in as far as they were typed. */
  parent<T>(Class: abstract new (...args: never[]) => T): T;
  /** The folder that relative paths start from. */
  readonly cwd: string;
  /** The environment variables. */
  readonly env: Environment;
}

/** What Tab offers for a value: paths, a fixed list, or what a callback makes of the text typed so far. */
export type Completer =
  | 'files'
  | 'directories'
  | readonly (string | Candidate)[]
  | ((
      typed: string,
      context: CompletionContext,
    ) => readonly (string | Candidate)[] | Promise<readonly (string | Candidate)[]>);

/**
 * A converter for the `type` setting. Unlike a plain function `(text) => value`, it can also write a value back as
 * text, name the value in help, and say what Tab offers.
 *
 * @example
 * const hex: ValueType<number> = {
 *   valueName: 'hex',
 *   parse(text) {
 *     if (!/^[0-9a-f]+$/i.test(text)) throw new Error('expected hexadecimal digits');
 *     return parseInt(text, 16);
 *   },
 *   format: (value) => value.toString(16),
 * };
 */
export interface ValueType<T> {
  /**
   * Converts the typed text to a value. To reject the text, throw an error whose message says what is accepted. The
   * method may be async under `run` and `parseIntoAsync`.
   */
  parse(text: string, context?: ValueContext): T | Promise<T>;
  /** Writes a value as text that `parse` accepts. Help shows the default with this method, and `toArgv` needs it. */
  format?(value: T): string;
  /** What help calls an option's value: `'hex'` shows `--color <hex>`. The default is the option's own name. */
  readonly valueName?: string;
  /** What Tab offers for a value of this type: `'files'`, `'directories'`, a list, or a function that returns one. */
  readonly complete?: Completer;
  /** The type's name in a manifest, so that `diff` from `argclass/docs` can tell when a parameter's type changes. */
  readonly name?: string;
  /** @internal The bounds of a numeric type. */
  readonly range?: Range;
  /** @internal Set by `json()`. A source that has data, and not text, writes that as JSON. */
  readonly isJson?: true;
  /** @internal For `json(schema)`: the schema as JSON Schema, if it offers that. */
  readonly jsonSchema?: object | undefined;
  /** @internal Present if one value may take up several words. */
  readonly span?: Span<T>;
  /** @internal Adds up two uses of an option that would keep only the last, where each gives a whole Set or Record. */
  joinUses?(earlier: T, later: T): T;
}

/** Bounds on a number. `min` and `max` are allowed themselves; `above` and `below` are not. */
export interface Range {
  /** The smallest number that is allowed. */
  readonly min?: number;
  /** The largest number that is allowed. */
  readonly max?: number;
  /** The number must be greater than this bound, which is itself refused. */
  readonly above?: number;
  /** The number must be less than this bound, which is itself refused. */
  readonly below?: number;
}

/** The side of a type that reads one value from a run of words. */
export interface Span<T> {
  /** How help shows the words. */
  readonly form: string;
  /** The fewest words that a value takes up. */
  readonly min: number;
  /**
   * How many words belong to the value. `wordAt` gives `undefined` past the last word on offer.
   * A doubtful word looks like an option, and is to be taken only where the value cannot end before it.
   */
  measure(wordAt: (position: number) => string | undefined, isDoubtful?: (position: number) => boolean): number;
  parse(words: readonly string[], context: ValueContext): T | Promise<T>;
  format(value: T): string[];
}
