import { Argument, Flag, Option } from '../../../index.js';
import type { PageField } from './fields.js';
import { readPage, type HelpOptions, type Page } from './page.js';
import { textClass, type UnknownFields } from '../define/text-class.js';

function decoratorOf({ kind, settings, feeds }: PageField): unknown {
  if (kind === 'Flag') return Flag(settings);
  const feed = (value: unknown, instance: UnknownFields): unknown => (instance[feeds!] = value);
  return Option({ ...settings, action: feeds ? feed : undefined });
}

export function pageClass(
  { fields, settings, description, shortcutLines }: Page,
  help: string,
): new () => UnknownFields {
  const options = fields.map((field) => ({ ...field, decorator: decoratorOf(field) }));
  return textClass(
    [...options, { field: 'args', line: 1, decorator: Argument('*') }],
    { ...settings, description, help },
    shortcutLines,
  );
}

/**
 * Builds a command class from a help page, your own or any program's. Each option is a field, named by its first long
 * name in camel case; plain words go to `args`. Unique prefixes of long names match, and help is the text itself.
 *
 * @example
 * const Tool = fromHelp(`
 *   -n, --dry-run      Change nothing
 *   -o, --output FILE  Where to write
 * `);
 * parseInto(Tool, '-n --out a.txt b'); // { dryRun: true, output: 'a.txt', args: ['b'] }
 */
export function fromHelp<Fields extends object = UnknownFields>(
  text: string,
  options?: HelpOptions,
): new () => Fields & { args: string[] };
export function fromHelp(text: string, options: HelpOptions = {}): new () => object {
  return pageClass(readPage(text, options, ['args']), text);
}
