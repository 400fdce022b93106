// A manifest as CommonMark, which also reads as meant under GitHub's extensions.
import type { CommandClass } from '../../../index.js';
import type { Manifest, ManifestCommand, ManifestRow, ManifestSection } from '../manifest/format.js';
import type { ManifestOptions } from '../manifest/manifest.js';
import { chaptersOf, manifestOf, oneLine, paragraphsOf, rowText, type Chapter } from './manual.js';
import { markdownLine } from './markdown-text.js';

type Anchors = ReadonlyMap<ManifestCommand, string>;

function prose(text: string): string[] {
  return paragraphsOf(text).map((lines) => lines.map(markdownLine).join('\\\n'));
}

/** More backticks than the text has in a row. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 || !text ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function codeBlock(text: string, language: string): string[] {
  const code = paragraphsOf(text)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
  const fence = fenceFor(code, 3);
  return code ? [`${fence}${language}\n${code}\n${fence}`] : [];
}

function heading(level: number, title: string): string {
  return `${'#'.repeat(level)} ${markdownLine(oneLine(title))}`;
}

/** The anchors that GitHub and its like give to the chapters' headings. */
function anchorsOf(chapters: readonly Chapter[]): Anchors {
  const uses = new Map<string, number>();
  return new Map(
    chapters.map(({ title, command }) => {
      const slug = oneLine(title)
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
      const earlier = uses.get(slug) ?? 0;
      uses.set(slug, earlier + 1);
      return [command, earlier ? `${slug}-${earlier}` : slug];
    }),
  );
}

function listItem(row: ManifestRow, anchor: string | undefined): string {
  const term = codeSpan(oneLine(row.term));
  const text = prose(rowText(row))
    .join('\n\n')
    .replace(/\n(?!\n)/g, '\n  ');
  return `- ${anchor ? `[${term}](#${anchor})` : term}${text && `: ${text}`}`;
}

function sectionBlocks(
  level: number,
  sections: readonly ManifestSection[],
  command: ManifestCommand,
  anchors: Anchors,
): string[] {
  const links = new Map(
    command.commands.map((inner) => [[inner.name, ...inner.aliases].join(', '), anchors.get(inner)]),
  );
  return sections.flatMap(({ kind, title, rows, text }) => [
    heading(level, title),
    ...(kind === 'examples' ? codeBlock(text, 'sh') : prose(text)),
    ...(rows.length ? [rows.map((row) => listItem(row, links.get(row.term))).join('\n')] : []),
  ]);
}

function chapterBlocks(
  level: number,
  { title, command }: Chapter,
  sections: readonly ManifestSection[],
  anchors: Anchors,
): string[] {
  return [
    heading(level, title),
    ...prose(command.page.description),
    ...codeBlock(command.page.usage.join('\n'), 'text'),
    ...sectionBlocks(level + 1, sections, command, anchors),
  ];
}

/**
 * Resolves with one Markdown manual for a program and all its commands that are not hidden. Pass the program's class or
 * its manifest.
 *
 * @example
 * await writeFile('docs/cli.md', await markdown(Ship));
 */
export async function markdown(source: CommandClass | Manifest, options: ManifestOptions = {}): Promise<string> {
  const { command } = await manifestOf(source, options);
  const chapters = chaptersOf(command);
  const anchors = anchorsOf(chapters);
  const { sections } = command.page;
  const blocks = [
    ...chapterBlocks(
      1,
      chapters[0]!,
      sections.filter(({ kind }) => kind === 'generated'),
      anchors,
    ),
    ...chapters.slice(1).flatMap((chapter) => chapterBlocks(2, chapter, chapter.command.page.sections, anchors)),
    ...sectionBlocks(
      2,
      sections.filter(({ kind }) => kind !== 'generated'),
      command,
      anchors,
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
