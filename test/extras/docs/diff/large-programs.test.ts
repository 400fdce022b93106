import { Argument, Command, Flag, Group, Option, Subcommand, atLeastOne, integer, type CommandClass } from 'argclass';
import { diff, manifest } from 'argclass/docs';
import { describe, expect, test } from 'vitest';
import { decorate } from '../../../../src/core/decorators/protocol.js';
import { Vault } from '../../../fixtures/vault.js';
import { classOf as app, type Fields } from '../../../support/build-class.js';
import { cases, changes } from '../../../support/changes.js';

const opt = (settings: object = {}) => Option(settings);
const flag = (settings: object = {}) => Flag(settings);
const sub = (fields: Fields = {}, settings: object = {}) => Subcommand(app(fields), settings);
const needed = () => opt({ required: true });

test('a program that uses them all does not differ from itself', async () => {
  expect(await changes(Vault, Vault)).toEqual([]);
});

// prettier-ignore
describe('spellings', () => cases([
  ['an alias that becomes deprecated is safe', { gzip: flag({ aliases: ['--zip'] }) }, { gzip: flag({ deprecatedAliases: ['--zip'] }) }, "--gzip now warns of the spelling '--zip'"],
  ['a lost deprecated alias breaks', { gzip: flag({ deprecatedAliases: ['--zip'] }) }, { gzip: flag() }, "!--gzip has lost the spelling '--zip'"],
  ["so does a command's", { add: sub({}, { deprecatedAliases: ['put'] }) }, { add: sub() }, "!command add has lost the name 'put'"],
  ['a renamed command that keeps its old name is safe', { put: sub() }, { add: sub({}, { deprecatedAliases: ['put'] }) }, "command add now also answers to 'add'", "put: it now warns of the name 'put'"],
  ['but for its abbreviations', app({ put: sub() }, { abbreviate: true }), app({ add: sub({}, { deprecatedAliases: ['put'] }) }, { abbreviate: true }), "!command put has lost the name 'pu'", "command add now also answers to 'add'", "put: it now warns of the name 'put'"],
  ['a new negation is safe', { sign: opt() }, { sign: opt({ negatable: true }) }, "--sign now also answers to '--no-sign'"],
  ["unless a variable could say 'false'", { sign: opt({ env: 'S' }) }, { sign: opt({ env: 'S', negatable: true }) }, "!--sign now takes 'false' from a variable or a file as off, not as a value", "--sign now also answers to '--no-sign'"],
  ['a lost negation breaks', { sign: opt({ negatable: true }) }, { sign: opt() }, "!--sign has lost the spelling '--no-sign'"],
  ['new digits are safe', { lines: opt() }, { lines: opt({ digits: true }) }, "--lines now also answers to '-25'"],
  ['unless an argument took them', { lines: opt(), by: Argument({ choices: ['-1', '1'] }) }, { lines: opt({ digits: true }), by: Argument({ choices: ['-1', '1'] }) }, "!'-25' now means --lines, not a word for <by>"],
  ['lost digits break', { lines: opt({ digits: true }) }, { lines: opt() }, "!--lines has lost the spelling '-25'"],
  ['so do digits that change hands', { aa: opt({ digits: true }), bb: opt() }, { aa: opt(), bb: opt({ digits: true }) }, "!'-25' now means --bb, not --aa"],
  ['a new prefix is safe', { tool: opt({ attached: true }) }, { tool: opt({ attached: true, aliases: ['+'] }) }, "--tool now also answers to '+'"],
  ['unless an argument took such words', { by: Argument({ type: integer() }) }, { by: Argument({ type: integer() }), tool: opt({ attached: true, aliases: ['+'] }) }, "!'+' now means --tool, not a word for <by>", '--tool is new'],
  ['a glued name that is no longer attached breaks', { heap: opt({ attached: true, aliases: ['-Xmx'] }) }, { heap: opt({ aliases: ['-Xmx'] }) }, '!--heap no longer takes a value right after its name'],
]));

const tar = (bareCluster: boolean, fields: Fields = {}) => app({ x: flag(), z: flag(), ...fields }, { bareCluster });

// prettier-ignore
describe('bareCluster', () => cases([
  ['gaining it is safe', tar(false), tar(true), 'a first word with no dash is now short names'],
  ['unless there are arguments', tar(false, { file: Argument() }), tar(true, { file: Argument() }), '!a first word with no dash is now short names'],
  ['losing it breaks', tar(true), tar(false), '!a first word with no dash is no longer short names'],
  ['a new command may hide letters', tar(true), tar(true, { xz: sub() }), "!'xz' now means command xz, not -x -z"],
]));

const prefixed = (envPath: boolean) => app({ rm: sub({ all: flag() }) }, { envPrefix: 'APP', envPath });

