// The package as it reaches people: packed, as the tools for publishers see it, and from a git URL.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, succeed, tarball } from './project.js';
import { ROOT, npm } from './tools.js';

const lint = (name, ...args) => succeed(folderWith(), join(ROOT, 'node_modules/.bin', name), [...args, tarball()]);

/** npm builds a package that it gets from git, in a clone of its own. */
function installsFromGit() {
  const repository = folderWith();
  for (const file of succeed(ROOT, 'git', ['ls-files', '-z']).split('\0').filter(Boolean))
    cpSync(join(ROOT, file), join(repository, file));
  for (const words of [['init'], ['add', '.'], ['commit', '-m', 'Test']])
    succeed(repository, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...words]);
  const folder = folderWith({ 'package.json': '{}' });
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', `git+file://${repository}`);
  assert.equal(succeed(folder, 'node', ['-p', "require('argclass').splitWords('a b').length"]), '2\n');
}

export default {
  publint: () => lint('publint', 'run', '--strict'),
  attw: () => lint('attw'),
  'installs from a git URL': installsFromGit,
};
