import type { Choices } from '../values/choices.js';
import type { GivenValue, InferField } from './decorated-field.js';
import type { FieldDecorator, ValueClaim } from './field-check.js';
import type { ActionValue, CheckedValue, CountFor, Item, Inlined, NoType } from './field-value.js';
import type { ArgumentAsText, Habits, OneError } from './mistakes.js';
import type { Nargs, ParameterSettings, TypeSetting, ValueSettings } from './parameter-settings.js';
import type { PlainSettings } from './plain-settings.js';
import { createDecorator } from './protocol.js';

/** The settings of `@Argument`. */
export interface ArgumentSettings extends ParameterSettings, ValueSettings {}

type ArgumentShape<Count> = Inlined<{
  nargs: Count;
  multiple: undefined;
  separator: undefined;
  map: undefined;
  bare: never;
  negatable: undefined;
}>;

/** The claim of a decorator with no settings that bear on its field, or with only a shorthand. */
type ShorthandClaim<T, Count = undefined> = ValueClaim<'argument', T, ArgumentShape<Count>, undefined, never>;

// With four overloads or more, tsc reports bad settings against the last alone. With fewer, it lists every one.
interface ArgumentFactory {
  (settings?: PlainSettings<ArgumentSettings>): FieldDecorator<ShorthandClaim<NoType>>;
  <const Allowed extends readonly (string | number)[]>(
    choices: Allowed,
  ): FieldDecorator<ShorthandClaim<Allowed[number]>>;
  <const Count extends number>(nargs: Count): FieldDecorator<ShorthandClaim<NoType, Count>>;
  <const Count extends '?' | '*' | '+'>(nargs: Count): FieldDecorator<ShorthandClaim<NoType, Count>>;
  (name: `${'<' | '['}${string}`): ArgumentAsText;
  <
    Type extends TypeSetting | undefined = undefined,
    const Allowed extends Choices | undefined = undefined,
    const Count extends Nargs | undefined = undefined,
    Required extends boolean | undefined = undefined,
    Field extends string = never,
    F = unknown,
    This = unknown,
    Key extends string = string,
    Given = GivenValue<F, This, Key>,
    Implied extends string = never,
  >(
    settings?: Habits &
      ValueSettings<Type, Allowed, Count> &
      ParameterSettings<
        CheckedValue<Item<Type, Allowed>, ArgumentShape<Count>, Given>,
        ActionValue<Item<Type, Allowed>, ArgumentShape<Count>>,
        Required,
        Field,
        Implied
      >,
  ): FieldDecorator<
    ValueClaim<'argument', Item<Type, Allowed>, ArgumentShape<CountFor<Type, Count>>, Required, Field | Implied>
  > &
    InferField<F, This, Key>;
}

/**
 * Declares an argument: a parameter that is known by its position and has no name on the command line. Arguments are
 * filled in the order of their fields. An argument is required unless its field has an initialiser or its `nargs`
 * allows no value.
 *
 * `@Argument(['a', 'b'])` is short for the setting `choices`, and `@Argument('+')` for `nargs`.
 *
 * - `@Argument target!: string`: `dist` gives `'dist'`
 * - `@Argument('+') files!: string[]`: `a.txt b.txt` gives `['a.txt', 'b.txt']`
 */
export const Argument = /* @__PURE__ */ createDecorator<
  OneError & FieldDecorator<ShorthandClaim<NoType>> & ArgumentFactory
>('Argument');
