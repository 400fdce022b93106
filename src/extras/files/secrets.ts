// A file is read before anyone knows which of its words are secret, so messages about it must err towards hiding.
import { closest, type Parameter, type Table } from '../../core/internal.js';
import type { CommandClass, PluginContext } from '../../index.js';

interface Secrets {
  readonly parameters: Parameter[];
  /** Whether some command is lazy, and so may have secrets that cannot be seen. */
  unseen: boolean;
}

/** The secrets of a plugin's command and of all below it. This compiles them all, so it is for failures only. */
function secretsOf(context: PluginContext): Secrets {
  const top = context.table as Table;
  const secrets: Secrets = { parameters: top.globals.filter(({ settings }) => settings.secret), unseen: false };
  const visited = new Set<CommandClass>();
  const visit = (table: Table): void => {
    visited.add(table.Class);
    secrets.parameters.push(...table.parameters.filter(({ settings }) => settings.secret));
    for (const branch of table.branches) {
      if (!branch.Class) secrets.unseen = true;
      else if (!visited.has(branch.Class)) visit(context.compile(branch) as Table);
    }
  };
  visit(top);
  return secrets;
}

/** Whether a file of settings for this command could hold a secret. */
export function mayHoldSecrets(context: PluginContext): boolean {
  const { parameters, unseen } = secretsOf(context);
  return unseen || parameters.length > 0;
}

/** Whether a word names the option, if only in a cluster, abbreviated or misspelt. */
function resembles(word: string, { spellings }: Parameter): boolean {
  return spellings.some(({ text, short, prefix }) =>
    short ? word.startsWith(prefix) && word.endsWith(text.slice(1)) : closest(word, [text]).length,
  );
}

/** Whether the word that follows these could be a secret. */
export function mayPrecedeSecret(before: readonly string[], context: PluginContext): boolean {
  const { parameters, unseen } = secretsOf(context);
  const takesIt = (secret: Parameter): boolean =>
    secret.kind === 'argument' || before.slice(-secret.max).some((word) => resembles(word, secret));
  return parameters.some(takesIt) || (unseen && !!before.at(-1)?.startsWith('-'));
}
