import { readFileSync } from 'node:fs';
import { Command, DefinitionError, Flag, Option, Subcommand, type CommandClass } from 'argclass';
import { diff, manPage, manifest, markdown, type Manifest } from 'argclass/docs';
import { describe, expect, test, vi } from 'vitest';
import { Depot } from '../../../fixtures/depot.js';
import { Vault } from '../../../fixtures/vault.js';
import { classOf } from '../../../support/build-class.js';

/** Each is written once, by the release that brings its keys, and is never to be regenerated. */
const stored = (name = 'manifest-v1.json'): any =>
  JSON.parse(readFileSync(new URL(`../../../fixtures/${name}`, import.meta.url), 'utf8'));

describe('manifest', () => {
  test('it is plain JSON, and the same every time', async () => {
    const described = await manifest(Depot);
    expect(JSON.parse(JSON.stringify(described))).toStrictEqual(described);
    expect(JSON.stringify(await manifest(Depot))).toBe(JSON.stringify(described));
  });

  test("it has lazy, hidden and plugins' commands, and marks where a tree repeats", async () => {
    const { commands } = (await manifest(Depot)).command;
    expect(commands).toMatchObject([
      { name: 'push', kind: 'subcommand', rules: [{ rule: 'atMostOne', of: ['force', 'dryRun'] }] },
      { name: 'list', aliases: ['ls'], default: true },
      { name: 'report', commands: [{ name: '-sort', kind: 'step', dialect: { style: 'words', assign: ':' } }] },
      { name: 'sudo', hidden: true, commands: [{ name: 'again', repeats: 1, commands: [] }] },
      { name: 'doctor', kind: 'plugin' },
    ]);
  });

  test('no limit is null or absent, and a BigInt is text', async () => {
    const [, files, , rate, limit] = (await manifest(Depot)).command.commands[0].parameters;
    expect([files.nargs, rate.range, limit.default]).toEqual([[1, null], { above: 0 }, '100000000000000000000']);
  });

  test("a secret's default, choices, bare value and shortcuts are left out, and so is a variable's value", async () => {
    vi.stubEnv('TOKEN', 'sesame-env');
    const settings = {
      secret: true,
      nargs: '?',
      bare: 'sesame-bare',
      choices: ['sesame-choice'],
      env: 'TOKEN',
    } as const;
    const json = JSON.stringify(
      await manifest(
        classOf({ token: [Option(settings), 'sesame-default'] }, { shortcuts: { '--dev': '--token sesame-shortcut' } }),
      ),
    );
    vi.unstubAllEnvs();
    expect(json).toContain('"env":"TOKEN"');
    expect(json).not.toContain('sesame');
  });

  test('name replaces the program name everywhere, and create makes the instances', async () => {
    class Needy {
      @Option port: number;
      constructor(settings: { port: number }) {
        this.port = settings.port;
      }
    }
    const { command } = await manifest(Needy, { name: 'serve', create: () => new Needy({ port: 8 }) });
    expect(command).toMatchObject({
      name: 'serve',
      page: { usage: ['serve [options]'] },
      parameters: [{ default: '8' }],
    });
  });

  test('a mistake in a lazy command rejects with a DefinitionError', async () => {
    const Bad = classOf({ a: Flag({ short: 'xy' }) });
    await expect(manifest(classOf({ bad: Subcommand({ load: async () => Bad }) }))).rejects.toThrow(DefinitionError);
  });

  test('a tree that never ends, or has too many paths, is refused', async () => {
    const endless = (): CommandClass => classOf({ more: Subcommand({ load: async () => endless() }) });
    await expect(manifest(endless())).rejects.toThrow('more than 50 levels of commands');
    let Wide = classOf({});
    for (let level = 0; level < 15; level++) Wide = classOf({ a: Subcommand(Wide), b: Subcommand(Wide) });
    await expect(manifest(Wide)).rejects.toThrow('more than 20000 commands');
  });

  test("the manuals' headings come from the catalogue", async () => {
    @Command({
      description: 'x',
      messages: { manualName: 'Nom', manualSynopsis: 'Forme', manualDescription: 'But', options: 'Choix' },
    })
    class French {}
    expect((await manPage(French)).match(/(?<=^\.SH ).*/gm)).toEqual(['"NOM"', '"FORME"', '"BUT"', '"CHOIX"']);
  });
});

