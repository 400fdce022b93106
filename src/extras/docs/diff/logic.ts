// Rules as logic over which parameters are given, so that one rule written in two ways is no change.
import type { ManifestParameter } from '../manifest/format.js';
import { groupBy } from './group-by.js';

/** Holds if the number of its terms that hold lies between `min` and `max`. Every rule and condition is of this form. */
interface Count {
  readonly min: number;
  readonly max: number;
  readonly of: readonly Formula[];
}

/** Whether a parameter is given, or whether it is turned off. */
export type Variable = ManifestParameter | { readonly off: ManifestParameter };

export type Formula = Variable | Count;

const offs = new WeakMap<ManifestParameter, Variable>();

export function offOf(parameter: ManifestParameter): Variable {
  if (!offs.has(parameter)) offs.set(parameter, { off: parameter });
  return offs.get(parameter)!;
}

export const any = (of: readonly Formula[]): Formula => ({ min: 1, max: Infinity, of });
export const all = (of: readonly Formula[]): Formula => ({ min: of.length, max: Infinity, of });
export const none = (of: readonly Formula[]): Formula => ({ min: 0, max: 0, of });
export const atMostOne = (of: readonly Formula[]): Formula => ({ min: 0, max: 1, of });

/** The search below is exponential at worst. After looking at this many terms it gives up. */
const MOST_STEPS = 5_000_000;

/** Whether some choice of given parameters meets the formula. If the search gives up, it answers that one may. */
function canHold(formula: Formula): boolean {
  const given = new Map<Variable, boolean>();
  let steps = 0;

  /** The formula's truth, or a parameter that it still depends on. */
  function evaluate(part: Formula): boolean | Variable {
    steps++;
    if (!('of' in part)) return given.get(part) ?? part;
    const values = part.of.map(evaluate);
    const held = values.filter((value) => value === true).length;
    const open = values.filter((value) => typeof value === 'object');
    if (held > part.max || held + open.length < part.min) return false;
    return (held >= part.min && held + open.length <= part.max) || open[0]!;
  }

  function search(): boolean {
    const value = evaluate(formula);
    if (typeof value === 'boolean') return value;
    const found = steps > MOST_STEPS || [false, true].some((guess) => given.set(value, guess) && search());
    given.delete(value);
    return found;
  }

  return search();
}

function isAlike(one: Formula, other: Formula): boolean {
  if (!('of' in one && 'of' in other)) return one === other;
  const fits = one.min === other.min && one.max === other.max && one.of.length === other.of.length;
  return fits && one.of.every((term, at) => isAlike(term, other.of[at]!));
}

function parametersIn(formula: Formula): Variable[] {
  return 'of' in formula ? formula.of.flatMap(parametersIn) : [formula];
}

/** Tells whether every choice of given parameters that meets all the premises also meets a conclusion. */
export function implications(premises: readonly Formula[]): (conclusion: Formula) => boolean {
  const about = groupBy(premises, parametersIn);
  return (conclusion) => {
    const involved = new Set(parametersIn(conclusion));
    const [first] = involved;
    if (about.get(first!)?.some((premise) => isAlike(premise, conclusion))) return true;
    // A premise that no chain of parameters links to the conclusion has no bearing on it. The set grows as it is read.
    const linked = new Set<Formula>();
    for (const parameter of involved) {
      for (const premise of about.get(parameter) ?? []) {
        if (!linked.has(premise)) for (const other of parametersIn(premise)) involved.add(other);
        linked.add(premise);
      }
    }
    return !canHold(all([none([conclusion]), ...linked]));
  };
}

export function substitute(formula: Formula, replace: (parameter: Variable) => Formula): Formula {
  return 'of' in formula ? { ...formula, of: formula.of.map((term) => substitute(term, replace)) } : replace(formula);
}
