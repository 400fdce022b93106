// Writes values as TypeScript. Whatever a help page holds passes through here, and so stays data.
import { printable } from '../../../core/internal.js';

const WIDTH = 120;

function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = printable(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`));
  // Half a surrogate pair would not survive being saved.
  return mark + escaped.replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`) + mark;
}

function isIdentifier(name: string): boolean {
  return /^[a-z_]\w*$/i.test(name);
}

/** A name as it stands before a colon or in a class. */
export function key(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** A name as it follows an object. */
export function member(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${quote(name)}]`;
}

/** The properties of an object that have a value, each as `name: value`. */
export function properties(object: object): string[] {
  return Object.entries(object).flatMap(([name, value]) =>
    value === undefined ? [] : `${key(name)}: ${literal(value)}`,
  );
}

export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return value.name;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return typeof value === 'object' ? `{ ${properties(value!).join(', ')} }` : `${value as number}`;
}

/** A decorator and what it stands on: on one line if they fit, else on two, else with one setting to a line. */
export function decorated(indent: string, decorator: string, settings: readonly string[], target: string): string[] {
  const call = `${indent}@${decorator}(${settings.length ? `{ ${settings.join(', ')} }` : ''})`;
  if (indent && call.length + target.length < WIDTH) return [`${call} ${target}`];
  if (call.length <= WIDTH) return [call, indent + target];
  return [
    `${indent}@${decorator}({`,
    ...settings.map((setting) => `${indent}  ${setting},`),
    `${indent}})`,
    indent + target,
  ];
}
