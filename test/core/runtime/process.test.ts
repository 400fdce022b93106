// Real child processes, on the built package.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildProgram, exec, lacks, node } from '../../support/system.js';
import { inTerminal } from '../../support/terminal.js';

const program = buildProgram({
  source: `
    import { Argument, Command, CommandError, Flag, parseInto, run } from 'argclass';
    @Command({ version: '1.0', sections: { Notes: 'A line of help.\\n'.repeat(Number(process.env.LINES_OF_HELP ?? 1)) + 'The end.' } })
    class Cli {
      @Argument({ choices: ['ok', 'code', 'fail', 'crash', 'flood'], description: 'What to do, told at such length that it has to wrap in a narrow terminal' }) what!: string;
      run({ stdout }) {
        if (this.what === 'flood') for (let line = 0; line < 50000; line++) stdout.write('line\\n');
        if (this.what === 'fail') throw new CommandError('it failed', { exitCode: 4 });
        if (this.what === 'crash') throw new Error('it crashed');
        return this.what === 'code' ? 3 : undefined;
      }
    }
    const words = process.env.SLICE ? process.argv.slice(2) : process.argv;
    if (process.env.CATCH) process.on('uncaughtException', (error) => console.log('caught', error.name));
    if (process.env.CALL === 'run') await run(Cli, process.env.OTHER?.split(' ') ?? words);
    else console.log(parseInto(Cli, words).what);
  `,
});

describe.each(['parseInto', 'run'])('%s', (CALL) => {
  const pipe = (tail: string, words = '--help') =>
    exec('bash', ['-c', `set -o pipefail; "$0" "$1" ${words} ${tail}`, process.execPath, program], {
      env: { CALL, LINES_OF_HELP: '40000' },
    });

  test('prints help and the version to stdout and exits 0', () => {
    expect(node([program, '-h'], { env: { CALL } })).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^Usage: main /),
      stderr: '',
    });
    expect(node([program, '-V'], { env: { CALL } })).toEqual({ code: 0, stdout: '1.0\n', stderr: '' });
  });

  test('prints problems to stderr, with no stack trace, and exits 2', () => {
    const { code, stdout, stderr } = node([program, 'okk'], { env: { CALL } });
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^error: invalid value 'okk'[^]*for more\.\n$/);
  });

  test('writes all of a long help page through a slow pipe', () => {
    const { code, stdout } = pipe('| (sleep 0.3; cat)');
    expect([code, stdout.split('A line of help.').length - 1]).toEqual([0, 40000]);
    expect(stdout.endsWith('The end.\n')).toBe(true);
  });

  test('is quiet when the pipe closes', () => {
    expect(pipe('| head -c 5')).toEqual({ code: 0, stdout: 'Usage', stderr: '' });
    expect(pipe('2>&1 | true', 'bad')).toEqual({ code: 2, stdout: '', stderr: '' });
    expect(pipe('| head -c 2', 'flood')).toMatchObject({ code: 0, stderr: '' });
  });

  test.skipIf(!existsSync('/dev/full'))('says so when the disk is full', () => {
    const stderr = 'error: cannot write the output: ENOSPC: no space left on device, write\n';
    expect(pipe('> /dev/full', '-V')).toEqual({ code: 1, stdout: '', stderr });
    expect(pipe('2> /dev/full', 'bad').code).toBe(2);
  });

  test('behaves as a program for process.argv.slice(2)', () => {
    const env = { CALL, SLICE: '1' };
    expect(node([program, '-V'], { env })).toEqual({ code: 0, stdout: '1.0\n', stderr: '' });
    expect(node([program, '--bad'], { env })).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: unknown option '--bad'[^]*for more\.\n$/),
    });
  });
});

test.each([
  ['ok', 0, /^$/],
  ['code', 3, /^$/],
  ['fail', 4, /^it failed\n$/],
  ['crash', 1, /^Error: it crashed\n +at /],
])('run %s exits with %i', (what, code, stderr) => {
  expect(node([program, what], { env: { CALL: 'run' } })).toEqual({
    code,
    stdout: '',
    stderr: expect.stringMatching(stderr),
  });
});

describe('a list of words', () => {
  test.each([
    [['fail'], { SLICE: '1' }, 4],
    [['ok'], { OTHER: 'fail' }, 0],
    [[], { SLICE: '1' }, 0],
  ])("sets the exit code under run only if it is the process's own and not empty: %j %j", (words, env, code) => {
    expect(node([program, ...words], { env: { CALL: 'run', ...env } })).toMatchObject({
      code,
      stderr: expect.stringMatching(/./),
    });
  });

  test('still makes parseInto throw, even if it is empty', () => {
    const env = { SLICE: '1' };
    expect(node([program], { env: { ...env, CATCH: '1' } })).toEqual({
      code: 0,
      stdout: 'caught UsageError\n',
      stderr: '',
    });
    expect(node([program], { env })).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: missing/) });
  });
});

test('under node -e, only the executable is skipped', () => {
  expect(node(['-e', "import('./main.js')", 'ok'], { cwd: dirname(program) }).stdout).toBe('ok\n');
});

describe.skipIf(lacks('script'))('in a terminal', () => {
  async function help(columns: number, env = {}) {
    const terminal = inTerminal(`'${process.execPath}' '${program}' --help`, { columns, env });
    expect(await terminal.exited).toBe(0);
    return terminal;
  }

  test('help has colour, and is wrapped to the width', async () => {
    const terminal = await help(40);
    expect(terminal.raw()).toContain('\x1b[1;4mUsage:');
    expect(terminal.screen()).toContain(
      '  <what>\n          What to do, told at such\n          length that it has to wrap in\n',
    );
  });

  test('NO_COLOR turns colour off', async () => {
    expect((await help(80, { NO_COLOR: '1' })).raw()).not.toContain('\x1b');
  });
});
