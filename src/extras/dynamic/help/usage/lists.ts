// A page's lists of arguments and of commands.
import type { Line } from '../../text-lines.js';
import type { Reading } from '../reading.js';

export interface Row {
  readonly line: number;
  readonly section: string;
  /** What stands before the description. */
  readonly term: string;
  /** The lines of the description. */
  readonly lines: string[];
}

export interface CommandRow extends Row {
  /** None for the row in which yargs shows the program's own arguments. */
  readonly names: readonly string[];
  /** What follows the names. */
  readonly usage: string;
}

export interface Lists {
  readonly arguments: Row[];
  readonly commands: CommandRow[];
  /** The commands, by each of their names. */
  readonly byName: Map<string, CommandRow>;
  /** What argparse's usage calls the commands. */
  readonly standIns: Set<string>;
  /** The lines under argclass's heading for rules. */
  readonly rules: Row[];
}

const ARGUMENTS = /^(?:(?:positional|required) )?(?:arguments?|args|positionals|operands|parameters)$/i;
const COMMANDS = /\b(?:sub-?)?commands\b|^(?:sub-?)?command$/i;
const NO_LIST = /\b(?:usage|aliases|examples?|options|flags|topics|variables|environment)\b/i;
const NAME = String.raw`[\p{L}\p{N}][\p{L}\p{N}_.:+-]*`;
const NAMES = new RegExp(`^${NAME}(?:(?:, ?| ?\\| ?)${NAME})*(?: \\(${NAME}(?:, ?${NAME})*\\))?(?= |$)`, 'u');

/** A placeholder's name: `file` for `[<file>]...`. */
export function bareName(term: string): string {
  return term.replace(/^(?:[[<]|-- )+|(?:[\]>]| ?\.\.\.)+$/g, '');
}

