// What the tools for publishers say of the packed package.
import { join } from 'node:path';
import { folderWith, succeed, tarball } from './project.js';
import { ROOT } from './tools.js';

const lint = (name, ...args) => succeed(folderWith(), join(ROOT, 'node_modules/.bin', name), [...args, tarball()]);

export default {
  publint: () => lint('publint', 'run', '--strict'),
  attw: () => lint('attw'),
};