// prettier-ignore
describe('values', () => cases([
  ['a renamed variable that keeps the old one is safe', { aa: opt({ env: 'OLD' }) }, { aa: opt({ env: ['NEW', 'OLD'] }) }, '--aa now reads the variable NEW'],
  ['a lost variable breaks', { aa: opt({ env: ['NEW', 'OLD'] }) }, { aa: opt({ env: 'NEW' }) }, '!--aa no longer reads the variable OLD'],
  ['another order breaks', { aa: opt({ env: ['A', 'B'] }) }, { aa: opt({ env: ['B', 'A'] }) }, '!--aa now prefers the variable B to A'],
  ['envPath renames variables', prefixed(false), prefixed(true), '!rm: --all no longer reads the variable APP_ALL', 'rm: --all now reads the variable APP_RM_ALL'],
  ['a computed default may differ, and be reworded', { jobs: [opt({ defaultText: 'cores' }), 2] }, { jobs: [opt({ defaultText: 'all cores' }), 8] }],
  ['one that becomes computed is told of', { jobs: [opt(), 2] }, { jobs: [opt({ defaultText: 'cores' }), 8] }, '--jobs now has a computed default, so the two are not compared'],
  ['a flat list is safe', { in: opt({ multiple: true }) }, { in: opt({ multiple: 'flat' }) }, '--in now takes 1 or more values, not 1'],
  ['unless it can swallow an argument', { in: opt({ multiple: true }), to: Argument() }, { in: opt({ multiple: 'flat' }), to: Argument() }, '!--in now takes 1 or more values, not 1, so it can swallow an argument'],
  ['details and a theme are no change', { aa: opt() }, app({ aa: opt({ details: 'x' }) }, { details: 'y', theme: { name: String } })],
]));

const doing = (effect?: 'read' | 'write' | 'destructive') => app({}, { effect });

// prettier-ignore
describe('effect', () => cases([
  ['a new one is safe', doing(), doing('write'), "it now has the effect 'write'"],
  ['a milder one is safe', doing('destructive'), doing('read'), "its effect is now 'read', not 'destructive'"],
  ['a stronger one breaks', doing('read'), doing('write'), "!its effect is now 'write', not 'read'"],
  ['a lost one breaks', doing('read'), doing(), "!it no longer has the effect 'read', so it is not a tool"],
]));

const [File, Url, Pipe] = [app({ file: needed() }), app({ url: needed(), tls: flag() }), app({ pipe: flag() })];
const optional = (Class: CommandClass | CommandClass[]) => Group(Class as CommandClass, { optional: true });
const Checked = app({ file: needed() }, {}, { validate() {} });

// prettier-ignore
describe('groups', () => cases([
  ['a new optional group is safe, whatever it requires and checks', {}, { g: optional(Checked) }, '--file is new'],
  ['a group that becomes optional is no change', { g: Group(Url) }, { g: optional(Url) }],
  ['one that is no longer optional breaks', { g: optional(Url) }, { g: Group(Url) }, '!--url is now required'],
  ['a new required member breaks', { g: optional(app({ tls: flag() })) }, { g: optional(Url) }, '!with --url or --tls, --url is now required', '--url is new'],
  ['a new check breaks', { g: optional(File) }, { g: optional(Checked) }, '!--file has a new validate() check'],
  ['a rule binds only lines that use its group', {}, { g: optional(app({ aa: flag() }, { rules: [atLeastOne('aa')] })) }, '--aa is new'],
  ['a new alternative is safe', { g: Group([File, Url]) }, { g: Group([File, Url, Pipe]) }, '--pipe is new'],
  ['so is a required option that becomes one', { file: needed() }, { g: Group([File, Pipe]) }, '--pipe is new'],
  ['a lost alternative breaks', { g: Group([File, Url, Pipe]) }, { g: Group([File, Url]) }, '!--pipe is gone', '!a line must now have exactly one of --file, (--url, --tls)'],
  ['options that become alternatives break', { file: opt(), pipe: flag() }, { g: optional([File, Pipe]) }, '!a line must now have at most one of --file, --pipe'],
]));

describe('globals', () => {
  const Base = app({ dry: flag({ global: true }) });
  const rooted = (Sub: CommandClass) => {
    class App extends Base {}
    decorate(App, Subcommand(Sub), 'rm');
    decorate(App, Command({ name: 'app' }));
    return App;
  };
  const shared = rooted(class extends Base {});
  const forcing = (settings: object) => rooted(app({ force: flag(settings) }));

  // prettier-ignore
  cases([
    ['sharing an inherited global is no change', rooted(app({})), shared],
    ['nor is no longer sharing it', shared, rooted(app({}))],
    ['a declaration of its own breaks', shared, rooted(app({ dry: flag({ global: true }) })), '!rm: --dry is no longer shared with the enclosing command'],
    ['a new rule about one breaks', forcing({}), forcing({ excludes: ['../dry'] }), '!rm: --force can no longer be used with --dry'],
    ['a lost one is no change', forcing({ requires: ['../dry'] }), forcing({})],
  ]);

  test('a manifest from before globals were shared shows no change', async () => {
    const today = await manifest(shared);
    const earlier = JSON.parse(JSON.stringify(today, (key, value) => (key === 'shared' ? undefined : value)));
    expect(earlier).not.toEqual(today);
    expect(diff(earlier, today)).toEqual([]);
  });
});
