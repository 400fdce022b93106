// One table of ordinary commands, run as a process, with --json, as a tool and in the REPL.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { PLAIN_ENV, buildProgram, exec, folderWith, lacks } from '../../support/system.js';
import { inTerminal } from '../../support/terminal.js';

interface Row {
  printed?: string;
  result?: unknown;
  exitCode?: number;
  /** The code of the JSON document, and the message. */
  error?: [string, string];
}

const exited = (exitCode: number): Row => ({
  exitCode,
  error: ['failed', `the command ended with exit code ${exitCode}`],
});
const crashed = (message: string): Row => ({ exitCode: 1, error: ['crashed', message] });
const MISSING = "ENOENT: no such file or directory, open 'missing.txt'";
const NEVER = 'the command did not finish: it waits for something that can no longer happen';

const TABLE: Record<string, Row> = {
  log: { printed: 'one\n', result: { two: 2 } },
  pipeline: { printed: 'outer\nafterRun\n' },
  'pipeline-then-more': { printed: 'a\nb\nc\n' },
  'pipeline-to-kept-stdout': { printed: 'a\n' },
  'pipeline-caught': { printed: 'ENOENT\n' },
  'pipeline-fails': crashed(MISSING),
  'descriptor-stream': { printed: 'a\nb\n' },
  'path-stream': { printed: 'a\nb\n' },
  'path-promises': { printed: 'a\nb\n' },
  child: { printed: 'a\nb\nc\nd\n' },
  stdin: { result: { read: ['', '', '', ''] } },
  chdir: { printed: 'inner inner\n' },
  env: { printed: 'calm true changed\n' },
  zone: { printed: '0 9\n' },
  'exit-code': { ...exited(5), result: { code: 5 } },
  exit: { ...exited(4), printed: 'leaving\n' },
  'exit-well': {},
  'exit-in-timer': exited(6),
  'exit-in-microtask': exited(7),
  throw: crashed('refused ***'),
  'throw-in-timer': crashed('timer ***'),
  'throw-in-microtask': crashed('microtask'),
  'throw-after-return': crashed('too late'),
  'throw-long-after-return': crashed('much too late'),
  'print-after-return': { printed: 'late\n' },
  'child-after-return': crashed('the child is done'),
  'fetch-after-return': crashed('fetched'),
  'get-after-return': crashed('got'),
  'harmless-leftovers': {},
  rejection: crashed('unawaited ***'),
  'rejection-after-return': crashed(MISSING),
  never: { exitCode: 1, error: ['failed', NEVER] },
  findings: { exitCode: 3, error: ['failed', '2 problems'], result: [{ line: 1 }, { text: 'key ***' }] },
  'on-error': {
    printed: 'afterRun saw CommandError\n',
    exitCode: 9,
    error: ['failed', 'no entry for ***'],
    result: [1],
  },
};

const SECRET = 'zqxj-vkwp';
const BYSTANDER = 'bystander: start,outer,calm,yes,0,0\n';

/** To try another Node, put its path in this variable. */
const NODE = process.env['FOUR_WAYS_NODE'] ?? process.execPath;
const program = buildProgram({ source: readFileSync(new URL('ordinary.ts', import.meta.url), 'utf8') });
const cwd = folderWith({
  'note.txt': 'outer\n',
  '.apprc.json': '{ "place": "start" }',
  'inner/note.txt': 'inner',
  'inner/.apprc.json': '{ "place": "elsewhere" }',
});
const env = { ...PLAIN_ENV, APP_KEY: SECRET, MOOD: 'calm', KEPT: 'yes', TZ: 'UTC' } as Record<string, string>;
const until = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 5 });
const rows = Object.entries(TABLE);

/** What a person sees. An exit code speaks for itself, and has no message. */
function expectPlain({ stdout, stderr }: { stdout: string; stderr: string }, { printed = '', error }: Row) {
  expect(stdout).toBe(printed);
  if (error && !error[1].includes('exit code')) expect(stderr).toContain(error[1]);
  else expect(stderr).toBe('');
  expect(stderr).not.toContain(SECRET);
}

function expectJson({ stdout, stderr }: { stdout: string; stderr: string }, { printed = '', error, result }: Row) {
  const failure = error && { code: error[0], message: error[1], problems: [] };
  expect(JSON.parse(stdout)).toEqual(
    error ? { ok: false, error: failure, result } : { ok: true, result: result ?? null },
  );
  if (error?.[0] === 'crashed') expect(stderr).toContain(`Error: ${error[1]}\n`);
  else expect(stderr).toBe(printed);
  expect(stderr).not.toContain(SECRET);
}

