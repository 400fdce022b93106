// The rules and the groups of a command, as a manifest stores them.
import type { Gate, Holder, Table } from '../../../core/internal.js';
import type { ManifestAlternative, ManifestGroup, ManifestRule } from './format.js';
import { fieldOf } from './parameter.js';
import { compact } from './record.js';

export function rulesOf({ rules }: Table): ManifestRule[] {
  return rules.map(({ rule, of, gate }) => compact({ rule, of: of.map(fieldOf), within: gate?.map(fieldOf) }));
}

/** `validated` are the holders that have a `validate()` method. */
export function groupsOf({ holders, unions }: Table, validated: readonly Holder[]): ManifestGroup[] {
  const describe = (gate: Gate): ManifestAlternative =>
    compact({
      of: gate.map(fieldOf),
      required: gate.filter((member) => member.required && member.gate === gate).map(fieldOf),
      validated: validated.some((holder) => holder.gate === gate),
    });
  return holders.flatMap(({ optional, gate, path, parent }) => {
    const union = unions.find(({ alternatives }) => alternatives.includes(gate!));
    if (!optional || (union && union.alternatives[0] !== gate)) return [];
    return compact({
      field: path.slice(0, -1),
      optional: union?.optional ?? true,
      alternatives: (union?.alternatives ?? [gate!]).map(describe),
      within: holders[parent]!.gate?.map(fieldOf),
    });
  });
}
