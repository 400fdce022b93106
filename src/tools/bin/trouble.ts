import { reasonOf } from '../../core/internal.js';
import { CommandError } from '../../index.js';

/** As with diff(1), 1 is kept for a difference. Whatever stops a command from doing its job exits with this. */
export const TROUBLE = 2;

export function trouble(reason: unknown): CommandError {
  return new CommandError(`error: ${reasonOf(reason)}`, { exitCode: TROUBLE, cause: reason });
}
