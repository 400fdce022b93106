import { Argument, Chain, Flag, Option, Rest, Subcommand, type CommandClass, type CommandSettings } from 'argclass';
import { allOf, allOrNone, anyOf, atLeastOne, atMostOne, exactlyOne, integer, not, number } from 'argclass';
import { diff, manifest } from 'argclass/docs';
import { define } from 'argclass/dynamic';
import { describe, expect, test } from 'vitest';
import { Depot } from '../../../fixtures/depot.js';
import { classOf as app, type Fields } from '../../../support/build-class.js';
import { cases, changes } from '../../../support/changes.js';

const runs = { run() {} };
const sub = (fields: Fields = {}, settings: object = {}) => Subcommand(app(fields, {}, runs), settings);
const arg = (settings: object = {}) => Argument(settings);
const opt = (settings: object = {}) => Option(settings);
const flag = (settings: object = {}) => Flag(settings);

test('a program that uses everything, recursion included, does not differ from itself', async () => {
  expect(await changes(Depot, Depot)).toEqual([]);
});

test('a message starts with the whole command, and breaking changes come first', async () => {
  const tree = (fields: Fields, top: Fields) => manifest(app({ ...top, remote: sub({ add: sub(fields) }) }));
  expect(diff(await tree({ port: opt() }, {}), await tree({}, { quiet: flag() }))).toEqual([
    { breaking: true, message: 'app remote add: --port is gone' },
    { breaking: false, message: 'app: --quiet is new' },
  ]);
});

test('control characters in a name are escaped', async () => {
  expect(await changes(app({ a: opt({ choices: ['x', '\x1b[2J'] }) }), app({ a: opt({ choices: ['x'] }) }))).toEqual([
    "!-a no longer takes '\\x1b[2J'",
  ]);
});

// prettier-ignore
describe('spellings', () => cases([
  ['a renamed field or a reworded description is no change', { port: opt() }, { listen: opt({ long: 'port', description: 'x' }) }],
  ['two fields that swap spellings are no change', { a: flag({ long: 'aa' }), b: opt({ long: 'bb' }) }, { a: opt({ long: 'bb' }), b: flag({ long: 'aa' }) }],
  ['a lost option is told once', { port: opt({ short: 'p' }) }, {}, '!--port is gone'],
  ['a new option is told once', {}, { port: opt({ short: 'p' }) }, '--port is new'],
  ['a lost short name breaks', { port: opt({ short: 'p' }) }, { port: opt() }, "!--port has lost the spelling '-p'"],
  ['a lost negation breaks', { color: flag({ negatable: true }) }, { color: flag() }, "!--color has lost the spelling '--no-color'"],
  ['a negation that turns positive breaks', { color: flag({ negatable: '--mono' }) }, { color: flag({ aliases: ['--mono'] }) }, "!'--mono' now means --color, not --mono"],
  ['a new name with the old one as alias is safe', { colour: flag() }, { color: flag({ aliases: ['--colour'] }) }, "--color now also answers to '--color'"],
  ['a short name that goes to another option breaks', { port: opt({ short: 'p' }), path: opt() }, { port: opt(), path: opt({ short: 'p' }) }, "!'-p' now means --path, not --port"],
  ['an option that takes -h breaks', {}, { host: opt({ short: 'h' }) }, "!'-h' now means --host, not the help", '--host is new'],
  ['a lost version breaks', app({}, { version: '1' }), {}, '!-V is gone', '!--version is gone'],
  ['a first version is safe', {}, app({}, { version: '1' }), '-V is new', '--version is new'],
  ['another version number is no change', app({}, { version: '1' }), app({}, { version: '2' })],
  ['a lost long name that now reads as a short one with a value breaks', { o: opt({ aliases: ['-out'] }) }, { o: opt() }, "!'-out' now means -o ut, not -out"],
  ['a name that hides a cluster breaks', { a: flag(), b: flag() }, { a: flag(), b: flag(), both: flag({ long: false, aliases: ['-ab'] }) }, "!'-ab' now means -ab, not -a -b"],
  ['a name that hides a short one with its value breaks', { o: opt() }, { o: opt(), old: flag({ long: false, aliases: ['-old'] }) }, "!'-old' now means -old, not -o ld"],
  ['unless that value was never accepted', { o: opt({ type: Number }) }, { o: opt({ type: Number }), old: flag({ long: false, aliases: ['-old'] }) }, '-old is new'],
  ['a digit name takes negative numbers from an argument', { n: arg({ type: Number }) }, { n: arg({ type: Number }), one: flag({ long: false, short: '1' }) }, "!'-1' now means -1, not a word for <n>"],
  ['a new option takes its word from a rest', { rest: Rest() }, { rest: Rest(), quiet: flag() }, "!'--quiet' now means --quiet, not a word for <rest>"],
]));

