// Reads a whole help page into plain data.
import { DefinitionError, type CommandSettings } from '../../../index.js';
import { atLine } from '../define/text-class.js';
import { linesOf, type Line } from '../text-lines.js';
import { USAGE, entriesOf, type Entry, type Remark } from './entries.js';
import { fieldsOf, type PageField } from './fields.js';
import { OptionList, type PageOption } from './options.js';

/** How `fromHelp` reads a page. */
export interface HelpOptions {
  /** Refuses a page on which spellings of one option take different values, or two options share a spelling. */
  strict?: boolean;
  /** Hears of each line that could be read in two ways, or is left out. The message starts with the line's number. */
  onWarning?: (message: string) => void;
}

export interface Page {
  /** The first paragraph that says what the program does. */
  readonly description: string | undefined;
  readonly settings: Pick<CommandSettings, 'name' | 'abbreviate' | 'helpNames' | 'shortcuts'>;
  readonly fields: readonly PageField[];
  readonly shortcutLines: ReadonlyMap<string, number>;
}

function programName(lines: readonly Line[]): string | undefined {
  const at = lines.findIndex(({ text }) => USAGE.test(text));
  const usage =
    at < 0 ? lines.find(({ text }) => /^\S+ [[<]/.test(text))?.text : lines[at]!.text.slice(6) || lines[at + 1]?.text;
  const [path = ''] = (usage ?? '').trim().replace(/^\$ /, '').split(' ', 1);
  return /^\w[\w.+-]*$/.exec(path.split(/[\\/]/).at(-1)!)?.[0];
}

function summary(lines: readonly Line[], firstOption: number): string | undefined {
  const above = lines.slice(0, firstOption - 1);
  const isProse = ({ text, indent }: Line): boolean =>
    !indent && /^\p{L}\S* /u.test(text) && !/^usage:|^or:|:$|^\S+ [[<]|^Mandatory |^Example|options$/i.test(text);
  const start = above.findIndex(isProse);
  const end = above.findIndex((line, at) => at > start && !isProse(line));
  const paragraph = start < 0 ? [] : above.slice(start, end < 0 ? undefined : end);
  return paragraph.map(({ text }) => text).join(' ') || undefined;
}

/** Drops what only looks like an option, and warns of what remains unclear. */
function sift(entries: readonly Entry[], warn: Remark): Entry[] {
  const clear = new Set(entries.flatMap(({ shown, unclear }) => (unclear ? [] : shown.map(({ name }) => name))));
  return entries.filter(({ shown, unclear, line, description }) => {
    const { name } = shown.at(-1)!;
    if (/^-NUM(?:BER)?$/.test(name)) return void warn(line, `'${name}' stands for any number, and is left out`);
    if (!unclear) return true;
    const word = description.split(' ', 1)[0]!;
    warn(line, `one space after '${name}' leaves open whether '${word}' is its value; it is read as the description`);
    // If another line declares it clearly, this one is a sentence that mentions it.
    return !shown.some((one) => clear.has(one.name));
  });
}

function asksForHelp({ spellings, marks, shape }: PageOption): boolean {
  if (spellings.includes('--help') || spellings.includes('-help')) return true;
  return (
    !shape && spellings.every((text) => text === '-h' || text === '-?') && /\b(?:help|usage)\b/i.test(marks.description)
  );
}

/** @param reserved Names that no field may have. */
export function readPage(text: string, { strict, onWarning }: HelpOptions, reserved: string[]): Page {
  if (typeof text !== 'string') throw new DefinitionError(['a help page must be a string']);
  const mistakes: string[] = [];
  const warn: Remark = (line, remark) => onWarning?.(atLine(line, remark));
  const fail: Remark = (line, remark) => mistakes.push(atLine(line, remark));
  const lines = linesOf(text, warn);
  // Only on argclass's own pages is it known which sections hold bare-word flags and shortcuts.
  const isOwn = lines.some((line) => line.text.endsWith('Show this help'));
  const all = entriesOf(lines, isOwn, warn);
  for (const { unclosed, line } of all) if (unclosed) fail(line, `'${unclosed}' is never closed`);

  const isShortcut = ({ section, description }: Entry): boolean => isOwn && section === 'Shortcuts' && !!description;
  const traits = {
    bareShorts: /Mandatory arguments to long options/.test(text),
    typedByMarks: all.some(({ description }) => /\[(?:boolean|string|number|array|count)\]/.test(description)),
  };
  const listed = all.filter((entry) => !isShortcut(entry));
  const { options, shortcuts } = new OptionList(sift(listed, warn), traits, strict ? fail : () => {});
  if (mistakes.length) throw new DefinitionError(mistakes);
  for (const { shown, description } of all.filter(isShortcut)) shortcuts.set(shown[0]!.name, description);

  const asking = new Set(options.filter(asksForHelp));
  const helpNames = [...asking].flatMap(({ spellings }) => spellings);
  // The page itself came from `--help`, whether or not it says so.
  if (!helpNames.includes('--help')) helpNames.push('--help');
  const declared = options.filter((option) => !asking.has(option));
  return {
    description: summary(lines, all[0]?.line ?? Infinity),
    settings: {
      name: programName(lines),
      abbreviate: true,
      helpNames: !asking.size || helpNames.join() === '-h,--help' ? undefined : helpNames,
      shortcuts: shortcuts.size ? Object.fromEntries(shortcuts) : undefined,
    },
    fields: fieldsOf(declared, [...shortcuts.keys(), ...helpNames], reserved),
    shortcutLines: new Map(
      all.flatMap(({ shown, line }) => shown.flatMap(({ name }) => (shortcuts.has(name) ? [[name, line]] : []))),
    ),
  };
}
