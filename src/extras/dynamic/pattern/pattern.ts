import { DefinitionError, type ValueType } from '../../../index.js';
import type { PatternResult, VariableName } from './result.js';
import { patternType } from './type.js';
import { readTemplate } from './template.js';
import { converterOf, type Converter, type VariableType } from './variable-types.js';
import { Variant, type Variables } from './variant.js';

/**
 * A `type` that reads one or more words into an object, by a template. In a template, `<x>` is a variable, `<x>...` is
 * a list, a part in `[ ]` is optional, and all other text must be typed as it stands. A new word may start only where
 * the template has a space. With a list of templates, the template that matches most is used.
 *
 * @param types The type of each variable that is not a string: anything that the `type` setting takes, a RegExp, or a
 * list of choices.
 * @example
 * const size = pattern('<w>x<h>[@<scale>]', { w: integer(), h: integer(), scale: Number });
 * // `--size 80x24` gives { w: 80, h: 24 }, of type { w: number; h: number; scale?: number }
 */
export function pattern<
  Template extends string,
  const Types extends { readonly [Name in VariableName<Template>]?: VariableType } = Record<never, never>,
>(
  templates: Template | readonly Template[],
  types?: Types & Record<Exclude<keyof Types, VariableName<Template>>, never>,
): ValueType<PatternResult<Template, Types>>;
export function pattern(templates: string | readonly string[], types: object = {}): ValueType<unknown> {
  const texts = [templates].flat();
  if (texts.some((text) => typeof text !== 'string') || !texts.some((text) => text.trim())) {
    throw new DefinitionError(["pattern: it needs a template, such as '<w>x<h>', or a list of them"]);
  }
  const read = texts.map(readTemplate);
  const names = read.flatMap(({ variables }) => variables.map(({ text }) => text));
  const converters = new Map<string, Converter>();
  const mistakes: string[] = [];
  for (const [name, setting] of Object.entries(types)) {
    const converter = converterOf(setting ?? String);
    if (!names.includes(name)) mistakes.push(`pattern: 'types' names <${name}>, which is in no template`);
    else if (converter) converters.set(name, converter);
    else mistakes.push(`pattern: the type of <${name}> must be what 'type' takes, a RegExp or a list of choices`);
  }
  if (mistakes.length) throw new DefinitionError(mistakes);
  const same = (variables: Variables): Variables => variables;
  return patternType(
    read.map((template) => new Variant(template, converters)),
    { pack: same, unpack: same },
  );
}
