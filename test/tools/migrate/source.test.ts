// What is written for programs that use the rarer parts of each library, or have awkward text. The whole of each
// module is in expected/, to be read as its user would.
import { readFileSync } from 'node:fs';
import { parseInto, usage } from 'argclass';
import { cac } from 'cac';
import { Argument, Command, Option } from 'commander';
import { beforeAll, expect, test } from 'vitest';
import yargs from 'yargs';
import { HABITS } from '../../../src/tools/migrate/habits/index.js';
import { readCac } from '../../../src/tools/migrate/readers/cac.js';
import { recordCalls } from '../../../src/tools/migrate/readers/calls.js';
import { COMMANDER_CALLS, readCommander } from '../../../src/tools/migrate/readers/commander.js';
import { YARGS_CALLS } from '../../../src/tools/migrate/readers/yargs-instance.js';
import { readYargs } from '../../../src/tools/migrate/readers/yargs.js';
import { writeProgram, type Migration } from '../../../src/tools/migrate/writer/modules.js';
import { buildAll } from './compare.js';

const SCRIPT = { name: 'ship', version: '3.0.0' };
const code = () => {};
const AWKWARD = [
  'it\'s "so" `${x}` \\',
  'ends */ here',
  '@deprecated not really',
  'line\u2028break',
  '// @ts-nocheck',
  'a\n\nb',
];

function commander() {
  const program = new Command().description('Send files').version('1.0.0', '-v, --version').helpOption('-?, --usage');
  recordCalls(program, COMMANDER_CALLS);
  program.usage('[options] <command>').exitOverride().configureHelp({ sortOptions: true });
  program
    .addHelpText('after', '\nExamples:\n  ship push a.txt')
    .addHelpText('before', 'Beta')
    .addHelpText('after', () => '');
  program.hook('preAction', code).hook('postAction', code).on('command:*', code);
  program.option('-d, --debug', 'Say more', (_, count) => count + 1, 0).on('option:debug', code);
  const push = program
    .command('push')
    .alias('p')
    .summary('Send')
    .description('Send files to a server')
    .helpGroup('Transfers:');
  push
    .addArgument(new Argument('[mode]', 'How').choices(['fast', 'safe']).default('safe'))
    .argument('[FILES|GLOBS...]');
  push
    .option('--port <n>', 'Port', parseFloat)
    .option('--tag <tag>', 'A label', (tag, tags: string[]) => [...tags, tag], []);
  push
    .option('--since <date>', '', new Date(0) as any)
    .option('--proxy <url>', '', null as any)
    .option('--only [names...]');
  push.addOption(new Option('--limit <n>').default(1, 'one a core').helpGroup('Tuning:').conflicts('nothing'));
  push
    .addOption(new Option('--hosts <names...>').default('local').env('HOSTS'))
    .addOption(new Option('--quick').preset('very'));
  push
    .option('--dry-run')
    .option('--dryRun')
    .option('--no-sign <why>')
    .option('-z [level]')
    .combineFlagAndOptionalValue(false);
  push.action(code);
  program.command('pull', { hidden: true }).helpOption(false).action(code);
  program.command('deploy', 'Deploy it');
  program.command('*').argument('<words...>').action(code);
  return readCommander(program as any, SCRIPT);
}

function awkward() {
  const program = new Command('object').description(AWKWARD[1]);
  AWKWARD.forEach((text, at) =>
    program.addOption(new Option(`--text${at} <x>`, text).choices([text, 'b']).default(text)),
  );
  for (const name of ['run', 'constructor', 'class', 'validate', '2fa', 'größe', 'snake_case'])
    program.option(`--${name}`);
  program.option('-X');
  for (const name of ['class', 'run', '3d', 'main', 'a:b', 'a-b'])
    program.command(name).option('--file <x>').argument('[file]').action(code);
  return readCommander(program.argument('[word]').action(code) as any, SCRIPT);
}

