// Adds the options and commands that a command's plugins bring.
import type { Description } from '../decorators/plugin.js';
import { addBranch } from './branches.js';
import { TOP, addParameter } from './parameter.js';
import type { Complain, Draft, Table } from './table.js';

export function addPlugins(table: Draft<Table>, complain: Complain): void {
  const text = (description: Description | undefined): string | undefined =>
    typeof description === 'function' ? description(table.messages) : description;
  for (const plugin of table.plugins) {
    if (!plugin || typeof plugin !== 'object') {
      return complain("'plugins' takes what a plugin function returns: configFile(), not configFile");
    }
    // The texts are getters, so that a run which prints none leaves the catalogues unmade.
    for (const [name, { command, hidden, description }] of Object.entries(plugin.commands ?? {})) {
      const settings = {
        hidden,
        get description() {
          return text(description);
        },
      };
      if (!table.commands.has(name)) addBranch(table, 'plugin', [name], command, undefined, settings);
    }
    for (const [name, given] of Object.entries(plugin.options ?? {})) {
      const settings = {
        ...given,
        get valueName() {
          return table.messages.valueName(given.valueName ?? name);
        },
        get description() {
          return text(given.description);
        },
        global: true,
      };
      if (!table.parameters.some(({ field }) => field === name))
        addParameter(table, TOP, name, undefined, settings, undefined, complain);
    }
  }
}
