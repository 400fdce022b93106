import { DefinitionError, parseInto, toArgv, usage } from 'argclass';
import { complete } from 'argclass/completion';
import { fromSpec, type SpecOptions } from 'argclass/dynamic';
import { describe, expect, test } from 'vitest';
import { codes, failure, thrown } from '../../../support/parse.js';

function read(spec: string, line: string, options?: SpecOptions) {
  const { unused, ...fields } = parseInto(fromSpec(spec, options), line);
  return unused?.length ? { ...fields, unused } : fields;
}

const refusals = (spec: string, options?: SpecOptions) =>
  thrown(DefinitionError, () => fromSpec(spec, options)).mistakes;

describe('definitions', () => {
  test.each<[string, string, object]>([
    ['-v, --verbose  More', '-v', { verbose: true }],
    ['-v[er[bose]]  More', '-ver', { verbose: true }],
    ['-q\t', '-q', { q: true }],
    ['-o <f>\n    Described below', '-o x', { o: 'x' }],
    ['in=<file>  Input', 'in=a', { in: 'a' }],
    ['--file=<f>  Input', '--file a', { file: 'a' }],
    ['--color[=<when>]  Paint', '--color a', { color: true, unused: ['a'] }],
    ['--color[=<when>]  Paint', '--color=a', { color: 'a' }],
    [
      '-D<key>=<value>  Set [repeatable]',
      '-Da=1 -Db=2',
      {
        D: [
          { key: 'a', value: '1' },
          { key: 'b', value: '2' },
        ],
      },
    ],
    ['-j [<n:i>]  Jobs', '-j x', { j: true, unused: ['x'] }],
    ['-f <files>...  Files', '-f a b --odd', { f: ['a', 'b'], unused: ['--odd'] }],
    ['-x <id:/a>  [b]\\/?/i>  Odd', "-x 'A>  b/'", { x: 'A>  b/' }],
    ['-mode fast  One\n-mode safe  Two\n-mode <n:i>  Three', '-mode safe', { mode: 'safe' }],
    ['-mode fast  One\n-mode <n:i>  Three', '-mode 3', { mode: 3 }],
    ['-c  Minus\n+c  Plus\n-unused  Taken', '+c', { c: false, c2: true, unusedOption: false }],
    ['<from>  First\n[<to>]  Second', 'a', { from: 'a' }],
    ['<file>  Any number [repeatable]', 'a b', { file: ['a', 'b'] }],
    ['<file>...  Any number [repeatable]', 'a b', { file: ['a', 'b'] }],
    [
      '<k>=<v>  Settings [repeatable]',
      "a=1 'b=x y'",
      {
        k: [
          { k: 'a', v: '1' },
          { k: 'b', v: 'x y' },
        ],
      },
    ],
    ['<w:i>x<h:i>  Size', '1x2 -z', { w: { w: 1, h: 2 }, unused: ['-z'] }],
    ['-n <constructor:i>  One\n-n  None\n-toString  Text', '-n', { n: true, toString: false }],
  ])('%j reads %s, and toArgv writes it back', (spec, line, expected) => {
    expect(read(spec, line)).toEqual(expected);
    const Tool = fromSpec(spec);
    expect(parseInto(Tool, toArgv(parseInto(Tool, line)))).toEqual(parseInto(Tool, line));
  });

  test('no space after a single-dash name forbids a break', () => {
    expect(read('-O<level:i>  Optimise', '-O2')).toEqual({ O: 2 });
    expect(codes(fromSpec('-O<level:i>  Optimise'), '-O 2')).toEqual(['missing-value']);
  });

  test('headings, prose, -- and run-on descriptions declare nothing', () => {
    const spec =
      'Usage:  tool\r\nIt copies.  That is all.\r\n\r\n  -a  All, and\r\n      then  some\r\n  --  End\r\n  -b\r\n[tight]  [strict]';
    expect(read(spec, '-a')).toEqual({ a: true });
  });

  test('variants that differ only in a type of your own are both kept', () => {
    const types = { bin: (text: string) => parseInt(text, 2), hex: (text: string) => parseInt(text, 16) };
    expect(read('-n <n:bin>  Binary\n-n <n:hex>  Hexadecimal', '-n ff', { types })).toEqual({ n: 255 });
  });

  test('a failed match shows the forms of all the variants', () => {
    expect(failure(fromSpec('-r all  A\n-r <a:i>..<b:i>  B\n-r  C'), '-r=x').message).toBe(
      "invalid value 'x' for -r: expected all or <a>..<b>",
    );
  });
});

