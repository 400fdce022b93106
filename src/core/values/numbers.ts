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

/** Whether the number prints back with the digits that were typed: at its shortest, or as `%.17g` gives it. */
function isExact(text: string, value: number): boolean {
  const typed = significant(text);
  const printed = (digits?: number): string => significant(value.toPrecision(digits));
  if (!Number.isFinite(value)) return false;
  if (printed() === typed) return true;
  // A longer row of digits is an identifier. Where the 18th digit is a tie, C rounds to even and JavaScript up.
  return !/^[+-]?\d{18}/.test(text) && (printed(17) === typed || printed(18) === `${typed.padEnd(17, '0')}5`);
}

/** The value of 1 to 15 digits, else -1. Most numbers are such, and need neither a regular expression nor `Number`. */
function shortWhole(text: string): number {
  if (!text || text.length > 15) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** The value of any other text, or NaN if it is no number. */
function readNumber(text: string, whole: boolean, context: ValueContext | undefined): number {
  if (!(whole ? WHOLE : DECIMAL).test(text)) return NaN;
  const value = Number(text);
  if (!(whole ? Number.isSafeInteger(value) : isExact(text, value))) refuse(context, (say) => say.lostDigits);
  // Adding 0 turns -0 into 0.
  return whole ? value + 0 : value;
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
      let value = shortWhole(text);
      if (value < 0) value = readNumber(text, whole, context);
      if (value >= min && value <= max && value > above && value < below) return value;
      return refuse(context, (say) => (whole ? say.expectedInteger : say.expectedNumber)(describe(range)));
    },
    format: (value) => (Object.is(value, -0) ? '-0' : String(value)),
  };
}

/**
 * A `type` for a whole number in decimal digits, with optional bounds. `20.4` is refused, and `010` is ten.
 *
 * - `@Option({ type: integer({ min: 1, max: 65535 }) }) port = 22`: `--port 0` is an error
 */
export function integer(range: Pick<Range, 'min' | 'max'> = {}): ValueType<number> {
  return numeric(true, range);
}

/**
 * A `type` for a finite decimal number such as `-1.5` or `1e3`, with optional bounds.
 *
 * - `@Option({ type: number({ above: 0, max: 1 }) }) rate = 0.5`: `--rate 0` is an error
 */
export function number(range: Range = {}): ValueType<number> {
  return numeric(false, range);
}
