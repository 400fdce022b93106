// Resolves the field names in `requires`, `excludes` and `rules` to parameters.
import type { Condition, Rule } from '../decorators/rules.js';
import { closest } from '../errors/suggest.js';
import type { Complain, Draft, Parameter, Requirement, Table } from './table.js';

/** Finds parameters by their names within one holder. An unknown name is a mistake, and is left out. */
function lookUp(table: Table, path: string, names: readonly string[], complain: Complain): Parameter[] {
  return names.flatMap((name) => {
    const found = table.parameters.find(({ field }) => field === path + name);
    if (found) return found;
    const fields = table.parameters.map(({ field }) => field);
    const [guess] = closest(path + name, fields);
    complain(`no parameter has the field name '${name}'${guess ? `; did you mean '${guess}'?` : ''}`);
    return [];
  });
}

function oppose(one: Parameter, other: Parameter): void {
  if (one === other || one.rivals.includes(other)) return;
  (one as Draft<Parameter>).rivals.push(other);
  (other as Draft<Parameter>).rivals.push(one);
}

export function needsCheck({ required, requires, rivals, settings }: Parameter): boolean {
  return required || !!requires || rivals.length > 0 || !!settings.validate;
}

export function relate(table: Draft<Table>, parameter: Draft<Parameter>, complain: Complain): void {
  const { requires, excludes } = parameter.settings;
  const { path } = table.holders[parameter.holder]!;
  const resolve = ({ test, of }: Condition): Requirement => ({
    test,
    of: of.flatMap((term) =>
      (term as Condition | undefined)?.test
        ? resolve(term as Condition)
        : lookUp(table, path, [term as string], complain),
    ),
  });
  if (Array.isArray(requires)) parameter.requires = resolve({ test: 'allOf', of: requires });
  else if (requires && 'test' in requires) parameter.requires = resolve(requires);
  else if (requires) complain("'requires' takes a list of fields, or anyOf, allOf or not");
  if (excludes) {
    // One list of alternatives can serve each of its members, so a field may name itself.
    parameter.excludes = lookUp(table, path, excludes, complain).filter((rival) => rival !== parameter);
    for (const rival of parameter.excludes) oppose(parameter, rival);
  }
}

export function addRule(table: Draft<Table>, path: string, given: Partial<Rule>, complain: Complain): void {
  const { rule, of: names } = given;
  if (!rule || !names?.length)
    return complain("'rules' takes atMostOne, exactlyOne, atLeastOne or allOrNone of fields");
  const of = lookUp(table, path, names, complain);
  table.rules.push({ rule, of });
  if (rule === 'atMostOne' || rule === 'exactlyOne') for (const one of of) for (const other of of) oppose(one, other);
}
