// The large example, built by esbuild with the plugin and then run in this process.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import argclass from 'argclass/build';
import { complete } from 'argclass/completion';
import { manifest } from 'argclass/docs';
import { invoke } from 'argclass/testing';
import { build } from 'esbuild';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { ROOT, folderWith, node, projectWith } from '../support/system.js';

const outdir = projectWith();
let Punch: new () => object;
let env: { HOME: string };
const book = () => join(env.HOME, '.local/share/punch/book.json');

async function punch(line: string) {
  const { exitCode, stdout, stderr } = await invoke(Punch, line, { env });
  return exitCode ? `${exitCode}: ${stderr.split('\n')[0]}` : stdout.trimEnd();
}

beforeAll(async () => {
  const entryPoints = ['main', 'punch'].map((name) => join(ROOT, `examples/punch/${name}.ts`));
  const shape = { bundle: true, splitting: true, format: 'esm', platform: 'node', packages: 'external' } as const;
  await build({ entryPoints, outdir, ...shape, plugins: [argclass.esbuild()] });
  ({ Punch } = await import(join(outdir, 'punch.js')));
});

beforeEach(async () => {
  env = { HOME: folderWith({ '.config/punch/config.json': '{}' }) };
  for (const line of [
    'project add web --rate 80',
    'project add shop --rate 100',
    'add web --from 2020-03-02T09:00 --to 2020-03-02T10:20 -t design -t urgent -m =header',
    'add shop --from 2020-04-01T09:00 --to 2020-04-01T09:30',
  ]) {
    expect(await punch(line)).toMatch(/^added/);
  }
});

test('every command is sound, and has a description', async () => {
  const { commands } = (await manifest(Punch)).command;
  const all = commands.flatMap((command) => [command, ...(command.commands ?? [])]).filter(({ hidden }) => !hidden);
  expect(all.length).toBeGreaterThanOrEqual(15);
  expect(all.filter(({ page }) => !page.description)).toEqual([]);
});

test('the clock starts, switches, stops and cancels', async () => {
  expect(await punch('stop')).toBe('1: the clock is not running');
  await punch('in web --at 2020-05-01T08:00');
  expect(await punch('start shop --at 2020-05-01T08:45')).toBe(
    'stopped  3  2020-05-01  08:00-08:45  0:45  web\nstarted shop',
  );
  expect(await punch('status')).toMatch(/^running {2}4 {2}2020-05-01 {2}08:45-now/);
  expect(await punch('stop --at 2020-05-01T08:00')).toMatch(/^1: the clock started later/);
  expect(await punch('cancel')).toBe('cancelled shop');
  expect(await punch('status')).toBe('the clock is not running');
});

test('an entry has a length or a span, and not both', async () => {
  expect(await punch('add web --for 90m')).toMatch(/ 1:30 {2}web$/);
  expect(await punch('add web --for 1h --to 9:00')).toBe('2: error: --to cannot be used with --for');
  expect(await punch('add web --from 9:00')).toBe('2: error: missing required option --to');
  expect(await punch('add web --from 2020-02-30T09:00 --to 9:00')).toMatch(/^2: .*expected a time such as/);
});

test('--dry-run saves nothing, on either side of the command', async () => {
  const before = readFileSync(book(), 'utf8');
  for (const line of ['--dry-run remove 1', 'remove 1 --dry-run', 'project --dry-run rename web site']) {
    expect(await punch(line)).toMatch(/^re(moved|named)/);
  }
  expect(readFileSync(book(), 'utf8')).toBe(before);
});

test('a change that fails, or meets another, leaves the book whole', async () => {
  expect(await punch('remove 1 9')).toBe('1: there is no entry 9');
  expect([existsSync(`${book()}.new`), (await punch('log')).split('\n').length]).toEqual([false, 2]);
  writeFileSync(`${book()}.new`, '');
  expect(await punch('remove 1')).toMatch(/^1: the book is in use/);
});

test('log, report and export select and add up', async () => {
  expect(await punch('log -1')).toBe('2  2020-04-01  09:00-09:30  0:30  shop');
  expect(await punch('log --today')).toBe('no entries');
  expect(await punch('report')).toBe('shop   0:30  50.00\nweb    1:20  106.67\ntotal  1:50  156.67');
  expect(await punch('report --by tag --until 2020-03-31')).toBe(
    'design  1:20  106.67\nurgent  1:20  106.67\ntotal   1:20  106.67',
  );
  expect(await punch('export --month 2020-03')).toMatch(/^id,project,.*\n1,web,.*,1\.33,'=header,design urgent$/);
});

test('settings come from the XDG config file', async () => {
  writeFileSync(join(env.HOME, '.config/punch/config.json'), '{ "report": { "round": "1h" } }');
  expect(await punch('report -p web')).toBe('web    2:00  160.00\ntotal  2:00  160.00');
});

test('projects are rated, renamed and archived', async () => {
  for (const line of ['rate web 90', 'rename web site', 'archive shop']) await punch(`project ${line}`);
  expect(await punch('project')).toBe('site  90.00');
  expect(await punch('report --month 2020-03')).toMatch(/^site {3}1:20 {2}120.00/);
  expect(await punch('start shop')).toBe("1: 'shop' is archived");
});

test('Tab offers the projects of the book', async () => {
  expect(await complete(Punch, ['start', 's'], { env })).toEqual([{ value: 'shop' }]);
});

test('--json gives the result', async () => {
  expect(JSON.parse(await punch('--json report -p shop'))).toMatchObject({
    ok: true,
    result: { total: { amount: 50 } },
  });
});

test('the built program has its theme and a REPL', async () => {
  const main = join(outdir, 'main.js');
  expect(node([main, '-h'], { env: { ...env, FORCE_COLOR: '1' } }).stdout).toContain('\x1b[33mUsage:');
  const input = 'remove 1\nbad\nlog -1\n';
  expect(node([main, '--dry-run', 'repl'], { env, input }).stdout).toMatch(/^removed {2}1 .*\n2 {2}2020-04-01/);
});

test.each([{}, { versionNegotiation: { mode: { pin: '2026-07-28' } } }])(
  'it serves MCP to a client with %j',
  async (era) => {
    const main = join(outdir, 'main.js');
    const client = new Client({ name: 'test', version: '1' }, era);
    await client.connect(new StdioClientTransport({ command: process.execPath, args: [main, 'mcp'], env }));
    try {
      expect((await client.listTools()).tools.map(({ name }) => name)).toContain('project_rename');
      const { structuredContent } = await client.callTool({ name: 'report', arguments: { by: 'day' } });
      expect(structuredContent).toMatchObject({ rows: [{ name: '2020-03-02' }, { name: '2020-04-01' }] });
    } finally {
      await client.close();
    }
  },
);
