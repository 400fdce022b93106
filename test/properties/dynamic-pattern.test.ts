import { Argument, DefinitionError, Option, UsageError, integer, parseInto } from 'argclass';
import { define, pattern } from 'argclass/dynamic';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/property.js';

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));
const word = joined(['1', '23', '-', ',', 'x', 'y', '..', ' ', '😀'], 4);

/** The pieces of a sound template. Variables get their names from `templateOf`. */
const { sequence } = fc.letrec<{ sequence: string[]; item: string[] }>((tie) => ({
  sequence: fc.array(tie('item'), { minLength: 1, maxLength: 4 }).map((items) => items.flat()),
  item: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    fc.constantFrom<string[]>(['<>'], ['<>'], [','], ['-'], [' '], [' ', '<>...', ' ']),
    tie('sequence').map((inner) => ['[', ...inner, ']']),
  ),
}));
const templateOf = (pieces: string[]) =>
  `<first>${pieces.map((piece, at) => piece.replace('<>', `<v${at}>`)).join('')}`;

test('any text is a template or a DefinitionError, and any line a result or a UsageError', () => {
  const text = joined(['<a>', '<b>', '<n>', '...', '[', ']', ' ', '-', 'x', '<', '>', '\\', '😀'], 8);
  fc.assert(
    fc.property(text, fc.array(word, { maxLength: 5 }), (template, words) => {
      try {
        const type = pattern(template, template.includes('<n>') ? { n: integer() } : {});
        expect(parseInto(define({ p: Option({ type }), a: Argument({ type }) }), ['-p', ...words]).p).toBeTypeOf(
          'object',
        );
      } catch (error) {
        if (!(error instanceof DefinitionError || error instanceof UsageError)) throw error;
      }
    }),
    runs(),
  );
});

test('within one word, a template matches what its regular expression does', () => {
  const source = { '<>': '.+', '[': '(?:', ']': ')?', ',': ',', '-': '-' } as Record<string, string>;
  fc.assert(
    fc.property(sequence, joined(['a', ',', '-'], 7), (all, text) => {
      const pieces = all.filter((piece) => piece in source);
      const expected = new RegExp(`^.+${pieces.map((piece) => source[piece]).join('')}$`).test(`a${text}`);
      const parse = () => pattern(templateOf(pieces)).parse(`a${text}`);
      if (expected) expect(parse).not.toThrow();
      else expect(parse).toThrow('expected <first>');
    }),
    runs(),
  );
});

test('the words that measure takes match, lose no character, and are written back to the same value or refused', () => {
  const kept = (texts: unknown[]) => texts.flat().join('').replace(/[,-]/g, '');
  fc.assert(
    fc.property(sequence, fc.array(word, { minLength: 1, maxLength: 5 }), (pieces, words) => {
      const span = pattern(templateOf(pieces)).span!;
      const attempt = <T>(call: () => T) => {
        try {
          return call();
        } catch (error) {
          expect((error as Error).message).toMatch(/^expected <first>|^no words would/);
        }
      };
      const read = (some: string[]) => attempt(() => span.parse(some, undefined as never) as Record<string, unknown>);
      const longest = words.findLastIndex((_, at) => read(words.slice(0, at + 1))) + 1;
      if (!longest) return;
      const count = span.measure((at) => words[at]);
      const value = read(words.slice(0, count))!;
      if (!pieces.includes('<>...')) expect(count).toBe(longest);
      expect(count).toBeGreaterThanOrEqual(span.min);
      expect(kept(Object.values(value))).toBe(kept(words.slice(0, count)));
      const written = attempt(() => span.format(value));
      if (written) expect(read(written)).toEqual(value);
    }),
    runs(),
  );
});
