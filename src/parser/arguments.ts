// Shares a command's plain words among its arguments (grammar rule 6).
import type { Parameter, Table } from '../compiler/table.js';
import { stringType } from '../values/standard-types.js';
import type { Frame } from './frame.js';
import type { Parse } from './parse.js';
import { shownValue } from './secrets.js';
import { guessPlainWord } from './unknown.js';

/** Drops words that follow an unknown option, as long as the arguments can spare them: they may be its values. */
function dropDoubtful({ trouble }: Parse, frame: Frame): void {
  let spare = frame.words.length - frame.table.minWords;
  const kept = frame.indices.map((index) => !(trouble.doubtful.has(index) && spare-- > 0));
  frame.words = frame.words.filter((_, at) => kept[at]);
  frame.indices = frame.indices.filter((_, at) => kept[at]);
}

/** One word too few or too many shifts the others, so any plain word may be the secret. */
function concealWords({ trouble }: Parse, { words, indices }: Frame): void {
  for (const index of indices) trouble.masks.set(index, 0);
  for (const word of words) trouble.secrets.push(word);
}

function give(parse: Parse, frame: Frame, parameter: Parameter, from: number, until: number): void {
  const { id, list, quiet, settings } = parameter;
  const { words, indices } = frame;
  const values = until - from === words.length ? words : words.slice(from, until);
  const index = indices[from]!;
  frame.origins[id] = index;
  if (frame.events) for (let at = from; at < until; at++) frame.events[at]!.field = parameter.field;
  if (!quiet) parse.warn(parameter.label, settings.deprecated);
  if (values.length < parameter.min) {
    const { messages } = parse;
    const message = messages.rejectedValue(parameter.label, messages.expectedCount(parameter.min, parameter.max));
    parse.trouble.excused.add(parameter);
    if (!parse.trouble.blind) parse.report({ code: 'missing-argument', message, index });
  } else if (quiet && parameter.direct && parameter.type === stringType) frame.values[id] = list ? values : values[0];
  else {
    const binding = { frame, parameter, values, index, last: index, valueAt: -1, indices: indices.slice(from, until) };
    (parse.deferred ??= []).push(binding);
  }
}

function reportSurplus(parse: Parse, { table, words, indices }: Frame, from: number): void {
  if (parse.isFull) return;
  const { masks } = parse.trouble;
  const word = words[from]!;
  const index = indices[from]!;
  // A secret with a blank in it, and no quotes, spills into the words after it.
  if (masks.has(index - 1)) for (const spilt of indices.slice(from)) masks.set(spilt, 0);
  const shown = shownValue(parse, index, word);
  const message = parse.messages.unexpectedArgument(shown, words.length - from - 1);
  parse.report({
    code: 'unexpected-argument',
    message,
    index,
    hints: shown === word ? guessPlainWord(parse, table, word) : [],
  });
}

/** How many of the words each argument gets: from left to right, each leaving enough for the required ones after it. */
export function shareWords(table: Table, words: readonly string[]): number[] {
  let at = 0;
  let reserved = table.minWords;
  return table.arguments.map(({ reserve, max, type }) => {
    reserved -= reserve;
    const left = words.length - at;
    const offered = Math.min(max, Math.max(left - reserved, Math.min(reserve, left)));
    const count = type.span?.measure((position) => (position < offered ? words[at + position] : undefined)) ?? offered;
    at += count;
    return count;
  });
}

export function bindArguments(parse: Parse, frame: Frame): void {
  if (parse.findings.length) dropDoubtful(parse, frame);
  const { table, words } = frame;
  const counts = shareWords(table, words);
  let at = 0;
  for (let position = 0; position < counts.length; position++) {
    const parameter = table.arguments[position]!;
    if (!parameter.quiet && parameter.settings.secret) concealWords(parse, frame);
    if (counts[position]) give(parse, frame, parameter, at, (at += counts[position]!));
  }
  if (at === words.length) return;
  if (!table.rest) return reportSurplus(parse, frame, at);
  // Only a pattern leaves words over here; the scanner has handed all other surplus to the rest already.
  const { id, field } = table.rest;
  const texts = words.slice(at).concat((frame.values[id] as string[] | undefined) ?? []);
  const indices = frame.indices.slice(at).concat(frame.restIndices ?? []);
  frame.values[id] = [...texts.keys()].sort((a, b) => indices[a]! - indices[b]!).map((position) => texts[position]);
  frame.origins[id] = frame.indices[at];
  for (const event of frame.events?.slice(at) ?? []) Object.assign(event, { kind: 'unknown', field });
}
