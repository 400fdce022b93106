import type { FieldDecorator, FixedClaim } from './field-check.js';
import { createDecorator, type CommandClass } from './protocol.js';

/** The settings of `@Group`. */
export interface GroupSettings {
  /** Goes before each long name: with `'db'`, the field `host` is `--db-host`. */
  prefix?: string;
  /** The heading that help lists the group's parameters under. */
  section?: string;
}

type GroupDecorator = <T extends object>(
  Class: CommandClass<T>,
  settings?: GroupSettings,
) => FieldDecorator<FixedClaim<T, "this field cannot hold the group's class", never> & { always: true }>;

/**
 * Includes the parameters of another class, and holds them as a nested instance.
 *
 * - `@Group(Connection, { prefix: 'db' }) db!: Connection`: `--db-host x` sets `db.host`
 */
export const Group = /* @__PURE__ */ createDecorator<GroupDecorator>('Group');
