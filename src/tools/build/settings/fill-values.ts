// The settings that the type of an option's or argument's field stands for.
import type ts from 'typescript';
import { Refusal } from '../problem.js';
import { alternativesOf, boundsOf, containerOf, literalOf, outputOf, type Container } from '../read/held.js';
import type { Literal, Program } from '../typescript/compiler.js';
import type { Filled } from './code.js';
import { nargsGivesList, showType, type Field } from './field.js';
import { fillItem } from './fill-item.js';

/** A type taken apart: its containers, the outermost first, and the members of what the innermost holds. */
interface Layers {
  readonly containers: Container[];
  readonly items: readonly ts.Type[];
}

function layersOf(program: Program, members: readonly ts.Type[], depth = 0): Layers {
  // A type may hold itself.
  const container = members.length === 1 && depth < 4 ? containerOf(program, members[0]!) : undefined;
  if (!container) return { containers: [], items: members };
  const held = new Set(container.items.flatMap((item) => alternativesOf(program, item).members));
  const inner = layersOf(program, [...held], depth + 1);
  return { containers: [container, ...inner.containers], items: inner.items };
}

/** The members less some literals, unless they are all there is. */
function without(
  { program }: Field,
  members: readonly ts.Type[],
  ...literals: (Literal | undefined)[]
): readonly ts.Type[] {
  const rest = members.filter((member) => !literals.includes(literalOf(program, member) ?? NaN));
  return rest.length ? rest : members;
}

/** `type` or `choices`. What a use with no value gives is no part of what a word becomes. */
function itemSettings(field: Field, items: readonly ts.Type[]): Filled {
  const { program, settings, perhaps } = field;
  if (settings.has('type') || settings.has('choices')) return {};
  const bare = settings.get('bare');
  const mayBeBare = field.decorator === 'Option' && settings.get('nargs')?.value === '?';
  let typed = items;
  if (bare ? typeof bare.value === 'boolean' : mayBeBare) typed = without(field, items, true, false);
  else if (bare && items.some((item) => literalOf(program, item) === undefined))
    typed = without(field, items, bare.value);
  try {
    return fillItem(field, typed);
  } catch (error) {
    if (perhaps.has('type') || perhaps.has('choices') || perhaps.has('*')) return {};
    throw error;
  }
}

function tupleSettings(field: Field, { type, items }: Container): Filled {
  const { program, settings } = field;
  const kinds = new Set(items.map((item) => program.checker.typeToString(program.checker.getNonNullableType(item))));
  if (kinds.size > 1 && !settings.has('type')) {
    throw new Refusal(
      `the values of ${showType(field)} are not all of one type; give them one, or give \`type: pattern(...)\` from 'argclass/dynamic'`,
    );
  }
  const [min, max] = boundsOf(program, type);
  const { labels } = program.tuple(type);
  // A count of 1 would give the value itself, and not a list.
  const nargs = max === Infinity && min < 2 ? '*+'[min] : min === max && min > 1 ? min : [min, max];
  const named = labels.length && labels.every(Boolean);
  return {
    nargs,
    valueName: named ? labels.map((label) => label!.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase()) : undefined,
  };
}

function optionShape(field: Field, [outer, inner, third]: Container[]): Filled | undefined {
  const { settings } = field;
  if (!outer) return {};
  if (outer.kind === 'map') return inner ? undefined : { map: true };
  if (outer.kind === 'tuple') return inner || settings.has('separator') ? undefined : tupleSettings(field, outer);
  if (!inner) return { multiple: nargsGivesList(field) === false ? true : 'flat' };
  if (third || inner.kind === 'map') return undefined;
  return { multiple: true, ...(inner.kind === 'tuple' ? tupleSettings(field, inner) : { nargs: '+' }) };
}

function argumentShape(field: Field, [outer, inner]: Container[]): Filled | undefined {
  const { optional, initial, settings } = field;
  if (inner || outer?.kind === 'map') return undefined;
  if (outer?.kind === 'tuple') {
    if (optional && !initial && boundsOf(field.program, outer.type)[0]) {
      throw new Refusal(
        `left out, this argument would be \`[]\`, which is no ${showType(field)}; give it an initialiser, or make it an @Option`,
      );
    }
    return tupleSettings(field, outer);
  }
  if (settings.has('nargs')) return { required: optional ? false : undefined };
  if (settings.get('required')?.value) return { nargs: outer && '+' };
  return { nargs: outer ? (optional || initial ? '*' : '+') : optional ? '?' : undefined };
}

export function fillValues(field: Field): Filled {
  const { program, settings, optional, initial } = field;
  const { Any, Unknown } = program.enums.TypeFlags;
  const isOption = field.decorator === 'Option';
  const { containers, items } = layersOf(
    program,
    settings.has('negatable') ? without(field, field.members, false) : field.members,
  );

  // The containers that `type` makes out of one value are not the parser's to make.
  const output = settings.has('type') ? outputOf(program, settings.get('type')!.type) : undefined;
  const made = output ? layersOf(program, alternativesOf(program, output).members).containers.length : 0;
  const isVague = settings.has('type') && (!output || !!(output.flags & (Any | Unknown)));
  const isSaid = nargsGivesList(field) !== false || ['multiple', 'separator', 'map'].some((name) => settings.has(name));
  if (isVague && containers.length && !isSaid) {
    throw new Refusal(
      `\`type\` does not say whether it makes a whole ${showType(field)} or one entry; give its function a return type`,
    );
  }
  const own = containers.slice(0, Math.max(containers.length - made, 0));
  const shape = isOption ? optionShape(field, own) : argumentShape(field, own);
  if (!shape) {
    throw new Refusal(
      `${isOption ? 'this option' : 'an argument'} cannot fill a ${showType(field)}; give \`type\`, a function that makes one from text`,
    );
  }
  // The core would take a list or a Map that the field starts with for a sign to collect.
  const single = made && !own.length ? { nargs: shape['nargs'] ?? 1, map: isOption ? false : undefined } : undefined;
  const required = isOption && !optional && !initial ? { required: true } : undefined;
  return { ...itemSettings(field, items), ...shape, ...single, ...required };
}
