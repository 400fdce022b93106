import { Chain, Flag } from 'argclass';
import { markdown } from 'argclass/docs';
import { expect, test } from 'vitest';
import { Depot } from '../../../fixtures/depot.js';
import { classOf } from '../../../support/build-class.js';
import { markupOf, programSaying, tokensOf } from '../../../support/manuals.js';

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
