// The reverse of conversion: from a field's value to the texts of its uses.
import type { Parameter } from '../compiler/table.js';
import { equal } from './equal.js';

export const EMPTY = 'it is empty, and no word clears its default';

export function fail(reason: string): never {
  throw new Error(reason);
}

export function noWordFor(value: unknown): never {
  fail(`no word stands for ${String(value)}`);
}

function itemText({ choices, type, settings }: Parameter, item: unknown): string {
  for (const [text, choice] of choices ?? []) if (equal(choice, item)) return text;
  if (choices && !settings.type) fail('its value is not one of its choices');
  if (item === undefined || item === null) noWordFor(item);
  if (!type.format) fail("its type has no 'format'");
  const text = type.format(item);
  // A number that the program has changed may be out of range by now, or not finite.
  if (type.range) void type.parse(text);
  return text;
}

function pairText(parameter: Parameter, [key, item]: [string, unknown]): string {
  if (!key || key.includes('=')) fail("a key is empty or has '=' in it");
  const { settings } = parameter;
  return 'bare' in settings && equal(item, settings.bare) ? key : `${key}=${itemText(parameter, item)}`;
}

/** Packs texts into the values of one use, which with a separator may be fewer than the texts. */
function pack({ settings: { separator }, max, list }: Parameter, texts: string[]): string[] {
  if (!separator || !texts.length) return texts;
  const apart = list ? Math.min(texts.length, max) - 1 : 0;
  const values = [...texts.slice(0, apart), texts.slice(apart).join(separator)];
  if (
    equal(
      values.flatMap((value) => value.split(separator)),
      texts,
    )
  )
    return values;
  fail(`an entry has its separator '${separator}' in it`);
}

/** The values of the one use that gives `value`. */
function useTexts(parameter: Parameter, value: unknown): string[] {
  const { kind, list, min, settings, type } = parameter;
  const { separator } = settings;
  const bare = 'bare' in settings ? settings.bare : true;
  if (kind === 'option' && settings.nargs === '?' && equal(value, separator ? [bare] : bare)) return [];
  if (type.span) return type.span.format(value);
  if (!list && !separator) return [itemText(parameter, value)];
  const values = pack(
    parameter,
    (value as unknown[]).map((item) => itemText(parameter, item)),
  );
  if (values.length < (list ? min : 1) || values.length > parameter.max) fail('it has too few or too many values');
  return values;
}

/** The texts of each use of an option or argument. Throws the reason if no uses give this value. */
export function usesOf(parameter: Parameter, value: unknown): string[][] {
  const { kind, collect, list, min, max, settings } = parameter;
  if (value === undefined || value === null) noWordFor(value);
  if (collect === 'last' || (kind === 'argument' && list)) return [useTexts(parameter, value)];
  const entries = [...(value as Iterable<unknown>)];
  const isMap = collect === 'map';
  const { length } = entries;
  // Where a use takes several entries, a flat list still gets as many uses as it can: an attached value may be any text.
  const count =
    (isMap || settings.once ? Math.ceil(length / max) : Math.floor(length / (min || 1))) || +(!!length || !min);
  const uses =
    list && collect !== 'each'
      ? Array.from({ length: count }, (_, at) => entries.slice((at * length) / count, ((at + 1) * length) / count))
      : entries.map((entry) => (isMap || (collect === 'flat' && settings.separator) ? [entry] : entry));
  if (!uses.length) fail(EMPTY);
  return uses.map((use) =>
    isMap
      ? pack(
          parameter,
          (use as [string, unknown][]).map((pair) => pairText(parameter, pair)),
        )
      : useTexts(parameter, use),
  );
}