const short: CommandSettings = { abbreviate: true };
const auto: CommandSettings = { autoShort: true };

// prettier-ignore
describe('abbreviations and automatic short names', () => cases([
  ['a name that makes an abbreviation ambiguous breaks', app({ verbose: flag() }, short), app({ verbose: flag(), verify: flag() }, short), "!'--ver' meant --verbose, and is now ambiguous: --verbose or --verify", '--verify is new'],
  ['the same name is safe without abbreviations', { verbose: flag() }, { verbose: flag(), verify: flag() }, '--verify is new'],
  ['a hidden name makes nothing ambiguous', app({ verbose: flag() }, short), app({ verbose: flag(), verify: flag({ hidden: true }) }, short), '--verify is new'],
  ['a name that was an abbreviation breaks', app({ format: opt() }, short), app({ format: opt(), f: flag({ long: 'f' }) }, short), "!'--f' now means --f, not --format", '--f is new'],
  ['a lost alias that still abbreviates is safe', app({ color: flag({ aliases: ['--col'] }) }, short), app({ color: flag() }, short)],
  ["a command's lost alias breaks though it abbreviates", app({ status: sub({}, { aliases: ['st'] }) }, short), app({ status: sub() }, short), "!command status has lost the name 'st'"],
  ['a command that makes an abbreviation ambiguous breaks', app({ status: sub() }, short), app({ status: sub(), stash: sub() }, short), "!'sta' meant command status, and is now ambiguous: status or stash", 'command stash is new'],
  ['a key that makes an abbreviation ambiguous breaks', app({ input: opt() }, { ...short, style: 'words' }), app({ input: opt(), index: opt() }, { ...short, style: 'words' }), "!'in=' meant input=, and is now ambiguous: input= or index=", 'index= is new'],
  ['an earlier option that takes an automatic letter breaks', app({ verbose: flag() }, auto), app({ vendor: opt(), verbose: flag() }, auto), "!'-v' now means --vendor, not --verbose", '--vendor is new', "--verbose now also answers to '-V'"],
  ['a later one is safe', app({ verbose: flag() }, auto), app({ verbose: flag(), vendor: opt() }, auto), '--vendor is new'],
  ['a moved letter breaks where there are no long names', app({ verbose: flag() }, { ...auto, style: 'posix' }), app({ vendor: flag(), verbose: flag() }, { ...auto, style: 'posix' }), "!'-v' now means the -v of vendor, not of verbose", "-V now also answers to '-V'"],
]));

const option = (title: string, before: object, after: object, ...expected: string[]) =>
  [title, { port: opt(before) }, { port: opt(after) }, ...expected] as Parameters<typeof cases>[0][0];
const typed = (name: string) => ({ type: { name, parse: String } });

