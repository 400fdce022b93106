import { compareSettings, matchCommands } from './commands.js';
import { Report, type Change, type Comparison } from './comparison.js';
import { compareNames } from './names.js';
import { compareParameters } from './parameters.js';
import { compareRelations } from './relations.js';
import { compareRules } from './rules.js';
import { compareTools } from './tools.js';
import { Scope } from './scope.js';
import type { Manifest } from '../manifest/format.js';
import { openManifest } from '../manifest/open.js';

function compare(before: Scope, after: Scope, report: Report, heirs: Comparison['heirs']): void {
  // A recursive tree comes back to a pair that has been compared.
  if (!report.isFirst(before.command, after.command)) return;
  const comparison: Comparison = { before, after, report, heirs: new Map(heirs), commandHeirs: new Map() };
  matchCommands(comparison);
  compareSettings(comparison);
  compareParameters(comparison);
  compareNames(comparison);
  compareRules(comparison);
  compareRelations(comparison);
  compareTools(comparison);

  const enclosing = new Set(before.chain.flatMap(({ command }) => command.parameters));
  const inherited = new Map([...comparison.heirs].filter(([parameter]) => enclosing.has(parameter)));
  for (const command of before.commands) {
    const heir = comparison.commandHeirs.get(command);
    const parent = after.line.find(({ commands }) => commands.includes(heir!));
    if (parent) compare(new Scope(command, before), new Scope(heir!, parent), report, inherited);
  }
}

/**
 * Compares two manifests of a program, and returns the changes, with breaking changes first. A change is breaking if a
 * command line or an MCP tool call that worked before now fails or does something else. Reworded help is not reported.
 * Neither is a renamed field, unless a config file or a tool uses the field's name.
 *
 * @throws A `TypeError` if either value is not a manifest, or has an unknown format version.
 * @example
 * const changes = diff(JSON.parse(await readFile('cli.json', 'utf8')), await manifest(Ship));
 * expect(changes.filter((change) => change.breaking)).toEqual([]);
 */
export function diff(before: Manifest, after: Manifest): Change[] {
  const report = new Report();
  const was = new Scope(openManifest(before, "diff: 'before'").command);
  compare(was, new Scope(openManifest(after, "diff: 'after'").command), report, new Map());
  return report.changes.sort((a, b) => +b.breaking - +a.breaking);
}
