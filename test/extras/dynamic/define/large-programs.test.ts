import { Argument, Flag, Group, Option, Subcommand, exactlyOne, parseInto, usage } from 'argclass';
import { define } from 'argclass/dynamic';
import { expect, expectTypeOf, test } from 'vitest';
import { codes } from '../../../support/parse.js';

test('an optional group is undefined until it is used, and a union holds the group that is', () => {
  const Tls = define({ cert: Option({ required: true }), ca: Option() });
  const File = define({ file: Option({ required: true }) });
  const Url = define({ url: Option({ required: true }) });
  const Tool = define({ tls: Group(Tls, { optional: true }), source: Group([File, Url]) });
  const tool = parseInto(Tool, '--url u');
  expect(tool).toEqual({ tls: undefined, source: { url: 'u' } });
  expect(tool.source).toBeInstanceOf(Url);
  expectTypeOf(tool.tls).toEqualTypeOf<InstanceType<typeof Tls> | undefined>();
  expectTypeOf(tool.source).toEqualTypeOf<InstanceType<typeof File> | InstanceType<typeof Url>>();
  expect(['', '--url u --file f', '--url u --ca c'].map((line) => codes(Tool, line))).toEqual([
    ['missing-option'],
    ['conflict'],
    ['missing-option'],
  ]);
});

test('a global from one group, or from one base class, is shared', () => {
  const Common = define({ dryRun: Flag({ global: true }) });
  const App = define({ common: Group(Common), rm: Subcommand(define({ common: Group(Common) })) });
  expect(parseInto(App, '--dry-run rm')).toEqual({ common: { dryRun: true }, rm: { common: { dryRun: true } } });
  class Rm extends Common {}
  class Root extends Common {
    @Subcommand(Rm) rm?: Rm;
  }
  expect(parseInto(Root, '--dry-run rm').rm!.dryRun).toBe(true);
});

test('a subcommand may be defined later, and its rules may name a global', () => {
  const App = define({ token: Option({ global: true }), push: Subcommand(() => Push) });
  const Push = define(
    { force: Flag({ requires: ['../token'] }), all: Flag() },
    { rules: [exactlyOne('force', 'all', '../token')] },
  );
  expectTypeOf(new App().push).toEqualTypeOf<InstanceType<typeof Push> | undefined>();
  expect(parseInto(App, '--token t push').push).toEqual({ force: false, all: false });
  expect(codes(App, 'push --force')).toEqual(['unmet-requirement']);
});

test('a flat list and a negatable option have their types, with a default and without', () => {
  const fields = { in: Option({ multiple: 'flat' }), sign: Option({ negatable: true }) };
  const plain = parseInto(define(fields), '--in a --in b c --no-sign');
  expect(plain).toEqual({ in: ['a', 'b', 'c'], sign: false });
  expectTypeOf(plain).toEqualTypeOf<{ in: string[] | undefined; sign: string | false | undefined }>();

  const off = parseInto(define(fields, { defaults: { in: [1], sign: false } }), '--in 2 3 --sign key');
  expect(off).toEqual({ in: [2, 3], sign: 'key' });
  expectTypeOf(off).toEqualTypeOf<{ in: number[]; sign: string | false }>();

  const on = parseInto(define(fields, { defaults: { sign: 1 } }), '--no-sign');
  expect(on.sign).toBe(false);
  expectTypeOf(on.sign).toEqualTypeOf<number | false>();
});

test('digits, a prefix alone and a bare cluster', () => {
  const Tool = define(
    {
      lines: Option({ digits: true }),
      chain: Option({ aliases: ['+'], attached: true }),
      x: Flag(),
      f: Option(),
      rest: Argument('*'),
    },
    { bareCluster: true, defaults: { lines: 10 } },
  );
  expect(parseInto(Tool, 'xf a -25 +nightly b')).toEqual({ lines: 25, chain: 'nightly', x: true, f: 'a', rest: ['b'] });
});

test('several variables, variables by path, and deprecated spellings', () => {
  const Rm = define({ all: Flag({ deprecatedAliases: ['--every'] }) });
  const App = define({ key: Option({ env: ['NEW', 'OLD'] }), rm: Subcommand(Rm) }, { envPrefix: 'APP', envPath: true });
  expect(parseInto(App, 'rm', { env: { OLD: 'k', APP_RM_ALL: 'true' } })).toEqual({ key: 'k', rm: { all: true } });
  expect(parseInto(App, 'rm --every', { stderr: { write: () => true } }).rm).toEqual({ all: true });
});

test('details, defaultText and a theme reach help', () => {
  const Tool = define(
    { jobs: Option({ details: 'One per core.', defaultText: 'CPUs' }) },
    { details: 'More on it.', theme: { heading: (text) => `\x1b[35m${text}\x1b[0m` } },
  );
  const page = usage(Tool, { color: true, width: 100 });
  for (const part of ['One per core.', 'CPUs', 'More on it.', '\x1b[35mOptions:']) expect(page).toContain(part);
});
