import type { ArgumentSettings } from '../decorators/argument.js';
import type { CommandSettings } from '../decorators/command.js';
import type { FlagSettings } from '../decorators/flag.js';
import type { GroupSettings } from '../decorators/group.js';
import type { Theme } from '../decorators/help-page.js';
import type { OptionSettings } from '../decorators/option.js';
import type {
  ListingSettings,
  NameSettings,
  ParameterSettings,
  ValueSettings,
} from '../decorators/parameter-settings.js';
import type { RestSettings } from '../decorators/rest.js';
import type { SubcommandSettings } from '../decorators/subcommand.js';
import { closest } from '../errors/suggest.js';
import type { Complain } from './table.js';

/**
 * For each setting, the kinds of value that it takes, as `kindOf` names them; or a list of its exact values.
 * It is keyed by a decorator's settings, so that one which the compiler has not been taught does not compile.
 */
type Known<Settings> = { readonly [Name in keyof Settings]-?: string | readonly string[] };

const TEXT = 'string';
const SWITCH = 'boolean';
const SWITCH_OR_TEXT = 'boolean or string';
const LIST = 'array';
const CALLBACK = 'function';
const RECORD = 'object';

const listing: Known<ListingSettings> = {
  description: TEXT,
  details: TEXT,
  section: TEXT,
  hidden: SWITCH,
  deprecated: SWITCH_OR_TEXT,
};
const parameter: Known<ParameterSettings> = {
  ...listing,
  env: 'string, array or boolean',
  defaultText: TEXT,
  required: SWITCH,
  requires: 'array or object',
  excludes: LIST,
  validate: CALLBACK,
  action: CALLBACK,
  ignoreCase: SWITCH,
};
const named: Known<ParameterSettings & NameSettings & Pick<FlagSettings, 'negatable'>> = {
  ...parameter,
  long: 'string or boolean',
  short: TEXT,
  aliases: LIST,
  deprecatedAliases: LIST,
  negatable: SWITCH_OR_TEXT,
  global: SWITCH,
  once: SWITCH,
  stops: SWITCH,
};
const valued: Known<ValueSettings> = {
  type: 'function or object',
  nargs: 'number, string or array',
  choices: 'array or object',
  match: 'function or RegExp',
  valueName: 'string or array',
  dashValues: SWITCH,
  secret: SWITCH,
  complete: 'string, array or function',
};

/** The settings that a subcommand inherits as they are. */
export const INHERITED = {
  style: ['gnu', 'single-dash', 'words', 'posix'],
  assign: TEXT,
  optionsFirst: SWITCH,
  abbreviate: SWITCH,
  ignoreCase: SWITCH,
  cluster: ['letters', 'flags', 'any', 'none'],
  autoShort: SWITCH,
  helpNames: LIST,
  envPrefix: TEXT,
  envPath: SWITCH,
} satisfies Partial<Known<CommandSettings>>;

/** The settings of each decorator, and those that nest in one. */
interface SettingsOf {
  Flag: FlagSettings;
  Option: OptionSettings;
  Argument: ArgumentSettings;
  Rest: RestSettings;
  Subcommand: SubcommandSettings & { load?: unknown };
  Group: GroupSettings;
  Command: CommandSettings;
  theme: Theme;
}

export const KNOWN: { readonly [Name in keyof SettingsOf]: Known<SettingsOf[Name]> } = {
  Flag: { ...named, count: SWITCH },
  Option: {
    ...named,
    ...valued,
    multiple: SWITCH_OR_TEXT,
    separator: TEXT,
    map: SWITCH,
    bare: '',
    attached: SWITCH,
    digits: SWITCH,
  },
  Argument: { ...parameter, ...valued },
  Rest: { afterDashes: SWITCH, description: TEXT, details: TEXT, valueName: TEXT, hidden: SWITCH },
  Subcommand: { ...listing, name: TEXT, aliases: LIST, deprecatedAliases: LIST, default: SWITCH, load: CALLBACK },
  Group: { prefix: TEXT, section: TEXT, optional: SWITCH },
  Command: {
    ...INHERITED,
    name: TEXT,
    version: TEXT,
    description: TEXT,
    details: TEXT,
    usage: 'string or array',
    examples: LIST,
    sections: RECORD,
    help: 'string or function',
    theme: RECORD,
    versionNames: LIST,
    rules: LIST,
    subcommandRequired: SWITCH,
    bareCluster: SWITCH,
    effect: ['read', 'write', 'destructive'],
    plugins: LIST,
    messages: RECORD,
    shortcuts: RECORD,
  },
  theme: {
    heading: CALLBACK,
    name: CALLBACK,
    value: CALLBACK,
    mark: CALLBACK,
    error: CALLBACK,
    warning: CALLBACK,
    hint: CALLBACK,
  },
};

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return LIST;
  return value instanceof RegExp ? 'RegExp' : value === null ? 'null' : typeof value;
}

/** How a mistake ends if a name is near one that is known. */
export function nearest(name: string, known: Iterable<string>): string {
  const [guess] = closest(name, known);
  return guess ? `; did you mean '${guess}'?` : '';
}

/** The sound settings among those given. Each other one is a mistake, and is left out so that it causes no more. */
export function soundSettings<T extends object>(owner: keyof SettingsOf, given: unknown, complain: Complain): T {
  const sound: Record<string, unknown> = {};
  const known: Known<Record<string, unknown>> = KNOWN[owner];
  const title = owner === 'theme' ? "'theme'" : `@${owner}`;
  if (kindOf(given ?? {}) !== RECORD) complain(`${title} takes an object of settings`);
  else {
    for (const [name, value] of Object.entries(given ?? {})) {
      const takes = known[name]!;
      const byKind = typeof takes === 'string';
      if (!Object.hasOwn(known, name)) {
        const isValue = name === 'default' && ('count' in known || 'nargs' in known);
        const cure = isValue ? "; a default is the field's initialiser" : nearest(name, Object.keys(known));
        complain(`${title} has no setting '${name}'${cure}`);
      } else if (value === undefined) continue;
      else if (!takes || takes.includes(byKind ? kindOf(value) : (value as string))) sound[name] = value;
      else {
        const example = name === 'type' ? ', such as Number with no quotes' : '';
        complain(`'${name}' must be ${byKind ? `of type ${takes}` : `one of ${takes.join(', ')}`}${example}`);
      }
    }
  }
  return sound as T;
}
