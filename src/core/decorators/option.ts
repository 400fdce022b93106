import type { Choices } from '../values/choices.js';
import type { GivenValue, InferField } from './decorated-field.js';
import type { FieldDecorator, ValueClaim } from './field-check.js';
import type { ActionValue, CheckedValue, CountFor, Item, Told, Inlined, NoType } from './field-value.js';
import type { Habits, NamesAsText, NoDashes, OneError } from './mistakes.js';
import type { NameSettings, Nargs, ParameterSettings, TypeSetting, ValueSettings } from './parameter-settings.js';
import type { PlainSettings } from './plain-settings.js';
import { createDecorator } from './protocol.js';

/** The settings that only options have. */
interface OwnSettings<
  Multiple = boolean | 'flat',
  Separator = string,
  IsMap = boolean,
  Bare = unknown,
  Negatable = boolean | string,
> {
  /**
   * Lets the option be repeated, and collects one entry for each use in a list. A field whose initialiser is an array
   * does so already. Otherwise the last use wins.
   *
   * With `'flat'`, each use takes one or more values, and all of them go into one list: `--in a --in b c` gives
   * `['a', 'b', 'c']`.
   *
   * - `@Option({ multiple: true }) tag?: string[]`: `--tag a --tag b` gives `['a', 'b']`
   */
  multiple?: Multiple;
  /**
   * Splits each value into a list at this text. A separator cannot be escaped.
   *
   * - `@Option({ separator: ',' }) tags?: string[]`: `--tags a,b` gives `['a', 'b']`
   */
  separator?: Separator;
  /**
   * Collects `key=value` pairs in a `Map`. `type` converts the values. If a key is repeated, its last value wins.
   *
   * - `@Option({ short: 'D', map: true }) define?: Map<string, string>`: `-D mode=fast -D os=linux`
   */
  map?: IsMap;
  /**
   * The value that the field gets when an option with `nargs: '?'` is typed with no value. The default is `true`. In a
   * `map`, this is the value of a key that is typed with no `=`.
   *
   * - `@Option({ nargs: '?', bare: 'auto' }) color = 'never'`: `--color` gives `'auto'`
   */
  bare?: Bare;
  /** Takes a value only from the option's own word, as in `--color=auto` or `-cauto`, and never from the next word. */
  attached?: boolean;
  /**
   * Adds a spelling that turns the option off by setting the field to `false`, so the field's type must allow `false`.
   * `true` adds `--no-NAME`, and a string is the exact spelling to add.
   *
   * - `@Option({ negatable: true }) proxy: string | false = 'localhost'`: `--no-proxy` gives `false`
   */
  negatable?: Negatable;
  /**
   * Reads a dash followed by digits as a value for this option, as `head -25` does.
   *
   * - `@Option({ digits: true }) lines = 10`: `-25` gives `25`
   */
  digits?: boolean;
}

/** The settings of `@Option`. */
export interface OptionSettings extends ParameterSettings, NameSettings, ValueSettings, OwnSettings {}

/** `bare: undefined` is as if it were left out, as any setting is. */
type BareValue<Bare, Otherwise> = Bare extends undefined ? Otherwise : Bare;

type OptionShape<
  Count,
  Multiple = undefined,
  Separator = undefined,
  IsMap = undefined,
  Bare = NoType,
  Negatable = undefined,
> = Inlined<{
  nargs: [Count, Multiple] extends [undefined, 'flat'] ? '+' : Count;
  negatable: Negatable;
  multiple: Multiple;
  separator: Separator;
  map: IsMap;
  bare: BareValue<Told<Bare, undefined>, IsMap extends true ? never : true>;
}>;

/** The claim of a decorator with no settings that bear on its field, or with only a shorthand. */
type ShorthandClaim<Count> = ValueClaim<'option', NoType, OptionShape<Count>, undefined, never>;

// With four overloads or more, tsc reports bad settings against the last alone. With fewer, it lists every one.
interface OptionFactory {
  (settings?: PlainSettings<OptionSettings>): FieldDecorator<ShorthandClaim<undefined>>;
  <const Count extends number>(nargs: Count): FieldDecorator<ShorthandClaim<Count>>;
  <const Count extends '?' | '*' | '+'>(nargs: Count): FieldDecorator<ShorthandClaim<Count>>;
  <const Count extends readonly [min: number, max: number]>(nargs: Count): FieldDecorator<ShorthandClaim<Count>>;
  (names: `-${string}`): NamesAsText;
  <
    Type extends TypeSetting | undefined = undefined,
    const Allowed extends Choices | undefined = undefined,
    const Count extends Nargs | undefined = undefined,
    Multiple extends boolean | 'flat' | undefined = undefined,
    Separator extends string | undefined = undefined,
    IsMap extends boolean | undefined = undefined,
    const Bare = NoType,
    Required extends boolean | undefined = undefined,
    Field extends string = never,
    Negatable extends boolean | string | undefined = undefined,
    Short extends string = string,
    Long extends string = string,
    F = unknown,
    This = unknown,
    Key extends string = string,
    Given = GivenValue<F, This, Key>,
    Implied extends string = never,
  >(
    settings?: Habits &
      NameSettings &
      NoDashes<Short, Long> &
      ValueSettings<Type, Allowed, Count> &
      OwnSettings<Multiple, Separator, IsMap, Bare, Negatable> &
      ParameterSettings<
        CheckedValue<Item<Type, Allowed>, OptionShape<Count, Multiple, Separator, IsMap, Bare, Negatable>, Given>,
        ActionValue<Item<Type, Allowed>, OptionShape<Count, Multiple, Separator, IsMap, Bare, Negatable>>,
        Required,
        Field,
        Implied
      >,
  ): FieldDecorator<
    ValueClaim<
      'option',
      Item<Type, Allowed>,
      OptionShape<CountFor<Type, Count, Multiple>, Multiple, Separator, IsMap, Bare, Negatable>,
      Required,
      Field | Implied
    >
  > &
    InferField<F, This, Key>;
}

/**
 * Declares an option: a named parameter that takes a value. The field's name gives the option's name, so `outDir` is
 * `--out-dir`. The field's initialiser is the default. An option may be left out unless it has `required: true`.
 *
 * `@Option(2)`, `@Option('+')` and `@Option([1, 2])` are short for the setting `nargs`.
 *
 * - `@Option({ short: 'p' }) port = 80`: `--port 8080` or `-p8080` gives `8080`
 * - `@Option({ short: 'I' }) include: string[] = []`: `-I a -I b` gives `['a', 'b']`
 * - `@Option({ nargs: 2, type: Number }) range?: [number, number]`: `--range 1 5` gives `[1, 5]`
 */
export const Option = /* @__PURE__ */ createDecorator<
  OneError & FieldDecorator<ShorthandClaim<undefined>> & OptionFactory
>('Option');
