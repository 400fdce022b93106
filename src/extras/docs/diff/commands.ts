// What became of a command as a whole: its dialect, its plugins, its default, and which command each of its own now is.
import { prefixOf } from '../../../core/internal.js';
import type { Comparison, Finding } from './comparison.js';
import { namesOf, type Scope } from './scope.js';

/** Each level reads all the clusters of those before it. */
const CLUSTERS = ['none', 'flags', 'letters', 'any'];

const PLUGIN_JOBS = new Map([
  ['rewrite', 'rewrites its words, as for response files'],
  ['config', 'reads values from a config file'],
  ['prompt', 'prompts for missing values'],
]);

function* dialectChanges(before: Scope, after: Scope): Generator<Finding> {
  const [was, is] = [before.command.dialect, after.command.dialect];
  const takesWords = before.positionals.length > 0;
  const names = [...after.table.spellings.keys(), ...after.table.commands.keys()];
  // Looser matching takes a word from an argument that accepts unknown options, or from a cluster that it resembles.
  const { takesUnknown } = before;
  const likeClusters = names.some((name) => prefixOf(name).length === 1 && name.length > 2);
  if (was.assign !== is.assign)
    yield [true, `a name and its value are now joined by '${is.assign}', not '${was.assign}'`];
  if ((was.style === 'posix') !== (is.style === 'posix')) {
    yield [
      true,
      `the '${is.assign}' after a short name is ${is.style === 'posix' ? 'now' : 'no longer'} part of the value`,
    ];
  }
  if (was.cluster !== is.cluster) {
    const regroups = takesUnknown || (is.cluster === 'any' && likeClusters);
    const narrower = CLUSTERS.indexOf(is.cluster) < CLUSTERS.indexOf(was.cluster);
    yield [narrower || regroups, `cluster is now '${is.cluster}', not '${was.cluster}'`];
  }
  if (!was.optionsFirst !== !is.optionsFirst) {
    yield [takesWords, `the first argument ${is.optionsFirst ? 'now' : 'no longer'} ends the options`];
  }
  const captures = takesUnknown || likeClusters || (takesWords && names.some((name) => !prefixOf(name)));
  for (const [key, text] of [
    ['abbreviate', 'be abbreviated'],
    ['ignoreCase', 'be written in any case'],
  ] as const) {
    if (!was[key] !== !is[key])
      yield is[key] ? [captures, `names may now ${text}`] : [true, `names may no longer ${text}`];
  }
}

function* settingChanges({ before, after, commandHeirs }: Comparison): Generator<Finding> {
  const [was, is] = [before.command, after.command];
  if ((was.kind === 'step') !== (is.kind === 'step'))
    yield [true, `it is ${is.kind === 'step' ? 'now' : 'no longer'} a step of a chain`];
  if (!was.validated && is.validated) yield [true, 'it has a new validate() check'];
  for (const mark of ['hidden', 'deprecated'] as const) {
    if (!was[mark] !== !is[mark]) yield [false, `it is ${is[mark] ? 'now' : 'no longer'} ${mark}`];
  }
  for (const [job, text] of PLUGIN_JOBS) {
    const has = ({ chain }: Scope): boolean => chain.some(({ command }) => command.plugins.includes(job));
    if (was.plugins.includes(job) && !has(after)) yield [true, `it no longer ${text}`];
    // A word such as `@scope/name` meant itself until now.
    if (is.plugins.includes(job) && !has(before)) yield [job === 'rewrite', `it now ${text}`];
  }

  const [wasDefault, isDefault] = [before.fallback?.command, after.fallback?.command];
  if (wasDefault) {
    if (!isDefault) yield [true, `${wasDefault.name} is no longer the default command`];
    else if (commandHeirs.get(wasDefault) !== isDefault)
      yield [true, `the default command is now ${isDefault.name}, not ${wasDefault.name}`];
    return;
  }
  // A default that is new may be the program's own work, moved down a level. One that was there does other work.
  const takesOver = !was.commandRequired && [...commandHeirs.values()].includes(isDefault!);
  if (isDefault) yield [takesOver, `${isDefault.name} is now the default command`];
  if (!was.commandRequired && after.line.at(-1)!.command.commandRequired) yield [true, 'a command is now required'];
}

/** A command lives on in the one that answers to its name, else to one of its aliases. */
export function matchCommands({ before, after, commandHeirs }: Comparison): void {
  for (const command of before.line.flatMap(({ commands }) => commands)) {
    const heirs = namesOf(command).flatMap((name) => after.read(name)?.command ?? []);
    // An abbreviation of some other command is no heir, though it answers.
    const fold = (names: string[]): string[] => names.map((name) => name.toLowerCase());
    const heir = heirs.find((one) => fold(namesOf(one)).some((name) => fold(namesOf(command)).includes(name)));
    if (heir) commandHeirs.set(command, heir);
  }
}

export function compareSettings(comparison: Comparison): void {
  const { before, after, report } = comparison;
  // Subcommands inherit a dialect, so a change is told only where it starts.
  const told = before.parent && after.parent ? [...dialectChanges(before.parent, after.parent)].map(String) : [];
  for (const finding of dialectChanges(before, after)) if (!told.includes(String(finding))) report.add(before, finding);
  for (const finding of settingChanges(comparison)) report.add(before, finding);
}
