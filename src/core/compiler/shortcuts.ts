import { reasonOf } from '../errors/text.js';
import { splitWords } from '../values/split-words.js';
import { declare, register, findSpelling, spell } from './spellings.js';
import type { Complain, Draft, Spelling, Table } from './table.js';

/** Declares a command's own shortcuts. This comes before other spellings, so that automatic ones keep clear. */
export function declareShortcuts(table: Draft<Table>, complain: Complain): void {
  for (const [text, line] of Object.entries(table.settings.shortcuts ?? {})) {
    try {
      if (typeof line !== 'string') throw new Error("write its words as one string, as in '--level 9'");
      declare(table, spell(table, text, 'shortcut', undefined, splitWords(line)), complain);
    } catch (error) {
      complain(`shortcut '${text}': ${reasonOf(error)}`);
    }
  }
}

/** The spellings that a word of an expansion may come to. It errs towards too many, so that no cycle gets through. */
function reached(table: Table, word: string): Spelling[] {
  const whole = findSpelling(table, word.split(table.assign)[0]!) ?? findSpelling(table, word);
  if (whole) return [whole];
  const lower = word.toLowerCase();
  return [...table.bySpelling.values()].filter(({ text, prefix, short, joined, ignoreCase }) => {
    const [mine, theirs] = ignoreCase ? [lower, text.toLowerCase()] : [word, text];
    const clusters = prefix.length === 1 && (short || table.cluster === 'any') && word[1] !== prefix;
    if (clusters && mine.startsWith(prefix) && mine.includes(theirs.slice(1))) return true;
    return joined ? mine.startsWith(theirs) : table.settings.abbreviate && word !== '--' && theirs.startsWith(mine);
  });
}

/** Whether the command or one above it declares any. */
export function hasShortcuts({ settings, branch }: Table): boolean {
  return !!settings.shortcuts || (!!branch && hasShortcuts(branch.owner));
}

/** Whether a command knows the options in a shortcut of the command above it. */
function canInherit(table: Table, { text, words }: Spelling): boolean {
  // A plugin's command takes on a shortcut for `--help`, and none for the program's options.
  const counts = ({ parameter }: Spelling): boolean => table.branch!.kind !== 'plugin' || parameter?.depth !== 0;
  const isValue = (word: string, at: number): boolean => at > 0 && word[0] !== '-';
  return (
    !findSpelling(table, text) && words.every((word, at) => isValue(word, at) || reached(table, word).some(counts))
  );
}

/** Inherits the parent's shortcuts, unless the command has its own. Then refuses cycles. */
export function finishShortcuts(table: Draft<Table>, complain: Complain): void {
  const parent = table.settings.shortcuts ? undefined : table.branch?.owner;
  for (const spelling of parent?.bySpelling.values() ?? []) {
    if (spelling.role === 'shortcut' && canInherit(table, spelling)) register(table, spelling);
  }
  const done = new Set<Spelling>();
  const visit = (spelling: Spelling, trail: readonly Spelling[]): void => {
    const next = [...trail, spelling];
    if (trail.includes(spelling)) complain(`shortcuts form a cycle: ${next.map(({ text }) => text).join(' -> ')}`);
    if (done.has(spelling) || !spelling.words.length) return;
    done.add(spelling);
    for (const word of spelling.words) for (const target of reached(table, word)) visit(target, next);
  };
  for (const spelling of table.bySpelling.values()) visit(spelling, []);
}
