// From the chosen parameters of one command to its words.
import type { Branch, Parameter, Table } from '../compiler/table.js';
import { reasonOf } from '../errors/text.js';
import { shareWords } from '../parser/arguments.js';
import type { Frame } from '../parser/frame.js';
import { equal } from './equal.js';
import { cannotWrite } from './select.js';
import { arrange, spellUse, type Written } from './spell-out.js';
import { EMPTY, fail, noWordFor, usesOf } from './texts.js';

function writeNamed(table: Table, parameter: Parameter, value: unknown): Written[] {
  const { kind, collect, settings } = parameter;
  const spell = (values: string[], negated?: boolean): Written | undefined =>
    spellUse(table, parameter, values, negated);
  let uses: (Written | undefined)[];
  if (kind !== 'flag') {
    uses =
      value === false && settings.negatable
        ? [spell([], true)]
        : usesOf(parameter, value).map((values) => spell(values));
  } else if (collect === 'count' ? !Number.isInteger(value) || (value as number) < 0 : typeof value !== 'boolean') {
    noWordFor(value);
  } else
    uses = value
      ? Array<Written | undefined>(+(value as number)).fill(spell([]))
      : [spell([], true) ?? spell(['false'])];
  if (uses.includes(undefined)) fail('its value cannot be typed after any of its spellings');
  return uses as Written[];
}

/** The words of a command, followed by the name of the next one. */
export function writeCommand(frame: Frame, next?: Branch): string[] {
  const { table, values, origins } = frame;
  const isChosen = ({ id }: Parameter): boolean => origins[id] === 0;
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
    if (lost) cannotWrite(table, lost.field, EMPTY);
    if (
      !equal(
        shareWords(table, plain, frame),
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
