// Explains a word that nothing knows, and guesses what was meant so that the slip causes no more problems.
import { branchTable } from '../compiler/compile.js';
import { findSpelling } from '../compiler/spellings.js';
import type { Spelling, Table } from '../compiler/table.js';
import { PROBLEMS_SHOWN } from '../errors/errors.js';
import { closest } from '../errors/suggest.js';
import { clip } from '../errors/text.js';
import { abbreviatedCommands, findCommand, type Hit } from './classify.js';
import { anyOfQuoted, commandNames, didYouMean } from './hints.js';
import type { Parse } from './parse.js';
import type { Scanner } from './scan.js';
import { secretSpellings, shownWord } from './secrets.js';

/** How far to look for a subcommand that an option should have followed. */
const LOOK_AHEAD = 30;

/** Notes the subcommands named in the next words. Returns whether one is lazy, and so may have secrets unseen. */
function lookAhead(parse: Parse, scanner: Scanner): boolean {
  let { table } = scanner;
  for (let ahead = 0; ahead < LOOK_AHEAD; ahead++) {
    const branch = findCommand(table, scanner.peek(ahead) ?? '');
    if (!branch) continue;
    if (branch.load) return true;
    table = branchTable(branch, parse);
    if (!parse.trouble.nearby.includes(table)) parse.trouble.nearby.push(table);
  }
  return false;
}

/** The spelling in an enclosing or a later command, if the option is merely on the wrong side of a command's name. */
function misplaced(parse: Parse, table: Table, name: string): [Spelling, hint: string] | undefined {
  const { messages, trouble } = parse;
  for (let inner = table; inner.branch; inner = inner.branch.owner) {
    const spelling = findSpelling(inner.branch.owner, name);
    if (spelling) return [spelling, messages.putBefore(name, inner.path.at(-1)!)];
  }
  for (const later of trouble.nearby) {
    const spelling = findSpelling(later, name);
    if (spelling) return [spelling, messages.putAfter(name, later.path.at(-1)!)];
  }
  return undefined;
}

function isVisible(spelling: Spelling | undefined): boolean {
  return !spelling?.parameter?.settings.hidden;
}

/** What an unknown name probably stands for, and the hints that say so. */
function guess(parse: Parse, table: Table, name: string, letter: string): [Spelling | undefined, string[]] {
  const elsewhere = misplaced(parse, table, name) ?? misplaced(parse, table, letter);
  if (elsewhere) return [elsewhere[0], isVisible(elsewhere[0]) ? [elsewhere[1]] : []];
  const visible = [...table.spellings.values()].filter(isVisible).map(({ text }) => text);
  const names = [...visible, ...commandNames(table, true).filter((command) => command[0] === name[0])];
  const guesses = [name, letter].map((typed) => closest(typed, names)).find((found) => found.length) ?? [];
  return [table.spellings.get(guesses[0] ?? ''), didYouMean(parse, guesses)];
}

/** Returns whether the word is a cluster with one slip in it, so that its other letters still count. */
export function reportUnknown(
  parse: Parse,
  scanner: Scanner,
  word: string,
  index: number,
  hits: readonly Hit[],
): boolean {
  if (parse.isFull) return false;
  const { table } = scanner;
  const { messages, trouble } = parse;
  const hit = hits.find(({ spelling }) => !spelling)!;
  const split = word.indexOf(table.assign, 1);
  const name = split < 0 ? word : word.slice(0, split);
  const letter = hit.start ? word[0]! + word.slice(hit.start, hit.end) : name;
  // Guessing is the costly part, and only the first problems are shown.
  const worthIt = parse.findings.length < PROBLEMS_SHOWN * 2;
  const guarded = lookAhead(parse, scanner) || secretSpellings(parse).length > 0;
  const [meant, hints] = worthIt && !hit.candidates ? guess(parse, table, name, letter) : [hit.candidates?.[0], []];
  const { parameter } = meant ?? {};

  // `-vx` has one bad letter, but `-verbos` and `-xyz` are bad as a whole.
  const strangers = hits.filter(({ spelling }) => !spelling).length;
  const byLetter = hits.length > 1 && (strangers === 1 || hit.start > 1) && (meant?.short ?? true);
  const risky =
    guarded && (!meant || !!hit.candidates || !!parameter?.settings.secret || (meant.short && strangers > 1));
  if (risky && hit.start && (meant?.short ?? true)) trouble.masks.set(index, hit.end);
  else if (risky && split > 0) trouble.masks.set(index, split + 1);
  if (risky && split < 0) trouble.masks.set(index + 1, 0);

  for (const tried of hit.candidates ?? [meant, ...hits.map(({ spelling }) => spelling)])
    if (tried?.parameter) trouble.excused.add(tried.parameter);
  if (split < 0 && (!meant || hit.candidates)) trouble.doubtful.add(index + 1);
  else if (split < 0 && hits.at(-1)!.valueAt < 0) {
    for (let left = parameter?.min ?? 0; left > 0 && scanner.mayBeValue(scanner.peek() ?? '--', false); left--) {
      scanner.take();
      if (risky) trouble.masks.set(scanner.index, 0);
    }
  }
  if (!hints.length && !meant && hit.start === 1 && table.arguments.length) hints.push(messages.dashedArgument);

  const visible = parse.words[index] === word ? shownWord(parse, index) : word;
  const shown = clip(visible.startsWith(name) ? name : visible);
  let message = byLetter ? messages.unknownLetter(letter, shown) : messages.unknownOption(shown);
  if (hit.candidates)
    message = messages.ambiguousOption(
      shown,
      anyOfQuoted(
        parse,
        hit.candidates.map(({ text }) => text),
      ),
    );
  const [start, end] = byLetter ? [hit.start, hit.end] : [0, name.length];
  parse.report({ code: hit.candidates ? 'ambiguous-option' : 'unknown-option', message, index, start, end, hints });
  return byLetter && strangers === 1;
}

/** Guesses for a plain word that nothing takes: a command, or an option whose dashes are missing or mangled. */
export function guessPlainWord(parse: Parse, table: Table, word: string): string[] {
  const spellings = [...table.spellings.values()].filter((spelling) => isVisible(spelling) && !spelling.short);
  const commands = closest(word, commandNames(table, true));
  const name = word.split(table.assign, 1)[0]!;
  return didYouMean(
    parse,
    commands.length
      ? commands
      : closest(
          name,
          spellings.map(({ text }) => text),
        ),
  );
}

export function reportUnknownCommand(parse: Parse, table: Table, word: string, index: number): void {
  const { messages, trouble } = parse;
  const shown = parse.words[index] === word ? shownWord(parse, index) : word;
  const choices = abbreviatedCommands(table, word).map(({ names }) => names[0]!);
  const message = choices.length
    ? messages.ambiguousCommand(clip(shown), anyOfQuoted(parse, choices))
    : messages.unknownCommand(clip(shown));
  trouble.blind = true;
  trouble.cutAt = index;
  const hints = choices.length || shown !== word ? [] : guessPlainWord(parse, table, word);
  parse.report({ code: 'unknown-command', message, index, hints });
}
