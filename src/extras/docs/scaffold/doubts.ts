// Finds the place in the source for each warning about the page.
import type { Page, PageCommand, PageField } from '../../dynamic/internal.js';

function fieldsIn({ fields }: PageCommand): PageField[] {
  return fields.flatMap((field) => [field, ...(field.command ? fieldsIn(field.command) : [])]);
}

/** A warning stands at the one field that its line gave, or where a line that is left out would be, or at the class. */
export function placeDoubts(page: Page): Map<PageField | Page, string[]> {
  const byLine = new Map<number, PageField | undefined>();
  for (const field of fieldsIn(page)) byLine.set(field.line, byLine.has(field.line) ? undefined : field);
  const options = page.fields.filter(({ kind }) => kind === 'Flag' || kind === 'Option');
  const placed = new Map<PageField | Page, string[]>();
  for (const [message, line] of [...page.doubts].sort(([, one], [, other]) => one - other)) {
    const isAmongOptions = !byLine.has(line) && line > (options[0]?.line ?? Infinity);
    const next = isAmongOptions ? options.find((option) => option.line > line) : undefined;
    const place = (line ? byLine.get(line) : undefined) ?? next ?? page;
    if (!placed.get(place)?.push(message)) placed.set(place, [message]);
  }
  return placed;
}
