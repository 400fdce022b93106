import { PassThrough } from 'node:stream';
import { Client } from '@modelcontextprotocol/client';
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { Chain, Command, CommandError, Flag, Option, Subcommand, parseInto, run, usage } from 'argclass';
import type { CommandClass, CommandSettings, Context, ParseOptions } from 'argclass';
import { mcp } from 'argclass/agents';
import { configFile, responseFiles } from 'argclass/files';
import { invoke } from 'argclass/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { classOf, type Fields } from '../../support/build-class.js';
import { folderWith } from '../../support/system.js';

const tool = (work: (context: Context) => unknown = () => {}, fields: Fields = {}, settings: CommandSettings = {}) =>
  classOf(fields, { effect: 'read', ...settings }, { run: work });
const program = (fields: Fields, settings: CommandSettings = {}) => classOf(fields, { plugins: [mcp()], ...settings });

/** Serves in this process. The SDK's transport over two streams is the same in both directions. */
async function connect(App: CommandClass, line = 'mcp', options: ParseOptions = {}) {
  const [stdin, stdout, stderr] = [new PassThrough(), new PassThrough(), new PassThrough()];
  const serving = run(App, line, { env: {}, ...options, stdin, stdout, stderr });
  onTestFinished(async () => {
    stdin.end();
    expect(await serving).toBe(0);
  });
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioServerTransport(stdout, stdin));
  return {
    names: async () => (await client.listTools()).tools.map(({ name }) => name),
    call: async (name: string, input = {}) => {
      const { content, isError } = await client.callTool({ name, arguments: input });
      return [...content.map((part) => (part as { text: string }).text), ...(isError ? ['(error)'] : [])];
    },
    log: () => String(stderr.read() ?? ''),
  };
}

describe('the tools', () => {
  test("are named by their paths, and the root by the program's name", async () => {
    const Loop = tool(undefined, { again: Subcommand(() => Loop) });
    const fields = {
      db: Subcommand(classOf({ up: Subcommand(tool(), { name: 'migrate:up' }) })),
      plain: Subcommand(classOf({}, {}, { run() {} })),
      unlisted: Subcommand(tool(), { hidden: true }),
      loop: Subcommand(Loop),
    };
    const { names } = await connect(tool(undefined, fields, { name: 'my.app', plugins: [mcp()] }));
    expect(await names()).toEqual(['my_app', 'db_migrate_up', 'loop', 'loop_again']);
  });

  test('with a long name bring a warning', async () => {
    const { log } = await connect(program({ it: Subcommand(tool(), { name: 'x'.repeat(61) }) }));
    expect(log()).toMatch(/^warning: some hosts refuse a tool name as long as 'x{61}'\n$/);
  });

  test.each<[Fields, string]>([
    [{}, "no command of app is a tool; give one an 'effect'"],
    [{ a: Subcommand(classOf({}, { effect: 'read' })) }, 'App: it has no run() method'],
    [
      { a: Subcommand(tool(undefined, { b: Subcommand(tool(), { default: true }) })) },
      "its default command 'b' would run",
    ],
    [
      { a: Subcommand(tool(undefined, { b: Subcommand(tool()) }, { subcommandRequired: true })) },
      'it needs a subcommand',
    ],
    [{ steps: Chain({ trim: tool() }) }, 'a step cannot be a tool'],
    [
      { a_b: Subcommand(tool(), { name: 'a_b' }), a: Subcommand(classOf({ b: Subcommand(tool()) })) },
      "'a_b' is already the tool of 'app a_b'",
    ],
  ])('that cannot work are a mistake (%#)', async (fields, mistake) => {
    expect(await invoke(program(fields), 'mcp')).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: expect.stringContaining(mistake),
    });
  });
});

