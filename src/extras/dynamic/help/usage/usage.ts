// Reads the usage lines of a page, and the lists of arguments and commands that go with them.
import type { Line } from '../../text-lines.js';
import type { Entry } from '../entries.js';
import { marksOf } from '../marks.js';
import type { Reading } from '../reading.js';
import { bareName, listsOf, type CommandRow, type Lists } from './lists.js';
import { UsageReader } from './meaning.js';
import { OptionWords } from './option-words.js';
import { synopsesOf } from './synopsis.js';
import { all, atomsOf, has, many, maybe, mostUses, type Form, type Node } from './tree.js';

export interface Usage {
  readonly name: string | undefined;
  /** The page's entries, and one more for each option that only the usage shows. */
  readonly entries: readonly Entry[];
  readonly forms: readonly Form[];
  readonly lists: Lists;
  readonly listed: ReadonlyMap<CommandRow, Form>;
  /** The spellings that may come more than once. */
  readonly repeated: ReadonlySet<string>;
  /** Whether the page shows no argument and no command. */
  readonly isBare: boolean;
}

const MOST_COUNTED = 1000;
const ANY_WORDS = maybe(many({ type: 'argument', text: 'args' }));

/** With no usage line, the list of arguments is all there is to go by. */
function fromList({ arguments: rows }: Lists, reader: UsageReader, { warn }: Reading): Form {
  const isCounted = rows.every(({ term }) => /^[[<]/.test(term));
  if (isCounted) return reader.read(rows.map(({ term }) => term).join(' '), rows[0]?.line ?? 1);
  const { line } = rows[0]!;
  warn(line, 'no usage line says how many words the arguments take; each is optional, and the last takes the rest');
  const items = rows.map(({ term }): Node => ({ type: 'argument', text: bareName(term) }));
  return { line, items: items.map((item, at) => maybe(at < rows.length - 1 ? item : many(item))) };
}

/** Writes out the counts that argclass gives beside an argument, because its usage line has only dots for them. */
function withCounts(usage: string, { arguments: rows }: Lists): string {
  return rows.reduce((text, { term, lines }) => {
    const [min, max] = marksOf(lines.join(' '), true).count ?? [];
    const [, form, one = ''] = /^\[?((<[^<>]*>).*\.\.\.)/.exec(term) ?? [];
    if (!form || !max || min! + (max < Infinity ? max : 0) > MOST_COUNTED) return text;
    const more = max < Infinity ? `[${one}] `.repeat(max - min!) : `[${one}]...`;
    return text.replace(form, () => `${one} `.repeat(min!) + more);
  }, usage);
}

/** argparse names its commands in the usage, and lists only those that have a description. */
function addUnlisted(forms: readonly Form[], { commands, byName }: Lists): void {
  for (const { line, items } of forms) {
    const braces = atomsOf(all(items)).find(({ type, text }) => type === 'commands' && text.startsWith('{'));
    for (const name of braces?.text.slice(1, -1).split(',') ?? []) {
      const row = { line, section: '', term: name, lines: [], names: [name], usage: '' };
      if (!name || byName.has(name)) continue;
      commands.push(row);
      byName.set(name, row);
    }
  }
}

/** docopt allows an option once if a line shows it beside `[options]`, and that is the only reason to show it there. */
function warnOfOnce({ line, items }: Form, { limit }: Reading): void {
  const lone = (type: string): string[] =>
    items.flatMap((item) => (item.type === 'maybe' && item.of[0]!.type === type ? atomsOf(item)[0]!.text : []));
  for (const name of lone('options').includes('options') ? lone('option') : []) {
    limit(line, `'${name}' may be used more than once, like the rest of [options]`);
  }
}

export function readUsage(lines: readonly Line[], entries: readonly Entry[], reading: Reading): Usage {
  const { generator } = reading;
  const optionLines = new Set(entries.map(({ line }) => line));
  const isOption = (line: number): boolean => optionLines.has(line);
  const lists = listsOf(lines, isOption, reading);
  const isListed = (word: string): boolean =>
    lists.byName.has(word) || lists.arguments.some(({ term }) => bareName(term) === word);
  const { name, synopses } = synopsesOf(lines, isOption, isListed, reading);
  const marksArguments =
    synopses.length > 1 || synopses.some(({ text }) => /<|(?<![\w-])(?!OPTION|FLAG)\p{Lu}{2}|\(\w+ ?\|/u.test(text));
  const words = new OptionWords(entries, reading);
  const reader = new UsageReader(words, lists, marksArguments, reading);
  const ownRows = lists.commands.filter(({ names }) => !names.length).map(({ usage, line }) => ({ text: usage, line }));
  let forms = [...synopses, ...ownRows].map(({ text, line }) => reader.read(withCounts(text, lists), line));
  if (!forms.length) forms = [fromList(lists, reader, reading)];
  addUnlisted(forms, lists);
  // Every class with commands answers `help` itself.
  const rows = lists.commands.filter(({ names }) => names.length && names[0] !== 'help');
  const listed = new Map(rows.map((row) => [row, reader.read(row.usage, row.line)]));
  const isBare = !listed.size && !forms.some(({ items }) => has(all(items), 'argument', 'rest', 'command'));
  // These take any plain words unless they are told not to, whatever their usage shows.
  const isOpen = !synopses.length || ['cobra', 'optparse', 'yargs'].includes(generator!);
  if (isBare && isOpen) forms = forms.map(({ line, items }) => ({ line, items: [...items, ANY_WORDS] }));
  // The usage is the same whether or not argparse needs a command, and by default it does not.
  if (generator === 'argparse') {
    forms = forms.map(({ line, items }) => ({
      line,
      items: items.map((item) => (item.type === 'commands' ? maybe(item) : item)),
    }));
  }
  if (!generator) for (const form of forms) warnOfOnce(form, reading);
  const uses = [...forms, ...listed.values()].flatMap(({ items }) => [...mostUses(all(items), 'option')]);
  const repeated = new Set(uses.flatMap(([spelling, most]) => (most > 1 && generator !== 'argclass' ? spelling : [])));
  return { name, entries: words.entries, forms, lists, listed, repeated, isBare };
}

/** A form with the ways of asking for help taken out. Absent if it has no other use. */
export function withoutHelp({ line, items }: Form, helpNames: readonly string[]): Form | undefined {
  const prune = (node: Node): Node | undefined => {
    if (!('of' in node)) return node.type === 'option' && helpNames.includes(node.text) ? undefined : node;
    const parts = node.of.map(prune);
    const of = parts.filter((part) => !!part);
    if (node.type === 'maybe') return of.length ? { type: 'maybe', of } : all([]);
    return (node.type === 'any' ? of.length : of.length === parts.length) ? { type: node.type, of } : undefined;
  };
  const kept = items.map(prune);
  return kept.includes(undefined) ? undefined : { line, items: kept as Node[] };
}
