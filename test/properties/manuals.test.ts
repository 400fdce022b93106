import { manPage, markdown } from 'argclass/docs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classOf } from '../support/build-class.js';
import { lint, markupOf, onGitHub, programSaying, tokensOf } from '../support/manuals.js';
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

test.skipIf(lacks('cmark-gfm'))(
  'on GitHub, text with URLs in it is shown as written, and each link is its text',
  async () => {
    const part = fc.constantFrom(
      ...['https://a.b', 'https://a.b/', 'www.a.b', 'ftp://', 'HTTP://c', 'www.', '&amp;', '&#35;', '...', ' ', ' '],
      ...'\\`*_-#<>[](){}!&|~$:;.,?\'"=/a1\n',
    );
    const texts = fc.sample(fc.array(part, { minLength: 2, maxLength: 9 }), { ...runs(), numRuns: 1500 });
    const said = texts.map((parts) => `x ${parts.join('')}`.replace(/\s*\n\s*/g, '\n').trim());
    const { paragraphs, links } = onGitHub(await markdown(classOf({}, { description: said.join('\n\n') })));
    expect(paragraphs).toEqual(said);
    expect(links.length).toBeGreaterThan(500);
    for (const { href, text } of links) expect(decodeURI(href)).toBe(text.replace(/^www/, 'http://www'));
  },
);
