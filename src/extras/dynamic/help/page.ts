// Reads a whole help page into plain data.
import { DefinitionError } from '../../../index.js';
import { atLine, fieldNamer } from '../define/text-class.js';
import { linesOf, type Line, type Remark } from '../text-lines.js';
import type { PageCommand, PageField, PageOption } from './command.js';
import { USAGE } from './layout.js';
import { entriesOf, type Entry } from './entries.js';
import { fieldsOf } from './fields.js';
import { OptionList } from './options.js';
import { joinOwnLines } from './own-layout.js';
import { generatorOf, type Reading } from './reading.js';
import { sift, warnOfUnread } from './sift.js';
import { CommandBuilder } from './usage/commands.js';
import { readUsage, withoutHelp } from './usage/usage.js';

/** The options of `fromHelp`. */
export interface HelpOptions {
  /**
   * Also reads the page's usage lines, its lists of arguments and commands, and its notes on defaults, choices and
   * environment variables. By default only the options are read.
   */
  whole?: boolean;
  /**
   * Throws a `DefinitionError` if the page contradicts itself: the spellings of one option take different values, or
   * two options share a spelling. With `whole`, a usage line that a class cannot express is an error too.
   */
  strict?: boolean;
  /**
   * Called with a message for each line of the page that is guessed at or left out. A message about one line starts
   * with the line's number.
   */
  onWarning?: (message: string) => void;
}

export interface Page extends PageCommand {
  readonly shortcutLines: ReadonlyMap<string, number>;
  /** Each warning, with its line; 0 for one about the page as a whole. */
  readonly doubts: ReadonlyMap<string, number>;
}

const ARGS: PageField = { field: 'args', line: 0, kind: 'Argument', settings: { nargs: '*' } };

/** yargs prints a type after the description. In `--force  [boolean] ignore the cache`, it is the author's own note. */
const TYPE_MARK = /\[(?:boolean|string|number|array|count)\](?! +\p{L})/u;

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

function asksForHelp({ spellings, marks, shape }: PageOption): boolean {
  if (spellings.includes('--help') || spellings.includes('-help')) return true;
  return (
    !shape && spellings.every((text) => text === '-h' || text === '-?') && /\b(?:help|usage)\b/i.test(marks.description)
  );
}

/** cac opens its page with `name/1.2.3`. Other pages do not tell what `--version` prints, so there it stays a flag. */
function versionOf(lines: readonly Line[], { generator }: Reading): string | undefined {
  const first = generator === 'cac' ? lines.find(({ text }) => text) : undefined;
  return first && /^\S+\/(v?\d\S*)$/.exec(first.text)?.[1];
}

/** Collects what is said of a page's lines, each remark once. */
class Remarks {
  readonly doubts = new Map<string, number>();
  readonly mistakes = new Set<string>();

  constructor(private readonly onWarning: HelpOptions['onWarning']) {}

  readonly warn: Remark = (line, remark) => {
    const message = line ? atLine(line, remark) : remark;
    if (!this.doubts.has(message)) this.onWarning?.(message);
    this.doubts.set(message, line);
  };

  readonly fail: Remark = (line, remark) => void this.mistakes.add(atLine(line, remark));

  throwAny(): void {
    if (this.mistakes.size) throw new DefinitionError([...this.mistakes]);
  }
}

/** @param reserved Names that no field may have. */
export function readPage(text: string, { whole = false, strict, onWarning }: HelpOptions, reserved: string[]): Page {
  if (typeof text !== 'string') throw new DefinitionError(['a help page must be a string']);
  const remarks = new Remarks(onWarning);
  const { warn, fail, doubts } = remarks;
  const written = linesOf(text, warn);
  const generator = generatorOf(written);
  const lines = generator === 'argclass' ? joinOwnLines(written) : written;
  const reading: Reading = { generator, whole, warn, limit: strict ? fail : warn, clash: strict ? fail : () => {} };
  // Only on argclass's own pages is it known which sections hold bare-word flags and shortcuts.
  const isOwn = generator === 'argclass' || lines.some((line) => line.text.endsWith('Show this help'));
  const described = new Set<number>();
  const all = entriesOf(lines, isOwn, described, reading);
  for (const { unclosed, line } of all) if (unclosed) fail(line, `'${unclosed}' is never closed`);

  const isShortcut = ({ section, description }: Entry): boolean => isOwn && section === 'Shortcuts' && !!description;
  const traits = {
    bareShorts: lines.some((line) => line.text.includes('Mandatory arguments to long options')),
    typedByMarks:
      generator !== 'commander' && generator !== 'cac' && all.some(({ description }) => TYPE_MARK.test(description)),
  };
  const entries = sift(
    all.filter((entry) => !isShortcut(entry)),
    written,
    warn,
  );
  const usage = whole ? readUsage(lines, entries, reading) : undefined;
  const { options, shortcuts } = new OptionList(
    usage?.entries ?? entries,
    traits,
    reading,
    usage?.repeated ?? new Set(),
  );
  remarks.throwAny();
  for (const { shown, description } of all.filter(isShortcut)) shortcuts.set(shown[0]!.name, description);

  const asking = new Set(options.filter(asksForHelp));
  const helpNames = [...asking].flatMap(({ spellings }) => spellings);
  // The page itself came from `--help`, whether or not it says so.
  if (!helpNames.includes('--help')) helpNames.push('--help');
  const version = versionOf(lines, reading);
  const versionFlag = version
    ? options.find(({ spellings, shape }) => !shape && spellings.includes('--version'))
    : undefined;
  const declared = options.filter((option) => !asking.has(option) && option !== versionFlag);
  const requestNames = [...helpNames, ...(versionFlag?.spellings ?? [])];
  const spellings = declared.flatMap((option) => [...option.spellings, ...option.negations]);
  const known = new Set([...spellings, ...shortcuts.keys(), ...requestNames]);
  const settled = new Set([...all.map(({ line }) => line), ...doubts.values()]);
  warnOfUnread(lines, described, settled, known, warn);
  if (!options.length && (usage?.isBare ?? true)) {
    warn(0, `no option was found in the page${whole ? ', nor any argument or command' : ''}`);
  }

  let command: PageCommand;
  if (usage) {
    const forms = usage.forms.flatMap((form) => withoutHelp(form, requestNames) ?? []);
    const builder = new CommandBuilder({ ...usage, options: declared, known, reserved, reading });
    command = builder.root(forms.length ? forms : [{ line: 1, items: [] }]);
    remarks.throwAny();
  } else
    command = { settings: {}, fields: [...fieldsOf(declared, known, fieldNamer('args', ...reserved), reading), ARGS] };
  return {
    settings: {
      name: usage?.name ?? programName(lines),
      version: versionFlag && version,
      description: summary(lines, all[0]?.line ?? Infinity),
      ...command.settings,
      abbreviate: whole && generator === 'argclass' ? undefined : (command.settings.abbreviate ?? true),
      helpNames: !asking.size || helpNames.join() === '-h,--help' ? undefined : helpNames,
      versionNames: versionFlag?.spellings,
      shortcuts: shortcuts.size ? Object.fromEntries(shortcuts) : undefined,
    },
    fields: command.fields,
    doubts,
    shortcutLines: new Map(
      all.flatMap(({ shown, line }) => shown.flatMap(({ name }) => (shortcuts.has(name) ? [[name, line]] : []))),
    ),
  };
}
