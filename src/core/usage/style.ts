import { printable } from '../errors/text.js';
import { COLOR_CODE } from './width.js';

/** How much room there is, and whether colour is welcome. */
export interface Screen {
  readonly width: number;
  readonly color: boolean;
}

const CODES = {
  heading: '1;4',
  literal: '1',
  placeholder: '4',
  error: '1;31',
  warning: '1;33',
  hint: '32',
  faint: '2',
};

/** Gives text the look of its role. Each word is styled apart, so that wrapping cannot leave a code open. */
export function paint({ color }: Pick<Screen, 'color'>, role: keyof typeof CODES, text: string): string {
  const styled = (part: string): string => `\x1b[${CODES[role]}m${part}\x1b[0m`;
  return !color ? text : role === 'heading' ? styled(text) : text.replace(/\S+/g, styled);
}

/** Prepares the author's own text. Line breaks stay, and colour codes if welcome; other controls are escaped. */
export function tidy({ color }: Pick<Screen, 'color'>, text: string): string {
  const codes = text.match(COLOR_CODE) ?? [];
  const clean = (piece: string): string => piece.replaceAll('\t', '  ').split(/\r?\n/).map(printable).join('\n');
  return text
    .split(COLOR_CODE)
    .map((piece, at) => clean(piece) + ((color && codes[at]) || ''))
    .join('');
}
