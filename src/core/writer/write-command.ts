// From the instance of one command to its words.
import { instancesFor, type Factory } from '../compiler/instances.js';
import type { Branch, Parameter, Table } from '../compiler/table.js';
import { readField } from '../decorators/protocol.js';
import { DefinitionError } from '../errors/errors.js';
import { reasonOf } from '../errors/text.js';
import { shareWords } from '../parser/arguments.js';
import { Frame } from '../parser/frame.js';
import type { Host } from '../parser/parse.js';
import { equal } from './equal.js';
import { satisfyRules } from './select.js';
import { arrange, spellUse, type Written } from './spell-out.js';
import { usesOf } from './texts.js';

export function cannotWrite(table: Table, field: string, reason: string): never {
  throw new DefinitionError([`toArgv cannot write ${table.Class.name || 'class'}${field && `.${field}`}: ${reason}`]);
}

function valuesOf(table: Table, instances: readonly (object | undefined)[]): unknown[] {
  return table.parameters.map(
    ({ declaration, holder }) => declaration && instances[holder] && readField(declaration, instances[holder]),
  );
}

function writeFlag(table: Table, flag: Parameter, value: unknown): (Written | undefined)[] {
  if (flag.collect === 'count' ? !Number.isInteger(value) || (value as number) < 0 : typeof value !== 'boolean') {
    throw new Error(`no word stands for ${String(value)}`);
  }
  if (value) return Array<Written | undefined>(Number(value)).fill(spellUse(table, flag, []));
  return [spellUse(table, flag, [], true) ?? spellUse(table, flag, ['false'])];
}

function writeNamed(table: Table, parameter: Parameter, value: unknown): Written[] {
  const uses =
    parameter.kind === 'flag'
      ? writeFlag(table, parameter, value)
      : usesOf(parameter, value).map((values) => spellUse(table, parameter, values));
  if (uses.includes(undefined)) throw new Error('its value cannot be typed after any of its spellings');
  return uses as Written[];
}

/** A frame in which the parameters that must be written count as given. */
function select(table: Table, instance: object, host: Host, factory: Factory): Frame {
  // Initialisers are run afresh, because they may give something else by now.
  const blank = new Frame(table, undefined, instancesFor(table, factory));
  blank.fill();
  const defaults = valuesOf(table, blank.instances);
  const instances: (object | undefined)[] = [];
  for (const { declaration, parent } of table.holders) {
    instances.push(declaration ? instances[parent] && (readField(declaration, instances[parent]) as object) : instance);
  }
  const frame = new Frame(table, undefined, [instance]);
  const spares: Parameter[] = [];
  valuesOf(table, instances).forEach((value, id) => {
    const parameter = table.parameters[id]!;
    const { env, kind, reserve, required, rivals } = parameter;
    // A field that no parse has filled in is as good as absent.
    if (value === undefined && parameter.initial === undefined) return;
    frame.values[id] = value;
    const exposed = env && host.env[env] && !rivals.length;
    if (!equal(value, defaults[id]) || reserve || exposed || (required && !rivals.length)) frame.origins[id] = 0;
    else if (kind === 'flag' ? value : !(Array.isArray(value) && !value.length)) spares.push(parameter);
  });
  const problem = satisfyRules(frame, spares, host);
  return problem === undefined ? frame : cannotWrite(table, '', problem);
}

/** The words of a command, followed by the name of the next one. */
export function writeCommand(table: Table, instance: object, next: Branch | undefined, host: Host): string[] {
  const { values, origins } = select(table, instance, host, { create: host.create });
  const isChosen = ({ id }: Parameter): boolean => origins[id] !== undefined;
  const write = <T>(parameter: Parameter, how: (value: unknown) => T): T => {
    try {
      return how(values[parameter.id]);
    } catch (error) {
      return cannotWrite(table, parameter.field, reasonOf(error));
    }
  };
  const named = table.parameters.filter((parameter) => parameter.spellings.length && isChosen(parameter));
  const options = named.flatMap((parameter) => write(parameter, (value) => writeNamed(table, parameter, value)));
  const [rest = [], afterDashes = []] = [table.rest, table.afterDashes].map((place) =>
    place && isChosen(place) ? (values[place.id] as string[]) : [],
  );

  // An argument at its default is left out, unless the words after it would then shift into its place.
  for (let upTo = 0; upTo <= table.arguments.length; upTo++) {
    const shares = table.arguments.map((argument, at) => {
      const written =
        isChosen(argument) || (at < upTo && values[argument.id] !== undefined && !equal(values[argument.id], []));
      return written ? write(argument, (value) => usesOf(argument, value).flat()) : [];
    });
    const plain = shares.flat();
    const lost = table.arguments.find(
      (argument, at) =>
        isChosen(argument) && !shares[at]!.length && argument.initial !== undefined && !equal(argument.initial, []),
    );
    if (lost) cannotWrite(table, lost.field, 'it is empty, and no word clears its default');
    if (
      !equal(
        shareWords(table, plain),
        shares.map(({ length }) => length),
      )
    )
      continue;
    const words = arrange(table, { options, plain, rest, afterDashes, next });
    if (words) return words;
  }
  const suspects = table.parameters.filter(
    (parameter) => isChosen(parameter) && (!parameter.spellings.length || parameter.stops),
  );
  return cannotWrite(
    table,
    (suspects.length ? suspects : named).map(({ field }) => field).join(', '),
    'in any order, its words would be read as something else',
  );
}
