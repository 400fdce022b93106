// What `argclass migrate` and the probe in the program's process tell each other.
import type { Program, Script } from '../model.js';
import type { Copy } from './find-parser.js';

/** The variable that holds the `Request`, as JSON. */
export const REQUEST_VARIABLE = 'ARGCLASS_MIGRATE_REQUEST';

export interface Request {
  /** The file that starts the program. */
  readonly entry: string;
  readonly copies: readonly Copy[];
  readonly script: Script;
  /** The file for the `Answer`, in the format of `v8.serialize`. */
  readonly answerPath: string;
}

export type Answer =
  | { readonly kind: 'read'; readonly program: Program }
  | { readonly kind: 'threw'; readonly reason: string }
  | { readonly kind: 'unreadable'; readonly reason: string; readonly copy: Copy }
  | { readonly kind: 'waits' };
