import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { buildSync } from 'esbuild';
import { buildProgram, lacks, node } from '../../support/system.js';
import { inTerminal } from '../../support/terminal.js';

const script = buildProgram({
  source: `
    import { Command, Option, integer, parseIntoAsync } from 'argclass';
    import { prompts } from 'argclass/prompt';
    @Command({ name: 'login', plugins: [prompts()] })
    class Login {
      @Option({ required: true, type: integer() }) port!: number;
      @Option({ required: true, choices: ['fast', 'safe'] }) mode!: string;
      @Option({ required: true, secret: true }) password!: string;
    }
    void parseIntoAsync(Login).then(({ port, mode, password }) => console.log('got', port, mode, password.length));`,
});
const cwd = dirname(script);
buildSync({ entryPoints: [script], format: 'cjs', outfile: join(cwd, 'main.cjs') });
buildSync({ entryPoints: [script], bundle: true, platform: 'node', format: 'esm', outfile: join(cwd, 'bundle.js') });
const login = (rest = '', file = 'main.js') => inTerminal(`'${process.execPath}' ${file} ${rest}`, { cwd });

describe.skipIf(lacks('script'))('prompts in a real terminal', () => {
  it.each(['main.js', 'main.cjs', 'bundle.js'])(
    'take text, a second try, a choice and a hidden secret in %s',
    async (file) => {
      const terminal = login('', file);
      await terminal.waitFor('--port:');
      terminal.type('eighty\r');
      await terminal.waitFor(/invalid value 'eighty' for --port: expected a whole number\n.*--port:/);
      terminal.type('80\r');
      await terminal.waitFor(/fast\n.*safe/);
      terminal.type('\x1b[B\r');
      await terminal.waitFor('--password: [hidden]');
      terminal.type('hunter2\r');
      expect(await terminal.exited).toBe(0);
      expect(terminal.screen()).toMatch(/got 80 safe 7$/);
      expect(terminal.raw()).not.toContain('hunter2');
    },
  );

  it.each([
    ['text', '', '--port:'],
    ['a list', '--port 1', 'safe'],
    ['a secret', '--port 1 --mode fast', '[hidden]'],
  ])('exit with 130 and no stack at Ctrl-C during %s, and give the cursor back', async (_, line, prompt) => {
    const terminal = login(line);
    await terminal.waitFor(prompt);
    terminal.type('\x03');
    expect(await terminal.exited).toBe(130);
    expect(terminal.screen()).not.toMatch(/error|got/i);
    expect(terminal.raw().lastIndexOf('\x1b[?25h')).toBeGreaterThan(terminal.raw().lastIndexOf('\x1b[?25l'));
  });

  it('end with the usual error at Ctrl-D', async () => {
    const terminal = login();
    await terminal.waitFor('--port:');
    terminal.type('\x04');
    expect(await terminal.exited).toBe(2);
    expect(terminal.screen()).toContain('error: missing required option --port');
  });

  it.each([
    ['>', 'got 80 fast 1\n'],
    ['2>', ''],
  ])('stay out of a file that %s leads to', async (redirect, expected) => {
    const terminal = login(`--mode fast --password x ${redirect} out.txt`);
    await terminal.waitFor('--port:');
    terminal.type('80\r');
    expect(await terminal.exited).toBe(0);
    expect(readFileSync(join(cwd, 'out.txt'), 'utf8')).toBe(expected);
  });

  it.each(['< /dev/null', '> out.txt 2>&1'])('are not shown with %s', async (redirect) => {
    expect(await login(redirect).exited).toBe(2);
  });
});

describe('prompts with no terminal', () => {
  it('give the usual error, and take no answer from a pipe', () => {
    expect(node([script], { input: '80\n' })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('error: missing required option --port'),
    });
  });
});
