/** A piece of source among values that are to be written as source. */
export class Code {
  constructor(readonly text: string) {}
}

/** The settings that the plugin works out, by name. */
export type Filled = Record<string, unknown>;

/** A value as source, on one line. */
export function toSource(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string')
    return JSON.stringify(value).replace(/[\u2028\u2029]/g, (it) => `\\u${it.charCodeAt(0).toString(16)}`);
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(toSource).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(value);
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  const key = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : `[${toSource(name)}]`);
  return `{${entries.map(([name, inner]) => ` ${key(name)}: ${toSource(inner)}`).join(',')} }`;
}
