// What init writes, and where it refuses to. test/matrix/init.matrix.js installs, tests, builds and runs the project.
import { existsSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';
import { Argclass } from '../../../src/tools/bin/program.js';
import { ROOT, exec, folderWith, node } from '../../support/system.js';

const init = (cwd: string, folder: string) => invoke(Argclass, ['init', folder], { cwd });
const manifestIn = (...path: string[]) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));
const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort();

test('it makes the folder, and asks for its own copy of argclass and for some version of each tool', async () => {
  const cwd = folderWith();
  expect(await init(cwd, 'deep/hello')).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('npm install') });
  const range = expect.stringMatching(/^[~^]\d/);
  expect(manifestIn(cwd, 'deep/hello').devDependencies).toEqual({
    argclass: `file:vendor/argclass-${manifestIn(ROOT).version}.tgz`,
    '@types/node': range,
    tsup: range,
    typescript: range,
    vitest: range,
  });
});

test.each([
  ['hello', 'hello'],
  ["Zoë's `Tool` $2", 'zoe-s-tool-2'],
  ['.hidden_', 'hidden'],
  ['工具', 'cli'],
])('the folder %s gives the name %s', async (folder, name) => {
  const cwd = folderWith();
  expect((await init(cwd, folder)).stdout).toContain(`'${name}'`);
  expect(manifestIn(cwd, folder)).toMatchObject({ name, bin: { [name]: 'bin.js' } });
  expect(readFileSync(join(cwd, folder, 'src/cli.ts'), 'utf8')).toContain(`name: '${name}'`);
});

/** Whether cmd.exe reads a script as sh does: plain words, `&&` and `>`, and only programs that Node or the project brings. */
const isPortable = (script: string) =>
  script
    .split(' && ')
    .every((command) => /^(node|npm|argclass|tsc|tsup|vitest)( [\w./-]+)*( > [\w./-]+)?$/.test(command));

test('no script needs a POSIX shell, nor does the one that the manual adds', async () => {
  const cwd = folderWith();
  await init(cwd, '.');
  const [, postbuild] = /"postbuild": "(.*?)"/.exec(readFileSync(join(ROOT, 'docs/shipping.md'), 'utf8'))!;
  const scripts = [...Object.values<string>(manifestIn(cwd).scripts), postbuild];
  expect(scripts.length).toBeGreaterThan(4);
  expect(scripts.filter((script) => !isPortable(script))).toEqual([]);
  const posix = [
    'rm -rf dist && tsup',
    'CI=1 vitest',
    "tsup 'a'",
    'tsc; tsup',
    'node $MAIN',
    'tsup src/*.ts',
    './bin.js',
  ];
  expect(posix.filter(isPortable)).toEqual([]);
});

test('nor do our own start, build and test', () => {
  const { start, build, prepare, test } = manifestIn(ROOT).scripts;
  expect([start, build, prepare, test].filter((script) => !isPortable(script))).toEqual([]);
});

test('what the project publishes depends on no package, and leaves the packed argclass out', async () => {
  const cwd = folderWith();
  await init(cwd, '.');
  const manifest = manifestIn(cwd);
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual(['devDependencies']);
  expect(manifest.files).toEqual(['bin.js', 'dist']);
});

test('git takes the packed argclass, also in a repository that ignores such files', async () => {
  const cwd = folderWith({ '.gitignore': '*.tgz\nvendor/\n' });
  await init(cwd, 'hello');
  exec('git', ['init'], { cwd });
  expect(exec('git', ['add', '--dry-run', '.'], { cwd }).stdout).toMatch(/hello\/vendor\/argclass-.*\.tgz/);
});

test('pnpm gets settings of its own, except in a workspace', async () => {
  const [alone, workspace] = [folderWith(), folderWith({ 'pnpm-workspace.yaml': 'packages: [packages/*]' })];
  await init(alone, '.');
  expect(readFileSync(join(alone, 'pnpm-workspace.yaml'), 'utf8')).toContain('esbuild: false');
  expect((await init(workspace, 'packages/cli')).exitCode).toBe(0);
  expect(existsSync(join(workspace, 'packages/cli/pnpm-workspace.yaml'))).toBe(false);
});

test('a folder may hold other files', async () => {
  const cwd = join(folderWith({ 'tool/src/mine.ts': 'mine' }), 'tool');
  expect((await init(cwd, '.')).exitCode).toBe(0);
  expect([manifestIn(cwd).name, readFileSync(join(cwd, 'src/mine.ts'), 'utf8')]).toEqual(['tool', 'mine']);
});

test.each([[['app/test/cli.test.ts']], [['app/package.json', 'app/README.md']], [['app/src']], [['app']]])(
  'with %j in the way, nothing is written',
  async (names) => {
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, 'mine'])));
    const before = listing(cwd);
    const list = names.map((name) => `  ${join(cwd, name)}\n`).join('');
    expect(await init(cwd, 'app')).toEqual({
      exitCode: 2,
      stdout: '',
      stderr: `error: nothing was written, because these are in the way:\n${list}`,
    });
    expect(listing(cwd)).toEqual(before);
    for (const name of names) expect(readFileSync(join(cwd, name), 'utf8')).toBe('mine');
  },
);

test.each(['README.md', 'src'])('a dead link named %s is not written through', async (name) => {
  const cwd = folderWith();
  symlinkSync('elsewhere', join(cwd, name));
  expect((await init(cwd, '.')).stderr).toContain(`in the way:\n  ${join(cwd, name)}\n`);
  expect(readdirSync(cwd)).toEqual([name]);
});

test('an empty word is not the current folder', async () => {
  const cwd = folderWith();
  expect(await init(cwd, '')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("or '.' for this one") });
  expect(listing(cwd)).toEqual([]);
});

test('the built command, which is minified, writes the same package.json and tsconfig.json', async () => {
  const [source, built] = [folderWith(), folderWith()];
  await init(source, 'hello');
  expect(node([join(ROOT, 'dist/bin.js'), 'init', 'hello'], { cwd: built }).code).toBe(0);
  for (const file of ['hello/package.json', 'hello/tsconfig.json'])
    expect(readFileSync(join(built, file), 'utf8')).toBe(readFileSync(join(source, file), 'utf8'));
});