// prettier-ignore
describe('values', () => cases([
  option('a lost choice breaks, and a new one is safe', { choices: ['a', 'b'] }, { choices: ['a', 'c'] }, "!--port no longer takes 'b'", "--port now also takes 'c'"),
  option('a first list of choices breaks', {}, { choices: ['a'] }, "!--port now takes only 'a'"),
  option('dropping the choices is safe', { choices: ['a'] }, {}, '--port is no longer limited to its choices'),
  option('the case of a case-blind choice is no change', { choices: ['a'], ignoreCase: true }, { choices: ['A'], ignoreCase: true }),
  option('a lost variable breaks', { env: 'A' }, {}, '!--port no longer reads the variable A'),
  option('a first variable is safe', {}, { env: 'A' }, '--port now reads the variable A'),
  option('another type breaks', {}, { type: Number }, '!--port now has the type number, not string'),
  option('a whole number widened to any number is safe', { type: integer() }, { type: Number }, '--port now has the type number, not integer'),
  option('a renamed pattern variable is no change', typed('pattern <h>x<w>'), typed('pattern <rows>x<w>')),
  option('swapped pattern variables break', typed('pattern <h>x<w>'), typed('pattern <w>x<h>'), '!--port now has the type pattern <w>x<h>, not pattern <h>x<w>'),
  option('one more template is safe', typed('pattern <a>'), typed('pattern <a> | <a>-<b>'), '--port now has the type pattern <a> | <a>-<b>, not pattern <a>'),
  option('a higher minimum breaks', { type: integer({ min: 1 }) }, { type: integer({ min: 2 }) }, '!--port now takes >= 2, not >= 1'),
  option('a first maximum breaks', { type: Number }, { type: number({ max: 9 }) }, '!--port now takes <= 9, not any number'),
  option('a bound that is no longer allowed itself breaks', { type: number({ max: 1 }) }, { type: number({ below: 1 }) }, '!--port now takes < 1, not <= 1'),
  option('a wider range is safe', { type: number({ above: 0, max: 1 }) }, { type: number({ min: 0, max: 2 }) }, '--port now takes >= 0 and <= 2, not > 0 and <= 1'),
  option('a new expression breaks', { match: /a/ }, { match: /b/ }, '!--port must now match /b/'),
  option('a new predicate breaks', {}, { match: () => true }, '!--port must now match a custom test'),
  option('a dropped expression is safe', { match: /a/ }, {}, '--port no longer has to match /a/'),
  option('fewer values break', { nargs: '+' }, { nargs: [1, 2] }, '!--port now takes 1 to 2 values, not 1 or more'),
  option('a value that must now be there breaks', { nargs: '?' }, {}, '!--port now takes 1 value, not 0 to 1'),
  option('more values are safe with no arguments about', {}, { nargs: '+' }, '--port now takes 1 or more values, not 1'),
  ['more values break where they can swallow an argument', { tag: opt({ global: true }), add: sub({ file: arg() }) }, { tag: opt({ global: true, nargs: '+' }), add: sub({ file: arg() }) }, '!--tag now takes 1 or more values, not 1, so it can swallow an argument'],
  ['another default breaks', { port: [opt(), 80] }, { port: [opt(), 81] }, "!--port now has the default '81', not '80'"],
  ['a lost default breaks', { host: [opt(), 'a'] }, { host: opt() }, "!--host no longer has the default 'a'"],
  ['a default for what was required is no change', { host: opt({ required: true }) }, { host: [opt(), 'a'] }],
  option('another bare value breaks', { nargs: '?', bare: 'a' }, { nargs: '?', bare: 'b' }, "!--port now has the bare value 'b', not 'a'"),
  option('a separator breaks', {}, { separator: ',' }, "!--port now has the separator ','"),
  option('becoming repeatable is safe', {}, { multiple: true }, '--port now adds up when it is repeated'),
  option('ceasing to be repeatable breaks', { multiple: true }, {}, '!--port no longer adds up when it is repeated'),
  option('becoming a map breaks', {}, { map: true }, '!--port now takes key=value pairs'),
  option('ceasing to be a map breaks', { map: true }, {}, '!--port no longer takes key=value pairs'),
  option('once breaks', {}, { once: true }, '!--port may now be given only once'),
  option('stops breaks', {}, { stops: true }, '!--port now ends the options'),
  option('attached breaks', {}, { attached: true }, '!--port now takes a value only in its own word'),
  option('losing dashValues breaks', { dashValues: true }, {}, '!--port no longer takes values that look like options'),
  option('losing ignoreCase breaks', { ignoreCase: true }, {}, '!--port no longer matches in any case'),
  option('a new check breaks', {}, { validate() {} }, '!--port has a new check'),
  option('hiding and deprecating are safe', {}, { hidden: true, deprecated: true }, '--port is now hidden', '--port is now deprecated'),
  ['becoming secret says nothing of the default', { key: [opt(), 'a'] }, { key: [opt({ secret: true }), 'b'] }, '--key is now secret'],
  ['an option that becomes a flag breaks', { color: opt() }, { color: flag() }, '!--color no longer takes a value'],
  ['a flag that becomes an option breaks', { color: flag() }, { color: opt() }, '!--color now takes a value'],
  ['a flag that gains an optional attached value is safe', { color: flag() }, { color: opt({ nargs: '?', attached: true }) }, '--color may now have a value attached'],
]));

