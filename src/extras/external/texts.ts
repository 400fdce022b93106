import type { Catalogue, Table } from '../../core/internal.js';
import { externalEnglish } from './messages.js';

export type Texts = Catalogue & typeof externalEnglish;

export function textsOf({ messages }: Table): Texts {
  return { ...externalEnglish, ...messages };
}
