import type { CallToolResult } from '@modelcontextprotocol/server';
import type { Failure, Outcome } from '../outcome.js';
import type { Texts } from '../texts.js';
import { Capture } from './capture.js';

function explain({ message, problems }: Failure): string {
  return problems.length ? problems.map((one) => [one.message, ...(one.hints ?? [])].join('\n  ')).join('\n') : message;
}

/** A tool's answer: what the command printed to stdout, then its result or failure, then its stderr. */
export function toolResult(
  outcome: Outcome,
  printed: string,
  warned: string,
  limit: number,
  say: Texts,
): CallToolResult {
  const limited = (text: string): string => new Capture(limit, say).add(Buffer.from(text)).close();
  const around = (text: string): CallToolResult['content'] =>
    [printed, limited(text), warned].filter(Boolean).map((part) => ({ type: 'text', text: part }));
  if (outcome.error) return { content: around(`${say.error} ${explain(outcome.error)}`), isError: true };
  const { json } = outcome;
  if (json[0] !== '{' && json[0] !== '[') return { content: around(String(JSON.parse(json) ?? '')) };
  // Half of an object is no JSON, so one that is too large is only text.
  if (Buffer.byteLength(json) > limit) return { content: around(json) };
  const value = JSON.parse(json) as Record<string, unknown> | unknown[];
  // The older protocol allows nothing but an object, and some hosts show nothing but the text.
  return { content: around(printed ? '' : json), structuredContent: Array.isArray(value) ? { result: value } : value };
}
