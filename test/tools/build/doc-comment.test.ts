import { expect, test } from 'vitest';
import { parseDoc } from '../../../src/tools/build/read/doc-comment.js';

const block = (...lines: string[]) => ['/**', ...lines.map((line) => `   * ${line}`), '   */'].join('\n');

test.each([
  ['/** Server port. */', 'Server port'],
  ['/** One. Two. */', 'One. Two.'],
  ['/** Version 1.2, e.g. from git. */', 'Version 1.2, e.g. from git'],
  ['/** Wait... */', 'Wait...'],
  ['/** Logs, dumps, etc. */', 'Logs, dumps, etc.'],
  ['/** Read @file, or mail a@example.com. */', 'Read @file, or mail a@example.com'],
  ['/** See {@link Push} and {@link Pull | pulling}. */', 'See Push and pulling'],
  [block('A line that', 'goes on.').replaceAll('\n', '\r\n'), 'A line that goes on'],
  [block('Files such as', '*.txt.'), 'Files such as *.txt'],
])('%j is the description %j', (comment, description) => {
  expect(parseDoc(comment)).toEqual({ description });
});

test('the other paragraphs are details, in which lists and code keep their lines', () => {
  const comment = block(
    'Send.',
    '',
    'Over',
    'SSH:',
    '- one',
    '- two',
    '',
    '```sh',
    'a',
    'b',
    '```',
    '@remarks More.',
    '@see x',
  );
  expect(parseDoc(comment)).toEqual({ description: 'Send', details: 'Over SSH:\n- one\n- two\n\n  a\n  b\n\nMore.' });
});

test.each([
  ['/** @deprecated */', { deprecated: true }],
  ['/** Old. @deprecated Use --new. */', { description: 'Old', deprecated: 'Use --new' }],
  ['/** @internal */', {}],
  [
    block('@example ship push', '@example', '$ ship pull \\', '  --all'),
    { examples: ['ship push', 'ship pull --all'] },
  ],
  [
    block('@example', '# Send all.', 'ship push .'),
    { examples: [{ command: 'ship push .', description: 'Send all' }] },
  ],
  [block('@example <caption>All</caption>', 'ship .'), { examples: [{ command: 'ship .', description: 'All' }] }],
  [
    block('@example', 'All of it:', '```sh', 'ship .', '```'),
    { examples: [{ command: 'ship .', description: 'All of it' }] },
  ],
])('the tags of %j', (comment, doc) => {
  expect(parseDoc(comment)).toEqual(doc);
});
