import { DefinitionError } from '../errors/errors.js';
import { refuse } from './refusal.js';
import type { Range, ValueContext, ValueType } from './value-type.js';

/** Decimal notation only: no hex, no blanks, no grouping. No two parts can match the same digit, so time is linear. */
export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const WHOLE = /^[+-]?\d+$/;

/** The digits of a number from its first non-zero one to its last. */
function significant(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\./gi, ''))?.[0] ?? '';
}

/** Whether the number prints back with the digits that were typed. */
function isExact(text: string, value: number): boolean {
  return Number.isFinite(value) && significant(text) === significant(String(value));
}

/** Whether text is 1 to 15 digits. Most numbers are, and this is quicker than a regular expression, above all at first. */
function isShortWhole(text: string): boolean {
  let at = text.length < 16 ? text.length : 0;
  if (!at) return false;
  while (at && text.charCodeAt(at - 1) >= 48 && text.charCodeAt(at - 1) <= 57) at--;
  return !at;
}

function describe({ min, max, above, below }: Range): string {
  if (min !== undefined && max !== undefined) return `${min}..${max}`;
  return Object.entries({ '>=': min, '>': above, '<=': max, '<': below })
    .flatMap(([sign, bound]) => (bound === undefined ? [] : `${sign} ${bound}`))
    .join(', ');
}

function numeric(whole: boolean, range: Range): ValueType<number> {
  const name = whole ? 'integer' : 'number';
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
  if (!(min <= max && min < below && above < max && above < below)) {
    throw new DefinitionError([`${name}(): no value is ${describe(range)}`]);
  }
  return {
    name,
    range,
    parse(text: string, context?: ValueContext): number {
      const plain = isShortWhole(text);
      if (plain || (whole ? WHOLE : DECIMAL).test(text)) {
        const value = Number(text);
        if (!plain && !(whole ? Number.isSafeInteger(value) : isExact(text, value)))
          refuse(context, (say) => say.lostDigits);
        // Adding 0 turns -0 into 0.
        if (value >= min && value <= max && value > above && value < below) return whole ? value + 0 : value;
      }
      return refuse(context, (say) => (whole ? say.expectedInteger : say.expectedNumber)(describe(range)));
    },
    format: (value) => (Object.is(value, -0) ? '-0' : String(value)),
  };
}

/**
 * A whole number in decimal digits, with optional inclusive bounds. `20.4` is refused, and `010` is ten.
 *
 * - `@Option({ type: integer({ min: 1, max: 65535 }) }) port = 22`
 */
export function integer(range: Pick<Range, 'min' | 'max'> = {}): ValueType<number> {
  return numeric(true, range);
}

/**
 * A finite decimal number, with optional bounds: `min` and `max` inclusive, `above` and `below` exclusive.
 *
 * - `@Option({ type: number({ above: 0, max: 1 }) }) rate = 0.5`
 */
export function number(range: Range = {}): ValueType<number> {
  return numeric(false, range);
}
