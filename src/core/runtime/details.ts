import type { Source } from '../decorators/plugin.js';
import { DefinitionError } from '../errors/errors.js';
import type { Frame } from '../parser/frame.js';
import type { Parse, ParseEvent } from '../parser/parse.js';

/** A parse's result, and how it came about. */
export interface ParseDetails<T = object> {
  /** The root instance. */
  readonly value: T;
  /** The instance of the deepest chosen command. The steps of a chain do not count. */
  readonly command: object;
  /** The names of the subcommands that lead to it. */
  readonly path: readonly string[];
  /** Every recognised use, in command-line order. */
  readonly events: readonly ParseEvent[];
  /**
   * Where a field's value came from.
   *
   * @param field The field's name, with dots inside groups: `'db.host'`.
   * @param instance The command, step or group that has the field. By default the deepest chosen command that has it.
   */
  readonly sourceOf: (field: string, instance?: object) => Source;
}

export function isStep({ table }: Frame): boolean {
  return table.branch?.kind === 'step';
}

/** `current` is the frame that `sourceOf` looks in first. */
export function detailsOf({ frames, events }: Parse, current?: Frame): ParseDetails {
  const deepest = frames.findLast((frame) => !isStep(frame))!;
  return {
    value: frames[0]!.instances[0]!,
    command: deepest.instances[0]!,
    path: [...deepest.table.path],
    events: events!,
    sourceOf(field, instance) {
      let frame = instance ? frames.find(({ instances }) => instances.includes(instance)) : (current ?? deepest);
      for (; frame; frame = instance ? undefined : frame.parent) {
        const { holders, parameters } = frame.table;
        const name = (instance ? holders[frame.instances.indexOf(instance)]!.path : '') + field;
        const parameter = parameters.find((candidate) => candidate.field === name);
        if (parameter) return frame.sourceOf(parameter);
      }
      throw new DefinitionError([`sourceOf: no parameter of this parse has the field name '${field}'`]);
    },
  };
}
