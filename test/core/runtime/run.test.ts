import { Argument, Chain, Command, CommandError, Flag, HelpRequested, Option, Subcommand, UsageError } from 'argclass';
import { parseInto, parseIntoAsync, run, type Context } from 'argclass';
import { invoke } from 'argclass/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { sink } from '../../support/parse.js';

afterEach(() => void vi.unstubAllGlobals());

/** A command whose `run` is this function. */
function running(body: (context: Context) => unknown) {
  return class Cli {
    run = body;
  };
}

describe('hooks', () => {
  class Traced {
    @Option({ multiple: true }) fail: string[] = [];
    note(hook: string, { stdout }: Context) {
      stdout.write(`${this.constructor.name}.${hook} `);
      if (this.fail.includes(hook)) throw new CommandError(`${hook} failed`, { exitCode: hook.length });
    }
    async beforeRun(context) {
      this.note('before', context);
    }
    async run(context) {
      this.note('run', context);
    }
    async afterRun(context) {
      this.note('after', context);
    }
  }
  class Leaf extends Traced {}
  class Root extends Traced {
    @Subcommand(Leaf) leaf?: Leaf;
  }

  test.each([
    ['leaf', 0, 'Root.before Leaf.before Leaf.run Leaf.after Root.after ', ''],
    ['', 0, 'Root.before Root.run Root.after ', ''],
    ['leaf --fail run', 3, 'Root.before Leaf.before Leaf.run Leaf.after Root.after ', 'run failed\n'],
    ['leaf --fail before', 6, 'Root.before Leaf.before Root.after ', 'before failed\n'],
    [
      'leaf --fail run --fail after',
      3,
      'Root.before Leaf.before Leaf.run Leaf.after Root.after ',
      'run failed\nafter failed\n',
    ],
  ])('%j', async (line, exitCode, stdout, stderr) =>
    expect(await invoke(Root, line)).toEqual({ exitCode, stdout, stderr }),
  );
});

describe('the exit code', () => {
  test.each([
    [undefined, 0],
    ['text', 0],
    [0, 0],
    [7, 7],
    [256, 1],
    [-1, 1],
    [NaN, 1],
  ])('for a result of %s is %s', async (result, code) => {
    expect(
      await run(
        running(async () => result),
        [],
      ),
    ).toBe(code);
    expect(process.exitCode).toBeUndefined();
  });

  test('a CommandError prints its message alone, as text', async () => {
    const Cli = running(() => Promise.reject(new CommandError('no \x1b[2Jluck')));
    expect(await invoke(Cli, [])).toEqual({ exitCode: 1, stdout: '', stderr: 'no \\x1b[2Jluck\n' });
    expect(
      (
        await invoke(
          running(() => Promise.reject(new CommandError(''))),
          [],
        )
      ).stderr,
    ).toBe('');
  });

  test('a CommandError cannot wrap round to success', async () => {
    expect(
      (
        await invoke(
          running(() => Promise.reject(new CommandError('x', { exitCode: 256 }))),
          [],
        )
      ).exitCode,
    ).toBe(1);
  });

  test('any other error prints its stack and its cause, and no usage', async () => {
    const { exitCode, stderr } = await invoke(
      running(() => Promise.reject(new Error('outer', { cause: { inner: 1 } }))),
      [],
    );
    expect(exitCode).toBe(1);
    expect(stderr).toMatch(/^Error: outer\n {4}at [^]*\[cause\] \{ inner: 1 \}\n$/);
  });

  test('a UsageError from the command exits 2', async () => {
    const Cli = running(() => Promise.reject(new UsageError([{ code: 'conflict', message: 'pick one' }])));
    expect(await invoke(Cli, [])).toMatchObject({ exitCode: 2, stderr: 'pick one\n' });
  });

  test('help goes to stdout with 0, and problems to stderr with 2', async () => {
    const Cli = running(() => 9);
    expect(await invoke(Cli, '-h')).toEqual({ exitCode: 0, stdout: expect.stringContaining('Usage'), stderr: '' });
    expect(await invoke(Cli, '-x')).toEqual({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining('unknown option'),
    });
  });
});

describe('a command with no run()', () => {
  class Leaf {}
  class Root {
    @Subcommand(Leaf) leaf?: Leaf;
  }

  test('needs a subcommand if it has any', async () => {
    expect(await invoke(Root, '')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('missing command: expected leaf'),
    });
  });

  test("falls back on its parent's, and is otherwise the program's mistake", async () => {
    class Dispatches extends Root {
      run() {
        return this.leaf ? 5 : 6;
      }
    }
    expect(await run(Dispatches, 'leaf')).toBe(5);
    expect(await invoke(Root, 'leaf')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('Leaf has no run() method'),
    });
  });
});

test('the context has the parents, the surroundings and the parse details', async () => {
  let seen!: Context;
  class Leaf {
    @Option({ env: 'NAME' }) name = '';
    run(context: Context) {
      seen = context;
    }
  }
  class Root {
    @Flag verbose = false;
    @Subcommand(Leaf) leaf?: Leaf;
  }
  const options = { env: { NAME: 'n' }, cwd: '/w', stdout: sink(), stderr: sink() };
  await run(Root, '--verbose leaf', options);
  expect(seen).toMatchObject({
    ...options,
    path: ['leaf'],
    command: { name: 'n' },
    events: [{ kind: 'option' }, { kind: 'command' }],
  });
  expect(seen.parent(Root)).toBe(seen.value);
  expect(seen.parent(Leaf)).toBe(seen.command);
  expect(seen.stdin).toBe(process.stdin);
  expect([seen.sourceOf('name'), seen.sourceOf('verbose')]).toEqual(['env', 'argv']);
  expect(() => seen.parent(Map)).toThrow('Map does not enclose Leaf');
});

