import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { exec, projectWith, succeed } from '../project.js';
import { BUNDLERS } from './bundlers.js';
import { FAULTY, PROGRAM, TYPESCRIPTS, assertFaultsIn, assertStacksAreRight, assertWorks } from './program.js';

const checks = {};
for (const [name, { files, tools = [], command }] of Object.entries(BUNDLERS)) {
  for (const [version, typescript] of Object.entries(TYPESCRIPTS)) {
    checks[`${name} builds with TypeScript ${version}`] = () => {
      const folder = projectWith({ ...PROGRAM, ...files }, [typescript, ...tools]);
      succeed(folder, ...command);
      assertWorks(folder, process.execPath, ['dist/cli.js']);
      assertStacksAreRight(folder, process.execPath, ['--enable-source-maps', 'dist/cli.js']);
    };
  }
  checks[`${name} reports every fault, and writes nothing`] = () => {
    const folder = projectWith({ ...FAULTY, ...files }, ['typescript', ...tools]);
    const { code, output } = exec(folder, ...command, { NO_COLOR: '1' });
    assertFaultsIn(output);
    assert.notEqual(code, 0);
    assert.ok(!existsSync(join(folder, 'dist/cli.js')));
  };
}

export default checks;
