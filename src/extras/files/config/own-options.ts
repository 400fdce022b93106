// The options that `option`, `off` and `show` name. A field of the class may take the place of each.
import { className, type Frame, type Parameter, type Parse, type Table } from '../../../core/internal.js';
import { DefinitionError, type SupplyContext } from '../../../index.js';
import { textsOf } from '../refusal.js';
import type { ConfigFileSettings } from './settings.js';

const NEEDS_FLAG = 'needs a @Flag here; make it one, or choose another name';
const NEEDS_PATH = 'needs a path here; make it an option that holds a string or a list of strings';

/** The built-in types whose values are no strings. What a program's own type gives shows only once it has run. */
const NO_TEXT = ['number', 'integer', 'bigint', 'date', 'url', 'duration', 'bytes'];

/** For `off: 'no-config'`, the class's `@Flag() noConfig` takes the place too, since it takes the spelling. */
function parameterOf({ parameters, bySpelling }: Table, name: string | undefined): Parameter | undefined {
  const named = parameters.find(({ field }) => field === name);
  if (!named || named.spellings.length) return named;
  const taken = bySpelling.get(named.label);
  return taken?.role === 'parameter' && taken.parameter?.kind === named.kind ? taken.parameter : named;
}

/** The fields of the plugin's command that steer the plugin, and so are no settings. */
export function ownFields({ option, off, show }: ConfigFileSettings, table: Table): string[] {
  return [option, off, show].flatMap((name) => parameterOf(table, name)?.field ?? []);
}

function misuse({ Class }: Table, { field }: Parameter, cure: string): string {
  return `${className(Class)}.${field}: configFile() ${cure}`;
}

/** The names in an option's value. `--config[=<file>]` with no value gives `true`, and `--no-config` gives `false`. */
function namesIn(value: unknown): unknown[] {
  return [value ?? []].flat(2).filter((name) => typeof name !== 'boolean');
}

function holdsPaths({ kind }: Parameter, value: unknown): boolean {
  return kind !== 'flag' && namesIn(value).every((name) => typeof name === 'string');
}

/** Throws the mistakes that would otherwise wait for a user who gives one of the options. */
export function checkOwnOptions(settings: ConfigFileSettings, table: Table): void {
  const mistakes: string[] = [];
  const option = parameterOf(table, settings.option);
  if (option) {
    const { type, collect, initial } = option;
    const isSuitable = holdsPaths(option, initial) && collect !== 'map' && !NO_TEXT.includes(type.name ?? '');
    if (!isSuitable) mistakes.push(misuse(table, option, NEEDS_PATH));
  }
  for (const flag of [parameterOf(table, settings.off), parameterOf(table, settings.show)]) {
    if (flag && flag.kind !== 'flag') mistakes.push(misuse(table, flag, NEEDS_FLAG));
  }
  if (mistakes.length) throw new DefinitionError(mistakes);
}

/** Whether the flag that `off` or `show` names is on. */
export function isFlagOn(field: string | undefined, context: SupplyContext): boolean {
  const frame = context.frames[0] as Frame;
  const flag = parameterOf(frame.table, field);
  if (!flag) return false;
  if (flag.kind !== 'flag') throw new DefinitionError([misuse(frame.table, flag, NEEDS_FLAG)]);
  return context.flag(field!);
}

function warnIfReplaced({ collect, field, label }: Parameter, context: SupplyContext): void {
  const uses = (context.parse as Parse).events?.filter((event) => event.kind === 'option' && event.field === field);
  const names = new Set(uses?.map(({ values }) => values[0]));
  if (collect === 'last' && names.size > 1) context.warn(textsOf(context).configReplaced(label));
}

/** Which files the line asks for. */
export interface FileChoice {
  readonly searches: boolean;
  /** The files that the option names, weakest first. */
  readonly names: readonly string[];
  /** Whether the user gave those. Otherwise they are the initialiser of the class's own option, and may be missing. */
  readonly areGiven: boolean;
}

export function chooseFiles(settings: ConfigFileSettings, context: SupplyContext): FileChoice {
  const frame = context.frames[0] as Frame;
  const option = parameterOf(frame.table, settings.option);
  const given = option && frame.givenValue(option);
  // A negatable option that is turned off skips the search, as `off` does.
  const searches = !isFlagOn(settings.off, context) && given !== false;
  const value = given ?? (searches ? option?.initial : undefined);
  if (option && !holdsPaths(option, value)) throw new DefinitionError([misuse(frame.table, option, NEEDS_PATH)]);
  if (option && given !== false) warnIfReplaced(option, context);
  return { searches, names: namesIn(value) as string[], areGiven: given !== undefined };
}
