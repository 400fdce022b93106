import { Argument, Command, Flag, Option, UsageError, parseInto, usage } from 'argclass';
import { expect, test, vi } from 'vitest';
import { codes, mistakes, sink } from '../support/parse.js';

@Command({ name: 'sync', description: 'Copy what has changed', optionsFirst: true })
class Cli {
  @Flag({ short: 'q', aliases: ['--silent'] }) quiet = false;
  @Option exclude: string[] = [];
  @Option({ choices: ['fast', 'safe'] }) mode = 'safe';
  @Option({ match: /^\d+$/ }) id?: string;
  @Option({ match: (text) => text.startsWith('/') }) root?: string;
  @Argument('+') files!: string[];
}

test('alternative names, repeats and defaults', () => {
  for (const name of ['-q', '--quiet', '--silent']) expect(parseInto(Cli, [name, 'f']).quiet).toBe(true);
  expect(parseInto(Cli, '--exclude a --exclude b f')).toMatchObject({ exclude: ['a', 'b'], mode: 'safe' });
});

test('arguments with ?, * and +', () => {
  class Loose {
    @Argument('?') first?: string;
    @Argument('*') others!: string[];
  }
  expect(parseInto(Loose, '')).toEqual({ others: [] });
  expect(parseInto(Loose, 'a b c')).toEqual({ first: 'a', others: ['b', 'c'] });
  expect(codes(Cli, '')).toEqual(['missing-argument']);
});

test('choices, a RegExp and a predicate check values', () => {
  expect(parseInto(Cli, '--mode fast --id 1 --root /r f')).toMatchObject({ mode: 'fast', id: '1', root: '/r' });
  expect(codes(Cli, '--mode slow --id x --root r f')).toEqual(['invalid-value', 'invalid-value', 'invalid-value']);
});

test('options come before arguments, and -- ends them', () => {
  expect(parseInto(Cli, 'f -q')).toMatchObject({ quiet: false, files: ['f', '-q'] });
  expect(parseInto(Cli, '-- -q').files).toEqual(['-q']);
});

test('the usage page has the summary, the choices and the defaults', () => {
  expect(usage(Cli)).toMatch(/^Copy what has changed\n[^]*\[choices: fast, safe\] \[default: safe\]/);
});

test('a call can print the problem and exit', () => {
  const [stderr, exit] = [sink(), vi.fn()];
  expect(() => parseInto(Cli, [], { stderr, exit })).toThrow(UsageError);
  expect(stderr.text).toContain('error: missing argument <files>');
  expect(exit).toHaveBeenCalledWith(2);
});

test('an unknown setting is refused', () => {
  class Bad {
    @Option({ repeat: true } as object) name?: string;
  }
  expect(mistakes(Bad)).toEqual(["Bad.name: @Option has no setting 'repeat'"]);
});