describe('directives', () => {
  test('a ditto with another template has a field of its own and the same action', () => {
    const heard: unknown[] = [];
    const Tool = fromSpec('-n <n:i>  Count\n-all  [ditto]\n-every  [ditto]', {
      actions: { n: (value) => heard.push(value) },
    });
    expect(parseInto(Tool, '-every -n 2')).toEqual({ n: 2, all: true, unused: [] });
    expect(heard).toEqual([true, 2]);
    expect(usage(Tool)).toBe('-n <n>    Count\n-all  Count\n-every  Count\n');
  });

  test('a description is copied once, however often a line says [ditto]', () => {
    const lines = Array.from({ length: 50 }, (_, at) => `-a${at}  [ditto][ditto]`);
    expect(usage(fromSpec(['-a  All', ...lines].join('\n')))).toMatch(/\n-a49 {2}All\n$/);
  });

  test('completion has the descriptions, and nothing [undocumented]', async () => {
    const Tool = fromSpec('--deep  Go on\n    and on [repeatable]\n--debug  Dump [undocumented]');
    expect(await complete(Tool, ['--de'])).toEqual([{ value: '--deep', description: 'Go on and on' }]);
  });

  test('names side by side, and several [requires], are all required', () => {
    const Tool = fromSpec('-a  A [requires: -b in]\n      [requires: !<f>]\n-b  B\nin=<x>  I\n<f>  F');
    expect(parseInto(Tool, '-a -b in=1').a).toBe(true);
    expect([codes(Tool, '-a -b'), codes(Tool, '-a -b in=1 f')]).toEqual([['unmet-requirement'], ['unmet-requirement']]);
  });

  test('outside a definition, [repeatable] serves every option', () => {
    expect(read('[repeatable]\n-a  A\n-i <d>  I\n<f>  F', '-a -a -i x -i y z')).toEqual({
      a: true,
      i: ['x', 'y'],
      f: 'z',
    });
  });

  test('other brackets and braces are text, and never code', () => {
    const spec = '-a [strict]  Pick [default: 1] { process.exit(9) }\n';
    expect(usage(fromSpec(spec))).toBe(spec);
    expect(read(spec, '-a strict b')).toEqual({ a: true, unused: ['b'] });
  });
});

describe('a faulty text', () => {
  test.each([
    ['-a <x:int>  A', "':int' is no type; use :s :i :n"],
    ['-a <x:constructor>  A', "':constructor' is no type"],
    ['-a <x:/(/>  A', 'Invalid regular expression'],
    ['-a [<x>  A', "'[' is never closed"],
    ['-a  [ditto]', '[ditto] has no definition before it'],
    ['-a  A [excludes: -z]', "nothing is defined as '-z'"],
    ['-a  A [excludes: ]', '[excludes] needs a name or more'],
    ['[mutex: -z]', '[mutex] needs two names or more'],
    ['-a  A [requires: -a ||]', '[requires] needs a name before its end'],
    ['-a  A [requires: (-a]', "[requires] needs ')' before its end"],
    ['-a  A [requires: -a | -a]', "[requires] needs '&&' or '||' before '|'"],
    [`-a  A [requires: ${'('.repeat(50_000)}]`, 'nested more than 100 deep'],
    ['-a  A [requires: -a', "a directive has no closing ']'"],
    ['-a One space [required]', '[required] belongs in a description'],
    ['[cluster: some\x1b]', "[cluster] takes any, flags, singles or none, not 'some\\x1b'"],
    ['<a> <b>  A [repeatable]', 'an argument of several words cannot be [repeatable]'],
    ['-a, -  A', "'-' cannot be a spelling"],
  ])('%#: the error gives the line and the cause', (line, cause) => {
    const [mistake, ...others] = refusals(`Title\n\n${line}`);
    expect(mistake).toMatch(/^line 3: /);
    expect(mistake).toContain(cause);
    expect(others).toEqual([]);
  });

  test('all its mistakes come at once, in order', () => {
    expect(refusals('-a  A [excludes: -y]\n[mutex: -a -z]')).toEqual([
      "line 1: nothing is defined as '-y'",
      "line 2: nothing is defined as '-z'",
    ]);
  });

  test('an unknown action, and a text that is none, are refused', () => {
    expect(refusals('-a  A', { actions: { b() {} } })).toEqual([
      "fromSpec: 'actions' names 'b', which is no field and no spelling",
    ]);
    expect(refusals(null as never)).toEqual(['a specification must be a string']);
  });
});
