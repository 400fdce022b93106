import { manPage, markdown } from 'argclass/docs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lint, markupOf, programSaying, tokensOf } from '../support/manuals.js';
import { runs } from '../support/property.js';
import { lacks } from '../support/system.js';

const piece = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.constantFrom(...'.\'"\\`*_-+=#>[]()<!&|~:; \n\n\t\r1a\xa0', '\\fB', '```', '    ', '---'),
  },
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const text = fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(''));

test('no text adds markup to Markdown or loses a character', async () => {
  const plain = markupOf(await markdown(programSaying('plain')));
  const squeeze = (from: string) => from.replace(/\s/g, '');
  const property = fc.asyncProperty(
    text.filter((one) => /\S/.test(one)),
    async (said) => {
      const document = await markdown(programSaying(said));
      expect(markupOf(document)).toEqual(plain);
      if (!/^[ -~\n]*$/.test(said)) return;
      const shown = tokensOf(document).flatMap(({ type, content }) => (type === 'text' ? content : []));
      expect(squeeze(shown.join(''))).toContain(`app${squeeze(said)}Commands`);
    },
  );
  await fc.assert(property, runs());
});

test.skipIf(lacks('mandoc'))('no text adds a request to a man page or makes mandoc warn', async () => {
  const property = fc.asyncProperty(text, async (said) => {
    const page = await manPage(programSaying(said), { date: new Date(0) });
    expect(page.match(/^(?:'|\.(?!(?:TH|SH|SS|TP|PP|IP|br|nh|ad)\b)).*/gm)).toBeNull();
    expect(lint(page)).toBe('');
  });
  await fc.assert(property, runs(100));
});
