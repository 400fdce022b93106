// A rule breaks callers if some line that met all the earlier rules does not meet it.
import type { ManifestParameter } from '../manifest/format.js';
import type { Comparison } from './comparison.js';
import { constraintsOf } from './constraints.js';
import { groupBy } from './group-by.js';
import { any, implications, offOf, substitute, type Formula, type Variable } from './logic.js';
import type { Scope } from './scope.js';

/** All the commands whose rules hold for a line that ends in this one. */
function governing({ chain, line, command }: Scope): readonly Scope[] {
  return command.kind === 'plugin' ? line : [...chain.slice(0, -1), ...line];
}

/** Tells a variable in the earlier manifest's terms. A parameter that is new has no forebear, and no earlier line gives it. */
function inEarlierTerms({ before, after, heirs }: Comparison): (variable: Variable) => Formula {
  const byHeir = groupBy(heirs.keys(), (parameter) => [after.origin(heirs.get(parameter)!)]);
  const forebears = (parameter: ManifestParameter): ManifestParameter[] => [
    ...new Set(byHeir.get(parameter)?.map((one) => before.origin(one))),
  ];
  const canBeOff = ({ kind, negations }: ManifestParameter): boolean => kind === 'flag' || !!negations;
  return (variable) => {
    const found = 'off' in variable ? forebears(variable.off).filter(canBeOff).map(offOf) : forebears(variable);
    return found.length === 1 ? found[0]! : any(found);
  };
}

/** The parameters whose use runs the `validate()` of a group that may go unused. */
function validatedIn({ command, fields }: Scope): ManifestParameter[] {
  const alternatives = command.groups?.flatMap((group) => group.alternatives) ?? [];
  return alternatives.flatMap(({ of, validated }) => (validated ? of.map((field) => fields.get(field)!) : []));
}

function compareGroupChecks({ before, after, report, heirs }: Comparison): void {
  const [was, is] = [new Set(validatedIn(before)), new Set(validatedIn(after))];
  const caught = before.command.parameters.find((one) => !was.has(one) && is.has(heirs.get(one)!));
  if (caught && !before.command.validated) report.add(before, [true, `${caught.label} has a new validate() check`]);
}

export function compareRules(comparison: Comparison): void {
  const { before, after, report } = comparison;
  compareGroupChecks(comparison);
  // No line ends here. The rules are judged in the subcommands, from where an option may have moved up.
  if (before.command.commandRequired ?? before.fallback) return;
  const [was, is] = [governing(before), governing(after)];
  const follows = implications(constraintsOf(was).flatMap((some) => some.map(({ formula }) => formula)));
  const translate = inEarlierTerms(comparison);
  for (const [depth, constraints] of constraintsOf(is).entries()) {
    for (const { formula, text } of constraints) {
      const isBroken = !follows(substitute(formula, translate));
      if (isBroken && report.isFirst(is[depth]!.command, text)) report.add(was[depth] ?? before, [true, text]);
    }
  }
}
