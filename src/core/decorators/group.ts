import type { FieldDecorator, FixedClaim } from './field-check.js';
import { createDecorator, type CommandClass } from './protocol.js';

/** The settings of `@Group`. */
export interface GroupSettings<Optional = boolean> {
  /** Goes before each long name: with `'db'`, the field `host` is `--db-host`. */
  prefix?: string;
  /** The heading that help lists the group's parameters under. */
  section?: string;
  /** Leaves the field alone until one of the group's parameters is given. Only then are its required ones required. */
  optional?: Optional;
}

type Holds<T, Optional, Complaint extends string> = FieldDecorator<
  FixedClaim<T, Complaint, never> & { always: true extends Optional ? false : true }
>;

interface GroupDecorator {
  <Classes extends readonly CommandClass[], Optional extends boolean = false>(
    alternatives: Classes,
    settings?: GroupSettings<Optional>,
  ): Holds<
    Classes[number] extends infer Each ? (Each extends CommandClass<infer T> ? T : never) : never,
    Optional,
    'this field cannot hold every one of these groups; make its type their union'
  >;
  <T extends object, Optional extends boolean = false>(
    Class: CommandClass<T> | (() => CommandClass<T>),
    settings?: GroupSettings<Optional>,
  ): Holds<T, Optional, "this field cannot hold the group's class">;
}

/**
 * Includes the parameters of another class, and holds them as a nested instance. Of several classes exactly one is
 * used, and the field holds that one.
 *
 * - `@Group(Connection, { prefix: 'db' }) db!: Connection`: `--db-host x` sets `db.host`
 * - `@Group(Tls, { optional: true }) tls?: Tls`
 * - `@Group([FromFile, FromUrl]) source!: FromFile | FromUrl`
 */
export const Group = /* @__PURE__ */ createDecorator<GroupDecorator>('Group');
