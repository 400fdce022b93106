// Stands in for the scanner: each key becomes the uses that a person would have typed. The rest is the usual parse.
import {
  Binder,
  Parse,
  ProcessHost,
  clip,
  closest,
  printable,
  fillFromScan,
  loadInstances,
  loadRoot,
  runTask,
  shareWords,
  withUsageExitCode,
  type Parameter,
  type Table,
} from '../../../core/internal.js';
import { UsageError, type CommandClass, type ParseOptions } from '../../../index.js';
import { textsOf, type Texts } from '../texts.js';
import { Mismatch, expectType } from './form.js';
import { descend, fieldKeysOf, keysOf, type Keys } from './keys.js';
import { pinDown, speakOfKeys } from './names.js';
import { parameterForm, type Uses } from './uses.js';

function hasEntries(value: unknown): boolean {
  return value instanceof Map ? value.size > 0 : Array.isArray(value) && value.length > 0;
}

/** Hands the uses to the parse. `index` puts them in order, and lies past the words, so that nothing points at one. */
function give(parse: Parse, parameter: Parameter, uses: Uses, index: number): void {
  const { id, kind, field, label, initial, collect, settings } = parameter;
  const frame = parse.frames[parameter.depth]!;
  if (uses && !uses.length && !hasEntries(initial)) return;
  frame.origins[id] = index;
  parse.warnIfDeprecated(field, settings.deprecated);
  // No use that could be typed takes the entries out of a default.
  if (uses && !uses.length) frame.values[id] = collect === 'map' ? new Map() : [];
  const isNamed = kind === 'flag' || kind === 'option';
  const spelling = uses ? label : parameter.spellings.find(({ role }) => role === 'negation')?.text;
  for (const values of uses || [[]]) {
    (parse.deferred ??= []).push({ frame, parameter, values, index, last: index, valueAt: -1, isNegation: !uses });
    const shown = kind === 'flag' && values[0] === 'true' ? [] : values;
    parse.record(isNamed ? 'option' : 'argument', field, isNamed ? spelling : undefined, shown, index);
  }
}

function reportMismatch(
  parse: Parse,
  error: unknown,
  name: (place: string) => string,
  say: Texts,
  index: number,
): void {
  if (!(error instanceof Mismatch)) throw error;
  parse.report({ code: 'invalid-value', message: say.rejectedValue(name(clip(error.place)), error.message), index });
}

function giveAll(parse: Parse, keys: Keys, object: object, say: Texts): void {
  const open = new Set(keys.values());
  const fieldKeys = [...fieldKeysOf(parse.frames.map(({ table }) => table))].filter(([, one]) => open.has(one));
  const byKey = new Map([...fieldKeys, ...keys]);
  /** A parameter may have two keys, such as `force` and `#force`. */
  const given = new Set<Parameter>();
  let index = parse.words.length;
  for (const [key, value] of Object.entries(object)) {
    const parameter = byKey.get(key);
    // Some clients must send every key of a schema, and send `null` for those that they mean to leave out.
    const isLeftOut = value === undefined || (value === null && !!parameter);
    if (isLeftOut || parse.hasEnoughProblems) continue;
    index++;
    if (!parameter) {
      const guesses = closest(key, keys.keys());
      const hints = guesses.length ? [say.didYouMean(say.or(guesses.map((guess) => `'${guess}'`)))] : [];
      for (const guess of guesses) parse.notes.attempted.add(keys.get(guess)!);
      parse.report({ code: 'unknown-option', message: say.unknownJsonKey(clip(key)), hints, index });
      continue;
    }
    if (given.has(parameter)) {
      parse.report({ code: 'repeated-option', message: say.repeatedOption(clip(key)), index });
      continue;
    }
    given.add(parameter);
    try {
      give(parse, parameter, parameterForm(parameter, say).read(value), index);
    } catch (error) {
      parse.notes.attempted.add(parameter);
      reportMismatch(parse, error, (place) => `'${key}${place}'`, say, index);
    }
  }
}

function unknownCommand(table: Table, name: string): Error {
  const message = printable(table.messages.unknownCommand(clip(String(name))));
  return withUsageExitCode(new UsageError([{ code: 'unknown-command', message }]), table);
}

/**
 * Fills a parse from an object, or throws its problems. The parse's words, if it has any, are options of the root
 * command that were typed beforehand. They have no keys.
 */
export async function readObject(
  parse: Parse,
  Class: CommandClass,
  path: readonly string[],
  object: unknown,
): Promise<void> {
  const root = await runTask(loadRoot(Class, parse));
  const binder = new Binder(parse, root, await runTask(loadInstances(root, parse)));
  binder.scanner.run();
  const typed = givenAtRoot(parse);
  // Those of the plugins' options have had their effect on the call that they were typed for.
  parse.actions = parse.actions?.filter(({ binding }) => binding.parameter.declaration);
  for await (const table of descend(root, path, parse, unknownCommand)) {
    binder.scanner.index = parse.words.length;
    parse.words = [...parse.words, table.path.at(-1)!];
    binder.enter(table, await runTask(loadInstances(table, parse)));
  }
  const tables = parse.frames.map(({ table }) => table);
  const keys = keysOf(tables, typed);
  const say = textsOf(parse);
  parse.messages = speakOfKeys(say, keys);
  try {
    expectType(object, ['object'], say);
  } catch (error) {
    reportMismatch(parse, error, () => say.jsonInput, say, 0);
  }
  if (!parse.problems.length) {
    giveAll(parse, keys, object as object, say);
    await fillFromScan(parse);
  }
  if (!parse.problems.length) return;
  const findings = parse.problems.toSorted((a, b) => (a.index ?? Number.MAX_VALUE) - (b.index ?? Number.MAX_VALUE));
  const messageOf = pinDown(parse, keys);
  // There is no word for an index to point at.
  const problems = findings.map((one) => ({
    code: one.code,
    message: messageOf(one),
    ...(one.hints?.length && { hints: one.hints }),
  }));
  throw withUsageExitCode(new UsageError(problems), tables.at(-1)!);
}

/** The root's parameters that the words have given so far. */
export function givenAtRoot({ frames: [root], words }: Parse): Set<Parameter> {
  const { table, origins } = root!;
  const shares = shareWords(table, root!.wordsIn(words));
  const given = table.parameters.filter(({ id }) => typeof origins[id] === 'number');
  return new Set([...given, ...table.arguments.filter((_, at) => shares[at])]);
}

/**
 * Fills in a command from an object in place of a command line, and resolves with the root instance. `inputSchema`
 * describes the object. The values are converted and checked as typed values are, and environment variables and config
 * files fill in the rest. A value is never read as an option, a command or an `@file`.
 *
 * @param path The names of the subcommands that lead to the command, or `[]` for the root command.
 * @throws A `UsageError` whose problems name the keys at fault.
 * @example
 * const git = await fromJson(Git, ['remote', 'add'], { name: 'origin', fetch: true });
 */
export async function fromJson<T extends object>(
  Class: CommandClass<T>,
  path: readonly string[],
  object: unknown,
  options?: Pick<ParseOptions, 'env' | 'cwd' | 'stdin' | 'create'>,
): Promise<T> {
  const parse = new Parse([], new ProcessHost([], options), 'async');
  await readObject(parse, Class, path, object);
  return parse.frames[0]!.instances[0] as T;
}