const maybe = () => arg({ nargs: '?' });

// prettier-ignore
describe('arguments', () => cases([
  ['renamed arguments are no change', { from: arg(), to: arg() }, { source: arg(), target: arg() }],
  ['reordered arguments break', { from: arg(), to: arg() }, { to: arg(), from: arg() }, '!a word that went to <from> now goes to <to>'],
  ['a lost argument breaks', { from: arg(), to: arg() }, { from: arg() }, '!<to> is gone'],
  ['a new required argument breaks', { from: arg() }, { from: arg(), to: arg() }, '!<to> is now required'],
  ['an argument that becomes required breaks', { from: maybe() }, { from: arg() }, '!<from> is now required', '<from> now takes 1 value, not 0 to 1'],
  ['a new optional argument at the end is safe', { from: maybe() }, { from: maybe(), to: maybe() }, '<to> is new'],
  ['one before another optional one breaks', { to: maybe() }, { from: maybe(), to: maybe() }, '!a word that went to <to> now goes to <from>', '<from> is new'],
  ['one before a required one is safe', { to: arg() }, { from: maybe(), to: arg() }, '<from> is new'],
  ['an argument that becomes optional before a command breaks', { host: arg(), ping: sub() }, { host: maybe(), ping: sub() }, "!<host> needs fewer words, so a value such as 'ping' now starts a command", '<host> now takes 0 to 1 values, not 1'],
  ['a list in place of one word is safe', { file: arg() }, { files: arg({ nargs: '+' }) }, '<file> now takes 1 or more values, not 1'],
  ['an argument in place of a rest breaks', { words: Rest() }, { words: arg({ nargs: '*' }) }, '!<words> no longer takes unknown options'],
  ['a new rest after dashes takes words from the arguments', { file: arg() }, { file: arg(), extra: Rest({ afterDashes: true }) }, '!<extra> now takes the words after --'],
]));

const abc = (a: object = {}, b: object = {}, ...rules: NonNullable<CommandSettings['rules']>) =>
  app({ a: flag(a), b: flag(b), c: flag() }, { rules });

