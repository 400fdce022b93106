// Gives a line of `name = value` its meaning. The name is a key as JSON has it, with dots for what JSON would nest.
import { kebab, reasonOf, type Parameter, type Table } from '../../../core/internal.js';
import { Malformed } from '../refusal.js';
import { valueOf, type AssignedValue, type Assignment } from './assignments.js';
import { homeOfKey, isUnsettable } from './elsewhere.js';
import type { ConfigSource } from './source.js';
import { guessesFor, targetsByKey } from './targets.js';
import { checkDepth } from './tree.js';
import type { FileUses, Uses } from './uses.js';
import { suppliedBy } from './values.js';

/** What a name stands for. */
type Meaning =
  /** `pair` is the `mode` of `define.mode = fast`, for a map. `renamed` has a deprecated key and its successor. */
  | { kind: 'parameter'; parameter: Parameter; table: Table; pair: string; renamed: [string, string][] }
  | { kind: 'unknown'; guesses: () => string[] }
  /** A group or a command, with no key after it. */
  | { kind: 'section' }
  /** Something under a lazy command that is not loaded. */
  | { kind: 'unseen' };

function follow(source: ConfigSource, name: string, start: Table): Meaning {
  const keys = name.split('.');
  const renamed: [string, string][] = [];
  let [table, group] = [start, ''];
  for (const [at, key] of keys.entries()) {
    const byKey = targetsByKey(source, table, group);
    const rest = keys.slice(at + 1).join('.');
    // An option's own name may have dots, as `--log.level` has.
    const whole = byKey.get(kebab(keys.slice(at).join('.')))?.find((target) => 'parameter' in target);
    const named = byKey.get(kebab(key)) ?? [];
    const target = whole ?? named.find((one) => !('parameter' in one)) ?? named[0];
    const pair = whole ? '' : rest;
    if (!target || ('parameter' in target && pair && target.parameter.collect !== 'map')) {
      const guesses = (): string[] =>
        target ? [] : guessesFor(key, byKey).map((guess) => keys.with(at, guess).join('.'));
      return { kind: 'unknown', guesses };
    }
    if (target.successor) renamed.push([key, target.successor]);
    if ('parameter' in target) return { kind: 'parameter', parameter: target.parameter, table, pair, renamed };
    const inner = 'branch' in target ? source.open(target.branch) : table;
    if (!inner) return { kind: 'unseen' };
    [table, group] = [inner, 'group' in target ? target.group : ''];
  }
  return { kind: 'section' };
}

/** Looks in the command whose part the line stands in, and then in its default command, as a typed option is looked for. */
function meaningInOrBelow(source: ConfigSource, name: string, table: Table): Meaning {
  const own = follow(source, name, table);
  if (own.kind !== 'unknown' || !table.defaultCommand) return own;
  const inner = source.open(table.defaultCommand);
  const meaning: Meaning = inner ? meaningInOrBelow(source, name, inner) : { kind: 'unseen' };
  if (meaning.kind !== 'unknown') return meaning;
  return { kind: 'unknown', guesses: () => [...new Set([...own.guesses(), ...meaning.guesses()])] };
}

/** An option of the default command starts that command's part, but `push.host` on a later line is still its parent's. */
export function meaningOf(source: ConfigSource, name: string, table: Table): Meaning {
  const meaning = meaningInOrBelow(source, name, table);
  return meaning.kind === 'unknown' && table.branch?.implicit ? meaningOf(source, name, table.branch.owner) : meaning;
}

function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function readValue(source: ConfigSource, assignment: Assignment, parameter: Parameter): AssignedValue {
  const { say } = source;
  const { written, line } = assignment;
  const { type, max, collect, list, settings } = parameter;
  // The quotes and the `#` in `theme = {"tint": "a #1"}` are JSON's.
  if (type.isJson && isJsonText(written)) return { texts: [written.trim()], isBare: false };
  // TOML's `tags = ["a", "b"]` would be one odd tag. The brackets in `host = [::1]` are meant.
  const holdsSeveral = list || collect !== 'last' || !!settings.separator;
  const isList = holdsSeveral ? /^\s*[[{](?:\s*$|.*[\]}]\s*(?:$|[#;]))/ : /^\s*\[\s*["']/;
  if (!type.isJson && isList.test(written)) throw new Malformed(say.listOnOneLine, line);
  return valueOf(assignment, max > 1 || !!type.span, say, source.doubt);
}

/** A counter takes a count, or a word that a flag takes. */
function countText({ type }: Parameter, text: string, source: ConfigSource): string {
  return /^\d{1,15}$/.test(text) ? text : String(type.parse(text, source.context));
}

function addValue(source: ConfigSource, uses: Uses, parameter: Parameter, { texts, isBare }: AssignedValue): void {
  const [text] = texts;
  const isBoolean = isBare && texts.length === 1 && (text === 'true' || text === 'false');
  // These two words mean what they do in JSON, where they can turn an option off, or use it with no value.
  const supplied = isBoolean ? suppliedBy({ kind: 'boolean', text }, parameter, source.say) : text!;
  if (isBoolean && typeof supplied !== 'string') return supplied ? uses.add([]) : uses.clear(supplied);
  uses.add(parameter.collect === 'count' ? [countText(parameter, texts.join(' '), source)] : texts);
}

/** Reads an assignment that stands in the part of the file for `table`. */
export function assign(source: ConfigSource, assignment: Assignment, table: Table, found: FileUses): void {
  const { say } = source;
  const { name, line } = assignment;
  if (name === undefined) return;
  checkDepth(name.split('.').length, line, say);
  const place = source.place(line);
  const meaning = meaningOf(source, name, table);
  if (meaning.kind === 'unseen') return;
  if (meaning.kind === 'section') return source.complain(place, say.sectionWithValue(name));
  if (meaning.kind === 'unknown') {
    return source.noteUnknown(line, () => {
      if (isUnsettable(table, name)) return [say.notInConfigFile(name), []];
      const home = homeOfKey(source, name);
      const guesses = home ? [[...home, name].join('.')] : meaning.guesses();
      // After `--token`, the next line may be a secret that ends in `==`.
      return [say.unknownKey(source.shownWord(name, guesses)), source.didYouMean(guesses)];
    });
  }

  const { parameter, pair, renamed } = meaning;
  for (const [old, current] of renamed) source.warnOfAlias(line, old, current);
  const read = readValue(source, assignment, parameter);
  const value = pair ? { texts: read.texts.map((text) => `${pair}=${text}`), isBare: false } : read;
  const uses = found.of(parameter, meaning.table);
  if (uses.line && parameter.settings.once) source.complain(place, say.repeatedOption(name));
  try {
    addValue(source, uses, parameter, value);
    uses.line = line;
  } catch (error) {
    source.complain(say.fileKey(place, name), reasonOf(error));
  }
}
