import { Chain, Flag, Option } from 'argclass';
import { markdown } from 'argclass/docs';
import { describe, expect, test } from 'vitest';
import { Depot } from '../../../fixtures/depot.js';
import { classOf } from '../../../support/build-class.js';
import { markupOf, onGitHub, programSaying, tokensOf } from '../../../support/manuals.js';
import { lacks } from '../../../support/system.js';

function contentsOf(document: string, type: string) {
  return tokensOf(document).flatMap((token) => (token.type === type ? token.content : []));
}

test('a command has a heading, its description, its usage and a list for each section', async () => {
  const Tool = classOf(
    { quiet: Flag({ description: 'Say less\n\nOr nothing', env: 'Q' }) },
    { description: 'A tool', examples: ['app --quiet'] },
  );
  expect(await markdown(Tool)).toBe(`# app

A tool

\`\`\`text
app [options]
\`\`\`

## Options

- \`--quiet\`: Say less

  Or nothing \\[env: Q\\]
- \`-h, --help\`: Show this help

## Examples

\`\`\`sh
app --quiet
\`\`\`
`);
});

test('every command that is not hidden has a chapter, and a link to it from its parent', async () => {
  const document = await markdown(Depot);
  expect(document.match(/(?<=^## )depot.*/gm)).toEqual([
    'depot push',
    'depot list',
    'depot report',
    'depot report -sort',
    'depot doctor',
  ]);
  const links = tokensOf(document).flatMap((token) => token.attrGet('href') ?? []);
  expect(links).toEqual(['#depot-push', '#depot-list', '#depot-report', '#depot-doctor', '#depot-report--sort']);
  expect(document).not.toMatch(/sudo|dry-run|hunter2/);
});

test('names that differ only in case get their own anchors', async () => {
  const document = await markdown(classOf({ steps: Chain({ '-i': classOf({}), '-I': classOf({}) }) }));
  expect(document.match(/\(#.*\)/g)).toEqual(['(#app--i)', '(#app--i-1)']);
});

test.each([
  '*a* _b_ **c** ~~d~~ `e` $f$',
  '[link](x) ![image](y) <b>html</b> &amp; <!-- c -->',
  '# heading\n> quote\n- item\n+ item\n1. item\n2) item',
  'title\n===\ntitle\n---',
  'a | b\n:-- | --\n1 | 2',
  '```\nfence\n````\n~~~',
  '[ref]: x\nback\\slash\\',
])('%j stays text', async (text) => {
  const document = await markdown(programSaying(text));
  expect(markupOf(document)).toEqual(markupOf(await markdown(programSaying('plain'))));
  const lines = text.split('\n');
  expect(contentsOf(document, 'text').slice(1, 1 + lines.length)).toEqual(lines);
  expect(contentsOf(document, 'fence').at(-1)).toBe(`${text}\n`);
});

test('an indent stays an indent, and makes no code block', async () => {
  const document = await markdown(classOf({}, { description: '    deep' }));
  expect(contentsOf(document, 'text')[1]).toBe('\xa0\xa0\xa0\xa0deep');
});

describe.skipIf(lacks('cmark-gfm'))('URLs on GitHub', () => {
  const hrefsOf = (document: string) => onGitHub(document).links.map(({ href }) => href);

  test.each([
    ['See https://example.com/a_b?x=1&y=2#top.', 'https://example.com/a_b?x=1&y=2#top'],
    ['(at https://example.com/wiki/Ship_(boat))', 'https://example.com/wiki/Ship_(boat)'],
    ['https://example.com/~ann\nand a second line', 'https://example.com/~ann'],
    ['Look!www.example.com/a_b, too', 'http://www.example.com/a_b'],
    ['<https://example.com/a_b>', 'https://example.com/a_b'],
    ['`ftp://example.com/_x_`', 'ftp://example.com/_x_'],
    ['https://example.com/?a&copy;b', 'https://example.com/?a&copy;b'],
    ['见 https://example.com/a_b。再见', 'https://example.com/a_b'],
    ['ann_lee@example.com', 'mailto:ann_lee@example.com'],
  ])('%j links to %s', async (description, href) => {
    const document = await markdown(classOf({}, { description }));
    expect(onGitHub(document)).toMatchObject({ paragraphs: [description], links: [{ href }] });
  });

  test('a default, a choice and a heading link to just their URL', async () => {
    const [one, two] = ['https://example.com/v_1', 'http://localhost:8080'];
    const App = classOf({ api: [Option({ choices: [one, two] }), two] }, { sections: { [one]: 'x' } });
    expect(hrefsOf(await markdown(App))).toEqual([one, two, two, one]);
  });

  test('a default that help cuts short, and a URL with no host, are not links', async () => {
    const App = classOf({ api: [Option({ description: 'As https://<host>/a_b' }), `https://a.b/${'x_'.repeat(200)}`] });
    expect(hrefsOf(await markdown(App))).toEqual([]);
  });
});
