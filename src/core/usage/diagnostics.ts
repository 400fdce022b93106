// Problems as a person reads them: the message, the line with a caret, the hints.
import type { Table } from '../compiler/table.js';
import { PROBLEMS_SHOWN, UsageError } from '../errors/errors.js';
import type { Problem } from '../errors/problem.js';
import { clip, printable } from '../errors/text.js';
import { hintAtPastedText } from '../parser/problems/pasted.js';
import type { LocatedProblem, Parse } from '../parser/parse.js';
import { redact } from '../parser/problems/redact.js';
import { shownWord } from '../parser/problems/secret-words.js';
import { quoteForPlatform } from '../values/split-words.js';
import { withRole } from './content.js';
import { layOutUsage } from './help.js';
import { paint, type Screen } from './style.js';
import { usageLines } from './usage-line.js';
import { widthOf } from './width.js';

/** The word at fault in three parts, the second of which gets the carets. Each is cut to fit. */
function splitFaultyWord(parse: Parse, { index, start = 0, end = Infinity }: LocatedProblem, room: number): string[] {
  const word = shownWord(parse, index!);
  // A mask has another length than the secret, so carets that reach it run to the end of the word.
  const masked = word !== parse.words[index!] && end >= word.length - 2;
  const fault = word.slice(start, masked ? undefined : end);
  const quoted = quoteForPlatform(word) !== word;
  if (!fault || (quoted && !start)) return ['', printable(quoteForPlatform(clip(word, room))), ''];
  const before = word.slice(0, start);
  const parts = [
    before.length > room ? `…${before.slice(-Math.ceil(room / 2))}` : before,
    clip(fault, room),
    clip(word.slice(start + fault.length), Math.floor(room / 2)),
  ];
  const quote = quoted ? quoteForPlatform(word)[0]! : '';
  return [quote + parts[0]!, parts[1]!, parts[2]! + quote].map(printable);
}

/** The command line, cut down around the word at fault, with carets below. */
function excerpt(parse: Parse, problem: LocatedProblem, program: string, screen: Screen): string[] {
  const index = problem.index!;
  const room = screen.width - 6;
  const last = Math.min(parse.words.length - 1, parse.notes.unknownCommandAt ?? Infinity);
  const wordAt = (at: number): string => printable(at < 0 ? program : quoteForPlatform(clip(shownWord(parse, at), 40)));
  const [before = '', fault = '', after = ''] = splitFaultyWord(parse, problem, Math.floor(room / 2));
  let left = before;
  let right = after;
  // The positions of the first and the final word that are shown. The program's name is at -1.
  let first = index;
  let final = index;
  const fits = (at: number): boolean => widthOf(left + fault + right + wordAt(at)) < room;
  // Add a word on each side in turn, for as long as one fits.
  for (;;) {
    const growsLeft = first >= 0 && fits(first - 1);
    if (growsLeft) left = `${wordAt(--first)} ${left}`;
    const growsRight = final < last && fits(final + 1);
    if (growsRight) right += ` ${wordAt(++final)}`;
    if (!growsLeft && !growsRight) break;
  }
  if (first >= 0) left = `… ${left}`;
  if (final < parse.words.length - 1) right += ' …';
  const carets = paint(screen, 'error', '^'.repeat(widthOf(fault) || 1));
  return ['', `  ${left}${fault}${right}`, `  ${' '.repeat(widthOf(left))}${carets}`];
}

function toProblem(parse: Parse, { code, message, index, typedIndex, hints }: LocatedProblem): Problem {
  const position = index === undefined ? typedIndex : parse.typedIndex(index);
  return { code, message, ...(position !== undefined && { index: position }), ...(hints?.length && { hints }) };
}

/** Gives an error the code that a command has for a bad line. */
export function withUsageExitCode(error: UsageError, { settings }: Table): UsageError {
  return Object.assign(error, { exitCode: settings.usageExitCode ?? error.exitCode });
}

/** The error for a parse that found problems. */
export function usageError(parse: Parse, plain: Screen): UsageError {
  const { problems, frames, words } = parse;
  const { table } = frames.at(-1)!;
  const { messages, theme } = table;
  const screen = { ...plain, theme };
  const program = parse.programOf(table);
  const position = ({ index, typedIndex }: LocatedProblem): number => index ?? typedIndex ?? words.length;
  problems.sort((a, b) => position(a) - position(b));
  // What a plugin wrote waits until now, when all the secrets of the line are known.
  const mask = (text: string): string => redact(parse, text);
  for (const problem of problems) {
    if (problem.fromPlugin) Object.assign(problem, { message: mask(problem.message), hints: problem.hints?.map(mask) });
  }
  hintAtPastedText(parse);

  const blocks = problems
    .slice(0, PROBLEMS_SHOWN)
    .map((problem) => [
      `${paint(screen, 'error', messages.error)} ${problem.message}`,
      ...(words[problem.index ?? -1] === undefined ? [] : excerpt(parse, problem, program, screen)),
      ...(problem.hints ?? []).map((hint) => `  ${paint(screen, 'hint', hint)}`),
    ]);
  if (problems.length > PROBLEMS_SHOWN) blocks.push([messages.moreProblems]);
  const help = withRole(table, 'help').at(-1);
  blocks.push([
    ...layOutUsage(messages.usage, usageLines(table, program), screen),
    ...(help ? [printable(messages.seeHelp([program, ...table.path, help.text].join(' ')))] : []),
  ]);
  const text = `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
  const listed = problems.map((problem) => toProblem(parse, problem));
  return withUsageExitCode(new UsageError(listed, text), table);
}
