import { expect, test, vi } from 'vitest';
import { lazily } from '../../../src/core/errors/lazily.js';

test.each<[string, (object: { a: number }) => unknown, unknown]>([
  ['a read', (object) => object.a, 1],
  ['a spread', (object) => ({ ...object }), { a: 1 }],
  ['a list of keys', Object.keys, ['a']],
  ['`in`', (object) => 'a' in object, true],
  ['JSON', JSON.stringify, '{"a":1}'],
])('the members are made once, at %s and no sooner', (_, touch, expected) => {
  const make = vi.fn(() => ({ a: 1 }));
  const object = lazily(make);
  expect(make).not.toHaveBeenCalled();
  expect([touch(object), touch(object)]).toEqual([expected, expected]);
  expect(make).toHaveBeenCalledOnce();
});
