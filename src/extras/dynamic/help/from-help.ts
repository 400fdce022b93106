import { Argument, Flag, Option, Rest, Subcommand, type RestSettings } from '../../../index.js';
import { textClass, type UnknownFields } from '../define/text-class.js';
import type { PageCommand, PageField } from './command.js';
import { readPage, type HelpOptions, type Page } from './page.js';

function decoratorOf({ kind, settings, feeds, command }: PageField, help: string): unknown {
  // A command that the page only names has no help there.
  if (command) return Subcommand(classOf(command, command.fields[0]?.kind === 'Rest' ? undefined : help), settings);
  if (kind === 'Flag') return Flag(settings);
  if (kind === 'Argument') return Argument(settings);
  if (kind === 'Rest') return Rest(settings as RestSettings);
  const feed = (value: unknown, instance: UnknownFields): unknown => (instance[feeds!] = value);
  return Option({ ...settings, action: feeds ? feed : undefined });
}

function classOf(
  { fields, settings }: PageCommand,
  help: string | undefined,
  shortcutLines?: Page['shortcutLines'],
): new () => UnknownFields {
  const decorated = fields.map((field) => ({ ...field, decorator: decoratorOf(field, help ?? '') }));
  return textClass(decorated, { ...settings, help }, shortcutLines);
}

export function pageClass(page: Page, help: string): new () => UnknownFields {
  return classOf(page, help, page.shortcutLines);
}

/**
 * Builds a command class from all of a help page: its options, and the arguments, commands and rules of its usage
 * lines and lists.
 *
 * @example
 * const Tool = fromHelp('Usage: tool copy <source>... <dest> [--force]', { whole: true });
 * parseInto(Tool, 'copy a b c'); // { copy: { force: false, source: ['a', 'b'], dest: 'c' } }
 */
export function fromHelp<Fields extends object = UnknownFields>(
  text: string,
  options: HelpOptions & { whole: true },
): new () => Fields;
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
): new () => Fields & {
  /** The words that are neither options nor their values. */
  args: string[];
};
export function fromHelp(text: string, options: HelpOptions = {}): new () => object {
  return pageClass(readPage(text, options, []), text);
}
