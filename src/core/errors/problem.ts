/** The kind of thing that is wrong with a command line. Codes stay the same between releases; messages may not. */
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
  /** The kind of problem, such as `'unknown-option'`. Test this in code, since the message may change. */
  readonly code: ProblemCode;
  /** What is wrong, in one line. The text is safe to print: control characters are escaped and secrets are masked. */
  readonly message: string;
  /** The position of the word at fault, if there is such a word. The first word after the program's name is at 0. */
  readonly index?: number;
  /** Advice to show under the message, such as `Did you mean '--port'?`. */
  readonly hints?: readonly string[];
}
