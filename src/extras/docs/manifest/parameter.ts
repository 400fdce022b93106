// One compiled parameter, as a manifest stores it.
import {
  defaultText,
  showValue,
  type Parameter,
  type Range,
  type Requirement,
  type Spelling,
} from '../../../core/internal.js';
import type { ManifestCondition, ManifestParameter, ManifestRange } from './format.js';

/** Leaves out the keys that say nothing, so that the object is just what its JSON reads back as. */
export function compact<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined && value !== false)) as T;
}

function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length ? items : undefined;
}

function conditionOf(requirement: Requirement): ManifestCondition {
  return 'test' in requirement ? { test: requirement.test, of: requirement.of.map(conditionOf) } : requirement.field;
}

function rangeOf({ min, max, above, below }: Range = {}): ManifestRange | undefined {
  // JSON has neither infinity nor -0, which adding 0 turns into 0.
  const bound = (value: number | undefined): number | undefined => (Number.isFinite(value) ? value! + 0 : undefined);
  const range = compact({ min: bound(min), max: bound(max), above: bound(above), below: bound(below) });
  return Object.keys(range).length ? range : undefined;
}

function collectOf({ kind, collect }: Parameter): ManifestParameter['collect'] {
  if (collect === 'last' || kind === 'argument') return undefined;
  return collect === 'each' || collect === 'flat' ? 'list' : collect;
}

/** Help is silent on empty text and on a negatable flag that starts off, but both differ from having no default. */
function defaultOf(parameter: Parameter): string | undefined {
  const { initial, required, settings } = parameter;
  const isUnshown = !required && !settings.secret && (initial === '' || (initial === false && !!settings.negatable));
  return isUnshown ? String(initial) : defaultText(parameter);
}

export function describeParameter(parameter: Parameter): ManifestParameter {
  const { settings, type, choices, min, max, requires } = parameter;
  const { secret, match, bare } = settings;
  const written = (role: Spelling['role']): string[] =>
    parameter.spellings.filter((spelling) => spelling.role === role).map(({ text }) => text);
  return compact<ManifestParameter>({
    kind: parameter.kind,
    field: parameter.field,
    label: parameter.label,
    description: settings.description,
    spellings: written('parameter'),
    negations: unlessEmpty(written('negation')),
    type: type.name ?? 'custom',
    range: rangeOf(type.range),
    choices: choices && !secret ? [...choices.keys()] : undefined,
    match: match && (typeof match === 'function' ? 'custom' : String(match)),
    nargs: [min, max === Infinity ? null : max],
    collect: collectOf(parameter),
    separator: settings.separator,
    default: defaultOf(parameter),
    bare: secret ? undefined : showValue(parameter, bare),
    env: parameter.env,
    required: parameter.required,
    requires: requires && conditionOf(requires),
    excludes: unlessEmpty(parameter.excludes.map(({ field }) => field)),
    validated: !!settings.validate,
    global: settings.global,
    once: settings.once,
    stops: parameter.stops,
    attached: parameter.attached,
    dashValues: parameter.dashValues,
    ignoreCase: parameter.ignoreCase,
    afterDashes: settings.afterDashes,
    secret,
    hidden: settings.hidden,
    deprecated: settings.deprecated,
  });
}