/** The rows under each heading. Those of argparse's commands, two columns further in, are `inner`. */
function rowsOf(lines: readonly Line[], nests: boolean): (Row & { inner: boolean })[] {
  const rows: (Row & { inner: boolean })[] = [];
  let heading: Line | undefined;
  let margin: number | undefined;
  for (const line of lines) {
    const { text, indent, number } = line;
    if (!text) continue;
    if (!heading || indent <= heading.indent || (/^[\p{L} -]+:$/u.test(text) && indent < (margin ?? 0))) {
      [heading, margin] = [line, undefined];
      continue;
    }
    const inner = nests && margin !== undefined && indent === margin + 2 && /^[\w{<]/.test(rows.at(-1)!.term);
    margin = Math.min(margin ?? indent, indent);
    if (indent > margin && !inner) rows.at(-1)!.lines.push(text);
    else {
      const [, term = text, description] =
        /^(.*?\S)(?: {2,}(?:- )?| - (?=\p{L}))(.*)$/u.exec(text.slice(0, 2000)) ?? [];
      const section = heading.text.replace(/:$/, '');
      rows.push({ line: number, section, term, lines: description ? [description] : [], inner });
    }
  }
  return rows;
}

/** @param program The words that yargs starts each row with. */
function commandRow(row: Row, program: string): CommandRow | undefined {
  const term = `${row.term} `.startsWith(`${program} `) ? row.term.slice(program.length + 1) : row.term;
  const [names = ''] = NAMES.exec(term) ?? [];
  const after = term.slice(names.length).trim();
  if (!names) return term === row.term ? undefined : { ...row, names: [], usage: after };
  // The longest name may have just one space before its description.
  const [usage] = /^(?:(?:[[<(]|-\S|\p{Lu}{2,}(?= [^\p{Ll}]|\.|$)).*)?/u.exec(after)!;
  const isPath = !usage && row.lines.length > 0 && /^[a-z][\w-]*(?: [a-z][\w-]*)?(?: [[<].*)?$/.test(after);
  if (!usage && after && /^\p{Lu}/u.test(names)) return undefined;
  const lines = usage || isPath || !after ? row.lines : [after, ...row.lines];
  return {
    ...row,
    lines,
    names: names.replace(/:$/, '').match(new RegExp(NAME, 'gu'))!,
    usage: isPath ? after : usage,
  };
}

/** The words that all of some rows start with, if they are the program's name and a path of commands. */
function programIn(rows: readonly Row[], lines: readonly Line[], isYargs: boolean): string {
  const usage = lines.find(({ text }) => /^usage:/i.test(text)) ?? lines.find(({ text }) => text);
  const words = usage?.text.replace(/^usage: */i, '').split(' ') ?? [];
  const starts = (count: number): boolean =>
    rows.every(({ term }) => `${term} `.startsWith(`${words.slice(0, count).join(' ')} `));
  let count = 0;
  while (count < words.length && /^[\w./$]/.test(words[count]!) && starts(count + 1)) count++;
  return words.slice(0, count).join(' ') || (isYargs ? (rows[0]?.term.split(' ', 1)[0] ?? '') : '');
}

export function listsOf(lines: readonly Line[], isOption: (line: number) => boolean, reading: Reading): Lists {
  const { generator, warn } = reading;
  const isArgparse = generator === 'argparse';
  const everything = rowsOf(lines, isArgparse);
  const withOptions = new Set(everything.filter(({ line }) => isOption(line)).map(({ section }) => section));
  const rows = everything.filter(({ line, term }) => !isOption(line) && !term.startsWith('-'));
  const standIns = new Set(rows.flatMap(({ term, inner }, at) => (!inner && rows[at + 1]?.inner ? term : [])));
  const isHeaded = ({ section }: Row): boolean =>
    COMMANDS.test(section) && !NO_LIST.test(section) && section.length < 60;
  // cobra and git put commands in groups, which may have any title.
  const hasGroups =
    generator === 'cobra' || generator === 'git'
      ? lines.some(({ text }) => /(?:^| )(?:\[command\]|<command>)(?: |$)/.test(text))
      : false;
  const isGrouped = ({ section, term, lines }: Row): boolean =>
    hasGroups && !NO_LIST.test(section) && (lines.length ? /^[a-z][\w-]*$/ : /^[a-z][\w-]{9,} \p{Lu}/u).test(term);
  const isCommand = (row: (typeof rows)[number]): boolean => (isArgparse ? row.inner : isHeaded(row) || isGrouped(row));
  const isArgument = ({ section, term, inner }: (typeof rows)[number]): boolean =>
    !inner &&
    !standIns.has(term) &&
    /^(?:[[<].*|\S+(?: ?\.\.\.)?)$/.test(term) &&
    !/^-|[^.]\.$|:$/.test(term) &&
    (ARGUMENTS.test(section) ||
      (isArgparse && withOptions.has(section)) ||
      (generator === 'argclass' && /^\[?(?:-- )?</.test(term) && !/^usage:|^examples$/i.test(section)));
  const listed = rows.filter(isCommand);
  const program = programIn(listed, lines, generator === 'yargs');
  const commands = listed.flatMap((row) => {
    // With no description, a row of names is so many commands, and not one with its aliases.
    const names = row.lines.length ? [] : row.term.split(/, ?/);
    if (names.length > 1 && names.every((name) => /^[\w-]*$/.test(name))) {
      return names.filter(Boolean).map((name) => ({ ...row, names: [name], usage: '' }));
    }
    const command = commandRow(row, program);
    if (!command) warn(row.line, `'${row.term}' is not understood as a command, and is left out`);
    return command ?? [];
  });
  const byName = new Map(commands.flatMap((row) => row.names.map((name) => [name, row] as const)).reverse());
  const rules = generator === 'argclass' ? rows.filter(({ section }) => section === 'Rules') : [];
  return { arguments: rows.filter((row) => !isCommand(row) && isArgument(row)), commands, byName, standIns, rules };
}
