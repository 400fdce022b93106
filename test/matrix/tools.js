// The toolchains and runtimes that the matrix tries. They are installed once, outside the checkout, and kept.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const read = (path) => readFileSync(join(ROOT, path), 'utf8');
export const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8' });

/** Taken at the versions of package.json. tools.json has the rest. */
const SHARED = [
  '@inquirer/prompts',
  '@types/node',
  'esbuild',
  'reflect-metadata',
  'tsup',
  'tsx',
  'typescript',
  'vitest',
];
const FOLDER = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'argclass-matrix');

/** The path of an installed package, or of a file in one: `tool('tsx/dist/cli.mjs')`, `tool('.bin/bun')`. */
export const tool = (path) => join(FOLDER, 'node_modules', path);

/** The builds of Node that come from conda-forge. It has none of 20.16, our oldest, so tools.json lists that one. */
const NODES = { 22.3: '22.3.0', 24: '24.16.0' };
const condaFolderOf = (version) => join(FOLDER, `node-${NODES[version]}`);

/** The executable of a Node version that `NODES` or tools.json lists. */
export const nodeOf = (version) =>
  join(version in NODES ? condaFolderOf(version) : tool(`node-${version}`), 'bin/node');

/** Where `nu` is. Debian has no package of it, so the tests find it here. */
export const NUSHELL_FOLDER = tool(`@nushell/${process.platform}-${process.arch}/bin`);

const POWERSHELL = '7.6.6';

/** Where `pwsh` is. It comes from conda-forge, as Debian has no package of it either. */
export const POWERSHELL_FOLDER = join(FOLDER, `powershell-${POWERSHELL}`, 'bin');

const WINDOWS_NODE = '22.22.2';

/** The folder of the Windows build of Node, which the matrix runs in Wine. */
export const WINDOWS_NODE_FOLDER = join(FOLDER, `windows-node-${WINDOWS_NODE}`);

/** Installs the tools that come from npm, unless an earlier run has installed the very same list. */
export function installTools() {
  const { devDependencies } = JSON.parse(read('package.json'));
  const dependencies = {
    ...JSON.parse(read('test/matrix/tools.json')),
    ...Object.fromEntries(SHARED.map((name) => [name, devDependencies[name]])),
  };
  // ts-loader 10 asks for TypeScript 7, which it gets in the projects that use it.
  const overrides = { 'ts-loader-10': { typescript: '$typescript' } };
  const wanted = JSON.stringify({ dependencies, overrides });
  const stamp = tool('.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), wanted);
  npm(FOLDER, 'install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error');
  writeFileSync(stamp, wanted);
}

/** Installs a package of conda-forge into a folder of its own, unless an earlier run has. */
function installFromConda(name, version, folder, more = []) {
  const stamp = join(folder, '.installed');
  if (existsSync(stamp)) return;
  const source = ['--override-channels', '--channel', 'conda-forge', `${name}=${version}`];
  try {
    execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...source, ...more]);
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    throw new Error(`${name} ${version} is installed with micromamba, which is not on the PATH.`, { cause: error });
  }
  writeFileSync(stamp, '');
}

/** Installs the builds of Node that are not there yet. */
export function installNodes() {
  for (const [version, exact] of Object.entries(NODES)) installFromConda('nodejs', exact, condaFolderOf(version));
}

/** Installs PowerShell for the tests of Tab completion. */
export function installPowerShell() {
  installFromConda('powershell', POWERSHELL, dirname(POWERSHELL_FOLDER));
}

/** Installs the Windows build of Node. The libraries that it would bring along are those that Wine has. */
export function installWindowsNode() {
  installFromConda('nodejs', WINDOWS_NODE, WINDOWS_NODE_FOLDER, ['--platform', 'win-64', '--no-deps']);
}
