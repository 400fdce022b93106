import { refuse } from './refusal.js';
import type { ValueContext, ValueType } from './value-type.js';

const MILLISECONDS: Readonly<Record<string, number>> = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };

/** One amount with its unit. */
const SPAN =
  /(\d{0,30}\.?\d{1,30}) ?((?:(?:milli|m)?sec(?:ond)?|min(?:ute)?|h(?:ou)?r|day|w(?:ee)?k)s?|ms|[smhdw]) ?/gy;

/** Decimal text times a unit. Whole numbers are multiplied first, so that 1.1 times 1000 is exactly 1100. */
function times(amount: string, unit: number): number {
  const [whole = '', fraction = ''] = amount.split('.');
  return Number(`${BigInt(whole + fraction) * BigInt(unit)}e-${fraction.length}`);
}

/**
 * A `type` for a length of time such as `90s`, `1h30m` or `5 min`. The field gets milliseconds. The units are `ms`,
 * `s`, `m`, `h`, `d` and `w`, or their full names. A number with no unit is refused, except for `0`.
 *
 * - `@Option({ type: duration() }) timeout = 30_000`: `--timeout 2m` gives `120000`
 */
export function duration(): ValueType<number> {
  return {
    name: 'duration',
    valueName: 'duration',
    parse(text: string, context?: ValueContext): number {
      if (text === '0') return 0;
      let total = 0;
      const left = text.replace(SPAN, (_, amount: string, unit: string) => {
        total += times(amount, MILLISECONDS[/^m(s|il)/.test(unit) ? 'ms' : unit[0]!]!);
        return '';
      });
      if (left || !text) refuse(context, (say) => say.expectedDuration);
      return total <= Number.MAX_SAFE_INTEGER ? total : refuse(context, (say) => say.lostDigits);
    },
    format(value: number): string {
      if (!Number.isInteger(value)) return `${value < 1e-6 ? value.toFixed(30) : value}ms`;
      let left = value;
      let text = '';
      for (const [unit, size] of Object.entries(MILLISECONDS)) {
        if (left >= size) text += `${(left - (left % size)) / size}${unit}`;
        left %= size;
      }
      return text || `${value}s`;
    },
  };
}

const PREFIXES = 'KMGTP';

/**
 * A `type` for a size such as `512`, `10MB` or `4KiB`. The field gets a number of bytes. `KB` is 1000 and `KiB` is
 * 1024, in upper or lower case, and the units go up to `PB` and `PiB`. `10M` is refused, because programs disagree on
 * what it means.
 *
 * - `@Option({ type: bytes() }) limit = 1024`: `--limit 4KiB` gives `4096`
 */
export function bytes(): ValueType<number> {
  return {
    name: 'bytes',
    valueName: 'size',
    parse(text: string, context?: ValueContext): number {
      const [, amount, prefix, binary] = /^(\d{0,30}\.?\d{1,30})(?: ?(?:([kmgtp])(i?))?b)?$/i.exec(text) ?? [];
      const power = prefix ? PREFIXES.indexOf(prefix.toUpperCase()) + 1 : 0;
      const value = amount ? times(amount, (binary ? 1024 : 1000) ** power) : NaN;
      if (!Number.isInteger(value)) refuse(context, (say) => say.expectedBytes);
      return Number.isSafeInteger(value) ? value : refuse(context, (say) => say.lostDigits);
    },
    format(value: number): string {
      for (let power = PREFIXES.length; value && power; power--) {
        if (value % 1024 ** power === 0) return `${value / 1024 ** power}${PREFIXES[power - 1]}iB`;
        if (value % 1000 ** power === 0) return `${value / 1000 ** power}${PREFIXES[power - 1]}B`;
      }
      return `${value}B`;
    },
  };
}
