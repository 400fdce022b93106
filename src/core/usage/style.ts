import type { Role, Theme } from '../decorators/help-page.js';
import { printable } from '../errors/text.js';
import { COLOR_CODE } from './width.js';

/** How much room there is, and whether colour is welcome. */
export interface Screen {
  readonly width: number;
  readonly color: boolean;
  readonly theme?: Theme | undefined;
}

const CODES: Readonly<Record<Role, string>> = {
  heading: '1;4',
  name: '1',
  value: '4',
  error: '1;31',
  warning: '1;33',
  hint: '32',
  mark: '2',
};

/** Gives text the look of its role. Each word is styled apart, so that wrapping cannot leave a code open. */
export function paint({ color, theme }: Omit<Screen, 'width'>, role: Role, text: string): string {
  const styled = (part: string): string => theme?.[role]?.(part) ?? `\x1b[${CODES[role]}m${part}\x1b[0m`;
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