// prettier-ignore
describe('rules', () => cases([
  ['a new required option breaks', {}, { port: opt({ required: true }) }, '!--port is now required'],
  ['an option that is no longer required breaks nothing', abc({ required: true }), abc()],
  ['a lost excuse breaks', abc({ required: true }, { excludes: ['a'] }), abc({ required: true }), '!-a is now required'],
  ['a required option names its excuse', abc({ excludes: ['b'] }), abc({ required: true, excludes: ['b'] }), '!-a is now required unless -b is given'],
  ['a new exclusion breaks', abc(), abc({ excludes: ['b'] }), '!-a can no longer be used with -b'],
  ['an exclusion written another way is no change', abc({ excludes: ['b'] }), abc({}, {}, atMostOne('b', 'a'))],
  ['a stricter condition breaks', abc({ requires: anyOf('b', 'c') }), abc({ requires: anyOf('b', not(allOf('b', 'c'))) }, { requires: ['c'] }), '!-b now requires -c'],
  ['a condition is put into words', abc(), abc({ requires: not(allOf('b', 'c')) }), '!-a now requires no (-b and -c)'],
  ['a looser condition breaks nothing', abc({ requires: ['b', 'c'] }), abc({ requires: anyOf('b', 'c') })],
  ['a new rule breaks', abc(), abc({}, {}, allOrNone('a', 'b')), '!a line must now have all or none of -a, -b'],
  ['a stricter rule breaks', abc({}, {}, atLeastOne('a', 'b')), abc({}, {}, exactlyOne('a', 'b')), '!a line must now have exactly one of -a, -b'],
  ['a new alternative to a required option is safe', { a: flag({ required: true }) }, app({ a: flag(), b: flag() }, { rules: [exactlyOne('a', 'b')] }), '-b is new'],
  ['the rules of a new option bind no earlier line', { a: flag() }, { a: flag(), b: flag({ excludes: ['a'], requires: ['c'] }), c: flag() }, '-b is new', '-c is new'],
  ['a validate() method breaks', {}, app({}, {}, { validate() {} }), '!it has a new validate() check'],
]));

test('a rule over a hundred options may gain one more', async () => {
  const wide = (length: number) => {
    const names = Array.from({ length }, (_, at) => `flag${at}`);
    return app(Object.fromEntries(names.map((name) => [name, flag()])), { rules: [exactlyOne(...names)] });
  };
  expect(await changes(wide(100), wide(101))).toEqual(['--flag100 is new']);
});

const first = { default: true };
const Step = app({ by: opt() });
const plugin = (parts: object, fields: Fields = {}) => app(fields, { plugins: [parts] });

