import { DefinitionError, HelpRequested, UsageError, parseInto, usage, type CommandClass } from 'argclass';
import { fromHelp, fromSpec } from 'argclass/dynamic';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaffold } from '../../src/extras/docs/scaffold/scaffold.js';
import { runs } from '../support/property.js';

const NAMES = [
  '-a',
  '-b',
  '-h',
  '-1',
  '-ab',
  '--all',
  '--no-all',
  '--ALL',
  '--help',
  '+a',
  'in=',
  '-?',
  '--constructor',
  '--run',
  '--args',
];
const GLUE = [
  ' ',
  ' ',
  '  ',
  '  ',
  '\t',
  ', ',
  ', ',
  '\r\n',
  '=',
  '[',
  ']',
  '<',
  '>',
  '...',
  ':',
  'text',
  "'",
  '\\',
  '\0',
  'é',
];
const HELP = [
  '--[no-]all',
  '--[no]b',
  'X',
  '[X]',
  '[=X]',
  '=slash',
  '<x>',
  '{a,b}',
  '[number]',
  '[boolean]',
  '[count]',
  '[default: true]',
  '[default: 1]',
  '[choices: a]',
  '[repeatable]',
  '[required]',
  'Usage:',
  '\nUsage: tool ',
  '\nCommands:\n  ',
  '(',
  ')',
  ' | ',
  ' go ',
  '<command>',
  '[env: X]',
  '(default 3)',
  'Show this help',
  '\nShortcuts:\n  ',
  '\nOptions:\n  ',
];
const SPEC = [
  '<x>',
  '<y:i>',
  '<z:/a+/>',
  '<x>...',
  '[<y>]',
  '[eric]',
  '[required]',
  '[ditto]',
  '[repeatable]',
  '[nocase]',
  '[strict]',
  '[undocumented]',
  '[requires: ',
  '[mutex: ',
  '[excludes: ',
  '||',
  '!',
  '(',
  ')',
];

function textOf(pieces: string[]) {
  const tail = fc.array(fc.constantFrom(...NAMES, ...GLUE, ...GLUE, ...pieces), { maxLength: 6 });
  const line = fc.tuple(fc.constantFrom('', '  ', '  ', '          '), fc.constantFrom(...NAMES, ...pieces), tail);
  return fc.oneof(
    {
      arbitrary: fc
        .array(line, { maxLength: 5 })
        .map((lines) => lines.map((parts) => parts.flat().join('')).join('\n')),
      weight: 9,
    },
    { arbitrary: fc.string({ unit: 'binary' }), weight: 1 },
  );
}

const words = fc.array(fc.constantFrom(...NAMES, '1', 'a', '--', '--all=1', ''), { maxLength: 4 });

/** A text gives a class that works, or mistakes that each have their line. */
function check(build: () => CommandClass, line: string[]) {
  let Class: CommandClass;
  try {
    Class = build();
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    for (const mistake of error.mistakes) expect(mistake).toMatch(/^line \d+: /);
    return false;
  }
  expect(usage(Class)).toMatch(/\n$/);
  try {
    expect(parseInto(Class, line)).toBeInstanceOf(Class);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof HelpRequested)) throw error;
  }
  return true;
}

test('fromHelp gives a working class or names a line', () => {
  fc.assert(
    fc.property(
      textOf(HELP),
      fc.record({ strict: fc.boolean(), whole: fc.boolean() }),
      words,
      (text, options, line) => void check(() => fromHelp(text, options), line),
    ),
    runs(1000),
  );
});

test('fromSpec gives a working class or names a line', () => {
  fc.assert(
    fc.property(textOf(SPEC), words, (text, line) => void check(() => fromSpec(text), line)),
    runs(1000),
  );
});

test('scaffold writes sound syntax for whatever fromHelp accepts', () => {
  fc.assert(
    fc.property(textOf(HELP), fc.record({ whole: fc.boolean(), auto: fc.boolean() }), (text, options) => {
      fc.pre(check(() => fromHelp(text, options), []));
      expect(transformSync(scaffold(text, options), { loader: 'ts' }).code).toMatch(/\nvoid run\(\w+\);\n$/);
    }),
    runs(100),
  );
});

test('fromHelp finds exactly the options of a generated page, in any layout', () => {
  const option = fc.record({
    name: fc.stringMatching(/^x[a-z]{1,24}$/),
    value: fc.constantFrom('', '=FILE', ' FILE', ' <the file>', '[=WHEN]', ' [N]'),
    text: fc.array(fc.constantFrom('Like', '--other', '-z', 'FILE', 'and,', '(see)'), { minLength: 1, maxLength: 4 }),
    below: fc.boolean(),
  });
  const options = fc.uniqueArray(option, { selector: ({ name }) => name, minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(options, fc.constantFrom('   ', '\t'), fc.constantFrom('\n', '\r\n'), (all, gap, end) => {
      const deep = end + ' '.repeat(20);
      const page = all.map(
        ({ name, value, text, below }) => `  --${name}${value}${below ? deep : gap}${text.join(' ')}${deep}--more text`,
      );
      const line = all.map(({ name, value }) => `--${name}${value && '=v'}`);
      const expected = Object.fromEntries(all.map(({ name, value }) => [name, value ? 'v' : true]));
      expect({ ...parseInto(fromHelp(page.join(end), { strict: true }), line) }).toStrictEqual({
        ...expected,
        args: [],
      });
    }),
    runs(),
  );
});

test.each([
  '-a ',
  '-a, ',
  '<',
  '[',
  '<a:/',
  ' ',
  '-',
  '\t',
  '[mutex:',
  ' [string]',
  ')',
  '-a  b  ',
  '\n',
  '\n  -a,',
  '[a',
  '[x]',
  'A',
  '\x1b]8;',
  '<a> ',
])('a long run of %j does not stall either reader', (piece) => {
  const text = `  -x${piece.repeat(100_000 / piece.length)}x  Text${piece.repeat(100_000 / piece.length)}x`;
  check(() => fromHelp(text), []);
  check(() => fromSpec(text), []);
});

test.each(['[', '(a ', '[a] ', '-a ', '<a> ', '(<a> | <b>) ', '[-a | -b] ', 'go ', '[<a> <b>]... ', '"', '(default '])(
  'a long run of %j does not stall a whole reading',
  (piece) => {
    const run = piece.repeat(4000 / piece.length);
    check(
      () => fromHelp(`Usage: tool ${run}\n\nCommands:\n  add ${run}\n\nOptions:\n  -x X  ${run}`, { whole: true }),
      [],
    );
  },
);
