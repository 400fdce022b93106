// What the directives of a specification say, as settings.
import type { ParameterSettings } from '../../../core/internal.js';
import { DefinitionError, allOf, atMostOne, type CommandSettings } from '../../../index.js';
import type { Directive } from './blocks.js';
import { readCondition } from './condition.js';

/** Gives the field that a spelling or `<variable>` stands for. */
export type FieldOf = (name: string) => string;

const CLUSTERS = new Map<string, CommandSettings['cluster']>([
  ['any', 'any'],
  ['flags', 'flags'],
  ['singles', 'letters'],
  ['none', 'none'],
]);
const NEED_DEFINITION = ['required', 'ditto', 'undocumented', 'excludes', 'requires'];

export function has(directives: readonly Directive[], wanted: string): boolean {
  return directives.some(({ name }) => name === wanted);
}

function fieldsIn({ name, detail }: Directive, least: number, fieldOf: FieldOf): string[] {
  const names = detail.split(/,?\s+/).filter(Boolean);
  if (names.length < least)
    throw new DefinitionError([`[${name}] needs ${least > 1 ? 'two names' : 'a name'} or more`]);
  return names.map(fieldOf);
}

/** The rules that a parameter's own directives give it. */
export function parameterRules(directives: readonly Directive[], fieldOf: FieldOf): ParameterSettings {
  const named = (wanted: string): Directive[] => directives.filter(({ name }) => name === wanted);
  const conditions = named('requires').map(({ detail }) => readCondition(detail, fieldOf));
  return {
    required: has(directives, 'required'),
    ignoreCase: has(directives, 'nocase') || undefined,
    excludes: named('excludes').flatMap((directive) => fieldsIn(directive, 1, fieldOf)),
    requires: conditions.length > 1 ? allOf(...conditions) : conditions[0],
  };
}

/** Applies a directive to the whole command, if it is one that does. `isFree` says that it stands in no definition. */
export function applyToCommand(
  settings: CommandSettings,
  directive: Directive,
  isFree: boolean,
  fieldOf: FieldOf,
): void {
  const { name, detail } = directive;
  if (name === 'unclosed') throw new DefinitionError(["a directive has no closing ']'"]);
  if (isFree && NEED_DEFINITION.includes(name)) {
    throw new DefinitionError([`[${name}] belongs in a description, after a tab or two spaces`]);
  }
  if (name === 'nocase' && isFree) settings.ignoreCase = true;
  if (name === 'mutex') settings.rules = [...(settings.rules ?? []), atMostOne(...fieldsIn(directive, 2, fieldOf))];
  if (name !== 'cluster') return;
  if (!CLUSTERS.has(detail))
    throw new DefinitionError([`[cluster] takes any, flags, singles or none, not '${detail}'`]);
  settings.cluster = CLUSTERS.get(detail);
}
