import type { Choices } from '../values/choices.js';
import type { FieldDecorator, ValueClaim } from './field-check.js';
import type { CheckedValue, Item, Unnamed, Untold } from './field-value.js';
import type { Habits, OneError } from './mistakes.js';
import type { Nargs, ParameterSettings, TypeSetting, ValueSettings } from './parameter-settings.js';
import { createDecorator } from './protocol.js';

/** The settings of `@Argument`. */
export interface ArgumentSettings extends ParameterSettings, ValueSettings {}

type ArgumentShape<Count> = Unnamed<{
  nargs: Count;
  multiple: undefined;
  separator: undefined;
  map: undefined;
  bare: never;
  negatable: undefined;
}>;

type Plain<T, Count = undefined> = ValueClaim<'argument', T, ArgumentShape<Count>, undefined, never>;
type Checked<Type, Allowed, Count> = CheckedValue<Item<Type, Allowed>, ArgumentShape<Count>>;

// With four overloads, tsc reports bad settings against the last alone. With fewer, it lists every one.
interface ArgumentFactory {
  <const Allowed extends readonly (string | number)[]>(choices: Allowed): FieldDecorator<Plain<Allowed[number]>>;
  <const Count extends number>(nargs: Count): FieldDecorator<Plain<Untold, Count>>;
  <const Count extends '?' | '*' | '+'>(nargs: Count): FieldDecorator<Plain<Untold, Count>>;
  <
    Type extends TypeSetting | undefined = undefined,
    const Allowed extends Choices | undefined = undefined,
    const Count extends Nargs | undefined = undefined,
    Required extends boolean | undefined = undefined,
    Field extends string = never,
  >(
    settings?: Habits &
      ValueSettings<Type, Allowed, Count> &
      ParameterSettings<Checked<Type, Allowed, Count>, Checked<Type, Allowed, Count>, Required, Field>,
  ): FieldDecorator<ValueClaim<'argument', Item<Type, Allowed>, ArgumentShape<Count>, Required, Field>>;
}

/**
 * Declares a positional parameter. Arguments fill in the order of their fields. One is required unless it has an
 * initialiser or its `nargs` allows none. `@Argument(['a', 'b'])` gives `choices`, and `@Argument('+')` gives `nargs`.
 *
 * - `@Argument({ nargs: '+' }) sources!: string[]`: `cp a b dir`
 * - `@Argument target!: string`
 */
export const Argument = /* @__PURE__ */ createDecorator<OneError & FieldDecorator<Plain<Untold>> & ArgumentFactory>(
  'Argument',
);
