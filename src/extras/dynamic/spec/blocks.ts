// Divides a specification into definitions and other lines, and takes the directives out of both.
import { linesOf, type Line, type Remark } from '../text-lines.js';

export interface Directive {
  readonly name: string;
  /** What follows the colon. */
  readonly detail: string;
}

/** A definition with its description, or one other line. */
export interface Block {
  readonly line: number;
  /** The name and template, if it is a definition. */
  readonly head: string | undefined;
  /** On one line, and with no directives. */
  readonly description: string;
  readonly directives: readonly Directive[];
  /** Its part of the help text. */
  readonly help: readonly string[];
}

/** `<name>`, `<name:type>` or `<name:/regexp/>`. */
export const VARIABLE = /<([^<>\s:]+)(?::(\/.{1,1000}?\/[a-z]*|[^<>\s]*))?>/g;
const DIRECTIVE =
  /\[(required|repeatable|nocase|ditto|undocumented|strict|tight)\]|\[(excludes|requires|mutex|cluster):([^[\]]*)(\]?)/g;
/** The start of a line that can hardly be prose. */
const PREFIXED = /^(?:[-+=]{1,2}[^\s=+-]|\[?<)/;

function headOf({ text, raw, indent }: Line, next: Line | undefined): string | undefined {
  // A regular expression may hold two spaces.
  const gap = text.replace(VARIABLE, (variable) => '<'.repeat(variable.length)).indexOf('  ');
  const describedBelow = /(?:\t| {2})$/.test(raw) || (PREFIXED.test(text) && !!next?.text && next.indent > indent);
  const head = gap >= 0 ? text.slice(0, gap) : describedBelow ? text : '';
  // Not a sentence or a heading before two spaces, not a directive, and not `--`, which needs no declaring.
  return /^$|[\p{L})][.:!?,]$|^\[(?!<)|^--?$/u.test(head) ? undefined : head;
}

/** Takes the types out of a definition's first line, and keeps its description in the same column. */
function withoutTypes(raw: string): string {
  const bare = raw.replace(VARIABLE, '<$1>');
  const lost = ' '.repeat(raw.length - bare.length);
  return bare.replace(/(?<=\S)(?: {2}|\t)/, (gap) => (gap === '\t' ? gap : gap + lost));
}

function blockOf(lines: readonly Line[], head: string | undefined, previous: string): Block {
  const { number, raw } = lines[0]!;
  const text = [head ? withoutTypes(raw) : raw, ...lines.slice(1).map((line) => line.raw)].join('\n');
  // Brackets in the template are not directives, even if they read like one.
  const start = head ? text.search(/\S(?: {2}|\t|\n|$)/) + 1 : 0;
  const directives: Directive[] = [];
  const marked = text
    .slice(start)
    .replace(DIRECTIVE, (_, word?: string, name?: string, detail?: string, end?: string) => {
      const copies = word === 'ditto' && !directives.some((earlier) => earlier.name === word);
      directives.push({ name: word ?? (end ? name! : 'unclosed'), detail: detail?.trim() ?? '' });
      return copies ? previous : '\0';
    });
  // A NUL marks where a directive stood, so that a line which held nothing else can go too.
  const help = (text.slice(0, start) + marked)
    .split('\n')
    .flatMap((line) => (line.includes('\0') ? line.replace(/\0 ?/g, '').trimEnd() || [] : line));
  const description = marked.replace(/[\0\s]+/g, ' ').trim();
  const isHidden = directives.some(({ name }) => name === 'undocumented');
  return { line: number, head, description, directives, help: isHidden ? [] : help };
}

export function blocksOf(text: string, warn: Remark): Block[] {
  const lines = linesOf(text, warn);
  const blocks: Block[] = [];
  let described = '';
  for (let at = 0; at < lines.length;) {
    const first = lines[at]!;
    const head = headOf(first, lines[at + 1]);
    if (!head && /^(?:--?|\+)[\p{L}\p{N}]|^\[?</u.test(first.text)) {
      warn(first.number, `'${first.text}' is read as help text; a definition needs a tab or two spaces after it`);
    }
    const runsOn = (line: Line | undefined): boolean =>
      !!line?.text && line.indent > first.indent && !(PREFIXED.test(line.text) && headOf(line, undefined));
    const start = at++;
    while (head && runsOn(lines[at])) at++;
    const block = blockOf(lines.slice(start, at), head, described);
    blocks.push(block);
    if (head) described = block.description;
  }
  return blocks;
}
