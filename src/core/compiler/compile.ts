import type { GroupSettings } from '../decorators/group.js';
import { readField, type CommandClass, type Declaration } from '../decorators/protocol.js';
import type { Rule } from '../decorators/rules.js';
import { DefinitionError } from '../errors/errors.js';
import { blankTable } from './blank-table.js';
import { NOT_A_CLASS, addChain, addSubcommand, isClass } from './branches.js';
import { expressIndex } from './express.js';
import { instantiate, type Factory } from './instances.js';
import { soundSettings } from './known-settings.js';
import { isOneCharacter } from './names.js';
import { outline, type Outline } from './outline.js';
import { TOP, addParameter, settingsOf, type Scope } from './parameter.js';
import { addPlugins } from './plugins.js';
import { addRule, needsCheck, relate } from './relations.js';
import { declareShortcuts, finishShortcuts } from './shortcuts.js';
import { addSpellings } from './spellings.js';
import type { Branch, Complain, Draft, Holder, Parameter, Table } from './table.js';

/** The state of compiling one command. */
interface Job {
  readonly table: Draft<Table>;
  readonly factory: Factory;
  readonly instances: object[];
  /** The rules of the class and of its groups, with the path that their field names start from. */
  readonly rules: [path: string, rule: Rule][];
  readonly complainOf: (field: string) => Complain;
}

function addGroup(job: Job, scope: Scope, declaration: Declaration, complain: Complain): void {
  const { holders } = job.table;
  const [Class, given] = declaration.args;
  if (!isClass(Class)) return complain(`@Group ${NOT_A_CLASS}`);
  for (
    let outer: Holder | undefined = holders[scope.holder];
    outer;
    outer = outer.declaration && holders[outer.parent]
  ) {
    if (outer.Class === Class) return complain('a group cannot hold itself');
  }
  const { prefix, section = scope.section } = soundSettings<GroupSettings>('Group', given, complain);
  const path = `${scope.path}${declaration.field}.`;
  const holder = holders.push({ Class, path, declaration, parent: scope.holder }) - 1;
  // `'db'` and `'db-'` agree, and `'db.'` brings its own joint.
  const joined = prefix ? prefix.replace(/[^-._:]$/, '$&-') : '';
  const inner = outline(Class, (field, mistake) => job.complainOf(path + field)(mistake));
  addFields(job, { holder, path, prefix: scope.prefix + joined, section }, inner);
}

function addFields(job: Job, scope: Scope, { fields, settings }: Outline): void {
  const { table } = job;
  const instance = instantiate(table, table.holders[scope.holder]!, job.instances, job.factory);
  job.instances.push(instance);
  for (const rule of settings.rules ?? []) job.rules.push([scope.path, rule]);
  for (const declaration of fields) {
    const { decorator, field } = declaration;
    const complain = job.complainOf(scope.path + field);
    if (decorator === 'Group') addGroup(job, scope, declaration, complain);
    else if (decorator !== 'Subcommand' && decorator !== 'Chain') {
      const initial = readField(declaration, instance);
      addParameter(table, scope, field, declaration, settingsOf(declaration, complain), initial, complain);
    } else if (scope.holder || table.branch?.kind === 'step') complain(`@${decorator} cannot be in a group or a step`);
    else (decorator === 'Chain' ? addChain : addSubcommand)(table, declaration, complain);
  }
}

/** Builds a table, or throws all the mistakes of the class and its groups at once. */
export function compile(Class: CommandClass, branch: Branch | undefined, factory: Factory): Table {
  if (!isClass(Class)) {
    throw new DefinitionError([`${branch ? `'load' of command '${branch.names[0]}'` : 'argclass'} needs a class`]);
  }
  const mistakes: string[] = [];
  const complainOf =
    (field: string): Complain =>
    (mistake) =>
      mistakes.push(`${Class.name || 'class'}${field && `.${field}`}: ${mistake}`);
  const complain = complainOf('');
  const own = outline(Class, (field, mistake) => complainOf(field)(mistake));
  const table = blankTable(Class, own.settings, branch);
  const job: Job = { table, factory, instances: [], rules: [], complainOf };

  if (!isOneCharacter(table.assign)) complain("'assign' must be one character");
  table.holders.push({ Class, path: '', declaration: undefined, parent: 0 });
  addFields(job, TOP, own);
  if (table.plugins.length) addPlugins(table, complain);
  if (table.settings.shortcuts) declareShortcuts(table, complain);
  addSpellings(table, complainOf);
  if (table.settings.shortcuts ?? branch) finishShortcuts(table, complain);
  for (const parameter of table.parameters) relate(table, parameter as Draft<Parameter>, complainOf(parameter.field));
  for (const [path, rule] of job.rules) addRule(table, path, rule, complain);
  table.checked = table.parameters.filter(needsCheck);
  for (const [name, { owner, declaration }] of table.commands) {
    if (owner === table && table.spellings.has(name)) complainOf(declaration!.field)(`'${name}' is also a spelling`);
  }
  if (table.settings.subcommandRequired && !table.commands.size) complain("'subcommandRequired' needs a subcommand");

  if (mistakes.length) throw new DefinitionError(mistakes);
  table.express = expressIndex(table);
  factory.spare = { table, instances: job.instances };
  return Object.freeze(table);
}

// A subcommand's table depends on what it inherits, so it is kept by its branch and not by its class.
const tables = new WeakMap<CommandClass | Branch, Table>();

function remember(key: CommandClass | Branch, table: Table): Table {
  tables.set(key, table);
  return table;
}

/** The table of a root command, compiled on first use. */
export function tableOf(Class: CommandClass, factory: Factory): Table {
  return tables.get(Class) ?? remember(Class, compile(Class, undefined, factory));
}

/** The table of a subcommand or step, compiled on first use. For a lazy one, pass what `load` gave. */
export function branchTable(branch: Branch, factory: Factory, Class = branch.Class): Table {
  return tables.get(branch) ?? remember(branch, compile(Class!, branch, factory));
}
