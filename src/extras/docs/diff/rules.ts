// A rule breaks callers if some line that met all the earlier rules does not meet it.
import { english } from '../../../core/internal.js';
import type { Comparison } from './comparison.js';
import { groupBy } from './group-by.js';
import { all, any, atMostOne, implications, none, substitute, type Formula } from './logic.js';
import type { Scope } from './scope.js';
import type { ManifestCommand, ManifestCondition, ManifestParameter, ManifestRule } from '../manifest/format.js';

interface Constraint {
  readonly formula: Formula;
  /** What to say if it is new. */
  readonly text: string;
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

function* constraintsOf({ parameters, rules }: ManifestCommand): Generator<Constraint> {
  const byField = new Map(parameters.map((parameter) => [parameter.field, parameter]));
  const named = (fields: readonly string[]): ManifestParameter[] =>
    [...new Set(fields)].map((field) => byField.get(field)!);
  const resolve = (condition: ManifestCondition): Formula =>
    typeof condition === 'string' ? byField.get(condition)! : TESTS[condition.test](condition.of.map(resolve));
  const exclusive = rules.filter(({ rule }) => rule === 'atMostOne' || rule === 'exactlyOne');
  const [excluders, rulesOf] = [groupBy(parameters, (one) => one.excludes ?? []), groupBy(exclusive, ({ of }) => of)];

  for (const parameter of parameters) {
    const { field, label, required, requires, excludes = [] } = parameter;
    if (required) {
      // A required parameter is excused when one that cannot go with it is given.
      const rivals = named([
        ...excludes,
        ...(excluders.get(field) ?? []).map((other) => other.field),
        ...(rulesOf.get(field) ?? []).flatMap(({ of }) => of),
      ]).filter((rival) => rival !== parameter);
      const unless = rivals.length ? ` unless ${english.or(rivals.map((rival) => rival.label))} is given` : '';
      yield { formula: any([parameter, ...rivals]), text: `${label} is now required${unless}` };
    }
    if (requires !== undefined) {
      const needs = inWords(requires, (name) => byField.get(name)!.label);
      yield { formula: any([none([parameter]), resolve(requires)]), text: `${label} now requires ${needs}` };
    }
    for (const rival of named(excludes)) {
      yield { formula: atMostOne([parameter, rival]), text: `${label} can no longer be used with ${rival.label}` };
    }
  }
  for (const { rule, of } of rules) {
    const labels = named(of).map(({ label }) => label);
    yield { formula: RULES[rule](named(of)), text: `a line must now have ${english[rule](labels.join(', '))}` };
  }
}

/** All the commands whose rules hold for a line that ends in this one. */
function governing({ chain, line, command }: Scope): readonly Scope[] {
  return command.kind === 'plugin' ? line : [...chain.slice(0, -1), ...line];
}

export function compareRules({ before, after, report, heirs }: Comparison): void {
  // No line ends here. The rules are judged in the subcommands, from where an option may have moved up.
  if (before.command.commandRequired ?? before.fallback) return;
  const earlier = governing(before).flatMap(({ command }) => [...constraintsOf(command)].map(({ formula }) => formula));
  const follows = implications(earlier);
  const byHeir = groupBy(heirs.keys(), (parameter) => [heirs.get(parameter)]);
  // A parameter that is new has no forebear, and no earlier line gives it.
  const forebears = (parameter: ManifestParameter): Formula => {
    const found = byHeir.get(parameter) ?? [];
    return found.length === 1 ? found[0]! : any(found);
  };
  for (const [depth, scope] of governing(after).entries()) {
    for (const { formula, text } of constraintsOf(scope.command)) {
      const isBroken = !follows(substitute(formula, forebears));
      if (isBroken && report.isFirst(scope.command, text)) report.add(governing(before)[depth] ?? before, [true, text]);
    }
  }
}
