// What a program keeps when it is migrated, and whether following each TODO is right.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseInto, usage } from 'argclass';
import { cac } from 'cac';
import { Command, Option } from 'commander';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import yargs from 'yargs';
import type { Program } from '../../../src/tools/migrate/model.js';
import { readCac } from '../../../src/tools/migrate/readers/cac.js';
import { recordCalls } from '../../../src/tools/migrate/readers/calls.js';
import { readCommander } from '../../../src/tools/migrate/readers/commander.js';
import { noteVariables, watchVariables } from '../../../src/tools/migrate/readers/variables.js';
import { YARGS_CALLS } from '../../../src/tools/migrate/readers/yargs-instance.js';
import { readYargs } from '../../../src/tools/migrate/readers/yargs.js';
import { writeProgram } from '../../../src/tools/migrate/writer/modules.js';
import { ROOT, node, projectWith } from '../../support/system.js';
import { buildAll } from './compare.js';

const SCRIPT = { name: 'app' };
const code = () => {};
const migrated = (program: Program) => writeProgram(noteVariables(program));
const fromCommander = (program: Command) => migrated(readCommander(program as any, SCRIPT));
const fromCac = (cli: any) => migrated(readCac(cli, SCRIPT));

function fromYargs(declare: (parser: any) => unknown) {
  const parser = yargs([]);
  recordCalls(parser, YARGS_CALLS);
  declare(parser);
  return migrated(readYargs(parser, SCRIPT) as Program);
}

describe('a default from a variable', () => {
  function watch(value: string | undefined) {
    vi.stubEnv('DB_URL', value);
    const stop = watchVariables('DB_URL toString _');
    onTestFinished(() => {
      stop();
      vi.unstubAllEnvs();
    });
  }

  test('a required option needs the option or the variable', async () => {
    watch('pg://x');
    const url = new Option('--url <url>').default(process.env['DB_URL'], 'yours').makeOptionMandatory();
    const migrations = [
      fromCommander(new Command().addOption(url)),
      fromYargs((parser) =>
        parser.option('url', { type: 'string', demandOption: true, default: process.env['DB_URL'] }),
      ),
    ];
    for (const App of await buildAll(migrations)) {
      expect(parseInto<any>(App, [], { env: { DB_URL: 'pg://y' } }).url).toBe('pg://y');
      expect(() => parseInto(App, [], { env: {} })).toThrow('--url');
    }
    for (const { module } of migrations) expect(module).not.toMatch(/pg:|The program read/);
  });

  test("an option's own variable is not replaced", () => {
    watch('pg://x');
    const url = new Option('--url <url>').default(process.env['DB_URL']).env('URL').makeOptionMandatory();
    expect(fromCommander(new Command().addOption(url)).module).toMatch(
      /DB_URL.*Add the variable.*\n.*env: 'URL'.* url!/,
    );
  });

  test('one that is not set is named on the root, and on each required option', () => {
    watch(undefined);
    const program = new Command().requiredOption('--url <url>', '', process.env['DB_URL']).option('--to <id>');
    expect(fromCommander(program).todos.filter((todo) => todo.includes('DB_URL'))).toEqual([
      expect.stringMatching(/^app: The program read DB_URL from/),
      expect.stringMatching(/^app: url: It is required. If it fell back on DB_URL,/),
    ]);
  });

  test('one that is set, and was changed on its way to the default, is named on the root', () => {
    watch('80');
    const cli = cac().option('--port <n>', '', { default: Number(process.env['DB_URL']) });
    expect(fromCac(cli).module).toContain('The program read DB_URL from');
  });

  test("a name that is not in the program's own code is not listed, and variables can still be set", () => {
    watch('a');
    process.env['DB_URL'] = `${process.env['PATH']}${process.env['_']}${typeof process.env.toString}`;
    expect(fromCac(cac()).module).not.toContain('The program read');
    expect(process.env['DB_URL']).toMatch(/function$/);
  });
});

