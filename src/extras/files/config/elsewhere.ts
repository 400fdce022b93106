// For a name that is unknown where it stands in a config file: the command whose name it is.
import { kebab, type Table } from '../../../core/internal.js';
import { DefinitionError } from '../../../index.js';
import type { ConfigSource } from './source.js';
import { targetsByKey } from './targets.js';

/** Each command that is looked at is compiled, and a program may have hundreds. */
const MOST_COMMANDS = 100;

/** The path, from the top of the file, of the nearest listed command that passes the test. */
export function findCommandWith(source: ConfigSource, test: (table: Table) => boolean): string[] | undefined {
  const tables = [source.top];
  // The loop also visits the tables that are added during it.
  for (const table of tables) {
    if (table !== source.top && test(table)) return table.path.slice(source.top.depth);
    for (const branch of table.branches) {
      if (branch.kind !== 'subcommand' || branch.settings.hidden || tables.length > MOST_COMMANDS) continue;
      try {
        const inner = source.open(branch);
        if (inner) tables.push(inner);
      } catch (error) {
        // A mistake in a command that the line did not choose is for that command's users to meet.
        if (!(error instanceof DefinitionError)) throw error;
      }
    }
  }
  return undefined;
}

/** The command in whose part of the file a key belongs: `['list']` for the `limit` of `app list --limit`. */
export function homeOfKey(source: ConfigSource, key: string): string[] | undefined {
  const has = (table: Table): boolean =>
    !!targetsByKey(source, table, '')
      .get(kebab(key))
      ?.some(({ hidden }) => !hidden);
  return findCommandWith(source, has);
}

/** Whether a key names something that help lists and no file may set, such as the `--json` of a plugin. */
export function isUnsettable({ parameters, globals }: Table, key: string): boolean {
  return [...parameters, ...globals].some(({ declaration, name }) => !declaration && kebab(name) === kebab(key));
}
