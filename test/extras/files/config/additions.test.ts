import { describe, expect, it } from 'vitest';
import { Command, Flag, Group, Option, Subcommand, parseInto } from 'argclass';
import { configFile } from 'argclass/files';
import { failure, requested } from '../../../support/parse.js';
import { among, complaints, configured, warned } from '../ship.js';

class Common {
  @Flag({ global: true, negatable: true }) dryRun = false;
}
class Rm extends Common {
  @Flag({ excludes: ['dryRun'] }) force = false;
}
class Token {
  @Option({ required: true }) token!: string;
}
class Login {
  @Option({ required: true }) user!: string;
  @Option({ required: true }) password!: string;
}
class Proxy {
  @Option({ required: true }) host!: string;
  @Option() port = 8080;
}

@Command({ name: 'app', bareCluster: true, plugins: [configFile({ show: 'show-config' })] })
class App extends Common {
  @Flag({ short: 'z', deprecatedAliases: ['--zip'] }) compress = false;
  @Option({ negatable: true }) sign: string | false = 'default-key';
  @Option({ multiple: 'flat', negatable: true }) input: string[] | false = [];
  @Option({ digits: true, env: ['NEW', 'OLD'] }) lines = 10;
  @Option({ aliases: ['+'], attached: true }) toolchain?: string;
  @Group([Token, Login], { optional: true }) auth?: Token | Login;
  @Group(Proxy, { optional: true, prefix: 'proxy' }) proxy?: Proxy;
  @Subcommand(Rm, { deprecatedAliases: ['del'] }) rm?: Rm;
}

describe.each([
  ['JSON', (json: object) => JSON.stringify(json)],
  ['an rc file', (_: object, words: string) => words],
])('in %s', (_, pick) => {
  it.each<[string, object, string, object]>([
    ['a negatable option is turned off', { sign: false }, '--sign a --no-sign', { sign: false }],
    ["a negatable option may be the text 'false'", { sign: 'false' }, '--no-sign --sign false', { sign: 'false' }],
    ['a flat list is one list', { input: ['a', 'b', 'c'] }, '--input a --input b c', { input: ['a', 'b', 'c'] }],
    ['a list starts afresh', { input: ['b'] }, '--input a --no-input --input b', { input: ['b'] }],
    ['digits are a value', { lines: 25 }, '-25', { lines: 25 }],
    ['a prefix is an alias', { toolchain: 'nightly' }, '+nightly', { toolchain: 'nightly' }],
    ['an optional group stays out', { proxy: {} }, '', { proxy: undefined, auth: undefined }],
    ['an optional group comes in', { proxy: { host: 'a' } }, '--proxy-host a', { proxy: { host: 'a', port: 8080 } }],
  ])('%s', (_title, json, words, expected) => {
    expect(configured(App, { '.apprc': pick(json, words) })).toMatchObject(expected);
  });

  it('a shared global reaches both commands, from either part, and the stronger file wins', () => {
    const top = pick({ dryRun: true }, '--dry-run');
    const inner = (on: boolean) => pick({ rm: { dryRun: on } }, `rm --dry-run=${on}`);
    const both = { dryRun: true, rm: { dryRun: true } };
    expect(configured(App, { '.apprc': top }, 'rm')).toMatchObject(both);
    expect(configured(App, { '.apprc': inner(true) }, 'rm')).toMatchObject(both);
    expect(configured(App, { '.apprc': top, 'home/.apprc': inner(false) }, 'rm')).toMatchObject(both);
    expect(configured(App, { '.apprc': inner(false) }, '--dry-run rm')).toMatchObject(both);
    expect(configured(App, { '.apprc': inner(true) }).dryRun).toBe(false);
  });

  it("a shared global and its rival in a subcommand give way to each other's stronger file", () => {
    const [dry, force] = [pick({ dryRun: true }, '--dry-run'), pick({ rm: { force: true } }, 'rm --force')];
    expect(configured(App, { '.apprc': dry, 'home/.apprc': force }, 'rm').rm).toEqual({ dryRun: true, force: false });
    expect(configured(App, { '.apprc': force, 'home/.apprc': dry }, 'rm').rm).toEqual({ dryRun: false, force: true });
  });

  it("a shared global can be set by a subcommand's own file", () => {
    @Command({ plugins: [configFile()] })
    class Own extends Common {}
    @Command({ name: 'app' })
    class Main extends Common {
      @Subcommand(Own) own?: Own;
    }
    const files = { '.apprc': pick({ dryRun: true }, '--dry-run') };
    expect(configured(Main, files, 'own')).toEqual({ dryRun: true, own: { dryRun: true } });
  });

  const token = pick({ auth: { token: 't' } }, '--token t');
  const login = pick({ auth: { user: 'u', password: 'p' } }, '--user u --password p');

  it('a union holds the alternative of the strongest source', () => {
    expect(configured(App, { '.apprc': login, 'home/.apprc': token }).auth).toBeInstanceOf(Login);
    expect(configured(App, { '.apprc': token, 'home/.apprc': login }).auth).toEqual({ token: 't' });
    expect(configured(App, { '.apprc': login }, '--token typed').auth).toEqual({ token: 'typed' });
    expect(configured(App, { '.apprc': login }, '--user typed').auth).toEqual({ user: 'typed', password: 'p' });
  });

  it.each([
    ['conflict', { auth: { token: 't', user: 'u', password: 'p' } }, '--token t --user u --password p'],
    ['missing-option', { auth: { user: 'u' } }, '--user u'],
  ])('a union can be a %s', (code, json, words) => {
    expect(failure(App, '', among({ '.apprc': pick(json, words) })).code).toBe(code);
  });

  it('a deprecated alias works and warns, and is never suggested', () => {
    const files = { '.apprc': pick({ zip: true, del: { force: true } }, '--zip del --force') };
    const { value, warnings } = warned(App, among(files), 'rm');
    expect(value).toMatchObject({ compress: true, rm: { force: true } });
    expect(warnings).toEqual([
      expect.stringMatching(/^.apprc:1: .*zip.* deprecated.*compress/),
      expect.stringMatching(/^.apprc:1: .*del.* deprecated.*rm/),
    ]);
    expect(complaints(App, { '.apprc': pick({ zipp: true }, '--zipp') })).toEqual([expect.stringMatching(/zipp'$/)]);
  });
});

describe('a config file', () => {
  it.each([
    ['z', "expected an option or a command, not 'z'"],
    ['--no-sign=a', "unexpected value 'a': '--no-sign' takes none"],
    ['{"": "nightly"}', "unknown key ''"],
    ['{"zip": true, "compress": true}', "keys 'zip' and 'compress' are the same setting"],
  ])('cannot hold %s', (text, message) => {
    expect(complaints(App, { '.apprc': text })).toEqual([expect.stringContaining(message)]);
  });

  it('yields to any variable of a list', () => {
    expect(parseInto(App, '', { ...among({ '.apprc': '-5' }), env: { OLD: '7' } }).lines).toBe(7);
  });

  it('is shown with a shared global once, and without the groups that are not used', () => {
    const text = requested(App, 'rm --dry-run --show-config', among({ '.apprc': '--token t --no-sign' }));
    expect(text).toMatch(/^dryRun +true +command line\n[^]*sign +false +.apprc:1\n[^]*auth.token +t /);
    expect(text).not.toMatch(/rm.dryRun|proxy|user/);
  });
});