function withYargs() {
  const parser = yargs([]);
  recordCalls(parser, YARGS_CALLS);
  parser
    .version()
    .help('h')
    .alias('h', 'help')
    .env('')
    .usage('Usage: $0 <command>')
    .epilogue('See also:\n  sail(1)')
    .fail(code);
  parser.parserConfiguration({ 'halt-at-non-option': true }).config({ port: 1 }).config('settings').completion();
  parser.example([['$0 push a.txt', 'Send one'], ['$0 pull']]).option('local', { type: 'boolean', global: false });
  parser.boolean('no-color').option('old', { type: 'string', deprecated: 'use --new', group: 'Old:' });
  const options = {
    point: { type: 'number', nargs: 2 },
    level: { choices: [1, 2], default: 1, defaultDescription: 'low' },
    mixed: { choices: [1, 'a'] },
    path: { type: 'string', normalize: true, coerce: code, implies: 1 },
    flags: { type: 'boolean', array: true, skipValidation: true },
    'db.host': { type: 'string' },
    target: { default: 0 },
  };
  parser.command(
    'push <host> [port] [files..]',
    'Send files',
    (push: any) =>
      push.options(options).positional('port', { type: 'number', default: 22, describe: 'Where' }).check(code).strict(),
    code,
    [code],
    'use send',
  );
  parser.command('pull', false, { force: { type: 'boolean', conflicts: 'local' } }, code);
  parser.command('pair', 'Two words', (pair: any) =>
    pair
      .demandCommand(2, 2)
      .help(false)
      .parserConfiguration({ 'camel-case-expansion': false, 'short-option-groups': false })
      .string('dry-run'),
  );
  return readYargs(parser.demandCommand(), SCRIPT);
}

function withCac() {
  const cli = cac()
    .help(code)
    .usage('[options] <file>')
    .example((name) => `$ ${name} a.txt`);
  cli.option('--logLevel <level>', 'How much to say');
  cli
    .command('[root]', 'Serve')
    .alias('dev')
    .option('--define.* <value>', 'Constants')
    .option('--db.host <host>', '')
    .option('--ports [port]', '', { type: [Number] })
    .option('--globs <glob>', '', { type: [code] })
    .option('-p, --poll', '')
    .option('-p, --pretty', '', { default: 'auto' })
    .example('ship dev')
    .action(code);
  cli.command('build <entry>', 'Build').alias('dev');
  return readCac(cli, SCRIPT);
}

const PROGRAMS = {
  commander,
  awkward,
  yargs: withYargs,
  cac: withCac,
  'cac-alone': () => readCac(cac().option('-a', ''), SCRIPT),
};
const modules: Record<string, string> = {};
const classes: Record<string, any> = {};

beforeAll(async () => {
  const migrations: Migration[] = [];
  for (const read of Object.values(PROGRAMS)) migrations.push(writeProgram(await read()));
  const built = await buildAll(migrations);
  for (const [at, name] of Object.keys(PROGRAMS).entries())
    [modules[name], classes[name]] = [migrations[at].module, built[at]];
});

test.each(Object.keys(PROGRAMS))('the module for %s', (name) =>
  expect(modules[name]).toMatchFileSnapshot(`expected/${name}.txt`),
);

test('quotes, comment marks and reserved words stay text', () => {
  const parsed: any = parseInto(
    classes['awkward'],
    '--run --constructor --class --2fa --größe --snake_case -X a-b x --file y',
  );
  expect(AWKWARD.map((_, at) => parsed[`text${at}`])).toEqual(AWKWARD);
  expect(parsed).toMatchObject({
    runFlag: true,
    constructorFlag: true,
    class: true,
    '2fa': true,
    größe: true,
    snake_case: true,
    X: true,
  });
  expect(parsed.aBCommand).toMatchObject({ file: 'y', fileArgument: 'x' });
  for (const text of [AWKWARD[0], AWKWARD[1], AWKWARD[2], AWKWARD[4]])
    expect(usage(classes['awkward'], { width: 200 })).toContain(`  ${text} [`);
});

test('a separate executable is named in a TODO, and gets all its words', () => {
  expect(modules['commander']).toContain('// TODO: This command is a separate executable, by default ship-deploy.');
  expect(parseInto<any>(classes['commander'], 'deploy now --help').deploy.args).toEqual(['now', '--help']);
});

test("cac's dotted options fill a record", () => {
  const { dev } = parseInto<any>(classes['cac'], '--define.A 1 src --define.B=x=y -- --define.C 2');
  expect({ ...dev, define: { ...dev.define } }).toMatchObject({
    define: { A: '1', B: 'x=y' },
    root: 'src',
    '--': ['--define.C', '2'],
  });
});

test('an option with no type and a number for its default takes a number or a name', () => {
  const targetOf = (text: string) => parseInto<any>(classes['yargs'], ['push', 'host', '--target', text]).push.target;
  expect(['2', 'web', '007'].map(targetOf)).toEqual([2, 'web', '007']);
});

test('the manual lists each habit once, with its example', () => {
  const page = readFileSync('docs/migrating.md', 'utf8');
  const texts = Object.values(HABITS).flatMap((habits) =>
    Object.values(habits).map(({ text, example }) => `${text}\n  Example: ${example}`),
  );
  expect(texts.filter((text) => page.split(`\n- ${text}\n`).length !== 2)).toEqual([]);
});
