// Sets aside the entries that only look like options, and warns of every line that looks like one and was not read.
import type { Line, Remark } from '../text-lines.js';
import type { Entry } from './entries.js';

/** The rows of the list that a line is in: those with its indent, between the nearest blank lines. */
function siblings(lines: readonly Line[], number: number): Line[] {
  const { indent } = lines[number - 1]!;
  const walk = (near: Line[]): Line[] => near.slice(0, near.findIndex(({ text }) => !text) >>> 0);
  const before = walk(lines.slice(Math.max(number - 9, 0), number - 1).reverse());
  return [...before, ...walk(lines.slice(number, number + 8))].filter((line) => line.indent === indent);
}

/** Why a name is no real one, if capitals in it stand for something else. */
function standIn(name: string, line: number, lines: readonly Line[], explained: Set<string>): string | undefined {
  if (/^-NUM(?:BER)?$/.test(name)) return 'stands for any number';
  const [, letters] = /^[-+]([A-Z]+)$/.exec(name) ?? [];
  const isForm = ({ text }: Line): boolean =>
    /^[A-Z][^ a-z]* {2}/.test(text) && text.split(' ', 1)[0]!.split(/\W/).includes(letters!);
  if (letters && siblings(lines, line).some(isForm)) return 'is in a list of forms that a value may have';
  const parts = /^--.*[a-z]/.test(name) ? name.slice(2).split('-') : [];
  const variable = parts.find(
    (part) => explained.has(part) || /^(?:OPTION|FEATURE|PACKAGE|NAME|[A-Z]?TYPE)$/.test(part),
  );
  return variable && `stands for several names, one for each ${variable}`;
}

/** In `-WIDTH, --width=WIDTH`, the first stands for the value itself. */
function withoutStandIns(entry: Entry, warn: Remark): Entry {
  const shown = entry.shown.filter(({ name }) => {
    const isValue =
      /^[-+][A-Z][A-Z_]{2,}$/.test(name) && entry.shown.some(({ glued }) => glued.startsWith(`=${name.slice(1)}`));
    if (isValue) warn(entry.line, `'${name}' stands for any number, and is left out`);
    return !isValue;
  });
  return shown.length ? { ...entry, shown } : entry;
}

/** Drops what only looks like an option, and warns of what remains unclear. */
export function sift(entries: readonly Entry[], lines: readonly Line[], warn: Remark): Entry[] {
  const clear = new Set(entries.flatMap(({ shown, unclear }) => (unclear ? [] : shown.map(({ name }) => name))));
  // GNU pages explain a variable in a sentence of its own: `GTYPE is 'old' or 'new'.`
  const explained = new Set(
    lines.flatMap(({ text }) => text.match(/(?<=^|\. {1,2})[A-Z]{3,}(?= is (?:['"‘]|one of|[A-Z]{3}))/g) ?? []),
  );
  return entries
    .map((entry) => withoutStandIns(entry, warn))
    .filter(({ shown, unclear, doubt, line, description }) => {
      const { name } = shown.at(-1)!;
      const cause = standIn(name, line, lines, explained);
      if (cause) return void warn(line, `'${name}' ${cause}, and is left out`);
      if (doubt) warn(line, doubt);
      if (!unclear) return true;
      const word = description.split(' ', 1)[0]!;
      warn(line, `one space after '${name}' leaves open whether '${word}' is its value; it is read as the description`);
      // If another line declares it clearly, this one is a sentence that mentions it.
      return !shown.some((one) => clear.has(one.name));
    });
}

const NAMES = /(?<![\p{L}\p{N}>\]-])(?:-{1,3}|\+|^\/)[^\s,=[\]<>|`'"*().;:-][^\s,=[\]<>|`'"*();:/]*/gu;
/** A row of a list, a table or a box, or a name in quotes or brackets, with a description after it. */
const DRESSED =
  /^(?:[*•·o>|│┃-] +){0,2}(?:[`*]+|(?=.*\S {2})['"[(]?|(?<=[*•·|│┃-] +))(?=-{1,2}\w)|^(?=\/[\w?]+\S* {2})/;

/**
 * The last resort for a line that nothing else has spoken of.
 *
 * @param described The lines that were read as part of a description.
 * @param settled The lines that were read as options, or have their warning.
 */
export function warnOfUnread(
  lines: readonly Line[],
  described: ReadonlySet<number>,
  settled: ReadonlySet<number>,
  known: ReadonlySet<string>,
  warn: Remark,
): void {
  for (const [at, { text, number, indent }] of lines.entries()) {
    const [, beside] = /^-\S* {2,}(--\w[\w-]*)\S* {2}/.exec(text) ?? [];
    if (beside && !known.has(beside)) warn(number, `'${beside}' looks like an option, but is read as a description`);
    const start = /^(?:-{1,3}|\+)[^\s-]/.test(text) ? '' : DRESSED.exec(text.slice(0, 200))?.[0];
    if (start === undefined || settled.has(number)) continue;
    const [head = '', description] = text.slice(start.length).split(/(?<![.,:;] ?) {2,}/, 2);
    const next = lines[at + 1];
    const isRow = !!description || (!!next?.text && next.indent > indent && head.split(' ').length < 4);
    if (described.has(number) && !isRow) continue;
    const name = head.match(NAMES)?.find((found) => !known.has(found.replace(/\.+$/, '')));
    if (!name) continue;
    const reading = described.has(number) ? 'is read as part of the description above' : 'is left out';
    warn(number, `'${name}' looks like an option, but ${reading}`);
  }
}
