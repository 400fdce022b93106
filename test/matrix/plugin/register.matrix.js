import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exec, projectWith, succeed } from '../project.js';
import { nodeOf } from '../tools.js';
import {
  FAULTY,
  PROGRAM,
  TYPESCRIPTS,
  assertFaultsIn,
  assertStacksAreRight,
  assertWorks,
  typesWith,
} from './program.js';

const REGISTER = ['--import', 'argclass/register'];
const CLI = [...REGISTER, 'src/cli.ts'];
const NODES = { 20: process.execPath, 24: nodeOf('24') };

const TEST = `import assert from 'node:assert';
import { test } from 'node:test';
import { parseInto } from 'argclass';
import { Push } from './push.js';
test('the port is a number', () => assert.strictEqual(parseInto(Push, 'fast -p 80').port, 80));`;

const COMMONJS = {
  'package.json': '{ "type": "commonjs" }',
  'old.cts': `import { Option, parseInto } from 'argclass/auto';
    import half = require('./half.cjs');
    class Cli { @Option n!: number; }
    console.log(half(parseInto(Cli).n), typeof __dirname);`,
  'half.cts': 'export = (n: number) => n / 2;',
};

const checks = {};
for (const [node, command] of Object.entries(NODES)) {
  for (const [version, typescript] of Object.entries(TYPESCRIPTS)) {
    checks[`Node ${node} with TypeScript ${version}`] = () => {
      const folder = projectWith({ ...PROGRAM, 'src/push.test.ts': TEST }, [typescript]);
      assertWorks(folder, command, CLI);
      assertStacksAreRight(folder, command, CLI);
      assert.match(succeed(folder, command, [...REGISTER, '--test', 'src/push.test.ts']), /pass 1\b/);
      writeFileSync(join(folder, 'src/types.ts'), typesWith("'slow'"));
      assert.match(succeed(folder, command, [...CLI, 'push', 'slow']), /"slow"/);
      const manual = succeed(folder, command, ['node_modules/argclass/dist/bin.js', 'markdown', 'src/ship.ts']);
      assert.match(manual, /^# ship\n[^]*How to transfer/);
    };
    checks[`Node ${node} with TypeScript ${version}, in a CommonJS package`] = () => {
      const folder = projectWith({ ...PROGRAM, ...COMMONJS }, [typescript]);
      assertWorks(folder, command, CLI);
      assert.equal(succeed(folder, command, [...REGISTER, 'old.cts', '-n', '5']), '2.5 string\n');
    };
  }
  checks[`Node ${node} reports every fault`] = () => {
    const { code, output } = exec(projectWith(FAULTY, ['typescript']), command, CLI);
    assertFaultsIn(output);
    assert.equal(code, 1);
  };
}

checks['Node 20.16 runs on TypeScript 6'] = () =>
  assertWorks(projectWith(PROGRAM, ['typescript']), nodeOf('20.16'), CLI);

checks['with no TypeScript, it says what to install'] = () => {
  assert.match(exec(projectWith(PROGRAM), process.execPath, CLI).stderr, /npm install --save-dev typescript/);
};

export default checks;
