import { Argument, Command, Flag, Option, Subcommand, parseInto } from 'argclass';
import { expect, test } from 'vitest';
import { codes, mistakes } from '../support/parse.js';

@Command({ abbreviate: true })
class Cli {
  @Flag r = false;
  @Flag n = false;
  @Option k?: string;
  @Option({ aliases: ['-geometry'] }) size?: string;
  @Option('*') file?: string[];
  @Option([2, Infinity]) many?: string[];
  @Option({ nargs: '?', bare: 'found' }) state = 'not found';
  @Option({ multiple: true }) append?: string[];
  @Option({ once: true }) single?: string;
  @Flag({ long: false, aliases: ['---'], stops: true }) stop = false;
  @Argument('*') words!: string[];
}

test('POSIX, GNU and X Toolkit spellings mix', () => {
  expect(parseInto(Cli, '-r --state=x -geometry 80x24')).toMatchObject({ r: true, state: 'x', size: '80x24' });
});

test('a cluster ends at the first letter that takes a value', () => {
  class Ruby {
    @Option r?: string;
  }
  expect(parseInto(Cli, '-rnk 5')).toMatchObject({ r: true, n: true, k: '5' });
  expect(parseInto(Cli, '-rkn 5')).toMatchObject({ r: true, n: false, k: 'n', words: ['5'] });
  expect([parseInto(Ruby, '-rubygems').r, parseInto(Ruby, '-r ubygems').r]).toEqual(['ubygems', 'ubygems']);
});

test('the strict POSIX style refuses a long name', () => {
  @Command({ style: 'posix' })
  class Strict {
    @Flag({ short: 'a', long: 'all' }) a = false;
    @Flag verbose = false;
  }
  expect(mistakes(Strict)).toEqual([
    "Strict.a: style 'posix' allows short names only, not '--all'",
    "Strict.verbose: it has no spelling; give 'short'",
  ]);
});

test('a list may be empty or have no upper limit', () => {
  expect(parseInto(Cli, '--file').file).toEqual([]);
  expect(parseInto(Cli, '--file=f1 f2').file).toEqual(['f1', 'f2']);
  expect(parseInto(Cli, '--many a b c d').many).toHaveLength(4);
  expect(codes(Cli, '--many a')).toEqual(['missing-value']);
});

test('there are values for found and for not found, and options can be required', () => {
  class Needs {
    @Option({ required: true }) file!: string;
  }
  expect([parseInto(Cli, '--state').state, parseInto(Cli, '').state]).toEqual(['found', 'not found']);
  expect(codes(Needs, '')).toEqual(['missing-option']);
});

test('a repeat appends, replaces or is refused', () => {
  expect(parseInto(Cli, '--append a --append b').append).toEqual(['a', 'b']);
  expect(parseInto(Cli, '--file=f1 --file f2').file).toEqual(['f2']);
  expect(codes(Cli, '--single a --single b')).toEqual(['repeated-option']);
});

test('a unique prefix matches', () => {
  @Command({ abbreviate: true })
  class Prefixed {
    @Flag foos = false;
    @Flag fbars = false;
  }
  expect(parseInto(Prefixed, '--fo')).toEqual({ foos: true, fbars: false });
  expect(codes(Prefixed, '--f')).toEqual(['ambiguous-option']);
});

test('--- is another terminator, and - is a plain word', () => {
  expect(parseInto(Cli, '- --- -r')).toMatchObject({ r: false, words: ['-', '-r'] });
});

test('options before and after a command land on their own', () => {
  class Action {
    @Flag p = false;
    @Argument path!: string;
  }
  class Vcs {
    @Flag r = false;
    @Subcommand(Action) update?: Action;
    @Subcommand(Action) edit?: Action;
  }
  expect(parseInto(Vcs, '-r update .')).toEqual({ r: true, update: { p: false, path: '.' } });
  expect(parseInto(Vcs, 'edit -p file')).toEqual({ r: false, edit: { p: true, path: 'file' } });
});
