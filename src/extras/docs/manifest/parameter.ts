// One compiled parameter, as a manifest stores it.
import {
  defaultText,
  showValue,
  type Parameter,
  type Range,
  type Requirement,
  type Spelling,
} from '../../../core/internal.js';
import type { ParameterSetting } from '../settings.js';
import type { ManifestCondition, ManifestParameter, ManifestRange } from './format.js';
import { compact, record, unlessEmpty, type Recorders } from './record.js';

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

function written({ spellings }: Parameter, role: Spelling['role']): string[] {
  return spellings.filter((spelling) => spelling.role === role).map(({ text }) => text);
}

const RECORDERS: Recorders<ParameterSetting, Parameter, ManifestParameter> = {
  valueName: ({ label }) => ({ label }),
  description: ({ settings: { description } }) => ({ description }),
  section: 'in the page',
  long: (parameter) => ({ spellings: written(parameter, 'parameter') }),
  short: 'with long',
  aliases: 'with long',
  negatable: (parameter) => ({ negations: unlessEmpty(written(parameter, 'negation')) }),
  type: ({ type }) => ({ type: type.name ?? 'custom', range: rangeOf(type.range) }),
  choices: ({ choices, settings }) => ({ choices: choices && !settings.secret ? [...choices.keys()] : undefined }),
  match: ({ settings: { match } }) => ({ match: match && (typeof match === 'function' ? 'custom' : String(match)) }),
  nargs: ({ min, max }) => ({ nargs: [min, max === Infinity ? null : max] }),
  multiple: (parameter) => ({ collect: collectOf(parameter) }),
  map: 'with multiple',
  count: 'with multiple',
  separator: ({ settings: { separator } }) => ({ separator }),
  initialiser: (parameter) => ({ default: defaultOf(parameter) }),
  bare: (parameter) => (parameter.settings.secret ? {} : { bare: showValue(parameter, parameter.settings.bare) }),
  env: ({ env }) => ({ env }),
  required: ({ required }) => ({ required }),
  requires: ({ requires }) => ({ requires: requires && conditionOf(requires) }),
  excludes: ({ excludes }) => ({ excludes: unlessEmpty(excludes.map(({ field }) => field)) }),
  validate: ({ settings }) => ({ validated: !!settings.validate }),
  global: ({ settings: { global } }) => ({ global }),
  once: ({ settings: { once } }) => ({ once }),
  stops: ({ stops }) => ({ stops }),
  attached: ({ attached }) => ({ attached }),
  dashValues: ({ dashValues }) => ({ dashValues }),
  ignoreCase: ({ ignoreCase }) => ({ ignoreCase }),
  afterDashes: ({ settings: { afterDashes } }) => ({ afterDashes }),
  secret: ({ settings: { secret } }) => ({ secret }),
  hidden: ({ settings: { hidden } }) => ({ hidden }),
  deprecated: ({ settings: { deprecated } }) => ({ deprecated }),
  action: 'code',
  complete: 'code',
};

export function describeParameter(parameter: Parameter): ManifestParameter {
  return record(RECORDERS, parameter, { kind: parameter.kind, field: parameter.field });
}
