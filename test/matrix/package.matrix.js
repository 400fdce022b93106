// The package as it reaches people: packed, as the tools for publishers see it, and from a git URL.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { installedFromGit } from './installs.js';
import { folderWith, succeed, tarball } from './project.js';
import { ROOT } from './tools.js';

const lint = (name, ...args) => succeed(folderWith(), join(ROOT, 'node_modules/.bin', name), [...args, tarball()]);

function installsFromGit() {
  const folder = installedFromGit();
  assert.equal(succeed(folder, 'node', ['-p', "require('argclass').splitWords('a b').length"]), '2\n');
}

export default {
  publint: () => lint('publint', 'run', '--strict'),
  attw: () => lint('attw'),
  'installs from a git URL': installsFromGit,
};
