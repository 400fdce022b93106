import { join } from 'node:path';
import { invoke } from 'argclass/testing';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { Argclass } from '../../../src/tools/bin/program.js';
import { ROOT, node, projectWith } from '../../support/system.js';

const CLASSES = `
  import { Command, Flag, parseInto, run } from 'argclass';
  @Command({ description: 'Envoie à bord' })
  class Ship {
    @Flag({ short: 'v' }) verbose = false;
    run() { console.error('the program ran'); }
  }
  @Command() class Boat {}
  class Helper {}`;

function compiled(rest: string, format: 'esm' | 'cjs' = 'esm') {
  return transformSync(`${CLASSES}\n${rest}`, { loader: 'ts', target: 'es2022', format }).code;
}

const cwd = projectWith({
  'default.js': compiled('export { Ship as default, Boat };'),
  'only #1.js': compiled('export { Ship, Ship as Alias, Helper }; export default function main() {}'),
  'two.js': compiled('export { Boat, Ship, Helper };'),
  'none.js': compiled('export { Helper }; export default null;'),
  'default.cjs': compiled('export { Ship as default, Boat };', 'cjs'),
  'named.cjs': compiled('export { Ship };', 'cjs'),
  'whole.cjs': compiled('module.exports = Ship;', 'cjs'),
  'runs.js': compiled('export { Ship }; await run(Ship);'),
  'runs.cjs': compiled('export { Ship }; void run(Ship);', 'cjs'),
  'noisy.js': compiled(
    'export { Ship }; console.log("banner"); console.error("note"); process.exitCode = 9; setInterval(() => {}, 1000);',
  ),
  'parses.js': compiled('export { Ship }; parseInto(Ship);'),
  'exits.js': 'process.exit(1);',
  'throws.js': 'throw new Error("no database");',
  'rejects.js': compiled('export { Ship }; Promise.reject(new Error("too late"));'),
  'stalls.js': 'await new Promise(() => {});',
  'clash.js': compiled('export class Clash extends Ship { @Flag({ short: "v" }) version = false; }'),
});

const inProcess = (line: string, env = {}) => invoke(Argclass, line, { cwd, env });
const bin = (...args: string[]) => node([join(ROOT, 'dist/bin.js'), ...args], { cwd });

describe('choosing the class', () => {
  test.each(['default.js', 'only #1.js', 'default.cjs', 'named.cjs', 'whole.cjs'])('%s gives its class', (module) => {
    const { code, stdout, stderr } = bin('manifest', module);
    expect([code, stderr, JSON.parse(stdout).command.name]).toEqual([0, '', 'ship']);
  });

  test.each([
    ['default.js', 'ship'],
    ['runs.js --export Ship', 'ship'],
    ['default.js --export Boat', 'boat'],
    ['two.js -e Ship --name yacht', 'yacht'],
  ])('markdown %s describes %s', async (line, name) => {
    expect((await inProcess(`markdown ${line}`)).stdout).toMatch(new RegExp(`^# ${name}\n`));
  });

  test.each([
    ['absent.js', "invalid value 'absent.js' for <module>: no such file"],
    ['two.js', "'two.js' exports several command classes; choose one with --export: Boat, Ship"],
    ['two.js -e Raft', "'two.js' has no export 'Raft'; its command classes are: Boat, Ship"],
    ['none.js -e Helper', "'none.js' exports 'Helper', but not as a command class\n"],
    ['none.js', "'none.js' exports no class that has argclass decorators"],
    ['throws.js', "cannot load 'throws.js': no database\n"],
    ['exits.js', "'exits.js' ends the process when it is loaded."],
    ['clash.js', "Clash.version: '-v' is already a spelling of verbose"],
  ])('manifest %s exits 2 and says why', async (line, reason) => {
    const { exitCode, stdout, stderr } = await inProcess(`manifest ${line}`);
    expect([exitCode, stdout]).toEqual([2, '']);
    expect(stderr).toContain(reason);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('a module that does things when it is loaded', () => {
  const clean = () => bin('manifest', 'default.js').stdout;

  test.each(['runs.js', 'runs.cjs'])(
    '%s calls run(), but the program does not run and its help is not shown',
    (module) => {
      expect(bin('manifest', module)).toEqual({ code: 0, stdout: clean(), stderr: '' });
    },
  );

  test('its prints, exit code and timers do not spoil the result', () => {
    expect(bin('manifest', 'noisy.js')).toEqual({ code: 0, stdout: clean(), stderr: 'note\n' });
  });

  test.each([
    ['parses.js', 'Export the class from a module that does not call parseInto()'],
    ['rejects.js', 'error: too late'],
    ['stalls.js', 'error: the module never finished loading'],
  ])('%s exits 2, not 0 or 1', (module, reason) => {
    expect(bin('manifest', module)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(reason) });
  });
});

test('a manifest is printed in ASCII and reads back whole', async () => {
  const { stdout } = await inProcess('manifest default.js');
  expect(stdout).toMatch(/^[ -~\n]+\n$/);
  expect(JSON.parse(stdout).command.page.description).toBe('Envoie à bord');
});

test('man takes its date from --date, else SOURCE_DATE_EPOCH', async () => {
  const env = { SOURCE_DATE_EPOCH: '0' };
  expect((await inProcess('man default.js', env)).stdout).toMatch(/^\.TH "SHIP" "1" 1970-01-01 /);
  expect((await inProcess('man default.js --date 2025-03-04 --section 8', env)).stdout).toMatch(
    /^\.TH "SHIP" "8" 2025-03-04 /,
  );
  expect(await inProcess('man default.js', { SOURCE_DATE_EPOCH: 'x' })).toMatchObject({ exitCode: 2, stdout: '' });
});
