import { paint, printable, type Call, type Catalogue } from '../../core/internal.js';
import { replEnglish } from './messages.js';

export function textsOf(messages: Catalogue): Catalogue & typeof replEnglish {
  return { ...replEnglish, ...messages };
}

/** Prints one line on stderr, marked as the parser marks its own. */
export function tell({ host, parse }: Call, kind: 'error' | 'warning', text: string): void {
  host.print('stderr', `${paint(host.screen('stderr', true), kind, parse.messages[kind])} ${printable(text)}\n`);
}
