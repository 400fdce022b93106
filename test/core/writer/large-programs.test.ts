import { Argument, Command, DefinitionError, Flag, Group, Option, Subcommand, parseInto, toArgv } from 'argclass';
import { describe, expect, test } from 'vitest';
import { Vault } from '../../fixtures/vault.js';
import { classOf } from '../../support/build-class.js';
import { thrown } from '../../support/parse.js';

class Base {
  @Flag({ global: true }) dry = false;
  @Option({ global: true }) level = 1;
}
class Tls {
  @Option() port = 443;
}
class Plain {
  @Flag({ negatable: true }) warn = true;
}
class Rm extends Base {
  override level = 2;
  @Flag({ requires: ['../user'] }) force = false;
  @Group([Tls, Plain], { optional: true }) via?: Tls | Plain;
}
@Command({ name: 'app' })
class App extends Base {
  @Option({ global: true }) user = 'root';
  @Subcommand(Rm) rm?: Rm;
}

const Tar = classOf({ extract: Flag({ short: 'x' }), files: Argument('*') }, { bareCluster: true });
const Pairs = classOf({ at: Option({ multiple: 'flat', nargs: [2, 3] }) });

test.each([
  [App, 'rm --dry', '--dry rm'],
  [App, 'rm --level 1', '--level=1 rm'],
  [App, 'rm --force --user root', '--user=root rm --force'],
  [App, 'rm --port 443', 'rm --port=443'],
  [App, 'rm --warn', 'rm --warn'],
  [Vault, 'put --file f -3 --no-sign --label a --label=-b', 'store --file=f --no-sign --tag=a --tag=-b --jobs=3'],
  [Vault, 'store --url u --user me -- -5 +x', 'store --url=u --user=me -- -5 +x'],
  [Tar, '-- x', '-- x'],
  [Pairs, '--at 1 2 3 --at 4 5', '--at 1 2 --at 3 4 5'],
])('line %#', (Class: any, line, expected) => {
  const instance = parseInto(Class, line, { env: {} });
  const words = toArgv(instance, { env: {} });
  expect(words.join(' ')).toBe(expected);
  expect(parseInto(Class, words, { env: {} })).toStrictEqual(instance);
});

test('a default is written if any of its variables is set, in an alternative too', () => {
  const Via = classOf({ port: [Option({ env: ['NEW', 'OLD'] }), 1], host: Option() });
  const instance = parseInto(classOf({ via: Group([Via, Plain]) }), '--host h', { env: {} });
  expect(toArgv(instance, { env: { OLD: '2' } })).toEqual(['--port=1', '--host=h']);
});

test('so is that of an option with a rival, unless the rival is written', () => {
  const Cli = classOf({ port: [Option({ env: 'PORT', excludes: ['socket'] }), 1], socket: Option() });
  const env = { PORT: '2' };
  expect(toArgv(parseInto(Cli, '--port 1', { env }), { env })).toEqual(['--port=1']);
  expect(toArgv(parseInto(Cli, '--socket s', { env }), { env })).toEqual(['--socket=s']);
});

describe('what cannot be written', () => {
  test.each<[string, (app: any) => unknown]>([
    ['Rm.dry: the command that shares it has another value', (app) => (app.rm.dry = true)],
    ['Rm.dry: the command that shares it has another value', (app) => (app.dry = true)],
    ['Rm.via: no words give it', (app) => (app.rm.via = { port: 1 })],
  ])('%s', (message, change) => {
    const app = parseInto(App, 'rm');
    change(app);
    expect(thrown(DefinitionError, () => toArgv(app)).message).toContain(message);
  });

  test('a group that is gone, where it starts out there', () => {
    class Cli {
      @Group(Tls, { optional: true }) tls?: Tls = new Tls();
    }
    expect(toArgv(new Cli())).toEqual([]);
    expect(() => toArgv(Object.assign(new Cli(), { tls: undefined }))).toThrow('Cli.tls: no words give it');
  });
});
