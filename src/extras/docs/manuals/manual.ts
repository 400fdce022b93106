// What a man page and a Markdown manual share: which commands they cover, and text with nothing active in it.
import { tidy } from '../../../core/internal.js';
import type { CommandClass } from '../../../index.js';
import type { Manifest, ManifestCommand } from '../manifest/format.js';
import { manifest, type ManifestOptions } from '../manifest/manifest.js';
import { openManifest } from '../manifest/open.js';

/** The part of a manual that covers one command. */
export interface Chapter {
  /** `ship push`. */
  readonly title: string;
  readonly command: ManifestCommand;
}

export async function manifestOf(source: CommandClass | Manifest, options: ManifestOptions): Promise<Manifest> {
  return typeof source === 'function' ? manifest(source, options) : openManifest(source, 'the source');
}

/** A command, then all that are not hidden below it, in the order of help. */
export function chaptersOf(command: ManifestCommand, title = command.name): Chapter[] {
  const listed = command.commands.filter(({ hidden }) => !hidden);
  return [{ title, command }, ...listed.flatMap((inner) => chaptersOf(inner, `${title} ${inner.name}`))];
}

/** Drops colour codes, shows other control characters as escapes, and replaces what is no character at all. */
export function plain(text: string): string {
  return tidy({ color: false }, text).replace(/[\p{Surrogate}\p{Noncharacter_Code_Point}]/gu, '\ufffd');
}

export function oneLine(text: string): string {
  return plain(text).trim().replace(/\s+/g, ' ');
}

/** The paragraphs of a text, each as its lines. As in help, the author's line breaks and indents stay. */
export function paragraphsOf(text: string): string[][] {
  const lines = plain(text).split('\n');
  const trimmed = lines.map((line) => line.trimEnd()).join('\n');
  return trimmed
    .split('\n\n')
    .map((paragraph) => paragraph.split('\n').filter(Boolean))
    .filter((paragraph) => paragraph.length);
}

/** A row's description with its marks after it. */
export function rowText({ description, marks }: { description: string; marks: readonly string[] }): string {
  return [description.trimEnd(), ...marks.map((mark) => `[${mark}]`)].filter(Boolean).join(' ');
}