describe('a call', () => {
  test.each<[string, (context: Context) => unknown, string[]]>([
    ['nothing', () => {}, []],
    ['text', () => 'hello', ['hello']],
    ['0', () => 0, []],
    ['an exit code', () => 3, ['error: the command ended with exit code 3', '(error)']],
    ['process.exit(0)', () => (console.log('done'), process.exit(0)), ['done\n']],
    [
      'a silent CommandError',
      () => Promise.reject(new CommandError('')),
      ['error: the command ended with exit code 1', '(error)'],
    ],
    ['an object, having printed', ({ stdout, stderr }) => (stderr.write('b'), stdout.write('a'), { c: 1 }), ['a', 'b']],
  ])('that gives %s', async (_, work, expected) => {
    const { call } = await connect(program({ it: Subcommand(tool(work)) }));
    expect(await call('it')).toEqual(expected);
  });

  test('has fresh instances, the hooks, the sources, the warnings and the context of a typed line', async () => {
    class Count {
      @Option({ env: 'STEP' }) step = 1;
      @Option() start = 0;
      @Flag({ deprecated: true }) oldWay = false;
    }
    @Command({ effect: 'write' })
    class Next extends Count {
      run(context: Context) {
        return [context.path, (this.start += this.step), context.sourceOf('start'), context.parent(App).ready].join(
          ' ',
        );
      }
    }
    @Command({ plugins: [mcp(), configFile({ option: 'config' }), responseFiles()] })
    class App {
      ready = false;
      @Subcommand(Next) next?: Next;
      beforeRun() {
        this.ready = true;
      }
    }
    const cwd = folderWith({ name: 'mine.json', 'mine.json': '{ "next": { "start": 10 } }' });
    const { call } = await connect(App, '--config @name mcp', { cwd, env: { STEP: '2' } });
    expect(await call('next')).toEqual(['next 12 config true']);
    expect(await call('next')).toEqual(['next 12 config true']);
    expect(await call('next', { start: 1, oldWay: true })).toEqual([
      'next 3 argv true',
      "warning: 'oldWay' is deprecated\n",
    ]);
    expect(await call('next', { strat: 1 })).toEqual([
      "error: unknown key 'strat'\n  Did you mean 'start'?",
      '(error)',
    ]);
  });

  test('that crashes leaves its stack in the log, with a secret typed before mcp masked', async () => {
    const crash = ({ value }: Context) => Promise.reject(new Error(`refused ${(value as any).key}`));
    const { call, log } = await connect(
      program({ key: Option({ secret: true }), it: Subcommand(tool(crash)) }),
      '--key zqxjkv mcp',
    );
    expect(await call('it')).toEqual(['error: refused ***', '(error)']);
    expect(log()).toMatch(/^Error: refused \*\*\*\n +at /);
  });
});

describe('the command', () => {
  const App = program({
    port: Option({ type: Number }),
    tag: Option(),
    it: Subcommand(tool(() => void console.log('ran'))),
  });

  test('is in help', async () => {
    expect(usage(App)).toMatch(/\n {2}mcp +Serve the commands as tools/);
    for (const line of ['--port 1 mcp --help', 'help mcp'])
      expect((await invoke(App, line)).stdout).toContain('Usage: app mcp');
  });

  test('ends with its stdin, and leaves the process as it was', async () => {
    const before = Object.getOwnPropertyDescriptor(process, 'exit');
    expect(await invoke(App, 'mcp')).toEqual({ exitCode: 0, stdout: '', stderr: '' });
    expect(Object.getOwnPropertyDescriptor(process, 'exit')).toEqual(before);
  });

  test('tells of a message that is too large, and fails', async () => {
    const result = await invoke(App, 'mcp', { stdin: new PassThrough().end('x'.repeat(11 << 20)) });
    expect(result).toEqual({ exitCode: 1, stdout: '', stderr: expect.stringMatching(/^error: .*size/) });
  });

  test('does not start after a bad option, nor where the word is a value', async () => {
    expect(await invoke(App, '--port x mcp')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("'x' for --port"),
    });
    expect(await invoke(App, '--tag mcp it')).toMatchObject({ exitCode: 0, stdout: 'ran\n' });
    expect((await invoke(App, '-- mcp')).exitCode).toBe(2);
  });

  test('needs run(), and sound settings', () => {
    expect(() => parseInto(App, ['mcp'])).toThrow('mcp() needs a program that run() starts');
    expect(() => mcp({ outputLimit: 0, limit: 1 } as never)).toThrow(
      /unknown setting 'limit'[^]*'outputLimit' must be/,
    );
  });
});
