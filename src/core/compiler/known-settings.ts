import type { DecoratorName } from '../decorators/protocol.js';
import { closest } from '../errors/suggest.js';
import type { Complain } from './table.js';

/** For each setting, the kinds of value that it takes, as `kindOf` names them; or a list of its exact values. */
type Known = Readonly<Record<string, string | readonly string[]>>;

const TEXT = 'string';
const SWITCH = 'boolean';
const LIST = 'array';
const CALLBACK = 'function';
const RECORD = 'object';

const listing: Known = { description: TEXT, section: TEXT, hidden: SWITCH, deprecated: 'boolean or string' };
const parameter: Known = {
  ...listing,
  env: 'string or boolean',
  required: SWITCH,
  requires: 'array or object',
  excludes: LIST,
  validate: CALLBACK,
  action: CALLBACK,
  ignoreCase: SWITCH,
};
const named: Known = {
  long: 'string or boolean',
  short: TEXT,
  aliases: LIST,
  global: SWITCH,
  once: SWITCH,
  stops: SWITCH,
};
const valued: Known = {
  type: 'function or object',
  nargs: 'number, string or array',
  choices: 'array or object',
  match: 'function or RegExp',
  valueName: 'string or array',
  dashValues: SWITCH,
  secret: SWITCH,
  complete: 'string, array or function',
};

/** The settings that a subcommand inherits. */
export const INHERITED: Known = {
  style: ['gnu', 'single-dash', 'words', 'posix'],
  assign: TEXT,
  optionsFirst: SWITCH,
  abbreviate: SWITCH,
  ignoreCase: SWITCH,
  cluster: ['letters', 'flags', 'any', 'none'],
  autoShort: SWITCH,
  helpNames: LIST,
  envPrefix: TEXT,
};

export const KNOWN: Readonly<Record<DecoratorName, readonly Known[]>> = {
  Flag: [parameter, named, { negatable: 'boolean or string', count: SWITCH }],
  Option: [parameter, named, valued, { multiple: SWITCH, separator: TEXT, map: SWITCH, bare: '', attached: SWITCH }],
  Argument: [parameter, valued],
  Rest: [{ afterDashes: SWITCH, description: TEXT, valueName: TEXT, hidden: SWITCH }],
  Subcommand: [listing, { name: TEXT, aliases: LIST, default: SWITCH, load: CALLBACK }],
  Group: [{ prefix: TEXT, section: TEXT }],
  Chain: [],
  Command: [
    INHERITED,
    {
      name: TEXT,
      version: TEXT,
      description: TEXT,
      usage: 'string or array',
      examples: LIST,
      sections: RECORD,
      help: 'string or function',
      versionNames: LIST,
      rules: LIST,
      subcommandRequired: SWITCH,
      effect: ['read', 'write', 'destructive'],
      plugins: LIST,
      messages: RECORD,
      shortcuts: RECORD,
    },
  ],
};

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return LIST;
  return value instanceof RegExp ? 'RegExp' : value === null ? 'null' : typeof value;
}

/** The sound settings among those given. Each other one is a mistake, and is left out so that it causes no more. */
export function soundSettings<T extends object>(decorator: DecoratorName, given: unknown, complain: Complain): T {
  const sound: Record<string, unknown> = {};
  const groups = KNOWN[decorator];
  if (kindOf(given ?? {}) !== RECORD) complain(`@${decorator} takes an object of settings`);
  else {
    for (const [name, value] of Object.entries(given ?? {})) {
      const takes = groups.find((group) => Object.hasOwn(group, name))?.[name];
      if (takes === undefined) {
        const [guess] = closest(name, groups.flatMap(Object.keys));
        complain(`@${decorator} has no setting '${name}'${guess ? `; did you mean '${guess}'?` : ''}`);
      } else if (value === undefined) continue;
      else if (!takes || takes.includes(typeof takes === 'string' ? kindOf(value) : (value as string)))
        sound[name] = value;
      else
        complain(`'${name}' must be ${typeof takes === 'string' ? `of type ${takes}` : `one of ${takes.join(', ')}`}`);
    }
  }
  return sound as T;
}
