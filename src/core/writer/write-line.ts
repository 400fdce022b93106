// From a root instance to a whole command line.
import { branchTable, compile, tableOf } from '../compiler/compile.js';
import type { Branch, Table } from '../compiler/table.js';
import { readField, type CommandClass } from '../decorators/protocol.js';
import type { Host } from '../parser/parse.js';
import { cannotWrite, writeCommand } from './write-command.js';

function classOf(instance: object): CommandClass {
  return (Object.getPrototypeOf(instance) as { constructor: CommandClass }).constructor;
}

/** The subcommand, or the steps, that an instance holds. */
function chosenIn(table: Table, instance: object): [Branch, object][] {
  const subcommands = table.branches.flatMap((branch): [Branch, object][] => {
    const held = branch.kind === 'subcommand' && readField(branch.declaration!, instance);
    return held ? [[branch, held]] : [];
  });
  const steps = ((table.chain && (readField(table.chain, instance) as object[] | undefined)) ?? []).map(
    (step): [Branch, object] => {
      const candidates = table.branches.filter(({ kind, Class }) => kind === 'step' && step instanceof Class!);
      const branch = candidates.find(({ Class }) => Class === classOf(step)) ?? candidates[0];
      return branch
        ? [branch, step]
        : cannotWrite(table, table.chain!.field, 'it holds something that is none of its steps');
    },
  );
  if (subcommands.length + Math.min(steps.length, 1) > 1) {
    cannotWrite(table, subcommands[0]![0].declaration!.field, 'another command is set as well');
  }
  return [...subcommands, ...steps];
}

function writeFrom(table: Table, instance: object, host: Host, following?: Branch): string[] {
  const chosen = chosenIn(table, instance);
  const inner = chosen.flatMap(([branch, held], at) => {
    const factory = { create: host.create };
    // What a lazy command holds need not be the very class that `load` gives, so its table is not kept.
    const innerTable = branch.load ? compile(classOf(held), branch, factory) : branchTable(branch, factory);
    return writeFrom(innerTable, held, host, chosen[at + 1]?.[0]);
  });
  const next = chosen[0]?.[0] ?? following;
  let words: string[];
  try {
    words = writeCommand(table, instance, next, host).concat(inner);
  } catch (error) {
    // No name can follow `--` or an option that `stops`, but a default command with no words needs none.
    if (!next?.settings.default || inner.length) throw error;
    words = writeCommand(table, instance, undefined, host);
  }
  return table.plugins.reduceRight((line, plugin) => plugin.escape?.(line) ?? line, words);
}

export function writeLine(instance: object, host: Host): string[] {
  return writeFrom(tableOf(classOf(instance), { create: host.create }), instance, host);
}
