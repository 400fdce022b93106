// Type level only: the object that a template gives.
import type { TypeOutput } from '../../../core/internal.js';

interface Found {
  name: string;
  list: boolean;
  optional: boolean;
}

/** The variables of a template, as a union. `Depth` has one entry for each open bracket. */
type Scan<Text, Depth extends 0[] = [], So = never> = Text extends `\\${string}${infer Left}`
  ? Scan<Left, Depth, So>
  : Text extends `<${infer Name}>${infer Left}`
    ? Scan<
        Left,
        Depth,
        So | { name: Name; list: Left extends `...${string}` ? true : false; optional: Depth extends [] ? false : true }
      >
    : Text extends `[${infer Left}`
      ? Scan<Left, [...Depth, 0], So>
      : Text extends `]${infer Left}`
        ? Scan<Left, Depth extends [0, ...infer Outer extends 0[]] ? Outer : [], So>
        : Text extends `${string}${infer Left}`
          ? Scan<Left, Depth, So>
          : So;

type Converted<Type> = Type extends RegExp
  ? string
  : Type extends readonly (infer Choice)[]
    ? Choice
    : TypeOutput<Type>;
type Item<Name, Types> = Name extends keyof Types ? Converted<Types[Name]> : string;
type Value<V extends Found, Types> = V['list'] extends true ? Item<V['name'], Types>[] : Item<V['name'], Types>;
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The variables of the other templates are there as `undefined`, so that reading one narrows the union. */
type OneResult<Own extends Found, Names extends string, Types> = Flat<
  { [V in Own as V['optional'] extends true ? never : V['name']]: Value<V, Types> } & {
    [V in Own as V['optional'] extends true ? V['name'] : never]?: Value<V, Types>;
  } & { [Name in Exclude<Names, Own['name']>]?: undefined }
>;

/** The names of the variables in any of these templates. */
export type VariableName<Template extends string> = string extends Template
  ? string
  : Extract<Scan<Template>, Found>['name'];

export type PatternResult<Template extends string, Types, All extends string = Template> = string extends Template
  ? Record<string, unknown>
  : Template extends unknown
    ? OneResult<Extract<Scan<Template>, Found>, VariableName<All>, Types>
    : never;
