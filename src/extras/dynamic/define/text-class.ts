// What the classes that are built from text have in common: names for fields, and mistakes that give their line.
import { clip, printable, tableOf } from '../../../core/internal.js';
import { DefinitionError, type CommandSettings } from '../../../index.js';
import { buildClass } from './define.js';

/** A class whose fields are known only at run time. Pass a type argument to say what they are. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the text is out of the type checker's reach
export type UnknownFields = Record<string, any>;

export interface TextField {
  readonly field: string;
  readonly line: number;
  readonly decorator: unknown;
  readonly initial?: unknown;
}

/** A remark on one line of the text. The text may be anyone's, so it is made safe to print. */
export function atLine(line: number, remark: string): string {
  return `line ${line}: ${printable(clip(remark, 300))}`;
}

/** The spelling that gives an option its name: the first long one, else the first. */
export function mainSpelling(spellings: readonly string[]): string {
  return spellings.find((text) => text.startsWith('--')) ?? spellings.find((text) => text.length > 2) ?? spellings[0]!;
}

/** `dry-run` is `dryRun`, and `-?` is `?`. */
export function camel(name: string): string {
  const [first = name.slice(-1), ...others] = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return first + others.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
}

/**
 * Hands out field names, each once. A reserved name gets its kind after it, and so does one that a field of another
 * kind has. A repeated one gets a number.
 */
export function fieldNamer(...reserved: string[]): (name: string, kind?: string) => string {
  const taken = new Map<string, string>();
  return (name, kind = 'Option') => {
    const wanted = reserved.includes(name) || (taken.get(name) ?? kind) !== kind ? name + kind : name;
    let field = wanted;
    for (let count = 2; taken.has(field); count++) field = wanted + count;
    taken.set(field, kind);
    return field;
  };
}

/**
 * Builds a class and compiles it at once, so that whatever the compiler refuses is reported with its line.
 *
 * @param shortcutLines The line of each shortcut. A mistake that is no field's is a shortcut's.
 */
export function textClass(
  fields: readonly TextField[],
  settings: CommandSettings,
  shortcutLines: ReadonlyMap<string, number> = new Map(),
): new () => UnknownFields {
  const Class = buildClass(
    fields.map(({ field, decorator }) => [field, decorator]),
    { ...settings, defaults: Object.fromEntries(fields.map(({ field, initial }) => [field, initial])) },
  );
  try {
    tableOf(Class, {});
    return Class;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const owner = Class.name || 'class';
    throw new DefinitionError(
      error.mistakes.map((mistake) => {
        const at = fields.find(({ field }) => mistake.startsWith(`${owner}.${field}: `));
        const cause = mistake.slice(mistake.indexOf(': ') + 2);
        const shortcut = cause.split(/[ ']/).find((word) => shortcutLines.has(word));
        return atLine(at?.line ?? shortcutLines.get(shortcut!) ?? 1, cause);
      }),
    );
  }
}
