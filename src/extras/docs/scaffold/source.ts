// Writes values as TypeScript. Whatever a help page holds passes through here, and so stays data.
import { fill, printable } from '../../../core/internal.js';
import type { Condition, Rule } from '../../../index.js';

const WIDTH = 120;

/** Half a surrogate pair would not survive being saved. */
function inert(text: string): string {
  return printable(text).replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
}

function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return mark + inert(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark;
}

/** A remark for the reader to attend to. It stays on one line, so that no word of it can be a compiler's directive. */
export function todo(indent: string, text: string): string {
  return `${indent}// TODO: ${inert(text)}`;
}

/** A description as a doc comment. There is none for a text that would end the comment, or be read as a tag. */
export function docComment(indent: string, text: string | undefined): string[] {
  if (!text || text !== inert(text) || /\*\/|(?<![\w'"`])@|```|^\*/.test(text)) return [];
  if (indent.length + text.length + 7 <= WIDTH) return [`${indent}/** ${text} */`];
  // A word that would start an item of a list stays on the line before.
  const lines = fill(text.split(/ (?![-*+|]|\d+[.)])/), WIDTH - indent.length - 3);
  return [`${indent}/**`, ...lines.map((line) => `${indent} * ${line}`), `${indent} */`];
}

/** The function that makes a rule or a condition, if a value is one. */
export function makerOf(value: unknown): string | undefined {
  const { rule, test, of } = Object(value) as Partial<Rule & Condition>;
  return Array.isArray(of) ? (rule ?? test) : undefined;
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
  if (makerOf(value)) return `${makerOf(value)}(${(value as Rule).of.map(literal).join(', ')})`;
  return typeof value === 'object' ? `{ ${properties(value!).join(', ')} }` : `${value as number}`;
}

/**
 * A decorator and what it stands on: on one line if they fit, else on two, else with one setting to a line.
 *
 * @param first An argument before the settings.
 */
export function decorated(
  indent: string,
  decorator: string,
  settings: readonly string[],
  target: string,
  first?: string,
): string[] {
  const start = `${indent}@${decorator}(${first ?? ''}${first && settings.length ? ', ' : ''}`;
  const call = `${start}${settings.length ? `{ ${settings.join(', ')} }` : ''})`;
  if (indent && call.length + target.length < WIDTH) return [`${call} ${target}`];
  if (call.length <= WIDTH || !settings.length) return [call, indent + target];
  return [`${start}{`, ...settings.map((setting) => `${indent}  ${setting},`), `${indent}})`, indent + target];
}