// prettier-ignore
describe('commands', () => cases([
  ['a lost command is told once', { add: sub({ a: flag() }, { aliases: ['new'] }), list: sub() }, { list: sub() }, '!command add is gone'],
  ['a lost alias breaks', { list: sub({}, { aliases: ['ls'] }) }, { list: sub() }, "!command list has lost the name 'ls'"],
  ['a renamed command that keeps its name as alias is still compared', { ls: sub({ a: flag() }) }, { list: sub({}, { aliases: ['ls'] }) }, '!ls: -a is gone', "command list now also answers to 'list'"],
  ['hiding a command is safe', { add: sub() }, { add: sub({}, { hidden: true }) }, 'add: it is now hidden'],
  ['a new command takes its name from an optional argument', { file: maybe() }, app({ file: maybe(), init: sub() }, {}, runs), "!'init' now means command init, not a word for <file>"],
  ['but not from one that could not take it', { a: arg(), b: arg({ nargs: '?', choices: ['x'] }), c: arg({ nargs: '?', type: Date }) }, app({ a: arg(), b: arg({ nargs: '?', choices: ['x'] }), c: arg({ nargs: '?', type: Date }), init: sub() }, {}, runs), 'command init is new'],
  ['needing a command breaks', app({ add: sub() }, {}, runs), { add: sub() }, '!a command is now required'],
  ['a lost default breaks', { list: sub({}, first) }, { list: sub() }, '!list is no longer the default command'],
  ['another default breaks', { list: sub({}, first), add: sub() }, { list: sub(), add: sub({}, first) }, '!the default command is now add, not list'],
  ['a first default is safe', { list: sub() }, { list: sub({}, first) }, 'list is now the default command'],
  ["a default in place of the command's own work breaks", app({ list: sub() }, {}, runs), { list: sub({}, first) }, '!list is now the default command'],
  ["a program's work moved into a default command is safe", { port: opt({ required: true }), n: arg({ type: Number }) }, { serve: sub({ port: opt({ required: true }), n: arg({ type: Number }) }, first) }, 'serve is now the default command', 'command serve is new'],
  ["the default command's losses are told once", { list: sub({ all: flag(), file: maybe() }, first) }, { list: sub({}, first) }, '!list: <file> is gone', '!list: --all is gone'],
  ["a parent's option that takes a word from the default command breaks", { list: sub({ tag: opt({ short: 't' }) }, first) }, { time: flag({ short: 't' }), list: sub({ tag: opt({ short: 't' }) }, first) }, "!'-t' now means --time, not --tag", '--time is new'],
  ['an option moved to the parent as global breaks nothing', { add: sub({ port: opt({ required: true }) }) }, { port: opt({ global: true, required: true }), add: sub() }],
  ['unless a sibling must now give it too', { add: sub({ port: opt({ required: true }) }), list: sub() }, { port: opt({ global: true, required: true }), add: sub(), list: sub() }, '!--port is now required'],
  ['an option moved to the parent and not global breaks', { add: sub({ port: opt() }) }, { port: opt(), add: sub() }, '!add: --port is gone', '--port is new'],
  ['an option that is no longer global breaks in each command', { v: flag({ global: true }), add: sub(), list: sub() }, { v: flag(), add: sub(), list: sub() }, '!add: -v is no longer accepted here', '!list: -v is no longer accepted here'],
  ['a lost global option is told once', { v: flag({ global: true }), add: sub(), list: sub() }, { add: sub(), list: sub() }, '!-v is gone'],
  ["a command's new option that hides a global one breaks", { verbose: flag({ short: 'v', global: true }), add: sub() }, { verbose: flag({ short: 'v', global: true }), add: sub({ vendor: opt({ short: 'v' }) }) }, "!add: '-v' now means --vendor, not --verbose", 'add: --vendor is new'],
  ['steps are compared like commands', { steps: Chain({ '-sort': Step, '-cut': app({}) }) }, { steps: Chain({ '-sort': app({}) }) }, '!command -cut is gone', '!-sort: --by is gone'],
  ['a step that becomes a subcommand breaks', { steps: Chain({ sort: Step }) }, { sort: Subcommand(Step) }, '!sort: it is no longer a step of a chain'],
  ["a plugin's option, command and source are part of the interface", plugin({ options: { config: {} }, commands: { doctor: { command: app({}) } }, supply() {} }), {}, '!it no longer reads values from a config file', '!--config is gone', '!command doctor is gone'],
  ['a new plugin is safe', {}, plugin({ supply() {}, source: 'prompt' }), 'it now prompts for missing values'],
  ['a renamed field breaks a config file that knew it by that name', plugin({ supply() {} }, { dir: opt({ long: 'out' }) }), plugin({ supply() {} }, { target: opt({ long: 'out' }) }), "!--out has lost the config key 'dir'"],
  ['unless a spelling is the same key', plugin({ supply() {} }, { dryRun: flag() }), plugin({ supply() {} }, { pretend: flag({ long: 'dry-run' }) })],
]));

const cut = (shortcuts: Record<string, string>) => app({ aa: flag({ short: 'a' }), bb: opt() }, { shortcuts });

// prettier-ignore
describe('shortcuts', () => cases([
  ['a lost shortcut breaks', cut({ '--all': '--aa' }), cut({}), '!--all is gone'],
  ['another expansion breaks', cut({ '--all': '--bb 1' }), cut({ '--all': '--bb 2' }), "!'--all' now means '--bb 2', not '--bb 1'"],
  ['the same expansion in other spellings is no change', cut({ '--all': '--aa --bb=1' }), cut({ '--all': '-a --bb=1' })],
  ['an alias kept as a shortcut is no change', { aa: flag({ aliases: ['--old'] }) }, app({ aa: flag() }, { shortcuts: { '--old': '--aa' } })],
  ["a shortcut cannot keep an option's alias, as it takes no attached value", { bb: opt({ aliases: ['--old'] }) }, app({ bb: opt() }, { shortcuts: { '--old': '--bb' } }), "!'--old' now means '--bb', not --bb"],
  ['a flag replaced by a shortcut is safe', { fast: flag(), mode: opt() }, app({ mode: opt() }, { shortcuts: { '--fast': '--mode fast' } }), "'--fast' now means '--mode fast', not --fast"],
]));