describe('the keys for large programs', () => {
  test('groups, and the globals that a command shares or names', async () => {
    const [{ groups, rules, parameters }] = (await manifest(Vault)).command.commands;
    const fromUrl = ['source.url', 'source.mirror', 'source.login.user'];
    expect(groups).toEqual([
      {
        field: 'source',
        alternatives: [
          { of: ['source.file'], required: ['source.file'] },
          { of: fromUrl, required: [] },
        ],
      },
      {
        field: 'source.login',
        optional: true,
        alternatives: [{ of: ['source.login.user'], required: ['source.login.user'], validated: true }],
        within: fromUrl,
      },
    ]);
    expect(rules).toEqual([{ rule: 'atLeastOne', of: ['source.url', 'source.mirror'], within: fromUrl }]);
    expect(parameters.filter(({ required }) => required)).toEqual([]);
    expect(parameters.filter(({ shared }) => shared)).toMatchObject([
      { field: 'dryRun', shared: { depth: 0, field: 'dryRun' } },
      { field: '../token', spellings: [], shared: { depth: 0, field: 'token' } },
    ]);
  });

  test('the other settings', async () => {
    const { parameters, commands } = (await manifest(Vault)).command;
    expect(parameters[1]).toMatchObject({ env: 'VAULT_TOKEN', fallbackEnv: ['TOKEN'] });
    expect(commands[0]).toMatchObject({ aliases: [], deprecatedAliases: ['put'], effect: 'write', bareCluster: true });
    expect(commands[0].parameters.slice(5, 9)).toMatchObject([
      { negations: ['--no-sign'], details: 'Takes a key id.', requires: { of: ['../token'] } },
      { spellings: ['--tag', '--label'], deprecatedSpellings: ['--label'], flat: true, nargs: [1, null] },
      { digits: true, default: 'the number of cores', computedDefault: true, env: 'VAULT_STORE_JOBS' },
      { spellings: ['--channel', '+'], attached: true },
    ]);
  });

  test('a stored manifest with them shows no change from the same program today', async () => {
    expect(diff(stored('manifest-v1-large.json'), await manifest(Vault))).toEqual([]);
  });
});

describe('a stored manifest of version 1', () => {
  test('it opens, and shows no change from the same program today', async () => {
    expect(diff(stored(), await manifest(Depot))).toEqual([]);
    expect(await markdown(stored())).toContain('\n## depot push\n');
    expect(await manPage(stored())).toContain('\n.SH "depot push"\n');
  });

  test('keys from a later release are ignored', () => {
    const later = stored();
    later.novel = later.command.novel = later.command.parameters[0].novel = { any: 'thing' };
    expect(diff(later, stored())).toEqual([]);
  });

  test('a shortcut edited into a cycle does not hang the comparison', () => {
    const edited = stored();
    edited.command.shortcuts[0].words = ['--loud', '--loud'];
    expect(diff(stored(), edited)).toEqual([
      { breaking: true, message: "depot: '--loud' now means '--loud --loud', not '-v -v'" },
    ]);
  });
});

describe('what is no manifest', () => {
  const lacks = 'is not an argclass manifest: it lacks "format": "argclass-manifest"';
  test.each([
    [null, lacks],
    [[], lacks],
    [{ name: 'left-pad', version: '1.0.0' }, lacks],
    ['{}', 'is text, not a manifest: pass what JSON.parse gives'],
    [Promise.resolve(), 'is a promise, not a manifest: await it first'],
    [
      { ...stored(), formatVersion: 2 },
      'has format version 2, and this release of argclass reads version 1: upgrade argclass',
    ],
    [{ ...stored(), formatVersion: '1' }, 'has format version "1", and this release of argclass reads version 1'],
    [
      { ...stored(), formatVersion: undefined },
      'has format version unknown, and this release of argclass reads version 1',
    ],
  ])('value %# is refused on either side', async (value, reason) => {
    expect(() => diff(value as Manifest, stored())).toThrow(new TypeError(`diff: 'before' ${reason}`));
    expect(() => diff(stored(), value as Manifest)).toThrow(new TypeError(`diff: 'after' ${reason}`));
    await expect(markdown(value as Manifest)).rejects.toThrow(reason);
  });

  test.each<[string, (command: any) => unknown]>([
    ['command.dialect is missing', (command) => delete command.dialect],
    ['command.commands must be a list', (command) => (command.commands = {})],
    ['command.commands[0] must be an object', (command) => (command.commands[0] = null)],
    ['command.parameters[0].nargs must be [min, max]', (command) => (command.parameters[0].nargs = 1)],
    ['command.parameters[1].hidden must be true or false', (command) => (command.parameters[1].hidden = 1)],
    [
      'command.commands[0].rules[0].of[0] must be the field of',
      (command) => (command.commands[0].rules[0].of[0] = 'x'),
    ],
    ['command.repeats must be the depth of an enclosing command', (command) => (command.repeats = 0)],
    ['.commands[0] is nested too deeply', ({ commands: [push] }) => push.commands.push(push)],
    [
      '.of is nested too deeply',
      ({ commands: [push] }) => push.parameters[3].requires.of.unshift(push.parameters[3].requires),
    ],
  ])('damage is named by its path: %s', (reason, damage) => {
    const damaged = stored();
    damage(damaged.command);
    expect(() => diff(damaged, stored())).toThrow(reason);
  });
});
