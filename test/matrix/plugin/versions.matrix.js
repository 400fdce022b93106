// The plugin's own tests, which `npm test` runs on TypeScript 6, give the same results on the other versions.
import { join } from 'node:path';
import { succeed } from '../project.js';
import { ROOT, tool } from '../tools.js';

const TESTS = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', 'test/tools/build', 'test/extras/auto'];

const on = (name) => () =>
  succeed(ROOT, process.execPath, TESTS, { ARGCLASS_TEST_TYPESCRIPT: tool(name), NO_COLOR: '1' });

export default { 'TypeScript 5.2': on('typescript-5.2'), 'TypeScript 7.1': on('typescript-7') };
