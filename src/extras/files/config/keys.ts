// Matches the keys of a config file to parameters, groups and subcommands.
import { MASK, clip, kebab, reasonOf, type Branch, type Parameter, type Table } from '../../../core/internal.js';
import { Refusal } from '../refusal.js';
import { homeOfKey, isUnsettable } from './elsewhere.js';
import type { ConfigSource } from './source.js';
import { guessesFor, targetsByKey, type Target, type TargetsByKey } from './targets.js';
import type { Entry, Tree } from './tree.js';
import { holdsMangledPath, suppliedBy } from './values.js';

/** Where an object of the file stands. */
interface Section {
  readonly table: Table;
  /** The path of the group that it is for, which the alternatives of a union share, or nothing for the command. */
  readonly group: string;
  /** The keys that lead to it, as they were written: `push.db.`. */
  readonly trail: string;
  /** The key that named each thing so far. A command shares this with its groups, whose options it can also set. */
  readonly given: Map<Parameter | Branch | string, string>;
}

/** A command and an option may share a name, as in `build` and `--build`. The shape of the value tells which is meant. */
function choose(byKey: TargetsByKey, { key, value }: Entry): Target | undefined {
  const named = byKey.get(kebab(key)) ?? [];
  return named.find((target) => 'parameter' in target !== (value.kind === 'keys')) ?? named[0];
}

/** With no blank after its colon, YAML reads `token:abc` as one key. */
function shownKey(key: string, { isGuarded }: ConfigSource): string {
  return isGuarded ? clip(key).replace(/(?<=[:=\s]).+/s, MASK) : clip(key);
}

function describeUnknown(
  source: ConfigSource,
  { table, trail }: Section,
  key: string,
  byKey: TargetsByKey,
): [problem: string, hints: string[]] {
  const { say } = source;
  if (isUnsettable(table, key)) return [say.notInConfigFile(trail + key), []];
  const problem = say.unknownKey(trail + shownKey(key, source));
  const home = homeOfKey(source, key);
  if (home) return [problem, [say.keyBelongsIn([...home, key])]];
  // `{ "remote.push": … }`, as `--show-config` and an rc file write it.
  const [first, ...others] = key.split(/[. ]/);
  const isPath = others.length > 0 && byKey.get(kebab(first!))?.some((target) => !('parameter' in target));
  return [problem, isPath ? [say.keyNeedsNesting(first!)] : source.didYouMean(guessesFor(key, byKey))];
}

function readEntry(source: ConfigSource, section: Section, target: Target, { key, line, value }: Entry): void {
  const { say } = source;
  const { table, given } = section;
  const path = section.trail + key;
  const identity = 'parameter' in target ? target.parameter : 'group' in target ? target.group : target.branch;
  const first = given.get(identity);
  if (first !== undefined) return source.complain(source.place(line), say.repeatedKey(path, first));
  given.set(identity, path);
  if (target.successor) source.warnOfAlias(line, key, target.successor);

  const origin = say.fileKey(source.place(line), path);
  const trail = `${path}.`;
  if ('group' in target) readSection(source, { table, group: target.group, trail, given }, value, origin);
  else if ('branch' in target) {
    const inner = source.open(target.branch);
    if (inner) readSection(source, { table: inner, group: '', trail, given: new Map() }, value, origin);
  } else {
    const { parameter } = target;
    try {
      const supplied = suppliedBy(value, parameter, say);
      source.add({ scope: table, parameter, value: supplied, origin });
      if (holdsMangledPath(supplied, parameter)) source.warn(origin, say.pathWithEscapes);
    } catch (error) {
      const isLimit = error instanceof Refusal && error.kind === 'limit';
      source.complain(origin, reasonOf(error), [], isLimit ? 'limit-exceeded' : 'invalid-source');
    }
  }
}

function readSection(source: ConfigSource, section: Section, tree: Tree, place: string): void {
  const { say } = source;
  if (tree.kind === 'null') return;
  if (tree.kind !== 'keys') return source.complain(place, say.expectedKeys);
  const byKey = targetsByKey(source, section.table, section.group);
  for (const entry of tree.entries) {
    if (source.isHopeless) return;
    const { key, line } = entry;
    const target = choose(byKey, entry);
    if (target) readEntry(source, section, target, entry);
    // Editors find a file's schema by this key.
    else if (key !== '$schema' || section.table !== source.top || section.group) {
      source.noteUnknown(line, () => describeUnknown(source, section, key, byKey));
    }
  }
}

/** Reads a file of keys into settings. The keys of every command that can be seen are checked, chosen or not. */
export function readKeys(source: ConfigSource, tree: Tree): void {
  readSection(source, { table: source.top, group: '', trail: '', given: new Map() }, tree, source.place(undefined));
}

/** Reads the settings under one key of a package.json. Its other keys are not the program's business. */
export function readPackageKey(source: ConfigSource, tree: Tree, key: string): void {
  const { say, top } = source;
  if (tree.kind !== 'keys') return source.complain(source.place(undefined), say.expectedKeys);
  const [entry, second] = tree.entries.filter((one) => one.key === key);
  if (second) return source.complain(source.place(second.line), say.repeatedKey(key, key));
  if (entry) {
    const section = { table: top, group: '', trail: `${key}.`, given: new Map() };
    readSection(source, section, entry.value, say.fileKey(source.place(entry.line), key));
  } else if (source.location.isGiven) source.complain(source.place(undefined), say.missingKey(key));
}