const dialect = (title: string, before: CommandSettings, after: CommandSettings, ...expected: string[]) =>
  [title, ...[before, after].map((settings) => app({ a: opt(), add: sub() }, settings)), ...expected] as Parameters<
    typeof cases
  >[0][0];

// prettier-ignore
describe('dialects, told only where the change starts', () => cases([
  dialect('another assign character breaks', {}, { assign: ':' }, "!a name and its value are now joined by ':', not '='"),
  dialect('posix style breaks', { optionsFirst: true }, { style: 'posix' }, "!the '=' after a short name is now part of the value"),
  dialect('leaving posix style breaks', { style: 'posix' }, {}, "!the '=' after a short name is no longer part of the value", 'the first argument no longer ends the options'),
  dialect('fewer clusters break', {}, { cluster: 'flags' }, "!cluster is now 'flags', not 'letters'"),
  dialect('more clusters are safe', {}, { cluster: 'any' }, "cluster is now 'any', not 'letters'"),
  dialect('losing abbreviations breaks', short, {}, '!names may no longer be abbreviated'),
  dialect('gaining them is safe', {}, short, 'names may now be abbreviated'),
  dialect('losing ignoreCase breaks', { ignoreCase: true }, {}, '!names may no longer be written in any case'),
  ['optionsFirst breaks a command that has arguments', { file: arg() }, app({ file: arg() }, { optionsFirst: true }), '!the first argument now ends the options'],
  ['abbreviations take words from a rest', { all: flag(), rest: Rest() }, app({ all: flag(), rest: Rest() }, short), '!names may now be abbreviated'],
  ['another style loses the spellings', { port: opt() }, app({ port: opt() }, { style: 'words' }), "!--port has lost the spelling '--port'", "port= now also answers to 'port='"],
]));

test('a recursive tree is compared with one that ends', async () => {
  const Endless: CommandClass = app({ again: Subcommand({ load: async () => Endless }) });
  const Ending = app({ again: Subcommand(app({ again: Subcommand(app({})) })) });
  expect(await changes(Endless, Ending)).toEqual(['!again again: command again is gone']);
});

// prettier-ignore
describe('words that change hands', () => cases([
  ['a new step takes a word from another', { steps: Chain({ add: app({ x: arg({ nargs: '*' }) }) }) }, { steps: Chain({ add: app({ x: arg({ nargs: '*' }) }), b: app({}) }) }, "!'b' now means command b, not a word for <x>"],
  ['a new command takes a word from a list option', { tags: opt({ nargs: '+' }), aa: sub() }, { tags: opt({ nargs: '+' }), aa: sub(), prod: sub() }, "!'prod' now means command prod, not a word for --tags"],
  ['dashValues takes words from a rest', { nn: opt({ nargs: '*' }), r: Rest() }, { nn: opt({ nargs: '*', dashValues: true }), r: Rest() }, '!--nn now takes values that look like options'],
]));

test.each<[object, unknown, unknown]>([
  [opt(), '', undefined],
  [flag({ negatable: true }), undefined, false],
  [opt(), ['a, b'], ['a', 'b']],
])('a default that help hardly shows still counts: %#', async (decorator, before, after) => {
  const [was, is] = [before, after].map((value) =>
    define({ value: decorator as any }, { name: 'app', defaults: { value } }),
  );
  expect(await changes(was, is)).toEqual([expect.stringMatching(/^!--value .* default/)]);
});
