// Adds the options and commands that a command's plugins bring.
import type { Description, Plugin, PluginOption } from '../decorators/plugin.js';
import { addBranch, isClass } from './branches.js';
import { TOP, addParameter } from './parameter.js';
import type { Branch, Complain, Draft, Table } from './table.js';
import { hasMethod } from './runnable.js';

/** Whether a plugin knows commands that the class does not declare, as `externalCommands()` does. */
export function findsExternalCommands(plugin: Plugin): boolean {
  return !!plugin.unknownCommand || !!plugin.listCommands;
}

export function rootOf(table: Table): Table {
  return table.branch ? rootOf(table.branch.owner) : table;
}

export function textOf(description: Description | undefined, { messages }: Table): string | undefined {
  return typeof description === 'function' ? description(messages) : description;
}

/** A plugin's command that responds to any words, as `echo -v x` would, must not lose `-v` to a global of the program. */
export function keepsAllWords({ branch, rest, parameters }: Table, instance: object): boolean {
  if (branch?.kind !== 'plugin' || !hasMethod(instance, 'respond')) return false;
  return !!rest || parameters.some(({ dashValues }) => dashValues);
}

function addCommands(table: Draft<Table>, plugin: Plugin, complain: Complain): void {
  for (const [name, { command, hidden, description, runsOtherLines }] of Object.entries(plugin.commands ?? {})) {
    if (!isClass(command)) complain(`the plugin's command '${name}' needs a class: { ${name}: { command: Class } }`);
    if (table.commands.has(name) || table.pluginCommands.has(name)) continue;
    // Below the root it cannot be typed, so help does not list it there.
    const settings = { hidden: table.branch ? true : hidden, description: textOf(description, table) };
    const branch = addBranch(table, 'plugin', [name], command, undefined, settings);
    branch.runsOtherLines = runsOtherLines;
    // A subcommand may get the plugin from a base class that it shares with the root. Its words stay its own.
    if (!table.branch) (table.pluginCommands as Map<string, Branch>).set(name, branch);
  }
}

function addOption(table: Draft<Table>, name: string, given: PluginOption, complain: Complain): void {
  if (table.parameters.some(({ field }) => field === name)) return;
  if (given.flag && given.choices) complain(`the plugin's flag '${name}' takes no value, so drop 'choices'`);
  const settings = {
    ...given,
    valueName: table.messages.valueName(given.valueName ?? name),
    description: textOf(given.description, table),
    global: true,
  };
  addParameter(table, TOP, name, given.flag ? 'flag' : 'option', settings, undefined, complain);
}

export function addPlugins(table: Draft<Table>, complain: Complain): void {
  for (const plugin of table.plugins) {
    if (!plugin || typeof plugin !== 'object') {
      return complain("'plugins' takes what a plugin function returns: configFile(), not configFile");
    }
    // On a subcommand it would do nothing, unless it came with a base class and the root has it too.
    if (findsExternalCommands(plugin) && table.branch && !rootOf(table).plugins.some(findsExternalCommands)) {
      const name = plugin.name ? `${plugin.name}()` : "a plugin with 'unknownCommand' or 'listCommands'";
      complain(`${name} belongs on the root command; move it there`);
    }
    addCommands(table, plugin, complain);
    for (const [name, given] of Object.entries(plugin.options ?? {})) addOption(table, name, given, complain);
  }
}
