import { className, loadRoot, runTask, type Parameter, type Table } from '../../../core/internal.js';
import { DefinitionError, type CommandClass, type ParseOptions } from '../../../index.js';
import { textsOf } from '../texts.js';
import { describeCommand, describeParameter, viewsOf, type Describing } from './describe.js';
import type { Schema } from './form.js';
import { descend, keysOf, type Keys } from './keys.js';
import { namerOf } from './names.js';
import { parameterForm } from './uses.js';

/** The JSON Schema of a command's input. */
export type InputSchema = {
  /** The address of the JSON Schema version, which is 2020-12. */
  $schema: string;
  /** The input is always an object. */
  type: 'object';
  /** The command's description, followed by its rules in words. */
  description?: string;
  /** The schema of each parameter, keyed by field name. A field of a group has dots: `db.host`. */
  properties: Record<string, Record<string, unknown>>;
  /** The keys that every input must have. This is left out if there are none. */
  required?: string[];
  /** An unknown key is always an error. */
  additionalProperties: false;
};

function propertyOf(key: string, parameter: Parameter, describing: Describing): Schema {
  const { initial, required, gate, settings } = parameter;
  const form = parameterForm(parameter, describing.say);
  // In an optional group, giving the default is not the same as leaving it out.
  const hasDefault = initial !== undefined && !required && !gate && settings.defaultText === undefined;
  const value = hasDefault ? form.write(initial) : undefined;
  const description = describeParameter(parameter, value !== undefined, describing);
  return {
    ...form.schema,
    // A key that had to be made plain may no longer tell what it is for.
    ...(!key.endsWith(parameter.field) && { title: parameter.field }),
    ...(description && { description }),
    ...(value !== undefined && { default: value }),
    ...(!!settings.deprecated && { deprecated: true }),
  };
}

/** Whether every object must give it. The description tells of a variable or a rival that would do as well. */
function isRequired(parameter: Parameter, tables: readonly Table[]): boolean {
  const { required, env, gate } = parameter;
  return required && !env && !gate && !viewsOf(parameter, tables).some(({ rivals }) => rivals.length);
}

export function schemaOf(tables: readonly Table[], keys: Keys): InputSchema {
  const describing: Describing = { tables, name: namerOf(keys), say: textsOf(tables.at(-1)!) };
  const description = describeCommand(describing);
  const required = [...keys].flatMap(([key, parameter]) => (isRequired(parameter, tables) ? [key] : []));
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    ...(description && { description }),
    properties: Object.fromEntries([...keys].map(([key, parameter]) => [key, propertyOf(key, parameter, describing)])),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

/**
 * Resolves with the JSON Schema (2020-12) of the object that `fromJson` takes. The object has a key for each parameter
 * of one command and of its parents. Hidden and secret parameters, and options that plugins add, are left out.
 *
 * @param path The names of the subcommands that lead to the command. The default is the root command.
 * @example
 * await inputSchema(Git, ['remote', 'add']);
 */
export async function inputSchema(
  Class: CommandClass,
  path: readonly string[] = [],
  options: Pick<ParseOptions, 'create'> = {},
): Promise<InputSchema> {
  const factory = { create: options.create?.bind(options), canWait: true };
  const unknown = (table: Table, name: string): Error =>
    new DefinitionError([`inputSchema: ${className(table.Class)} has no command '${name}'`]);
  const tables = [await runTask(loadRoot(Class, factory))];
  for await (const table of descend(tables[0]!, path, factory, unknown)) tables.push(table);
  return schemaOf(tables, keysOf(tables));
}
