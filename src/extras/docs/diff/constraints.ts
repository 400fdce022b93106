// What the commands of a line ask of its parameters, as formulas.
import { english } from '../../../core/internal.js';
import type { ManifestCondition, ManifestParameter, ManifestRule } from '../manifest/format.js';
import { groupBy } from './group-by.js';
import { all, any, atMostOne, none, offOf, type Formula } from './logic.js';
import type { Scope } from './scope.js';

export interface Constraint {
  readonly formula: Formula;
  /** What to say if it is new. */
  readonly text: string;
}

/** What each command of a line says of a parameter. A shared one is known by its origin. */
interface Ties {
  readonly rivals: ReadonlyMap<ManifestParameter, readonly (readonly ManifestParameter[])[]>;
  readonly needs: ReadonlyMap<ManifestParameter, readonly (readonly [ManifestParameter, Formula])[]>;
}

const RULES: Record<ManifestRule['rule'], (of: readonly ManifestParameter[]) => Formula> = {
  atMostOne,
  exactlyOne: (of) => all([any(of), atMostOne(of)]),
  atLeastOne: any,
  allOrNone: (of) => any([all(of), none(of)]),
};

const TESTS = { anyOf: any, allOf: all, not: none };

function inWords(condition: ManifestCondition, labelOf: (field: string) => string, nested = false): string {
  if (typeof condition === 'string') return labelOf(condition);
  const { test, of } = condition;
  const parts = of.map((part) => inWords(part, labelOf, nested || of.length > 1 || test === 'not'));
  const text = (test === 'allOf' ? english.and : english.or)(parts);
  return test === 'not' ? english.not(text) : nested && of.length > 1 ? `(${text})` : text;
}

function named(scope: Scope, fields: readonly string[]): ManifestParameter[] {
  return [...new Set(fields.map((field) => scope.origin(scope.fields.get(field)!)))];
}

function resolve(scope: Scope, condition: ManifestCondition): Formula {
  if (typeof condition === 'string') return named(scope, [condition])[0]!;
  return TESTS[condition.test](condition.of.map((part) => resolve(scope, part)));
}

function labels(of: readonly ManifestParameter[]): string[] {
  return of.map(({ label }) => label);
}

/** It is given, or is turned off where that says more than leaving it out would. */
function stated(parameter: ManifestParameter): Formula {
  const says = parameter.negations ?? (parameter.kind === 'flag' && parameter.default);
  return says ? any([parameter, offOf(parameter)]) : parameter;
}

function used(scope: Scope, group: readonly string[]): Formula {
  return any(named(scope, group).map(stated));
}

/** Makes a constraint hold only on lines that use a group. */
function inGroup(scope: Scope, group: readonly string[] | undefined, { formula, text }: Constraint): Constraint {
  if (!group) return { formula, text };
  const members = english.or(labels(named(scope, group)));
  return { formula: any([none([used(scope, group)]), formula]), text: `with ${members}, ${text}` };
}

function tiesOf(scopes: readonly Scope[]): Ties {
  const clashes = scopes.flatMap((scope) => {
    const { parameters, rules } = scope.command;
    const pairs = parameters.flatMap(({ field, excludes = [] }) => excludes.map((rival) => [field, rival]));
    const sets = rules.flatMap(({ rule, of }) => (rule === 'atMostOne' || rule === 'exactlyOne' ? [of] : []));
    return [...pairs, ...sets].map((fields) => named(scope, fields));
  });
  const needs = scopes.flatMap((scope) =>
    scope.command.parameters.flatMap((one) =>
      one.requires === undefined ? [] : [[scope.origin(one), resolve(scope, one.requires)] as const],
    ),
  );
  return { rivals: groupBy(clashes, (set) => set), needs: groupBy(needs, ([parameter]) => [parameter]) };
}

/** A required parameter is excused when one that cannot go with it is given. */
function owed(parameter: ManifestParameter, ties: Ties): Constraint {
  const rivals = [...new Set(ties.rivals.get(parameter)?.flat())].filter((rival) => rival !== parameter);
  const unless = rivals.length ? ` unless ${english.or(labels(rivals))} is given` : '';
  return { formula: any([stated(parameter), ...rivals]), text: `${parameter.label} is now required${unless}` };
}

function* ofParameters(scope: Scope, ties: Ties): Generator<Constraint> {
  for (const own of scope.command.parameters) {
    const { label, required, requires, excludes = [] } = own;
    const parameter = scope.origin(own);
    if (required && (parameter === own || !parameter.required)) yield owed(parameter, ties);
    if (requires !== undefined) {
      // It is enough that one of the commands that share it meets its own reading of the condition.
      const readings = ties.needs.get(parameter)!.map(([, formula]) => formula);
      const needs = inWords(requires, (name) => scope.fields.get(name)!.label);
      yield { formula: any([none([parameter]), ...readings]), text: `${label} now requires ${needs}` };
    }
    for (const rival of named(scope, excludes)) {
      yield { formula: atMostOne([parameter, rival]), text: `${label} can no longer be used with ${rival.label}` };
    }
  }
}

function* ofGroups(scope: Scope, ties: Ties): Generator<Constraint> {
  for (const { alternatives, optional, within } of scope.command.groups ?? []) {
    const uses = alternatives.map(({ of }) => used(scope, of));
    const sides = alternatives.map(({ of }) => labels(named(scope, of)));
    const names = sides.map((side) => (side.length > 1 ? `(${side.join(', ')})` : side.join())).join(', ');
    const rule = optional ? 'atMostOne' : 'exactlyOne';
    const formula = optional ? atMostOne(uses) : all([any(uses), atMostOne(uses)]);
    yield inGroup(scope, within, { formula, text: `a line must now have ${english[rule](names)}` });
    for (const { of, required } of alternatives) {
      for (const parameter of named(scope, required)) yield inGroup(scope, of, owed(parameter, ties));
    }
  }
}

/** The constraints of each of the commands of a line. */
export function constraintsOf(scopes: readonly Scope[]): Constraint[][] {
  const ties = tiesOf(scopes);
  return scopes.map((scope) => [
    ...ofParameters(scope, ties),
    ...scope.command.rules.map(({ rule, of, within }) => {
      const members = named(scope, of);
      const text = `a line must now have ${english[rule](labels(members).join(', '))}`;
      // The other two rules hold whether or not their group is used, since they may name globals.
      const group = rule === 'exactlyOne' || rule === 'atLeastOne' ? within : undefined;
      const { formula, text: told } = inGroup(scope, group, { formula: RULES[rule](members), text });
      return { formula: group && rule === 'exactlyOne' ? all([formula, atMostOne(members)]) : formula, text: told };
    }),
    ...ofGroups(scope, ties),
  ]);
}
