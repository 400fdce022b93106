// Console::Arguments (Ruby Facets): no declaration at all.
import { Chain, Flag, Option, parseInto } from 'argclass';
import { parseChain, parseLoose } from 'argclass/dynamic';
import { expect, test } from 'vitest';

test('a string and an array give the same words and entries', () => {
  const line = '--trace stamp --file=VERSION';
  for (const argv of [line, line.split(' ')]) {
    expect(parseLoose(argv)).toEqual({
      words: ['stamp'],
      options: { trace: true, file: 'VERSION' },
      entries: [
        ['trace', true],
        ['file', 'VERSION'],
      ],
    });
  }
});

test('entries keep repeats', () => {
  const { entries, options } = parseLoose('--file=a --file=b');
  expect(entries).toEqual([
    ['file', 'a'],
    ['file', 'b'],
  ]);
  expect(options).toEqual({ file: 'b' });
});

test('with arity and optionsFirst, the first plain word ends the options', () => {
  const { options, words } = parseLoose('--level 4 stamp --file VERSION', { arity: { level: 1 }, optionsFirst: true });
  expect(options).toEqual({ level: '4' });
  expect(words).toEqual(['stamp', '--file', 'VERSION']);
});

const CHAIN = '--trace forge --group=2014 publish --copy=x';

test('@Chain gives each plain-word command its own options', () => {
  class Forge {
    @Option group?: string;
  }
  class Publish {
    @Option copy?: string;
  }
  class Tool {
    @Flag trace = false;
    @Chain({ forge: Forge, publish: Publish }) steps!: (Forge | Publish)[];
  }
  const tool = parseInto(Tool, CHAIN);
  expect(tool).toEqual({ trace: true, steps: [{ group: '2014' }, { copy: 'x' }] });
  expect(tool.steps.map((step) => step.constructor)).toEqual([Forge, Publish]);
});

test('so does parseChain with an empty prefix', () => {
  expect(parseChain(CHAIN, { prefix: '' })).toEqual([
    { command: '', words: [], options: { trace: true } },
    { command: 'forge', words: [], options: { group: '2014' } },
    { command: 'publish', words: [], options: { copy: 'x' } },
  ]);
});
