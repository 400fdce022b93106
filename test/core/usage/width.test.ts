import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { widthOf, wrap } from '../../../src/core/usage/width.js';
import { runs } from '../../support/property.js';

const SAMPLES = [
  'ｶﾞｲﾄﾞ',
  'ﾊﾟﾝ',
  'ガイド',
  'カ\u3099',
  'हिंदी',
  'தமிழ்',
  'ภาษา',
  '한글',
  'e\u0301',
  '👨‍👩‍👧‍👦',
  '🇯🇵',
  '👍🏽',
  '𠮷',
  'a',
];

test.each(SAMPLES)('%s is as wide as string-width says', (text) => expect(widthOf(text)).toBe(stringWidth(text)));

test('so is a long text, wherever it is cut for measuring', () => {
  const text = fc.array(fc.constantFrom(...SAMPLES), { minLength: 60, maxLength: 200 }).map((some) => some.join(''));
  fc.assert(
    fc.property(text, (given) => widthOf(given) === stringWidth(given)),
    runs(100),
  );
});

test('180,000 Chinese characters with no space wrap whole', () => {
  const lines = wrap('汉字'.repeat(90_000), 80);
  expect([lines.length, new Set(lines)]).toEqual([4500, new Set(['汉字'.repeat(20)])]);
});
