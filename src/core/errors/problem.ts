/** What kind of thing is wrong with a command line. Codes are stable; message texts are not. */
export type ProblemCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'repeated-option'
  | 'missing-option'
  | 'missing-argument'
  | 'unexpected-argument'
  | 'unknown-command'
  | 'missing-command'
  | 'conflict'
  | 'unmet-requirement'
  | 'invalid-source'
  | 'limit-exceeded';

/** One thing wrong with a command line. */
export interface Problem {
  readonly code: ProblemCode;
  /** One line, safe to print: control characters are escaped and secrets are masked. */
  readonly message: string;
  /** The position of the word at fault among the user's words, if one is. */
  readonly index?: number;
  /** Suggested cures, such as `Did you mean '--port'?`. */
  readonly hints?: readonly string[];
}
