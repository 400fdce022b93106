// The project that `argclass init` writes, taken from the packed package to an installed command as a new user would.
import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import {
  copyFileSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { QUIET, commitAll, installedFromGit, once } from './installs.js';
import { ARGCLASS, exec, folderWith, projectWith, succeed, tarball } from './project.js';
import { ROOT, nodeOf, npm, read, tool } from './tools.js';

/** Runs `init` by a command that starts argclass, and gives the folder of the new project. */
function init(folder, command, ...args) {
  succeed(folder, command, [...args, 'init', 'hello']);
  return join(folder, 'hello');
}

function moved(project) {
  const folder = join(folderWith(), 'moved here');
  renameSync(project, folder);
  return folder;
}

/** The project, from an argclass that was installed from the packed file. */
const written = () => init(projectWith(), 'node', ARGCLASS);

const installed = once(() => {
  const first = written();
  npm(first, 'install', ...QUIET);
  // A clone has only what git took, and its lock file must not lead back to the first place.
  commitAll(first);
  const clone = join(folderWith(), 'clone');
  succeed(first, 'git', ['clone', '.', clone]);
  rmSync(first, { recursive: true });
  npm(clone, 'ci', ...QUIET);
  return moved(clone);
});

/** A hash of each file of a project, by its path. */
function contentsOf(project) {
  const paths = readdirSync(project, { recursive: true }).filter((path) => statSync(join(project, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, hash('sha256', readFileSync(join(project, path)))]));
}

const expected = once(() => contentsOf(written()));

/** The other checks install, test, build and run one project. They hold for any project that has the same bytes. */
const assertSame = (project) => assert.deepEqual(contentsOf(project), expected());

const script = (...words) => succeed(installed(), 'npm', ['run', '--silent', ...words], { NO_COLOR: '1' });

const built = once(() => {
  script('build');
  assert.deepEqual(readdirSync(join(installed(), 'dist')), ['main.js']);
  return join(installed(), 'dist/main.js');
});

function works(folder, command, ...args) {
  const say = (line) => succeed(folder, command, [...args, ...line.split(' ')]);
  assert.equal(say('greet Ada -l fr'), 'Bonjour, Ada!\n');
  assert.equal(say('-v sum 80 1'), '80 + 1 = 81\n');
  assert.equal(say('--version'), '0.1.0\n');
  assert.match(say('--help'), /^Greet people and add numbers\n[^]*Usage: hello [^]*greet +Say hello\n/);
  assert.equal(exec(folder, command, [...args, 'greet', 'Ada', '-l', 'de']).code, 2);
}

function assertScriptsWork(project, manager, env) {
  for (const name of ['test', 'build']) succeed(project, manager, ['run', name], env);
  works(project, 'node', 'bin.js');
}

export default {
  'a clone writes the same project': () => assertSame(init(folderWith(), 'node', join(ROOT, 'dist/bin.js'))),

  'a link to a clone writes the same project'() {
    // This is the link that npm makes for a folder. npm would also build the checkout again, under the other checks.
    const folder = folderWith();
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(ROOT, join(folder, 'node_modules/argclass'));
    assertSame(init(folder, 'node', ARGCLASS));
  },

  'a global install writes the same project'() {
    const prefix = folderWith();
    npm(prefix, 'install', ...QUIET, '--global', '--prefix', prefix, tarball());
    assertSame(init(folderWith(), join(prefix, 'bin/argclass')));
  },

  "a project's own copy writes the same project": () =>
    assertSame(init(folderWith(), 'node', join(installed(), ARGCLASS))),

  'an install from a git URL writes a project that works'() {
    const project = moved(init(installedFromGit(), 'npx', '--no-install', 'argclass'));
    npm(project, 'install', ...QUIET);
    assertScriptsWork(project, 'npm');
  },

  'pnpm writes the same project, and installs, tests and builds it'() {
    const [folder, pnpm] = [folderWith({ 'package.json': '{}' }), tool('.bin/pnpm')];
    succeed(folder, pnpm, ['add', '--offline', tarball()]);
    const project = moved(init(folder, pnpm, 'exec', 'argclass'));
    assertSame(project);
    // pnpm needs the developer's own settings to reach a registry.
    succeed(project, pnpm, ['install', '--prefer-offline'], process.env);
    assertScriptsWork(project, pnpm, process.env);
  },

  'npm start': () => assert.equal(script('start', '--', 'greet', 'Ada'), 'Hello, Ada!\n'),
  'npm test': () => assert.match(script('test'), /Tests +3 passed/),
  'npm run typecheck': () => script('typecheck'),

  'npm run build makes one executable file that runs alone'() {
    const folder = folderWith();
    copyFileSync(built(), join(folder, 'hello.mjs'));
    works(folder, './hello.mjs');
    for (const version of ['20.16', '24']) works(folder, nodeOf(version), 'hello.mjs');
  },

  'npm run build fails where two options have one spelling'() {
    const path = join(installed(), 'src/commands/greet.ts');
    const sound = readFileSync(path, 'utf8');
    writeFileSync(path, sound.replace('  run()', "  @Option({ short: 'l' }) level = 1;\n  run()"));
    try {
      const { code, stderr } = exec(installed(), 'npm', ['run', '--silent', 'build']);
      assert.deepEqual([code, stderr], [1, "Greet.level: '-l' is already a spelling of language\n"]);
    } finally {
      writeFileSync(path, sound);
    }
  },

  "its command starts on old and new Node, and fills and uses the new one's compile cache"() {
    built();
    const bin = join(installed(), JSON.parse(readFileSync(join(installed(), 'package.json'), 'utf8')).bin.hello);
    for (const version of ['20.16', '24']) works(folderWith(), nodeOf(version), bin);
    const env = { TMPDIR: folderWith(), NODE_DEBUG_NATIVE: 'COMPILE_CACHE' };
    const start = () => exec(installed(), nodeOf('24'), [bin, 'greet', 'Ada'], env).stderr;
    const hit = /cache for ESM \S+\/dist\/main\.js was accepted/;
    assert.doesNotMatch(start(), hit);
    assert.match(start(), hit);
  },

  'Bun compiles the built file'() {
    const folder = folderWith();
    succeed(folder, tool('.bin/bun'), ['build', '--compile', built(), '--outfile', 'hello']);
    works(folder, './hello');
  },

  'its package installs alone, with the man page that docs/shipping.md adds'() {
    const [prefix, path] = [folderWith(), join(installed(), 'package.json')];
    const manifest = JSON.parse(readFileSync(path, 'utf8'));
    const { man, scripts } = JSON.parse(/^\{\n {2}"man".*?^\}/ms.exec(read('docs/shipping.md'))[0]);
    writeFileSync(path, JSON.stringify({ ...manifest, man, scripts: { ...manifest.scripts, ...scripts } }));
    succeed(installed(), 'npm', ['pack', '--pack-destination', prefix]);
    // With no registry and an empty cache, any dependency would fail the install.
    succeed(prefix, 'npm', ['install', '--offline', '--global', '--prefix', prefix, './hello-0.1.0.tgz']);
    const files = readdirSync(join(prefix, 'lib/node_modules/hello'));
    assert.deepEqual(files, ['README.md', 'bin.js', 'dist', 'package.json']);
    works(prefix, 'bin/hello');
    assert.match(succeed(prefix, 'man', ['hello'], { MANPATH: join(prefix, 'share/man') }), /Add numbers/);
  },
};