test("each step of a chain sees the result of the one before, and the holder's run() sees the last", async () => {
  class Add {
    @Argument({ type: Number }) amount!: number;
    run(_: Context, previous = 0) {
      return previous + this.amount;
    }
  }
  class Mark {}
  class Silent {
    @Chain({ add: Add, mark: Mark }) steps!: (Add | Mark)[];
  }
  class Printing extends Silent {
    run({ stdout }: Context, total: number) {
      stdout.write(`${total}`);
    }
  }
  expect(await invoke(Printing, 'add 1 mark add 2')).toEqual({ exitCode: 0, stdout: '3', stderr: '' });
  expect(await run(Silent, 'add 3')).toBe(0);
  expect((await invoke(Silent, '')).stderr).toContain('missing command: expected add or mark');
});

test('create makes every command, for dependency injection', async () => {
  class Leaf {
    constructor(readonly service: { code: number }) {}
    @Option retries = 1;
    run() {
      return this.service.code + this.retries;
    }
  }
  class Root {
    @Subcommand(Leaf) leaf?: Leaf;
  }
  const create = vi.fn((Class) => new Class({ code: 40 }));
  expect(await run(Root, 'leaf --retries 2', { create })).toBe(42);
  expect(create.mock.calls).toEqual([[Root], [Leaf]]);
});

describe("the process's own command line", () => {
  class Cli {
    @Argument({ nargs: '*' }) words!: string[];
    run() {
      return this.words.length || undefined;
    }
  }

  /** Stands another process in for the real one. */
  function pretend(argv: string[], more: object = {}) {
    const stream = () => Object.assign(sink(), { off: vi.fn().mockReturnThis(), on: vi.fn() });
    const fake = {
      argv,
      execArgv: [],
      versions: {},
      env: {},
      stdout: stream(),
      stderr: stream(),
      exit: vi.fn(),
      exitCode: 99,
      ...more,
    };
    vi.stubGlobal('process', Object.setPrototypeOf(fake, process));
    return fake;
  }

  test.each<[string, string[], object]>([
    ['a script', ['/bin/node', '/app/tool.js', 'a'], {}],
    ['node -e', ['/bin/node', 'a'], { execArgv: ['-e', 'code'] }],
    ['node --eval=', ['/bin/node', 'a'], { execArgv: ['--eval=code'] }],
    ['a packaged Electron app', ['/app/Tool', 'a'], { versions: { electron: '30' } }],
    ['Electron in development', ['/bin/electron', '.', 'a'], { versions: { electron: '30' }, defaultApp: true }],
  ])('has its leading words skipped under %s', (_, argv, more) => {
    pretend(argv, more);
    for (const given of [undefined, argv, [...argv]]) expect(parseInto(Cli, given).words).toEqual(['a']);
  });

  test('any other array holds user words only, unless from says otherwise', () => {
    const { argv } = pretend(['node', 'tool.js', 'a']);
    expect(parseInto(Cli, ['node', 'other.js']).words).toEqual(['node', 'other.js']);
    expect(parseInto(Cli, ['node', 'other.js', 'b'], { from: 'node' }).words).toEqual(['b']);
    expect(parseInto(Cli, 'node other.js b', { from: 'node' }).words).toEqual(['b']);
    expect(parseInto(Cli, argv, { from: 'user' }).words).toEqual(argv);
    expect(() => parseInto(Cli, [1] as never)).toThrow('argv must be a string or an array of strings');
  });

  test('makes parseInto print and exit, under the name of the script', async () => {
    const fake = pretend(['node', 'C:\\bin\\tool.mjs', '--help']);
    expect(() => parseInto(Cli)).toThrow(HelpRequested);
    await expect(parseIntoAsync(Cli, [...fake.argv.slice(0, 2), '-x'])).rejects.toThrow(UsageError);
    expect(fake.stdout.text).toContain('Usage: tool ');
    expect(fake.stderr.text).toContain("Run 'tool --help'");
    expect(fake.exit.mock.calls).toEqual([[0], [2]]);
  });

  test('exit overrides that either way', () => {
    const fake = pretend(['node', 'tool.js', '-x']);
    expect(() => parseInto(Cli, undefined, { exit: false })).toThrow(UsageError);
    expect(fake.stderr.text).toBe('');
    const exit = vi.fn();
    expect(() => parseInto(Cli, ['-y'], { exit })).toThrow(UsageError);
    expect([exit.mock.calls, fake.exit.mock.calls]).toEqual([[[2]], []]);
    expect(fake.stderr.text).toContain("'-y'");
  });

  test('makes run set the exit code, if it has one, and never exit', async () => {
    const fake = pretend(['node', 'tool.js']);
    await run(Cli);
    expect(fake.exitCode).toBe(99);
    await run(Cli, [...fake.argv, 'a', 'b']);
    expect(fake.exitCode).toBe(2);
    const exit = vi.fn();
    await run(Cli, undefined, { exit });
    expect([exit.mock.calls, fake.exit.mock.calls]).toEqual([[[0]], []]);
  });

  test('gives deprecation warnings from parseInto too', () => {
    @Command({ name: 'old' })
    class Old {
      @Flag({ deprecated: true }) x = false;
    }
    const fake = pretend(['node', 'tool.js', '-x']);
    parseInto(Old);
    expect(fake.stderr.text).toBe("warning: '-x' is deprecated\n");
  });
});
