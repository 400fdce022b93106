// What the readers make of single declarations.
import { homedir } from 'node:os';
import { cac } from 'cac';
import { Command, Option } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import yargs from 'yargs';
import type { Program } from '../../../src/tools/migrate/model.js';
import { readCac } from '../../../src/tools/migrate/readers/cac.js';
import { recordCalls } from '../../../src/tools/migrate/readers/calls.js';
import { COMMANDER_CALLS, readCommander } from '../../../src/tools/migrate/readers/commander.js';
import { YARGS_CALLS } from '../../../src/tools/migrate/readers/yargs-instance.js';
import { readYargs } from '../../../src/tools/migrate/readers/yargs.js';
import { writeProgram } from '../../../src/tools/migrate/writer/modules.js';

const SCRIPT = { name: 'app' };
const sourceOf = async (program: Program | Promise<Program>) => writeProgram(await program).module;

afterEach(() => void vi.unstubAllEnvs());

function fromCommander(declare: (program: Command) => unknown) {
  const program = new Command();
  recordCalls(program, COMMANDER_CALLS);
  declare(program);
  return sourceOf(readCommander(program as any, SCRIPT));
}

function fromYargs(declare: (parser: any) => unknown) {
  const parser = yargs([]);
  recordCalls(parser, YARGS_CALLS);
  declare(parser);
  return sourceOf(readYargs(parser, SCRIPT));
}

test.each([
  ['the variable APP_TOKEN', 'hunter2hunter2'],
  ['the working folder', `${process.cwd()}/dist`],
  ['the home folder', '/home/someone/.cache'],
])('a default from %s is left out', async (source, value) => {
  vi.stubEnv('APP_TOKEN', 'hunter2hunter2').stubEnv('HOME', '/home/someone');
  expect(homedir()).toBe('/home/someone');
  const module = await fromCommander((program) => program.option('--it <it>', '', value));
  expect(module).toContain(`// TODO: Its default seems to come from ${source}.`);
  expect(module).not.toContain(value);
});

test.each<[string, (program: Command) => unknown, string]>([
  [
    'texts under one heading are joined',
    (program) =>
      program.addHelpText('after', 'Notes:\n a').addHelpText('after', ' ').addHelpText('after', 'Notes:\n b'),
    "sections: { Notes: 'a\\n\\nb' }",
  ],
  [
    'a converter after choices is named',
    (program) => program.addOption(new Option('--n <n>').choices(['1']).argParser((text) => text)),
    'TODO: A function made its value.',
  ],
  [
    'an argument with no usable name gets one',
    (program) => program.argument('<1>'),
    "@Argument({ valueName: '1' }) value!: string;",
  ],
  [
    'an implied number does not go into text',
    (program) => program.option('--port <n>').addOption(new Option('--dev').implies({ port: 80 })),
    'TODO: It implied {"port":80}',
  ],
])('commander: %s', async (_, declare, expected) => expect(await fromCommander(declare)).toContain(expected));

test.each<[string, (parser: any) => unknown, string | RegExp]>([
  [
    'an asynchronous builder is awaited',
    (parser) => parser.command('push', '', (push: any) => Promise.resolve().then(() => push.boolean('force'))),
    '@Flag() force?: boolean;',
  ],
  [
    'the version may have another name',
    (parser) => parser.version('release', '2.0'),
    /version: '2.0',\s+versionNames: \['--release'\]/,
  ],
  [
    'an option with no version beside it may be called version',
    (parser) => parser.version(false).string('version'),
    'version?: string;',
  ],
  [
    'no-color beside color is only its negation',
    (parser) => parser.boolean(['color', 'no-color']),
    /\{\n {2}@Flag\(\) color\?: boolean;\n {2}\/\/ The old parser accepted extra words.*\n {2}@Argument/,
  ],
  [
    'a list that needs a value has one or more',
    (parser) => parser.option('tag', { array: true, requiresArg: true }),
    "@Option({ nargs: '+' }) tag?: string[];",
  ],
  [
    'a positional may be a boolean',
    (parser) => parser.command('$0 <on>', '', (main: any) => main.positional('on', { type: 'boolean' })),
    '@Argument() on!: boolean;',
  ],
  [
    'a positional is one word unless it has dots',
    (parser) => parser.command('$0 [one]', '', (main: any) => main.array('one')),
    'TODO: It was a list of one word',
  ],
  [
    'a flag cannot have choices',
    (parser) => parser.option('on', { type: 'boolean', choices: [true] }),
    'TODO: It had choices',
  ],
  ['a config object is named though it is empty', (parser) => parser.config({}), 'TODO: A config object gave values. '],
  [
    'a rule reaches a global that the base class lacks',
    (parser) =>
      parser
        .string('to')
        .command('a', '', { to: { demandOption: true } })
        .command('b', '', { all: { type: 'boolean', conflicts: 'to' } }),
    "excludes: ['../to']",
  ],
])('yargs: %s', async (_, declare, expected) => expect(await fromYargs(declare)).toMatch(expected));

test("cac: a lone default command's examples join the program's", async () => {
  const cli = cac().example('app --help');
  cli.command('[file]').example('app a.txt');
  expect(await sourceOf(readCac(cli, SCRIPT))).toContain("examples: ['app --help', 'app a.txt']");
});
