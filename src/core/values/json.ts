import { DefinitionError } from '../errors/errors.js';
import { english } from '../errors/messages.js';
import { number } from './numbers.js';
import { jsonSchemaOf, toValueType, type Schema } from './own-types.js';
import { LimitRefusal, refuse } from './refusal.js';
import type { ValueContext, ValueType } from './value-type.js';

/** The limits of a config file, too. The depth keeps the stack of a schema, and of the program, safe. */
export const MOST_JSON_LEVELS = 64;
const MOST_MEBIBYTES = 16;

/** The value type that `json()` returns. */
export interface JsonType<T> extends ValueType<T> {
  /**
   * Marks the type as JSON. One JSON text then fills the whole field, even a list field, unless the parameter has
   * `multiple` or `nargs`.
   */
  readonly isJson: true;
}

function isTooLarge(text: string): boolean {
  const mostBytes = MOST_MEBIBYTES * 1024 * 1024;
  // One unit of a string is at most three bytes.
  return text.length * 3 > mostBytes && new TextEncoder().encode(text).length > mostBytes;
}

/** The brackets and the numbers of a JSON text. Those within its strings are passed over. */
function* bracketsAndNumbers(text: string): Generator<string> {
  let inString = false;
  for (const [token] of text.matchAll(/\\[^]|["[\]{}]|-?\d[\d.e+-]*/gi)) {
    if (token === '"') inString = !inString;
    else if (!inString && token[0] !== '\\') yield token;
  }
}

function checkLimits(text: string, { messages }: Pick<ValueContext, 'messages'> = { messages: english }): void {
  if (isTooLarge(text)) throw new LimitRefusal(messages.jsonTooLarge(MOST_MEBIBYTES));
  let depth = 0;
  for (const token of bracketsAndNumbers(text)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (depth > MOST_JSON_LEVELS) throw new LimitRefusal(messages.jsonTooDeep(MOST_JSON_LEVELS));
  }
}

function readJson(text: string, context: ValueContext | undefined): unknown {
  checkLimits(text, context);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    // The engine's own message quotes the text, which may be a secret, and differs between runtimes.
    refuse(context, (say) => say.expectedJson);
  }
  // `JSON.parse` rounds an id such as 12345678901234567890 in silence, and makes Infinity of 1e999.
  const exactNumber = number();
  for (const token of bracketsAndNumbers(text)) if (!'[]{}'.includes(token)) void exactNumber.parse(token, context);
  return data;
}

/**
 * A `type` that reads JSON text from the command line or an environment variable. A config file or the input of an MCP
 * tool holds the data itself, and not its text. The value is `unknown`: pass a schema to check and type it.
 *
 * - `@Option({ type: json() }) data?: unknown`: `--data '{"a": [1, 2]}'` gives `{ a: [1, 2] }`
 */
export function json(): JsonType<unknown>;
/**
 * A `type` that reads JSON, and checks the parsed data with a Standard Schema, such as one from zod or valibot.
 *
 * - `@Option({ type: json(z.array(Rule)) }) rules: Rule[] = []`: `--rules '[{"name": "a"}]'`
 * - `@Option({ type: json(Rule), multiple: true }) rule: Rule[] = []`: `--rule '{"name": "a"}' --rule '{"name": "b"}'`
 */
export function json<T>(schema: Schema<T>): JsonType<T>;
export function json(schema?: Schema): JsonType<unknown> {
  if (schema !== undefined && !('~standard' in Object(schema))) {
    throw new DefinitionError([
      'json() takes a Standard Schema or nothing; write `type: json()` or `type: json(schema)`',
    ]);
  }
  const checker = schema && toValueType(schema);
  return {
    name: 'json',
    valueName: 'json',
    isJson: true,
    parse(text, context): unknown {
      const data = readJson(text, context);
      // A schema's type hands on whatever it is given.
      return checker ? checker.parse(data as string, context) : data;
    },
    format: (value) => JSON.stringify(value),
    get jsonSchema(): object | undefined {
      return schema && jsonSchemaOf(schema);
    },
  };
}