describe('as a process', () => {
  // Its stdout is a pipe, as in a shell. Node would give it a socket, which cannot be opened as /dev/stdout.
  const start = (...words: string[]) =>
    exec('bash', ['-c', 'set -o pipefail; "$@" </dev/null | cat', 'bash', NODE, program, ...words], { cwd, env });

  test.each(rows)('%s', (deed, row) => {
    const plain = start('do', deed);
    expectPlain(plain, row);
    const json = start('do', deed, '--json');
    expectJson(json, row);
    expect([plain.code, json.code]).toEqual([row.exitCode ?? 0, row.exitCode ?? 0]);
  });

  test.each([
    [[], ''],
    [['--json'], '{"ok":false,"error":{"code":"interrupted","message":"the command was interrupted","problems":[]}}\n'],
  ])('cancelled %j', async (more, stdout) => {
    const { child, seen } = talkTo('do', 'cancelled', ...more);
    await until(() => expect(seen.stderr).toContain('waiting'));
    child.kill('SIGINT');
    expect([await once(child, 'close'), seen]).toEqual([[null, 'SIGINT'], { stdout, stderr: 'waiting\nstopped\n' }]);
  });
});

function talkTo(...words: string[]) {
  const child = spawn(NODE, [program, ...words], { cwd, env });
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) child[name].on('data', (chunk) => (seen[name] += chunk));
  return { child, seen };
}

describe('in the REPL', () => {
  let session: ReturnType<typeof talkTo>;
  beforeAll(() => void (session = talkTo('repl')));
  afterAll(() => void session.child.kill('SIGKILL'));

  /** What a line prints. The bystander's line, which must not notice it, is already waiting on stdin. */
  async function type(line: string) {
    const { child, seen } = session;
    Object.assign(seen, { stdout: '', stderr: '' });
    child.stdin.write(`${line}\nbystander\n`);
    await until(() =>
      expect([seen.stdout, seen.stderr]).toEqual(Array(2).fill(expect.stringMatching(/bystander.*\n$/))),
    );
    expect(seen.stdout.slice(-BYSTANDER.length)).toBe(BYSTANDER);
    return { stdout: seen.stdout.slice(0, -BYSTANDER.length), stderr: seen.stderr.replace('bystander done\n', '') };
  }

  test.each(rows)('%s', async (deed, row) => {
    for (let round = 0; round < 2; round++) {
      expectPlain(await type(`do ${deed}`), row);
      expectJson(await type(`do ${deed} --json`), row);
    }
  });

  test.each([
    ['do log\ndo exit-code\ndo log\ndo exit\n', 5],
    ['do exit-well\ndo rejection\ndo log\n', 1],
  ])('the exit code is that of the first line that failed: %j', (input, code) => {
    expect(exec(NODE, [program, 'repl'], { cwd, env, input }).code).toBe(code);
  });

  test.skipIf(lacks('script'))('cancelled, at a terminal', async () => {
    const terminal = inTerminal(`exec '${NODE}' '${program}' repl`, { cwd, env, rows: 200 });
    onTestFinished(terminal.close);
    const press = (keys: string, end: string) => (terminal.type(keys), terminal.waitFor(new RegExp(`${end} *$`)));
    await terminal.waitFor(/^app>/m);
    for (const deed of ['cancelled', 'cancelled', 'abort-listener-throws', 'abort-listener-exits']) {
      await press(`do ${deed}\r`, 'waiting');
      await press('\x03', 'app>');
      await press('bystander\r', `${BYSTANDER}bystander done\napp>`);
    }
    await press('do never\r', 'no longer happen\napp>');
    terminal.type('\x04');
    expect(await terminal.exited).toBe(0);
    expect(terminal.screen().match(/stopped$/gm)).toHaveLength(4);
  });
});

