// Reads every name and abbreviation of a command with both its versions, and reports where they disagree.
import { findCommand, prefixOf } from '../../../core/internal.js';
import type { Comparison, Finding } from './comparison.js';
import { accepts, namesOf, spellingsOf } from './facts.js';
import { DIGITS, type Meaning, type Scope } from './scope.js';
import type { ManifestParameter } from '../manifest/format.js';

/** Every whole word that names something in a command or its default. */
function namesIn({ line }: Scope): Set<string> {
  const digits = line.some(({ table }) => table.digits) ? [DIGITS] : [];
  const names = line.flatMap(({ table, commands }) => [...table.bySpelling.keys(), ...commands.flatMap(namesOf)]);
  return new Set([...names, ...digits]);
}

/** What a name comes to once shortcuts are written out. The limit guards against a cycle in an edited manifest. */
function expand(scope: Scope, word: string, budget = { words: 1000 }): (Meaning | string)[] {
  const meaning = scope.read(word);
  if (meaning?.role !== 'shortcut' || budget.words-- <= 0) return [meaning ?? word];
  return meaning.words!.flatMap((inner) => expand(scope, inner, budget));
}

function isSame(
  { after, heirs, commandHeirs }: Comparison,
  was: Meaning | string,
  is: Meaning | string | undefined,
): boolean {
  if (typeof was === 'string' || typeof is !== 'object') return was === is;
  if (was.role !== is.role) return false;
  if (was.command) return commandHeirs.get(was.command) === is.command;
  const heir = was.parameter && heirs.get(was.parameter);
  if (was.parameter) return !!heir && after.origin(heir) === after.origin(is.parameter!);
  return was.role === 'help' || was.role === 'version' || was.label === is.label;
}

/** An abbreviated command is less than a name: it does not end the list of an option before it. */
function isOnlyAbbreviation(scope: Scope, word: string): boolean {
  return scope.read(word)?.command?.kind === 'subcommand' && !scope.line.some(({ table }) => findCommand(table, word));
}

function keepsMeaning(comparison: Comparison, word: string): boolean {
  const [was, is] = [expand(comparison.before, word), expand(comparison.after, word)];
  // A shortcut takes no value in its own word, so it cannot stand in for an option.
  const isOption = comparison.before.read(word)!.parameter?.kind === 'option';
  if (isOption && comparison.after.read(word)?.role === 'shortcut') return false;
  if (isOnlyAbbreviation(comparison.after, word) && !isOnlyAbbreviation(comparison.before, word)) return false;
  return was.length === is.length && was.every((part, at) => isSame(comparison, part, is[at]));
}

function describe({ role, label, words }: Meaning): string {
  return role === 'shortcut' ? `'${words!.join(' ')}'` : role === 'help' || role === 'version' ? `the ${role}` : label;
}

/** What became of a word that no longer means what it did. */
function fate({ after, heirs, commandHeirs }: Comparison, word: string, was: Meaning): Finding {
  const is = after.read(word);
  const { parameter, command } = was;
  const hasHeir = parameter ? heirs.has(parameter) : !!command && commandHeirs.has(command);
  if (!is || (command && commandHeirs.get(command) === is.command && hasHeir)) {
    if (!hasHeir) return [true, `${(parameter ?? was).label} is gone`];
    const moved = parameter && !after.reachable.has(heirs.get(parameter)!);
    const owner = (parameter ?? was).label;
    return [
      true,
      moved
        ? `${owner} is no longer accepted here`
        : `${owner} has lost the ${command ? 'name' : 'spelling'} '${word}'`,
    ];
  }
  if (is.role === 'ambiguous') return [true, `'${word}' meant ${describe(was)}, and is now ambiguous: ${is.label}`];
  if (parameter && is.parameter?.label === parameter.label && is.role === was.role) {
    return [true, `'${word}' now means the ${parameter.label} of ${is.parameter.field}, not of ${parameter.field}`];
  }
  // Turning a flag into a shortcut, or back, is how a spelling is kept while the fields change.
  const roles = [was, is].map((meaning) => meaning.parameter?.kind ?? meaning.role).sort();
  const isKept = roles.join() === 'flag,shortcut' && !hasHeir;
  return [!isKept, `'${word}' now means ${describe(is)}, not ${describe(was)}`];
}

