// Works out a parameter's type, how many values it takes and how its uses add up.
import { designType } from '../decorators/protocol.js';
import { choiceMap } from '../values/choices.js';
import { toValueType } from '../values/own-types.js';
import { booleanType, standardType, stringType } from '../values/standard-types.js';
import type { Complain, Draft, Parameter } from './table.js';

function constructorOf(value: unknown): unknown {
  return (value as object | null | undefined)?.constructor;
}

function bounds(nargs: unknown): unknown[] {
  if (nargs === '?') return [0, 1];
  if (nargs === '*' || nargs === '+') return [nargs === '*' ? 0 : 1, Infinity];
  return Array.isArray(nargs) ? nargs : [nargs, nargs];
}

export function shapeFlag(flag: Draft<Parameter>, complain: Complain): void {
  const { count } = flag.settings;
  const held = constructorOf(flag.initial) ?? (flag.declaration && designType(flag.declaration)) ?? Object;
  if (held !== Object && held !== (count ? Number : Boolean)) {
    complain(count ? 'a counting @Flag needs a number field' : '@Flag needs a boolean field, or `count: true`');
  }
  flag.type = booleanType;
  flag.min = flag.max = 0;
  if (count) flag.collect = 'count';
}

function statedType(parameter: Draft<Parameter>, complain: Complain): void {
  const { choices, type: given } = parameter.settings;
  if (choices) {
    parameter.choices = choiceMap(choices);
    if (!parameter.choices.size) complain("'choices' is empty");
  }
  const type = given ? toValueType(given) : stringType;
  if (type) parameter.type = type;
  else complain("'type' must be a function, a value type or a Standard Schema");
}

/** With neither `type` nor `choices`, the type comes from `design:type`, else the initialiser, else it is a string. */
function inferType(parameter: Draft<Parameter>, held: unknown, complain: Complain): void {
  const { settings, initial, declaration } = parameter;
  const entries = held === Array || held === Map;
  const sample = entries ? constructorOf([(initial as unknown[] | undefined)?.values().next().value].flat()[0]) : held;
  // With `nargs: '?'` or `negatable`, a boolean in the field says only whether the option was used.
  const type = standardType(sample === Boolean && (settings.nargs === '?' || settings.negatable) ? String : sample);
  if (type) parameter.type = type;
  else if (sample && sample !== Object) complain("its type cannot be read from text; give 'type'");
  else if (!held && declaration?.prototype) {
    complain(
      "its type is unknown; give 'type', or compile with emitDecoratorMetadata and load reflect-metadata first " +
        '(which sees plain types only, not unions such as `number | undefined`)',
    );
  }
}

export function shapeValues(parameter: Draft<Parameter>, complain: Complain): void {
  const { settings, initial, declaration, kind } = parameter;
  const designed = declaration && designType(declaration);
  const held = designed && designed !== Object ? designed : constructorOf(initial);
  if (settings.type || settings.choices) statedType(parameter, complain);
  else inferType(parameter, held, complain);

  const { span } = parameter.type;
  const inferred = held === Array && settings.nargs === undefined && settings.multiple === undefined;
  const flat = settings.multiple === 'flat';
  const nargs = settings.nargs ?? ((flat || (inferred && kind === 'argument')) && !span ? '+' : 1);
  const [min, max, extra] = bounds(nargs) as number[];
  if (Number.isInteger(min) && min! >= 0 && max! >= (min! || 1) && Math.trunc(max!) === max && extra === undefined) {
    parameter.min = span && nargs === 1 ? span.min : min!;
    parameter.max = span ? Infinity : max;
  } else complain("'nargs' must be a count above 0, [min, max], '?', '*' or '+'");
  parameter.list = nargs !== 1 && nargs !== '?';

  if (settings.map ?? (held === Map && kind === 'option')) parameter.collect = 'map';
  else if (inferred || flat) parameter.collect = 'flat';
  else if (settings.multiple) parameter.collect = settings.separator && !parameter.list ? 'flat' : 'each';

  if (span && (parameter.list || settings.separator || settings.map))
    complain('a pattern sets its own number of words');
  if (typeof settings.multiple === 'string' && !flat) complain("'multiple' must be true, false or 'flat'");
  if (flat && parameter.collect === 'map') complain("a map is no list; drop multiple: 'flat'");
  if (settings.digits && parameter.max > 1) complain("'digits' allows one value only");
  if (settings.separator === '') complain("'separator' is empty");
  if ('bare' in settings && nargs !== '?' && !settings.map) complain("'bare' needs nargs: '?'");
  if (settings.attached && parameter.min > 1) complain("'attached' allows one value only");
}
