// Finds a page's usage lines, and the name that they start with.
import { asTyped, type Line } from '../../text-lines.js';
import type { Reading } from '../reading.js';

/** A usage line with those that it runs on to, less the program's name. */
export interface Synopsis {
  readonly line: number;
  text: string;
}

const HEADING = /^(?:usage(?: of \S+)?:|(?:usage|synopsis):?$)/i;
const NAMED_HEADING = /^(?!example|sample)\p{L}+ usage:/iu;
const AGAIN = /^(?:(?:usage|or): *)?(?:[$%] )?/i;
/** What some pages say of each line, beside it. */
const COMMENT = /(?<=\S)(?: {2,}(?:(?:\p{Lu}\p{Ll}+|\p{Ll}+) \p{L}|\(\p{Ll}+ [^|]*\)$)| +# ).*/u;
/** No usage is this long, and some of the work on one grows faster than its length. */
const LONGEST = 20_000;

/** The usage section's lines, each with its heading taken off. */
function sectionOf(lines: readonly Line[], isOption: (line: number) => boolean): Line[] {
  let start = lines.findIndex(({ text }) => HEADING.test(text));
  if (start < 0) start = lines.findIndex(({ text }) => NAMED_HEADING.test(text));
  // yargs has no heading for it.
  if (start < 0)
    return lines
      .filter(({ text }) => text)
      .slice(0, 1)
      .filter(({ text }) => /^\w\S*(?: [a-z][\w-]*){0,4} [[<]/.test(text));
  const heading = lines[start]!;
  const first = heading.text.replace(HEADING.test(heading.text) ? HEADING : NAMED_HEADING, '').trim();
  const section = first ? [{ ...heading, text: first }] : [];
  for (const line of lines.slice(start + 1)) {
    const { text, indent, number } = line;
    if (!text && !section.length) continue;
    const isInside =
      indent > heading.indent ||
      /^(?:usage|or):/i.test(text) ||
      text.split(' ', 1)[0] === (section[0] ?? line).text.split(' ', 1)[0];
    if (!text || !isInside || isOption(number) || /^(?!usage:|or:)[\p{L} ]+:(?: |$)/iu.test(text)) break;
    section.push(line);
  }
  return section;
}

/** The words after the program's name that every line starts with, as on the page of `git commit`. */
function sharedWords(synopses: readonly Synopsis[], isListed: (word: string) => boolean): string[] {
  const [first = [], ...others] = synopses.map(({ text }) => text.split(' '));
  const isShared = (word: string, at: number): boolean =>
    /^[a-z][\w.:-]*(?<!\.)$/.test(word) &&
    first[at + 1] !== '...' &&
    !isListed(word) &&
    others.every((words) => words[at] === word);
  return first.slice(0, first.findIndex((word, at) => !isShared(word, at)) >>> 0);
}

/** @param isListed Whether the page lists a word as an argument or a command. */
export function synopsesOf(
  lines: readonly Line[],
  isOption: (line: number) => boolean,
  isListed: (word: string) => boolean,
  { generator, warn }: Reading,
): { name: string | undefined; synopses: Synopsis[] } {
  const synopses: Synopsis[] = [];
  let program: string | undefined;
  for (const { text: whole, number } of sectionOf(lines, isOption)) {
    const text = asTyped(whole, number, warn)
      .replace(AGAIN, '')
      .replace(COMMENT, '')
      .replace(/ +/g, ' ')
      .replace(/ \\$/, '');
    const [word] = /^(?:python[\d.]* -m |npx |node (?=\S+\.[cm]?js))?[^ ]*/.exec(text)!;
    program ??= /^[[<-]/.test(word) ? '' : word;
    if (word === program || !synopses.length) synopses.push({ line: number, text: text.slice(program.length).trim() });
    else if (generator === 'argparse' || /^(?:[[(<{|-]|\.\.\.|\p{Lu}{2}[^ ]*(?: [^\p{Ll}]|$))/u.test(text))
      synopses.at(-1)!.text += ` ${text}`;
    else if (!text.includes(`${program} `) && !/[[<]\S+[\]>] [[<]/.test(text)) break;
    else warn(number, `'${text}' does not start with '${program}', and is not read as a usage line`);
  }
  for (const { line, text } of synopses) if (text.length > LONGEST) warn(line, 'the usage is too long to read');
  const kept = synopses.filter(({ text }) => text.length <= LONGEST);
  let path = sharedWords(kept, isListed);
  // A generator prints the page of one command. In docopt's notation, such words are commands to be typed.
  if (!generator && path.length) {
    const isPage = kept.every(({ text }) => /^\[(?:options?|flags)\b/i.test(text.slice(path.join(' ').length + 1)));
    if (isPage) warn(kept[0]!.line, `'${path.join(' ')}' is read as part of the program's name, and not as a command`);
    else path = [];
  }
  for (const synopsis of kept) synopsis.text = synopsis.text.split(' ').slice(path.length).join(' ');
  const base = /^\w[\w.+-]*$/.exec(program?.split(/[\\/ ]/).at(-1) ?? '')?.[0];
  return { name: base && [base, ...path].join(' '), synopses: kept };
}
