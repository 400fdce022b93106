// The manual-page look for help in a terminal.
import { fill, indent, paint, tidy, wrap, type Screen } from '../../../core/internal.js';
import type { HelpPage, HelpRow } from '../../../index.js';
import { manualEnglish } from '../messages.js';
import { summaryOf, termParts } from './page-text.js';

/** What is typed as it stands is bold, and what stands for a value is underlined. */
function styleTerm(term: string, screen: Screen): string {
  const parts = termParts(tidy(screen, term.trim()));
  return parts.map(({ text, role }) => (role === 'notation' ? text : paint(screen, role, text))).join('');
}

/** A term or usage line, with what runs over indented. */
function layOutTerm(line: string, screen: Screen): string[] {
  const [first = '', ...others] = fill(styleTerm(line, screen).split(' '), screen.width - 2);
  return [first, ...indent(others, 2)];
}

function layOutRow({ term, description, marks }: HelpRow, step: number, screen: Screen): string[] {
  const look = { ...screen, color: screen.color && !!screen.theme?.mark };
  const tail = marks.map((mark) => paint(look, 'mark', `[${tidy(screen, mark)}]`));
  const lines = description || tail.length ? wrap(tidy(screen, description), screen.width - step, tail) : [];
  return [...layOutTerm(term, screen), ...indent(lines, step)];
}

function apart(blocks: readonly string[][]): string[] {
  return blocks.flatMap((lines, at) => (at ? ['', ...lines] : lines));
}

/**
 * A function for the `help` setting that lays help out as a man page: NAME, SYNOPSIS, DESCRIPTION, the parameters and
 * commands, and then your `sections`. On a terminal, names are bold and values are underlined. Subcommands inherit the
 * layout.
 *
 * - `@Command({ help: manLayout, sections: { Notes: '...', Copyright: '...' } })`
 */
export function manLayout(page: HelpPage): string {
  const { name, description, usage, sections, width, color, theme } = page;
  const messages = { ...manualEnglish, ...page.messages };
  // man(1) indents by seven columns, which a narrow terminal cannot spare twice.
  const step = width < 60 ? 3 : 7;
  const body: Screen = { width: width - step, color, theme };
  const prose = (text: string): string[] => (text ? wrap(tidy(body, text), body.width) : []);
  const parts: [title: string, lines: string[]][] = [
    [messages.manualName, prose(description ? `${name} - ${summaryOf(description)}` : name)],
    [messages.manualSynopsis, usage.flatMap((lines) => lines.split('\n')).flatMap((line) => layOutTerm(line, body))],
    [messages.manualDescription, prose(description)],
    ...sections.map(({ title, rows, text }): [string, string[]] => [
      title,
      [...apart(rows.map((row) => layOutRow(row, step, body))), ...prose(text)],
    ]),
  ];
  // A manual's headings are bold, as names are, unless the theme says otherwise.
  const heading = (title: string): string =>
    paint(
      { color, theme: { heading: theme?.heading } },
      theme?.heading ? 'heading' : 'name',
      tidy({ color: false }, title).toUpperCase(),
    );
  const blocks = parts
    .filter(([, lines]) => lines.length)
    .map(([title, lines]) => [heading(title), ...indent(lines, step)]);
  return `${apart(blocks).join('\n')}\n`;
}
