// What became of one parameter's values and habits. Each finding continues a sentence that starts with its name.
import type { Finding } from './comparison.js';
import type { ManifestParameter, ManifestRange } from '../manifest/format.js';

type Pair = readonly [before: ManifestParameter, after: ManifestParameter];

/** What the command around a parameter adds to the picture. */
interface Setting {
  /** Whether an argument can stand after the parameter on a line. */
  readonly wordsFollow: boolean;
  /** Whether unknown options used to go to a rest or an argument. */
  readonly takesUnknown: boolean;
  /** Whether the whole command's `ignoreCase` has changed, which is told once and not for each parameter. */
  readonly caseChanged: boolean;
}

function most({ nargs }: ManifestParameter): number {
  return nargs[1] ?? Infinity;
}

function countText({ nargs: [min, max] }: ManifestParameter): string {
  return min === max ? `${min}` : max === null ? `${min} or more` : `${min} to ${max}`;
}

function* countChanges([before, after]: Pair, { wordsFollow }: Setting): Generator<Finding> {
  // A pattern's form tells its number of words.
  if (countText(before) === countText(after) || before.type.startsWith('pattern ')) return;
  const text = `now takes ${countText(after)} ${most(after) === 1 && after.nargs[0] ? 'value' : 'values'}, not ${countText(before)}`;
  // Whether an argument may be left out altogether is a matter of the rules.
  const least = ({ kind, nargs }: ManifestParameter): number => (kind === 'option' ? nargs[0] : nargs[0] || 1);
  const swallows = after.kind === 'option' && most(after) > most(before) && !after.attached && wordsFollow;
  if (swallows) yield [true, `${text}, so it can swallow an argument`];
  else yield [least(after) > least(before) || most(after) < most(before), text];
}

function rangeText({ min, max, above, below }: ManifestRange = {}): string {
  const bounds = Object.entries({ '>=': min, '>': above, '<=': max, '<': below });
  return (
    bounds.flatMap(([sign, bound]) => (bound === undefined ? [] : `${sign} ${bound}`)).join(' and ') || 'any number'
  );
}

/** Whether the second range has a lower bound that shuts out a number of the first. */
function isRaised(before: ManifestRange, after: ManifestRange, whole: boolean): boolean {
  const floor = ({ min = -Infinity, above = -Infinity }: ManifestRange): [bound: number, open: boolean] =>
    whole ? [Math.max(Math.ceil(min), Math.floor(above) + 1), false] : [Math.max(min, above), above >= min];
  const [[was, wasOpen], [is, isOpen]] = [floor(before), floor(after)];
  return is > was || (is === was && isOpen && !wasOpen);
}

function mirror({ max = Infinity, below = Infinity }: ManifestRange): ManifestRange {
  return { min: -max, above: -below };
}

/** A pattern's templates. The names of variables are dropped, but for those that both have, so that a swap shows. */
function templates(type: string, other: string): string[] {
  const unnamed = type.replace(/<[^<>]*>/g, (variable) => (other.includes(variable) ? variable : '<>'));
  return unnamed.replace(/^pattern /, '').split(' | ');
}

function* typeChanges([before, after]: Pair): Generator<Finding> {
  const [was, is] = [before.range ?? {}, after.range ?? {}];
  const whole = before.type === 'integer';
  const [wasForms, isForms] = [templates(before.type, after.type), templates(after.type, before.type)];
  if (wasForms.join() !== isForms.join()) {
    const widens =
      (whole && ['number', 'bigint'].includes(after.type)) || wasForms.every((form) => isForms.includes(form));
    yield [!widens, `now has the type ${after.type}, not ${before.type}`];
  }
  if (
    rangeText(was) !== rangeText(is) &&
    [before, after].every(({ type }) => type === 'integer' || type === 'number')
  ) {
    const narrower = isRaised(was, is, whole) || isRaised(mirror(was), mirror(is), whole);
    yield [narrower, `now takes ${rangeText(is)}, not ${rangeText(was)}`];
  }
  if (before.match !== after.match) {
    yield after.match === undefined
      ? [false, `no longer has to match ${before.match}`]
      : [true, `must now match ${after.match === 'custom' ? 'a custom test' : after.match}`];
  }
}

function quoted(texts: readonly string[]): string {
  return texts.map((text) => `'${text}'`).join(', ');
}