test('a default command shares the one copy of the version', async () => {
  const program = new Command().version('2.4.1');
  program.command('status', { isDefault: true }).action(code);
  const cli = cac().version('2.4.1');
  for (const name of ['status', 'push']) cli.command(name).alias(name === 'status' ? '!' : 'p');
  const migrations = [
    fromCommander(program),
    fromCac(cli),
    fromYargs((parser) => parser.version('2.4.1').command(['status', '$0'], '')),
  ];
  for (const { module, files } of migrations) {
    expect(module.match(/2\.4\.1/g)).toHaveLength(1);
    expect(files['version.ts']).toContain("export const VERSION = '2.4.1';");
    expect(files['status-command.ts']).toContain("import { VERSION } from './version.js';");
  }
  for (const App of await buildAll(migrations)) {
    expect(() => parseInto(App, 'status --version')).toThrow(expect.objectContaining({ text: '2.4.1\n' }));
  }
});

test("a subcommand's own version, which its default command repeats, has a TODO at both", () => {
  const program = new Command();
  program.command('db').version('9.0').command('list', { isDefault: true });
  expect(fromCommander(program).todos.filter((todo) => todo.includes('has this version too'))).toHaveLength(2);
});

test('the fields for a counter, a list and pairs do their work as they are written', async () => {
  const migration = fromCommander(
    new Command()
      .option('-v, --verbose', '', (_, count: number) => count + 1, 0)
      .option('--tag <tag>', '', (tag, tags: string[]) => [...tags, tag], [])
      .option('--set <pair>', '', (pair, all: object) => ({ ...all, [pair]: pair }), {}),
  );
  const [App] = await buildAll([migration]);
  expect({ ...parseInto<any>(App, '-vv --tag a --tag b --set A=1 --set B=x=y') }).toEqual({
    verbose: 2,
    tag: ['a', 'b'],
    set: { A: '1', B: 'x=y' },
  });
  expect(migration.todos.filter((todo) => todo.includes('The field already'))).toHaveLength(3);
  expect(migration.module).not.toMatch(/Give it as 'type'|no plain value|dottedKeys/);
});

test.each<[string, (...args: any[]) => unknown, unknown, string]>([
  ['--it <x>', (text) => text.split(',', 2), ['a'], "Give it as 'type'"],
  ['--it <x>', (text, all = []) => [...all, text], undefined, 'make the field a list'],
  ['--it <x>', (text, all) => [...all, text], ['a'], 'They replace the default'],
  ['--it', (_, count = 0) => count + 1, undefined, 'start the field at 0'],
])('commander: the TODO for %s with %s', (flags, converter, initial, advice) => {
  expect(fromCommander(new Command().option(flags, '', converter, initial)).module).toContain(advice);
});

test.each([
  ['string', "Give it as 'type'"],
  ['array', 'got the whole list'],
  ['count', 'Do its work in beforeRun()'],
])('yargs: the TODO for coerce on a %s', (type, advice) => {
  expect(fromYargs((parser) => parser.option('it', { type, coerce: code })).module).toContain(advice);
});

test('help does not make a lone negation look like the default', async () => {
  const migrations = [
    fromCommander(new Command().option('--no-color', 'disable colour')),
    fromCac(cac().option('--no-color', 'disable colour')),
  ];
  for (const App of await buildAll(migrations)) {
    expect(usage(App, { width: 200 })).toContain('With --no-color: disable colour [default: --color]');
  }
});

test('a command that printed its help for want of a subcommand has a TODO', () => {
  const withCommand = (isDefault: boolean) => new Command().addCommand(new Command('push'), { isDefault });
  const habit = 'It used to print its help.';
  expect(fromCommander(withCommand(false)).module).toContain(habit);
  expect(fromYargs((parser) => parser.command('push', '').demandCommand()).module).toContain(habit);
  expect(fromCommander(withCommand(true)).module).not.toContain(habit);
});

test('the CommonJS recipe for the version builds and runs', () => {
  const recipe = /```ts\n([^`]*require\([^`]*)```/.exec(readFileSync('docs/recipes.md', 'utf8'))![1];
  const compilerOptions = { module: 'commonjs', target: 'es2020', strict: true, skipLibCheck: true, types: ['node'] };
  const cwd = projectWith({
    'package.json': '{ "version": "2.1.0" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: 'src', outDir: 'dist' } }),
    'src/tool.ts': recipe,
  });
  symlinkSync(join(ROOT, 'node_modules/typescript'), join(cwd, 'node_modules/typescript'));
  expect(node([join(ROOT, 'dist/bin.js'), 'build'], { cwd })).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(node(['dist/tool.js', '--version'], { cwd }).stdout).toBe('2.1.0\n');
});
