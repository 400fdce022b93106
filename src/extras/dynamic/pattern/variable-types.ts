// The types of a template's variables.
import { DECIMAL, WHOLE, refuse, toValueType, type TypeSetting } from '../../../core/internal.js';
import type { ValueType } from '../../../index.js';
import type { Fits } from './matcher.js';

/** The type of one variable: whatever `type` takes, a RegExp that all of its text must match, or a list of choices. */
export type VariableType = TypeSetting | RegExp | readonly string[];

export interface Converter {
  readonly type: ValueType<unknown>;
  /**
   * Lets the type decide where its variable starts and ends. Other types have none: they may be slow, read files or
   * wait, so they are called once, when the words have been divided.
   */
  readonly fits?: Fits | undefined;
}

const NUMERALS = new Map([
  ['integer', WHOLE],
  ['bigint', WHOLE],
  ['number', DECIMAL],
]);

function textThat(name: string, fits: Fits, reason: Parameters<typeof refuse>[1]): Converter {
  const parse: ValueType<string>['parse'] = (text, context) => (fits(text) ? text : refuse(context, reason));
  return { fits, type: { name, parse, format: String } };
}

/** `undefined` if the setting is no type at all. */
export function converterOf(setting: unknown): Converter | undefined {
  if (setting instanceof RegExp) {
    // Look-arounds, because with the `m` flag `^` and `$` would settle for one line of the text.
    const whole = new RegExp(`(?<![\\s\\S])(?:${setting.source})(?![\\s\\S])`, setting.flags.replace(/[gy]/g, ''));
    const name = String(setting);
    return textThat(name, whole.test.bind(whole), (say) => say.expectedMatch(name));
  }
  if (Array.isArray(setting)) {
    const choices = setting.map(String);
    const isChoice: Fits = (text) => choices.includes(text);
    return textThat(choices.join('|'), isChoice, (say) => say.expected(say.or(choices)));
  }
  const type = toValueType(setting);
  const numeral = NUMERALS.get(type?.name ?? '');
  return type && { type, fits: numeral?.test.bind(numeral) };
}