function* choiceChanges([{ choices: before }, { choices: after, ignoreCase }]: Pair): Generator<Finding> {
  if (!before || !after) {
    if (after) yield [true, `now takes only ${quoted(after)}`];
    if (before) yield [false, 'is no longer limited to its choices'];
    return;
  }
  const fold = (choice: string): string => (ignoreCase ? choice.toLowerCase() : choice);
  const missingFrom = (others: readonly string[], choices: readonly string[]): string => {
    const known = new Set(others.map(fold));
    return quoted(choices.filter((choice) => !known.has(fold(choice))));
  };
  const [lost, added] = [missingFrom(after, before), missingFrom(before, after)];
  if (lost) yield [true, `no longer takes ${lost}`];
  if (added) yield [false, `now also takes ${added}`];
}

function* textChange(what: string, before: string | undefined, after: string | undefined): Generator<Finding> {
  if (before === after) return;
  if (after === undefined) yield [true, `no longer has the ${what} '${before}'`];
  else yield [true, `now has the ${what} '${after}'${before === undefined ? '' : `, not '${before}'`}`];
}

function* collectChanges([{ collect: before }, { collect: after }]: Pair): Generator<Finding> {
  if (before === after) return;
  if (after === 'map') yield [true, 'now takes key=value pairs'];
  else if (before === 'map') yield [true, 'no longer takes key=value pairs'];
  else yield after ? [false, 'now adds up when it is repeated'] : [true, 'no longer adds up when it is repeated'];
}

function* switchChanges(
  [before, after]: Pair,
  { wordsFollow, takesUnknown, caseChanged }: Setting,
): Generator<Finding> {
  const swallows = wordsFollow && after.nargs[0] !== most(after);
  const switches = [
    ['once', [true, 'may now be given only once'], [false, 'may now be given more than once']],
    ['stops', [true, 'now ends the options'], [true, 'no longer ends the options']],
    [
      'attached',
      [true, 'now takes a value only in its own word'],
      [swallows, 'now also takes the next word as its value'],
    ],
    [
      'dashValues',
      [takesUnknown && (swallows || after.kind === 'argument'), 'now takes values that look like options'],
      [true, 'no longer takes values that look like options'],
    ],
    ['ignoreCase', [false, 'now matches in any case'], [true, 'no longer matches in any case']],
    ['validated', [true, 'has a new check'], [false, 'has lost its check']],
    ['secret', [false, 'is now secret'], [false, 'is no longer secret']],
    ['hidden', [false, 'is now hidden'], [false, 'is no longer hidden']],
    ['deprecated', [false, 'is now deprecated'], [false, 'is no longer deprecated']],
  ] as const;
  for (const [key, turnedOn, turnedOff] of switches) {
    // Case means nothing to an argument that has no choices.
    if (key === 'ignoreCase' && (caseChanged || !(before.spellings.length || before.choices))) continue;
    if (!before[key] !== !after[key]) yield after[key] ? turnedOn : turnedOff;
  }
}

function kindChange([before, after]: Pair): Finding | undefined {
  if (before.kind === 'rest' && after.kind !== 'rest') return [true, 'no longer takes unknown options'];
  if ((before.kind === 'flag') === (after.kind === 'flag')) return undefined;
  if (after.kind === 'flag') return [true, 'no longer takes a value'];
  // A short name would take the rest of its cluster for the value.
  const harmless =
    after.attached && !after.nargs[0] && !before.collect && before.spellings.every((text) => text.length > 2);
  return harmless ? [false, 'may now have a value attached'] : [true, 'now takes a value'];
}

export function* valueChanges(
  before: ManifestParameter,
  after: ManifestParameter,
  setting: Setting,
): Generator<Finding> {
  const pair = [before, after] as const;
  if (before.env !== after.env) {
    if (before.env !== undefined) yield [true, `no longer reads the variable ${before.env}`];
    if (after.env !== undefined) yield [false, `now reads the variable ${after.env}`];
  }
  const kind = kindChange(pair);
  if (kind) {
    yield kind;
    return;
  }
  yield* countChanges(pair, setting);
  yield* typeChanges(pair);
  yield* textChange('separator', before.separator, after.separator);
  if (!before.secret && !after.secret) {
    yield* choiceChanges(pair);
    if (!before.required && !after.required) yield* textChange('default', before.default, after.default);
    if (!before.nargs[0] || before.collect === 'map') yield* textChange('bare value', before.bare, after.bare);
  }
  yield* collectChanges(pair);
  yield* switchChanges(pair, setting);
}
