// Puts what a command's usage lines say of combinations on its fields, and reports what cannot be put there.
import type { Rule } from '../../../../index.js';
import type { Remark } from '../../text-lines.js';
import type { PageField } from '../command.js';
import type { Cut } from './branches.js';
import { knotsOf } from './combinations.js';
import type { Named } from './named.js';
import { COMMAND, constrain, type Constraints } from './rules.js';
import { all, atomsOf, has, mapAtoms, maybe, type Atom, type Node } from './tree.js';

export interface Related {
  readonly fields: PageField[];
  readonly rules: Rule[];
  readonly needsCommand: boolean;
}

/** A form with a field's name for each atom that has one here, and no other atoms. */
function projected({ before, command, after }: Cut, named: Named, options: readonly string[]): Node[] {
  const keyed = (atom: Atom): Node => {
    const text = named.fieldOf(atom);
    return text === undefined ? all([]) : { type: 'word', text };
  };
  const items = [
    ...before.map((item) => mapAtoms(item, keyed)),
    ...after.map((item) => mapAtoms(item, (atom) => (atom.type === 'option' ? keyed(atom) : all([])))),
  ].filter((item) => has(item, 'word'));
  const shown = new Set(atomsOf(all(items)).map(({ text }) => text));
  // `[options]` stands for those that its line does not show.
  const others = has(all([...before, ...after]), 'options') ? options.filter((field) => !shown.has(field)) : [];
  const words = others.map((text) => maybe({ type: 'word', text }));
  return [...items, ...words, ...(command ? [{ type: 'word' as const, text: COMMAND }] : [])];
}

/** Rules cannot look into a subcommand, so each way to use a command must go with each way to use those below it. */
function isEntangled(cuts: readonly Cut[], forms: readonly Node[][], named: Named): boolean {
  const isOwn = (atom: Atom): boolean => atom.type === 'option' && !!named.fieldOf(atom);
  const ways = new Map<string, Set<string>>();
  for (const [at, { command, after }] of cuts.entries()) {
    if (!command) continue;
    const below = after.filter((item) => !atomsOf(item).every(isOwn));
    if (below.some((item) => atomsOf(item).some(isOwn))) return true;
    const key = JSON.stringify([command, below]);
    const here = forms[at]!.map((item) => JSON.stringify(item));
    ways.set(key, (ways.get(key) ?? new Set<string>()).add(here.sort().join()));
  }
  return new Set(Array.from(ways.values(), (found) => [...found].sort().join())).size > 1;
}

export function relate(cuts: readonly Cut[], named: Named, limit: Remark): Related {
  const { line } = cuts[0]!;
  const mentioned = cuts.flatMap(({ before }) => atomsOf(all(before)).filter(({ type }) => type === 'option'));
  const options = [...new Set(mentioned.flatMap((atom) => named.fieldOf(atom) ?? []))];
  const forms = cuts.map((cut) => projected(cut, named, options));
  const found: Constraints = { required: new Set(), excludes: new Map(), requires: new Map(), rules: [] };
  const label = (key: string): string => (key === COMMAND ? 'a command' : named.labelOf(key));
  for (const knot of knotsOf(forms)) {
    const set = constrain(knot, found);
    if (set === true)
      limit(line, 'the usage has too many combinations to follow; the class may accept more than it shows');
    else if (set) {
      const absent = knot.keys.filter((key) => !set.includes(key)).map(label);
      if (absent.length > 4) absent.splice(3, Infinity, 'the others');
      const kind = [
        set.length && `with ${set.map(label).join(' and ')}`,
        absent.length && `without ${absent.join(' or ')}`,
      ];
      limit(line, `the class also accepts a line ${kind.filter(Boolean).join(' but ')}, which the usage does not show`);
    }
  }
  if (isEntangled(cuts, forms, named)) {
    limit(
      line,
      'what the usage shows before one of these commands is accepted before each of them, in any of its forms',
    );
  }
  const fields = named.fields.map((one) => {
    const { field, kind, settings } = one;
    if (kind === 'Rest') return one;
    const added = {
      required: kind !== 'Argument' && found.required.has(field) ? true : settings.required,
      requires: settings.requires ?? found.requires.get(field),
      excludes: settings.excludes ?? found.excludes.get(field),
    };
    return { ...one, settings: { ...settings, ...added } };
  });
  return { fields, rules: found.rules, needsCommand: cuts.every(({ command }) => command) };
}
