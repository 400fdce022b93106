import type { ParameterSettings } from '../../../core/internal.js';
import { Argument, DefinitionError, Flag, Option, Rest, type CommandSettings } from '../../../index.js';
import { blocksOf } from './blocks.js';
import { readDefinition } from './definition.js';
import { applyToCommand, has, parameterRules, type FieldOf } from './directives.js';
import { ParameterList, valueSettings, type SpecParameter } from './parameters.js';
import {
  atLine,
  camel,
  fieldNamer,
  mainSpelling,
  textClass,
  type TextField,
  type UnknownFields,
} from '../define/text-class.js';
import type { VariableType } from '../pattern/variable-types.js';

type Action = NonNullable<ParameterSettings['action']>;

/** The options of `fromSpec`: the functions and types that the specification's text cannot hold. */
export interface SpecOptions {
  /**
   * Functions to call for each use of a parameter, keyed by its field name or by a spelling. They run in the order of
   * the words, and only if the whole command line is valid.
   */
  actions?: Readonly<Record<string, Action>>;
  /** More types for variables: with `{ hex: parseHex }`, the text can say `<mask:hex>`. */
  types?: Readonly<Record<string, VariableType>>;
  /** Called with a message for each line of the specification that may not mean what its author intended. */
  onWarning?: (message: string) => void;
}

function decoratorOf(
  parameter: SpecParameter,
  allRepeat: boolean,
  action: Action | undefined,
  fieldOf: FieldOf,
): unknown {
  const { names, isArgument, blocks } = parameter;
  const directives = blocks.flatMap((block) => block.directives);
  // Help is the text itself, but completion, suggestions and manuals go by these.
  const shown = blocks.find(({ help }) => help.length);
  const listing = { description: shown?.description, hidden: !shown };
  const repeatable = has(directives, 'repeatable') || (allRepeat && !isArgument);
  const values = valueSettings(parameter, repeatable);
  const common = { ...listing, ...parameterRules(directives, fieldOf), action };
  if (isArgument) return Argument({ ...common, ...values });
  const named = { ...common, long: false as const, aliases: names, once: !repeatable };
  return values ? Option({ ...named, ...values }) : Flag(named);
}

/** Runs the steps of a reading, and keeps the mistakes of each with its line, so that all are reported at once. */
class Mistakes {
  private readonly found: [line: number, mistake: string][] = [];

  at(line: number, step: () => unknown): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      for (const mistake of error.mistakes) this.found.push([line, mistake]);
    }
  }

  throwAny(): void {
    const sorted = this.found.sort(([one], [other]) => one - other);
    if (sorted.length) throw new DefinitionError(sorted.map(([line, mistake]) => atLine(line, mistake)));
  }
}

function actionsOf(
  given: Readonly<Record<string, Action>>,
  fields: Map<SpecParameter, string>,
): Map<SpecParameter, Action> {
  const entries = Object.entries(given).map(([key, action]) => {
    const [parameter] = [...fields].find(([{ names }, field]) => field === key || names.includes(key)) ?? [];
    if (!parameter)
      throw new DefinitionError([`fromSpec: 'actions' names '${key}', which is no field and no spelling`]);
    return [parameter, action] as const;
  });
  return new Map(entries);
}

/**
 * Builds a command class from a text that is both its declaration and its help page. A line that declares a parameter
 * has a name or a `<variable>`, then any values written as for `pattern`, then a tab or two spaces, and then a
 * description. The description may hold directives such as `[required]`. All other lines are only help text.
 *
 * @example
 * const Tool = fromSpec(`
 *   -size <w:+i>x<h:+i>  Size of the image [required]
 *   -v[erbose]           Say more
 *   <files>...           What to read
 * `);
 * parseInto(Tool, '-size 80x24 a b'); // { size: { w: 80, h: 24 }, verbose: false, files: ['a', 'b'], unused: [] }
 */
export function fromSpec<Fields extends object = UnknownFields>(text: string, options?: SpecOptions): new () => Fields;
export function fromSpec(text: string, { actions = {}, types = {}, onWarning }: SpecOptions = {}): new () => object {
  if (typeof text !== 'string') throw new DefinitionError(['a specification must be a string']);
  const blocks = blocksOf(text, (line, remark) => onWarning?.(atLine(line, remark)));
  if (!blocks.some(({ head }) => head)) onWarning?.('no definition was found in the text');
  const mistakes = new Mistakes();
  const list = new ParameterList();
  for (const block of blocks)
    if (block.head) mistakes.at(block.line, () => list.add(readDefinition(block.head!, types), block));
  // A directive that names a faulty definition would be a second report of one mistake.
  mistakes.throwAny();

  const name = fieldNamer('unused');
  const names = new Map(list.all.map((parameter) => [parameter, name(camel(mainSpelling(parameter.names)))]));
  const fieldOf: FieldOf = (spelling) => {
    const parameter = list.byName.get(spelling) ?? list.byName.get(`${spelling}=`);
    if (!parameter) throw new DefinitionError([`nothing is defined as '${spelling}'`]);
    return names.get(parameter)!;
  };
  const settings: CommandSettings = { cluster: 'any', help: blocks.flatMap(({ help }) => help).join('\n') };
  for (const { directives, head, line } of blocks) {
    for (const directive of directives) mistakes.at(line, () => applyToCommand(settings, directive, !head, fieldOf));
  }

  const given = actionsOf(actions, names);
  const allRepeat = blocks.some(({ head, directives }) => !head && has(directives, 'repeatable'));
  const fields: TextField[] = [];
  for (const [parameter, field] of names) {
    const { line, like = parameter } = parameter;
    const action = given.get(parameter) ?? given.get(like);
    mistakes.at(line, () =>
      fields.push({ field, line, decorator: decoratorOf(parameter, allRepeat, action, fieldOf) }),
    );
  }
  mistakes.throwAny();
  if (!blocks.some(({ directives }) => has(directives, 'strict')))
    fields.push({ field: 'unused', line: 1, decorator: Rest({ hidden: true }) });
  return textClass(fields, settings);
}
