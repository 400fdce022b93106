import type { CommandClass } from 'argclass';
import { diff, manifest } from 'argclass/docs';
import { expect, test } from 'vitest';
import { classOf, type Fields } from './build-class.js';

/** The changes between two programs. A breaking one starts with `!`, and the root's name is left off. */
export async function changes(before: CommandClass, after: CommandClass) {
  const found = diff(await manifest(before), await manifest(after));
  return found.map(({ breaking, message }) => (breaking ? '!' : '') + message.replace(/^app:? /, ''));
}

type Side = CommandClass | Fields;

/** A test for each row, which lists the changes that it expects. */
export function cases(rows: [title: string, before: Side, after: Side, ...expected: string[]][]) {
  const build = (side: Side) => (typeof side === 'function' ? side : classOf(side));
  for (const [title, before, after, ...expected] of rows) {
    test(title, async () => expect(await changes(build(before), build(after))).toEqual(expected));
  }
}