describe('as a tool', () => {
  const client = new Client({ name: 'test', version: '1' });
  let log = '';
  beforeAll(async () => {
    const transport = new StdioClientTransport({ command: NODE, args: [program, 'mcp'], cwd, env, stderr: 'pipe' });
    transport.stderr!.on('data', (chunk) => (log += chunk));
    await client.connect(transport);
  });
  afterAll(() => client.close());

  const call = (name: string, input = {}, options = {}) => client.callTool({ name, arguments: input }, options);
  const texts = (...parts: unknown[]) => parts.filter(Boolean).map((text) => ({ type: 'text', text }));
  const unnoticed = { content: texts(BYSTANDER, 'bystander done\n') };

  function answerFor({ printed, result, error }: Row) {
    const content = texts(printed, error && `error: ${error[1]}`, JSON.stringify(result));
    if (!error) return { content, structuredContent: result };
    const structuredContent = result && { error: { code: error[0], message: error[1], problems: [] }, result };
    return { content, structuredContent, isError: true };
  }

  /** Does something while another call is under way, and sees that neither that nor a later one has noticed. */
  async function besideBystander(work: () => Promise<unknown>) {
    log = '';
    const beside = call('bystander', { wait: 'yes' });
    await until(() => expect(log).toContain('standing by'));
    await work();
    expect(await Promise.all([beside, call('bystander')])).toEqual([unnoticed, unnoticed]);
    expect(log).not.toContain(SECRET);
  }

  /** One process cannot give these to one call and not to another. */
  const NEEDS_WHOLE_PROCESS = { chdir: 'process.chdir()', zone: 'process.env.TZ' };

  test.each(rows.filter(([deed]) => deed !== 'never'))('%s', async (deed, row) => {
    for (let round = 0; round < 2; round++) expect(await call('do', { deed })).toEqual(answerFor(row));
    const change = NEEDS_WHOLE_PROCESS[deed];
    const refusal = `${change} would change the process for the other calls too; call this tool when no other is running`;
    const expected = answerFor(change ? { error: ['failed', refusal] } : row);
    await besideBystander(async () => expect(await call('do', { deed })).toEqual(expected));
  });

  test('never: it fails as a process does, once the server has nothing else to do', async () => {
    for (let round = 0; round < 2; round++) {
      expect(await call('do', { deed: 'never' })).toEqual(answerFor(TABLE['never']));
    }
    expect(await call('bystander')).toEqual(unnoticed);
  });

  test('never: once the call is cancelled it is in the way of no other', async () => {
    for (let round = 0; round < 2; round++) {
      await besideBystander(() => expect(call('do', { deed: 'never' }, { timeout: 100 })).rejects.toThrow(/timed out/));
    }
    expect(await call('do', { deed: 'chdir' })).toEqual(answerFor(TABLE['chdir']));
  });

  test('a call that comes while the folder is changed waits for its turn', async () => {
    const answers = await Promise.all([call('do', { deed: 'chdir' }), call('bystander'), call('do', { deed: 'log' })]);
    expect(answers).toEqual([answerFor(TABLE['chdir']), unnoticed, answerFor(TABLE['log'])]);
  });

  test.each(['cancelled', 'cancelled', 'abort-listener-throws', 'abort-listener-exits'])('%s', (deed) =>
    besideBystander(async () => {
      const controller = new AbortController();
      const answer = call('do', { deed }, { signal: controller.signal });
      await until(() => expect(log).toContain('waiting'));
      controller.abort();
      await expect(answer).rejects.toThrow();
      await until(() => expect(log).toContain('stopped'));
    }),
  );
});

describe('work that would keep a process alive for good', () => {
  const warning = (what: string) =>
    `warning: the command left ${what} running, and this outcome does not cover it. ` +
    'Await that work, or unref() it if it is meant to go on.\n';
  const LEFT = [
    ['far-timer', warning('a timer')],
    ['daemon', warning('a child process')],
    ['far-interval', ''],
  ];

  test.concurrent.for(LEFT)(
    '%s does not hold back the document',
    async ([deed, stderr], { expect, onTestFinished }) => {
      const { child, seen } = talkTo('do', deed, '--json');
      onTestFinished(() => void child.kill('SIGKILL'));
      await until(() => expect(seen).toEqual({ stdout: '{"ok":true,"result":null}\n', stderr }));
    },
  );

  test.concurrent.for(LEFT)('%s does not hold back the answer', async ([deed, text], { expect, onTestFinished }) => {
    const client = new Client({ name: 'test', version: '1' });
    await client.connect(new StdioClientTransport({ command: NODE, args: [program, 'mcp'], cwd, env }));
    onTestFinished(() => client.close());
    const { content } = await client.callTool({ name: 'do', arguments: { deed } });
    expect(content).toEqual(text ? [{ type: 'text', text }] : []);
  });
});