/** The abbreviations of a name, longest first, until one is ambiguous. `input=` keeps its last character. */
function abbreviations(scope: Scope, name: string): string[] {
  const { dialect } = scope.command;
  const tail = name.endsWith(dialect.assign) ? dialect.assign : '';
  const characters = [...name.slice(0, name.length - tail.length)];
  const shorter = characters.map((_, at) => characters.slice(0, at).join('') + tail);
  const words = shorter.slice(prefixOf(name).length + 1).reverse();
  const vague = words.findIndex((word) => scope.read(word)?.role === 'ambiguous');
  return vague < 0 ? words : words.slice(0, vague);
}

function lostNames(comparison: Comparison, names: ReadonlySet<string>): void {
  const { before, after, report } = comparison;
  const abbreviates = before.command.dialect.abbreviate && after.command.dialect.abbreviate;
  for (const name of names) {
    const was = before.read(name);
    if (!was) continue;
    const { parameter, command } = was;
    const isBroken = (word: string): boolean => {
      const { role, label } = before.read(word) ?? {};
      return role === was.role && label === was.label && !keepsMeaning(comparison, word);
    };
    const word = [name, ...(abbreviates ? abbreviations(before, name) : [])].find(isBroken);
    if (word === undefined) continue;
    // What the default command has lost is told under its own name. Here it matters only if another takes the word.
    const isOwn =
      before.table.bySpelling.has(name) ||
      (name === DIGITS && !!before.table.digits) ||
      before.commands.includes(command!);
    if (!isOwn && !after.read(word)) continue;
    const finding = fate(comparison, word, was);
    const topic = finding[1].endsWith(' here') ? before.path : finding[1];
    if (report.isFirst(parameter ?? command ?? before, topic)) report.add(before, finding);
  }
}

/** The argument that loses words which only start with a new name, as `+5` does with `+`, or are other digits. */
function partialTaker({ before, after }: Comparison, name: string): ManifestParameter | undefined {
  const isGlued = after.line.some(({ table }) => table.glued.some(({ text }) => text === name));
  if (!isGlued && name !== DIGITS) return undefined;
  const isTaken = (word: string): boolean => (isGlued ? word.startsWith(name) : /^-\d+$/.test(word));
  return before.positionals.find((argument) =>
    (argument.choices ?? [`${name}5`]).some((word) => isTaken(word) && accepts(argument, word)),
  );
}

function newNames(comparison: Comparison, known: ReadonlySet<string>): void {
  const { before, after, report, heirs, commandHeirs } = comparison;
  const kept = new Set<unknown>([...heirs.values(), ...commandHeirs.values()]);
  for (const name of namesIn(after)) {
    const is = after.read(name);
    if (!is || known.has(name)) continue;
    const subject = is.parameter ?? is.command;
    const was = before.read(name);
    const late = is.command?.kind === 'subcommand' && !prefixOf(name);
    const taker = was
      ? undefined
      : (before.taker(name, late) ?? (is.command ? before.yielder(name, is.command) : partialTaker(comparison, name)));
    if (was?.role === 'cluster' || was?.role === 'glued' || taker) {
      const earlier = was?.label ?? `a word for ${taker!.label}`;
      if (report.isFirst(taker ?? before, name))
        report.add(before, [true, `'${name}' now means ${describe(is)}, not ${earlier}`]);
    } else if (is.parameter?.attached && before.table.prefixes.includes(name)) {
      report.add(before, [true, `'${name}' now means ${describe(is)}, not the start of a short name`]);
    } else if (!subject) {
      if (!was) report.add(before, [false, `${name} is new`]);
    } else if (kept.has(subject) || (is.parameter && kept.has(after.origin(is.parameter)))) {
      if (report.isFirst(subject, name))
        report.add(before, [false, `${(is.parameter ?? is).label} now also answers to '${name}'`]);
    } else if (report.isFirst(subject, 'new')) {
      for (const text of is.parameter ? spellingsOf(is.parameter) : namesOf(is.command!)) report.isFirst(subject, text);
      if (is.parameter?.digits) report.isFirst(subject, DIGITS);
      if (!is.parameter?.required) report.add(before, [false, `${(is.parameter ?? is).label} is new`]);
    }
  }
}

export function compareNames(comparison: Comparison): void {
  const names = namesIn(comparison.before);
  lostNames(comparison, names);
  newNames(comparison, names);
}
