// The ways to get argclass that docs/shipping.md shows, and what `argclass init` writes after each of them.
import { cpSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { folderWith, succeed, tarball } from './project.js';
import { ROOT, npm } from './tools.js';

export const QUIET = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];

export const once = (make, made) => () => (made ??= make());

/** Makes a folder a git repository, and commits all that it does not ignore. */
export function commitAll(folder) {
  for (const words of [['init'], ['add', '.'], ['commit', '-m', 'Test']])
    succeed(folder, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...words]);
}

/** A project that has installed argclass from a git URL. npm builds the package in a clone of its own, which is slow. */
export const installedFromGit = once(() => {
  const repository = folderWith();
  for (const file of succeed(ROOT, 'git', ['ls-files', '-z']).split('\0').filter(Boolean))
    cpSync(join(ROOT, file), join(repository, file));
  commitAll(repository);
  const folder = folderWith({ 'package.json': '{}' });
  npm(folder, 'install', ...QUIET, '--allow-git=root', `git+file://${repository}`);
  return folder;
});

/** An empty folder, beside a folder named argclass that holds the built and the packed package, as a clone does after `npm pack`. */
export function besideClone() {
  const parent = folderWith();
  cpSync(tarball(), join(parent, 'argclass', basename(tarball())));
  succeed(join(parent, 'argclass'), 'tar', ['-xzf', tarball(), '--strip-components=1']);
  mkdirSync(join(parent, 'mine'));
  return join(parent, 'mine');
}
