// Definitions that compile, and that a program may have on purpose, but that are more likely slips. `check` warns of them.
import { className, rootOf, type Table } from '../../core/internal.js';

/**
 * With `class App extends Shared` and `class Push extends Shared`, an option of `Shared` that is not global is two
 * options. `app --store x push` then fills the field of `App`, and `Push` runs with its default.
 */
function* unsharedOptions(table: Table): Iterable<string> {
  const parent = table.branch?.owner;
  for (const { declaration, field, label, kind, settings } of table.parameters) {
    if (!parent || !declaration || settings.global || (kind !== 'flag' && kind !== 'option')) continue;
    if (!parent.parameters.some((outer) => outer.declaration === declaration && outer.label === label)) continue;
    yield (
      `${className(parent.Class)}.${field}: a subcommand has this field too, but does not get the ${label} that is typed before ` +
      "its name; add 'global: true' to share the value"
    );
  }
}

function* pluginSlips(table: Table): Iterable<string> {
  const owner = className(table.Class);
  const seen = new Set<string>();
  for (const plugin of new Set(table.plugins)) {
    for (const name of Object.keys(plugin.options ?? {})) {
      if (name.startsWith('-')) yield `${owner}: write the plugin's option '${name}' without its leading dashes`;
      if (seen.has(name))
        yield `${owner}: two plugins add the option '${name}', and only the first one's settings count`;
      seen.add(name);
    }
    for (const name of Object.keys(plugin.commands ?? {})) {
      const isAtRoot = rootOf(table).plugins.some(({ commands }) => commands?.[name]);
      if (!isAtRoot) yield `${owner}: the plugin's command '${name}' works only if the plugin is on the root command`;
    }
    for (const hook of ['beforeRun', 'afterRun']) {
      if (hook in plugin) yield `${owner}: a plugin's ${hook}() is never called; use aroundRun()`;
    }
  }
}

/** `hasAllCommands` is false if `check` had to skip a command, which might be the destructive one. */
export function* findDoubts(tables: readonly Table[], hasAllCommands: boolean): Iterable<string> {
  for (const table of tables) {
    yield* unsharedOptions(table);
    yield* pluginSlips(table);
  }
  const asks = tables.some(({ plugins }) => plugins.some(({ name }) => name === 'confirm'));
  if (asks && hasAllCommands && !tables.some(({ settings }) => settings.effect === 'destructive')) {
    yield "confirm() never asks, because no command has effect: 'destructive'";
  }
}
