// What a plugin is told, and how it reads its own options.
import { kebab } from '../compiler/names.js';
import type { Parameter, Table } from '../compiler/table.js';
import type { PluginValues } from '../decorators/context.js';
import type { PluginContext } from '../decorators/plugin.js';
import { printable } from '../errors/text.js';
import type { Frame } from './frame.js';
import type { Parse } from './parse.js';

type Kind = 'flag' | 'option';

/** `noAudit` and `no-audit` are one name. */
function addsOption({ plugins }: Table, name: string): boolean {
  const long = kebab(name);
  return plugins.some(({ options = {} }) => Object.keys(options).some((key) => kebab(key) === long));
}

/** A parameter that stands for a plugin's option, in one of the chosen commands. */
interface Place {
  readonly frame: Frame;
  readonly parameter: Parameter;
  /** A plugin's `noAudit` is on when the program's negatable `audit` is off, since that has taken `--no-audit`. */
  readonly isNegation: boolean;
}

/** The parameters of one command that have a name, as their field or as a long spelling. */
function placesIn(frame: Frame, name: string, kind: Kind): Place[] {
  const long = kebab(name);
  return frame.table.parameters.flatMap((parameter) => {
    const spelling = parameter.spellings.find(({ text, prefix, short }) => !short && text === prefix + long);
    const isOwnField = parameter.field === name;
    const isNegation = !isOwnField && spelling?.role === 'negation';
    const isFlag = isNegation || parameter.kind === 'flag';
    return (isOwnField || spelling) && isFlag === (kind === 'flag') ? [{ frame, parameter, isNegation }] : [];
  });
}

/** The last value that was given, or else the last initialiser, if `usesDefault`. */
function valueAt(places: readonly Place[], usesDefault: boolean): unknown {
  const given = places.findLast(({ frame, parameter }) => frame.originOf(parameter) !== undefined);
  const place =
    given ?? (usesDefault ? places.findLast(({ parameter }) => parameter.initial !== undefined) : undefined);
  if (!place) return undefined;
  const value = given ? place.frame.givenValue(place.parameter) : place.parameter.initial;
  return place.isNegation ? value === false : value;
}

function readerOf(valueOf: (name: string, kind: Kind) => unknown): PluginValues {
  return {
    flag: (name) => !!valueOf(name, 'flag'),
    option(name): string | undefined {
      const value = valueOf(name, 'option');
      return typeof value === 'string' ? value : undefined;
    },
  };
}

/** While the line is read, a plugin sees the options of the command that it is attached to, or the fields in their place. */
function valuesWhileReading(parse: Parse, table: Table): PluginValues {
  return readerOf((name, kind) => {
    // The class of a plugin's command may have plugins too, as that of `completion` has for `--install`.
    const isOwn = (one: Table): boolean => one === table || (one.branch?.kind === 'plugin' && addsOption(one, name));
    const frame = parse.frames.findLast((one) => isOwn(one.table));
    return frame && valueAt(placesIn(frame, name, kind), kind === 'flag');
  });
}

/**
 * At run time, a subcommand's own parameter of that name counts too, since it has taken the spelling: `app rm --yes`
 * says yes to the plugin, though `rm` declares `--yes` itself. The last that was given wins, else the deepest default.
 */
export function pluginValues({ frames }: Parse): PluginValues {
  return readerOf((name, kind) => {
    const first = frames.findIndex(({ table }) => addsOption(table, name));
    if (first < 0) return undefined;
    // Of the commands above the plugin's own, only the global options could be meant for it.
    const places = frames.flatMap((frame, at) =>
      placesIn(frame, name, kind).filter(({ parameter }) => at >= first || parameter.settings.global),
    );
    return valueAt(places, true);
  });
}

/** `skipped` is how many words come before those that the plugin sees. */
export function pluginContext(parse: Parse, table: Table, skipped = 0): PluginContext {
  const { cwd, env, stdin, canWait } = parse;
  return {
    ...valuesWhileReading(parse, table),
    cwd,
    env,
    stdin,
    canWait,
    messages: table.messages,
    command: table.Class,
    program: parse.programOf(table),
    parse,
    table,
    warn: (message) => parse.warn(printable(message)),
    report(problem): void {
      if (problem.code === 'invalid-source' || problem.code === 'limit-exceeded') parse.notes.inputIncomplete = true;
      const index = problem.index === undefined ? undefined : problem.index + skipped;
      parse.report({ ...problem, index, fromPlugin: true });
    },
  };
}
