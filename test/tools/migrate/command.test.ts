// `argclass migrate` as a whole: it starts real processes, which load the probe from `dist`.
import { existsSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { invoke } from 'argclass/testing';
import { describe, expect, test } from 'vitest';
import { Argclass } from '../../../src/tools/bin/program.js';
import { PLAIN_ENV, ROOT, folderWith, node, projectWith, tsc } from '../../support/system.js';

/** Any code of the program that must not run leaves this file behind. */
const MARK = "process.getBuiltinModule('node:fs').writeFileSync('ran', '')";

function project(files: Record<string, string>) {
  const cwd = projectWith(files);
  for (const name of ['cac', 'typescript'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
  return cwd;
}

async function migrate(cwd: string, line: string, env = {}) {
  const result = await invoke(Argclass, `migrate ${line}`, { cwd, env: { ...PLAIN_ENV, ...env } });
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
  return result;
}

const COMMANDER = `program.hook('preAction', () => ${MARK}).command('push').option('-f, --force').action(() => ${MARK});
  process.on('exit', () => ${MARK});
  try { program.parse(['node', 'cli', 'push']); } finally { ${MARK}; }`;

describe('a program is stopped at its parse call', () => {
  test.each([
    [
      'commander, as CommonJS',
      'cli.cjs',
      `const { program } = require('commander'); if (require.main === module) { ${COMMANDER} }`,
    ],
    ['commander, as an ES module', 'cli.js', `import { program } from 'commander'; await 0; ${COMMANDER}`],
    [
      'commander, as TypeScript',
      'cli.ts',
      `import { Command } from 'commander'; enum E { A } const program: Command = new Command(); ${COMMANDER}`,
    ],
    [
      'cac',
      'cli.js',
      `import cac from 'cac'; const cli = cac(); cli.command('push').option('-f, --force', '').action(() => ${MARK}); cli.parse(['node', 'cli', 'push']); ${MARK};`,
    ],
    [
      'yargs',
      'cli.js',
      `import yargs from 'yargs';
      yargs(['push']).middleware(() => ${MARK}, true).command('push', '', (push) => push.boolean('force').alias('force', 'f').argv, () => ${MARK}).argv;
      ${MARK};`,
    ],
    [
      'yargs, with an asynchronous builder',
      'cli.js',
      `import yargs from 'yargs';
      const builder = async (push) => { await new Promise((done) => setTimeout(done, 20)); push.boolean('force').alias('force', 'f'); };
      try { await yargs(['push']).command('push', '', builder, () => ${MARK}).parseAsync(); ${MARK}; } catch { process.exit(1); }`,
    ],
  ])('%s', async (_, entry, source) => {
    const { exitCode, stdout, stderr } = await migrate(project({ [entry]: source }), entry);
    expect(stderr).toContain(`Ran the top level of '${entry}' up to its first parse call, and no handler.\n`);
    expect(stderr).toContain("TODO cli push: Move this command's handler here.\n");
    expect(stdout).toContain("@Flag({ short: 'f' }) force");
    expect(stdout).toContain('export default class Cli {');
    expect(exitCode).toBe(0);
  });

  test.each([
    ['a relative import', "import './lib/index.js';"],
    ['an import that is computed', "await import('./lib/' + 'index.js');"],
  ])('the parser is found through %s, and package.json gives the name and the version', async (_, source) => {
    const manifest = {
      type: 'module',
      name: '@acme/ship',
      version: '2.1.0',
      bin: 'main.js',
      dependencies: { yargs: '*' },
    };
    const files = {
      'package.json': JSON.stringify(manifest),
      'main.js': source,
      'lib/index.js': "import yargs from 'yargs'; yargs().parse();",
    };
    expect((await migrate(project(files), 'main.js')).stdout).toMatch(/name: 'ship',[^]*version: '2.1.0'/);
  });

  test('a default that comes from a variable or from the working folder is not written down', async () => {
    const source = `import { program } from 'commander';
      program.option('--token <t>', '', process.env.TOKEN).option('--out <o>', '', process.cwd() + '/dist').parse();`;
    const cwd = project({ 'cli.js': source });
    const { stdout, stderr } = await migrate(cwd, 'cli.js', { TOKEN: 'hunter2hunter2' });
    expect(stdout + stderr).not.toMatch(/hunter2|\/dist/);
    expect(stderr).toContain('token: Its default seems to come from the variable TOKEN.');
    expect(stderr).toContain('out: Its default seems to come from the working folder.');
  });

  test.each([
    [
      'commander',
      "import { program } from 'commander'; program.requiredOption('--url <url>', '', process.env.DB_URL).parse();",
    ],
    [
      'yargs',
      `import { env } from 'node:process'; import yargs from 'yargs';
      yargs().command('up', '', (up) => up.option('url', { demandOption: true, default: env.DB_URL })).parse();`,
    ],
  ])('%s: a required option keeps its variable, whether or not that is set', async (_, source) => {
    const cwd = project({ 'cli.js': source });
    const set = await migrate(cwd, 'cli.js', { DB_URL: 'pg://x' });
    expect(set.stdout).toMatch(/env: 'DB_URL' \}\) url!: string/);
    expect(set.stdout + set.stderr).not.toContain('pg://x');
    const unset = await migrate(cwd, 'cli.js');
    expect(unset.stdout).toMatch(/fell back on DB_URL, .*\n.* url!: string/);
    expect(unset.stderr).toContain('The program read DB_URL from the environment');
  });
});

describe('each of these exits 2 with its cause', () => {
  const IMPORT = "import { program } from 'commander';";
  test.each([
    ['an entry that throws', `${IMPORT} throw new Error('no database');`, 'threw before it parsed: no database'],
    ['an entry with a syntax error', `${IMPORT} let let;`, 'threw before it parsed'],
    [
      'an entry that exits',
      `${IMPORT} console.error('log in first'); process.exit(3);`,
      /exited with 3 before it parsed[^]*\n {2}log in first/,
    ],
    ['an entry that is killed', `${IMPORT} process.kill(process.pid, 'SIGKILL');`, 'was ended by SIGKILL'],
    ['an entry that never parses', `${IMPORT} export default program;`, 'Name the file that starts the program'],
    ['an entry that waits for ever', `${IMPORT} await new Promise(() => {}); program.parse();`, 'waits for something'],
    ['an entry that waits on a timer', `${IMPORT} setTimeout(() => program.parse(), 1e9);`, 'waits for something'],
    [
      'a builder that throws',
      "import yargs from 'yargs'; yargs().command('a', '', () => { throw new Error('oops'); }).parse();",
      /could not be read, with yargs 18.*oops/,
    ],
    [
      'another library',
      `import { parseArgs } from 'node:util'; // import 'commander'\n${MARK};`,
      /imports no parser that migrate knows[^]*argclass scaffold/,
    ],
    ['a bundled parser', `const name = '@@global@@'; ${MARK};`, /has cac bundled into it[^]*argclass scaffold/],
  ])('%s', async (_, source, cause) => {
    const result = await migrate(project({ 'cli.js': source }), 'cli.js');
    expect(result).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });

  const version = (number: string) => ({
    'node_modules/commander/package.json': `{"version":"${number}","main":"index.js"}`,
    'node_modules/commander/index.js': '',
  });
  test.each([
    ['a library that is not installed', {}, 'imports commander, which is not installed'],
    ['a version that is too old', version('2.20.3'), 'uses commander 2.20.3, and migrate knows commander 7 and later'],
    ['a later version that is built otherwise', version('99.0.0'), 'could not be read, with commander 99.0.0'],
  ])('%s', async (_, files, cause) => {
    const result = await migrate(folderWith({ 'cli.js': `require('commander'); ${MARK};`, ...files }), 'cli.js');
    expect(result).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  test.each([
    ['a missing entry', 'absent.js', 'no such file'],
    ['an empty name for the folder', "cli.js --out ''", 'name a folder'],
  ])('%s', async (_, line, cause) => {
    const result = await migrate(folderWith({ 'cli.js': '' }), line);
    expect(result).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });
});

describe('--out', () => {
  const source = `import cac from 'cac';
    const cli = cac('ship').option('-v, --verbose', 'Say more');
    cli.command('push <file>').option('--port <n>', '', { default: 22 }).option('--env.* <value>', '').action(() => {});
    cli.command('pull').action(() => {});
    cli.parse();`;

  test('writes a file for each class, which pass tsc and argclass check, and whose commands fail until written', async () => {
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      module: 'nodenext',
      noEmit: true,
      skipLibCheck: true,
      types: ['node'],
    };
    const cwd = project({
      'cli.js': source,
      'main.ts': "import { run } from 'argclass/auto'; import Ship from './src/ship.js'; await run(Ship);",
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    const { stdout } = await migrate(cwd, 'cli.js --out src');
    const names = ['number-or-text', 'dotted-keys', 'ship-options', 'push-command', 'pull-command', 'ship'];
    expect(stdout).toBe(names.map((name) => `src/${name}.ts\n`).join(''));
    expect(tsc(['-p', '.'], cwd).stdout).toBe('');
    expect(node([join(ROOT, 'dist/bin.js'), 'check', 'src/ship.ts'], { cwd })).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    const ran = node(['--import', 'argclass/register', 'main.ts', 'push', 'a', '--env.A', '1'], { cwd });
    expect(ran).toEqual({ code: 1, stdout: '', stderr: 'ship push: not written yet\n' });
  });

  test('writes nothing if one of the files is there', async () => {
    const cwd = project({ 'cli.js': source, 'src/ship.ts': 'mine' });
    expect(await migrate(cwd, 'cli.js --out src')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('in the way'),
    });
    expect(readdirSync(join(cwd, 'src'))).toEqual(['ship.ts']);
    expect(readFileSync(join(cwd, 'src/ship.ts'), 'utf8')).toBe('mine');
  });
});
