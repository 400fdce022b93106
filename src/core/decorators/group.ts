import type { FieldDecorator, FixedClaim } from './field-check.js';
import type { OneError } from './mistakes.js';
import { createDecorator, type CommandClass } from './protocol.js';

/** The settings of `@Group`. */
export interface GroupSettings<Optional = boolean> {
  /**
   * Text to put before each long name in the group: with `'db'`, the field `host` is `--db-host`. Short names and
   * aliases get no prefix.
   */
  prefix?: string;
  /** The heading in help to list the group's parameters under. */
  section?: string;
  /**
   * Lets the whole group be left out. The field stays `undefined`, or keeps its initialiser, unless one of the group's
   * parameters is given. Only then do the group's `required` settings and rules apply.
   */
  optional?: Optional;
}

type WrongClass = "this field cannot hold the group's class";
type GroupClass = CommandClass | (() => CommandClass);
type InstanceOf<Given> = Given extends readonly (infer Each)[]
  ? InstanceOf<Each>
  : Given extends CommandClass<infer T> | (() => CommandClass<infer T>)
    ? T
    : never;

interface GroupDecorator {
  <T extends object>(
    Class: CommandClass<T>,
    settings?: GroupSettings<false>,
  ): FieldDecorator<FixedClaim<T, WrongClass, never> & { always: true }>;
  <Given extends GroupClass | readonly GroupClass[], Optional extends boolean = false>(
    Class: Given,
    settings?: GroupSettings<Optional>,
  ): FieldDecorator<
    FixedClaim<
      InstanceOf<Given>,
      Given extends GroupClass
        ? WrongClass
        : 'this field cannot hold every one of these groups; make its type their union',
      never
    > & { always: true extends Optional ? false : true }
  >;
}

/**
 * Adds the parameters of another class to this command. The field holds an instance of that class with their values.
 * With a list of classes, the user must give the parameters of exactly one class, and the field holds an instance of
 * that class.
 *
 * - `@Group(Connection, { prefix: 'db' }) db!: Connection`: `--db-host x` sets `db.host`
 * - `@Group(Tls, { optional: true }) tls?: Tls`
 * - `@Group([FromFile, FromUrl]) source!: FromFile | FromUrl`
 */
export const Group = /* @__PURE__ */ createDecorator<OneError & GroupDecorator>('Group');
