// Gathers definitions into parameters, and gives each the settings for its values.
import { DefinitionError, type OptionSettings, type ValueType } from '../../../index.js';
import { patternType } from '../pattern/type.js';
import type { Variant } from '../pattern/variant.js';
import type { Block } from './blocks.js';
import type { Definition } from './definition.js';

/** The lines that have one name. */
export interface SpecParameter {
  readonly line: number;
  /** Its spellings; for an argument, its first variable: `<file>`. */
  readonly names: string[];
  readonly isArgument: boolean;
  readonly definitions: Definition[];
  readonly blocks: Block[];
  /** The parameter whose action it shares, by `[ditto]`. */
  readonly like: SpecParameter | undefined;
}

export class ParameterList {
  readonly all: SpecParameter[] = [];
  readonly byName = new Map<string, SpecParameter>();
  private previous: SpecParameter | undefined;

  add(definition: Definition, block: Block): void {
    const { line, directives } = block;
    const { spellings, variant } = definition;
    const isArgument = !spellings.length;
    const names = isArgument ? [`<${variant.template.variables[0]!.text}>`] : spellings;
    const isDitto = directives.some(({ name }) => name === 'ditto');
    if (isDitto && !this.previous) throw new DefinitionError(['[ditto] has no definition before it']);
    const like = isDitto ? this.previous : undefined;
    const repeats = (other: SpecParameter): boolean =>
      other.definitions.some((earlier) => earlier.template === definition.template);
    // With the same template, a ditto is one more spelling. With another, it needs a field of its own.
    const synonym = like && !like.isArgument && !isArgument && repeats(like) ? like : undefined;
    let parameter = names.map((name) => this.byName.get(name)).find(Boolean) ?? synonym;
    if (!parameter) {
      parameter = { line, names: [], isArgument, definitions: [], blocks: [], like: like?.like ?? like };
      this.all.push(parameter);
    }
    for (const name of names) {
      if (!parameter.names.includes(name)) parameter.names.push(name);
      this.byName.set(name, parameter);
    }
    if (!repeats(parameter)) parameter.definitions.push(definition);
    parameter.blocks.push(block);
    this.previous = parameter;
  }
}

/** One variable gives its value, or `true` if it is left out. Several give an object. */
function typeOf(variants: readonly Variant[]): ValueType<unknown> {
  const namesIn = (all: readonly Variant[]): string[] =>
    all.flatMap(({ template }) => template.variables.map(({ text }) => text));
  const names = new Set(namesIn(variants.filter(({ isKeyword }) => !isKeyword)));
  const keywords = namesIn(variants.filter(({ isKeyword }) => isKeyword));
  const [only = ''] = names;
  return patternType<unknown>(variants, {
    pack(variables) {
      const keyword = keywords.find((word) => variables[word] === word);
      return keyword ?? (names.size > 1 ? variables : Object.hasOwn(variables, only) ? variables[only] : true);
    },
    unpack(value) {
      if (keywords.includes(value as string)) return { [value as string]: value };
      return names.size > 1 ? (value as Record<string, unknown>) : value === true ? {} : { [only]: value };
    },
  });
}

/** The settings that say how a parameter takes values; `undefined` for a flag. */
export function valueSettings(
  { definitions, isArgument }: SpecParameter,
  repeatable: boolean,
): OptionSettings | undefined {
  const variants = definitions.map(({ variant }) => variant);
  const valued = definitions.filter(({ variant }) => variant.template.form);
  if (!valued.length) return undefined;
  const { tokens, variables } = variants[0]!.template;
  // `<x>` alone needs no matching, and gets the shorter messages of an ordinary value.
  const lone = variants.length === 1 && tokens.length === 1 && !variables[0]?.list ? variables[0] : undefined;
  const type = lone ? variants[0]!.typeOf(lone) : typeOf(variants);
  const settings = { type, valueName: lone?.text };
  if (!isArgument) return { ...settings, multiple: repeatable, attached: valued.every(({ attached }) => attached) };
  if (!repeatable || (tokens.length === 1 && variables[0]!.list)) return settings;
  if (variants.some(({ template }) => / |>\.\.\./.test(template.form))) {
    throw new DefinitionError(['an argument of several words cannot be [repeatable]']);
  }
  const { span } = type;
  const oneWord: ValueType<unknown> | undefined = span && {
    name: type.name,
    parse: (text, context) => span.parse([text], context!),
    format: (value) => span.format(value).join(''),
  };
  return { ...settings, type: oneWord ?? type, nargs: '*' };
}
