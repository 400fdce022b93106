// chainparse (JavaScript): command chains in the manner of mapshaper and ImageMagick.
import { Argument, Chain, Command, Flag, Option, parseInto } from 'argclass';
import { parseChain } from 'argclass/dynamic';
import { describe, expect, test } from 'vitest';

const LINE = '-i a.json b.json combine-files -dissolve fips name=states target=a -o out.json format=topojson';
const FILTER = "-filter 'year > 1995' 'x=1'";

describe('declared', () => {
  class Input {
    @Argument('+') files!: string[];
    @Flag combineFiles = false;
    @Option format?: string;
  }
  class Dissolve {
    @Argument field!: string;
    @Option name?: string;
    @Option target?: string;
  }
  class Filter {
    @Argument('+') expressions!: string[];
    @Option target?: string;
  }
  class Output {
    @Argument file!: string;
    @Option format?: string;
  }
  @Command({ style: 'words' })
  class Shaper {
    @Chain({ '-i': Input, '-dissolve': Dissolve, '-filter': Filter, '-o': Output }) steps!: object[];
  }

  test('three steps come in order, each with its words, settings and flags', () => {
    const { steps } = parseInto(Shaper, LINE);
    expect(steps.map((step) => step.constructor)).toEqual([Input, Dissolve, Output]);
    expect(steps).toEqual([
      { files: ['a.json', 'b.json'], combineFiles: true },
      { field: 'fips', name: 'states', target: 'a' },
      { file: 'out.json', format: 'topojson' },
    ]);
  });

  test('a command may repeat', () => {
    expect(parseInto(Shaper, '-o a -o b').steps).toEqual([{ file: 'a' }, { file: 'b' }]);
  });

  test('a word with = whose key is not declared is a plain word', () => {
    expect(parseInto(Shaper, FILTER).steps).toEqual([{ expressions: ['year > 1995', 'x=1'] }]);
  });

  test('the prefix and the separator may be others', () => {
    @Command({ style: 'words', assign: ':' })
    class Other {
      @Chain({ '--input': Input }) steps!: Input[];
    }
    expect(parseInto(Other, '--input f.csv format:csv').steps).toEqual([
      { files: ['f.csv'], combineFiles: false, format: 'csv' },
    ]);
  });
});

describe('not declared', () => {
  test('three steps come in order, each with its words, settings and flags', () => {
    expect(parseChain(LINE, { isFlag: (word) => word === 'combine-files' })).toEqual([
      { command: 'i', words: ['a.json', 'b.json'], options: { 'combine-files': true } },
      { command: 'dissolve', words: ['fips'], options: { name: 'states', target: 'a' } },
      { command: 'o', words: ['out.json'], options: { format: 'topojson' } },
    ]);
  });

  test('a command may repeat', () => {
    expect(parseChain('-o a -o b').map(({ command, words }) => [command, ...words])).toEqual([
      ['o', 'a'],
      ['o', 'b'],
    ]);
  });

  test('isKeyValue keeps a word with = plain', () => {
    expect(parseChain(FILTER, { isKeyValue: (word) => word.startsWith('target=') })).toEqual([
      { command: 'filter', words: ['year > 1995', 'x=1'], options: {} },
    ]);
  });

  test('the prefix and the separator may be others', () => {
    expect(parseChain('--input f.csv format:csv', { prefix: '--', assign: ':' })).toEqual([
      { command: 'input', words: ['f.csv'], options: { format: 'csv' } },
    ]);
  });
});
