// Reads the head of a definition: its spellings, its template and the types of its variables.
import { reasonOf } from '../../../core/internal.js';
import { DefinitionError, integer, number } from '../../../index.js';
import { directory, inputFile, outputFile } from '../../files/index.js';
import { readTemplate } from '../pattern/template.js';
import { converterOf, type Converter, type VariableType } from '../pattern/variable-types.js';
import { Variant } from '../pattern/variant.js';
import { VARIABLE } from './blocks.js';

export interface Definition {
  /** None for an argument. */
  readonly spellings: readonly string[];
  /** As written, with its types. */
  readonly template: string;
  readonly variant: Variant;
  /** Whether its value must be in the name's own word. */
  readonly attached: boolean;
}

type Types = Readonly<Record<string, VariableType>>;

const BUILT_IN = new Map<string, () => VariableType>([
  ['s', () => String],
  ['i', integer],
  ['n', number],
  ['+i', () => integer({ min: 1 })],
  ['+n', () => number({ above: 0 })],
  ['0+i', () => integer({ min: 0 })],
  ['0+n', () => number({ min: 0 })],
  ['if', inputFile],
  ['of', outputFile],
  ['d', directory],
]);

/** A name, perhaps with optional endings as in `-num[eric]`, perhaps with a comma before the next name. */
const NAME = /^([^\s<[][^\s<[=,]*)((?:\[[\p{L}\p{N}_-]+)+\]+)?(, ?(?=[-+]))?/u;

function settingOf(name: string, types: Types): unknown {
  if (Object.hasOwn(types, name)) return types[name];
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(name) ?? [];
  try {
    return source ? new RegExp(source, flags) : BUILT_IN.get(name)?.();
  } catch (error) {
    throw new DefinitionError([reasonOf(error)]);
  }
}

function variantOf(text: string, types: Types): Variant {
  // A literal alone, as in `-mode fast`, is the value. Otherwise no one could tell it from `-mode safe`.
  if (/^[\p{L}\p{N}_-]+$/u.test(text))
    return new Variant(readTemplate(`<${text}>`), new Map([[text, converterOf([text])!]]), true);
  const converters = new Map<string, Converter>();
  const bare = text.replace(VARIABLE, (_, name: string, type?: string) => {
    const converter = type === undefined ? undefined : converterOf(settingOf(type, types));
    if (converter) converters.set(name, converter);
    else if (type !== undefined) {
      throw new DefinitionError([
        `':${type}' is no type; use :${[...BUILT_IN.keys()].join(' :')} :/regexp/ or a name in 'types'`,
      ]);
    }
    return `<${name}>`;
  });
  return new Variant(readTemplate(bare), converters);
}

export function readDefinition(head: string, types: Types): Definition {
  const spellings: string[] = [];
  let rest = head;
  for (let found = NAME.exec(rest); found; found = found[3] ? NAME.exec(rest) : null) {
    const [whole, stem = '', endings = ''] = found;
    const pieces = [stem, ...(endings.match(/[^[\]]+/g) ?? [])];
    // The full spelling comes first, because it names the field.
    spellings.push(...pieces.map((_, cut) => pieces.slice(0, pieces.length - cut).join('')));
    rest = rest.slice(whole.length);
  }
  const name = spellings.at(-1) ?? '';
  const isBare = /^[\p{L}\p{N}]/u.test(name);
  const template = name ? rest.replace(/^(\[?)=/, '$1').trim() : rest;
  // `in=<file>` is one word. The scanner takes `--in=x` and `--in x` alike, unless the value may be left out.
  const joined = isBare && rest.startsWith('=');
  const glued = rest.startsWith('[') || (/^[^ =]/.test(rest) && !isBare && !name.startsWith('--'));
  return {
    spellings: joined ? spellings.map((text) => `${text}=`) : spellings,
    template,
    variant: variantOf(template, types),
    attached: !!name && glued && !/ |>\.\.\./.test(template),
  };
}
