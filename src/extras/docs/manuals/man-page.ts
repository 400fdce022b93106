// A manifest as roff, in the man(7) macros.
import { clip, printable, type Environment } from '../../../core/internal.js';
import type { CommandClass } from '../../../index.js';
import type { Manifest, ManifestSection } from '../manifest/format.js';
import type { ManifestOptions } from '../manifest/manifest.js';
import { chaptersOf, manifestOf, oneLine, paragraphsOf, rowText, type Chapter } from './manual.js';
import { summaryOf, termParts } from './page-text.js';

/** The options of `manPage`. */
export interface ManPageOptions extends ManifestOptions {
  /** The section of the manual that the page belongs to. The default is 1, and 8 is for system administration. */
  section?: number | string;
  /** The date in the page's footer, in UTC. The default is the date in `SOURCE_DATE_EPOCH`, or else today. */
  date?: Date;
}

/** Roff acts on these characters, or prints them as look-alikes that cannot be pasted into a shell. */
const ESCAPES = new Map([
  ['\\', '\\e'],
  ['-', '\\-'],
  ["'", '\\(aq'],
  ['`', '\\(ga'],
  ['"', '\\(dq'],
  ['^', '\\(ha'],
  ['~', '\\(ti'],
]);

const FONTS = { name: '\\fB', value: '\\fI' };

/** Text in ASCII alone, so that no formatter has to guess the encoding. */
function escape(text: string): string {
  const unicode = (character: string): string =>
    `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
  return text.replace(/[-\\'`"^~]|[^ -~]/gu, (character) => ESCAPES.get(character) ?? unicode(character));
}

/** A line that starts with a dot would be a request, and one that is empty or starts with a blank would be a break. */
function textLine(roff: string): string {
  return roff.replace(/^(?=[. ]|$)/, '\\&');
}

function macro(name: string, ...texts: string[]): string {
  return [name, ...texts.map((text) => `"${escape(oneLine(text)) || '\\&'}"`)].join(' ');
}

function termLine(term: string): string {
  const parts = termParts(oneLine(term));
  return textLine(
    parts.map(({ text, role }) => (role === 'notation' ? text : `${FONTS[role]}${escape(text)}\\fR`)).join(''),
  );
}

function between(request: string, blocks: readonly (string | string[])[]): string[] {
  return blocks.flatMap((block, at) => (at ? [request, block].flat() : block));
}

/** `gap` is the macro that starts a paragraph: `.IP` keeps the indent of a row. */
function prose(text: string, gap: '.PP' | '.IP'): string[] {
  const paragraphs = paragraphsOf(text).map((lines) => lines.map((line) => textLine(escape(line))));
  return between(
    gap,
    paragraphs.map((lines) => between('.br', lines)),
  );
}

function headed(level: '.SH' | '.SS', title: string, lines: readonly string[]): string[] {
  return lines.length ? [macro(level, level === '.SH' ? oneLine(title).toUpperCase() : title), ...lines] : [];
}

function sectionLines(level: '.SH' | '.SS', sections: readonly ManifestSection[]): string[] {
  return sections.flatMap(({ title, rows, text }) => {
    const entries = rows.flatMap((row) => ['.TP', termLine(row.term), ...prose(rowText(row), '.IP')]);
    return headed(level, title, [...prose(text, '.PP'), ...entries]);
  });
}

function synopsis(usage: readonly string[]): string[] {
  return between('.br', usage.flatMap(paragraphsOf).flat().map(termLine));
}

function chapterLines({ title, command: { page } }: Chapter): string[] {
  const opening = [synopsis(page.usage), prose(page.description, '.PP')].filter((lines) => lines.length);
  // Names keep their case here, because `-i` and `-I` may be two steps.
  return [macro('.SH', title), ...between('.PP', opening), ...sectionLines('.SS', page.sections)];
}

/** The moment of a reproducible build, or else the present. */
export function buildDate({ SOURCE_DATE_EPOCH: seconds }: Environment): Date {
  if (!seconds) return new Date();
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new RangeError(`SOURCE_DATE_EPOCH must be whole seconds since 1970, not '${printable(clip(seconds))}'`);
}

/**
 * Resolves with the roff source of one man page for a program and all its commands that are not hidden. Pass the
 * program's class or its manifest.
 *
 * @example
 * await writeFile('ship.1', await manPage(Ship));
 */
export async function manPage(source: CommandClass | Manifest, options: ManPageOptions = {}): Promise<string> {
  const { section = 1, date = buildDate(process.env) } = options;
  if (Number.isNaN(date.getTime())) throw new RangeError("manPage: 'date' is an invalid Date");
  const { headings, command } = await manifestOf(source, options);
  const { name, version = '', page } = command;
  const summary = summaryOf(page.description) || name;
  const isClosing = ({ kind }: ManifestSection): boolean => kind !== 'generated';
  const lines = [
    // The date is left unescaped, so that formatters can read it.
    [
      macro('.TH', oneLine(name).toUpperCase(), String(section)),
      date.toISOString().split('T')[0],
      macro('', `${name} ${version}`).trim(),
    ].join(' '),
    // A hyphenated or stretched name no longer reads as what to type.
    '.nh',
    '.ad l',
    ...headed('.SH', headings.name, [textLine(escape(oneLine(`${name} - ${summary}`)))]),
    ...headed('.SH', headings.synopsis, synopsis(page.usage)),
    ...headed('.SH', headings.description, prose(page.description, '.PP')),
    ...sectionLines(
      '.SH',
      page.sections.filter((part) => !isClosing(part)),
    ),
    ...chaptersOf(command).slice(1).flatMap(chapterLines),
    ...sectionLines('.SH', page.sections.filter(isClosing)),
  ];
  return `${lines.join('\n')}\n`;
}
