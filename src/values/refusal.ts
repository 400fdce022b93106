import { english, type Catalogue } from '../errors/messages.js';
import type { ValueContext } from './value-type.js';

/** Throws a value type's refusal, in the language of the parse if there is one. */
export function refuse(context: ValueContext | undefined, reason: (messages: Catalogue) => string): never {
  throw new Error(reason(context?.messages ?? english));
}
