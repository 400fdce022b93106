import type { Catalogue } from '../../core/internal.js';
import { agentsEnglish } from './messages.js';

export type Texts = Catalogue & ReturnType<typeof agentsEnglish>;

/** A command's texts, over the English ones of this entry point. */
export function textsOf({ messages }: { readonly messages: Catalogue }): Texts {
  return { ...agentsEnglish(), ...messages };
}
