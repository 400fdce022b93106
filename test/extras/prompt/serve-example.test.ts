import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { buildProgram, folderWith, lacks, node } from '../../support/system.js';
import { inTerminal } from '../../support/terminal.js';

const script = buildProgram({ file: 'examples/serve.ts' });
const cwd = folderWith({
  '.serverc.json': '{ "maxAge": "5m" }',
  'site/index.html': 'Hello',
  'site/.private': 'no',
  outside: 'no',
});
symlinkSync('../outside', join(cwd, 'site/link'));
const env = { HOME: cwd, SERVE_PORT: '0' };

describe('the serve example', () => {
  it.skipIf(lacks('script'))('takes one setting from each source, and serves with them', async () => {
    const terminal = inTerminal(`'${process.execPath}' '${script}' site`, { cwd, env });
    onTestFinished(async () => {
      terminal.type('\x03');
      await terminal.exited;
    });
    await terminal.waitFor('(--token): [hidden]');
    terminal.type('sesame\r');
    const address = /http:\/\/127\.0\.0\.1:\d+\//;
    const screen = await terminal.waitFor(address);
    expect(screen.split('\n').slice(1, 6)).toEqual([
      'folder  site         from argv',
      'port    0            from env',
      'maxAge  300000ms     from config',
      'token   ***          from prompt',
      'index   index.html   from default',
    ]);

    const get = (path: string, token = 'sesame') =>
      fetch(address.exec(screen)![0] + path, { headers: { authorization: `Bearer ${token}` } });
    const page = await get('');
    expect([await page.text(), page.headers.get('cache-control')]).toEqual(['Hello', 'private, max-age=300']);
    expect((await get('', 'wrong')).status).toBe(401);
    for (const path of ['missing', '.private', 'link']) expect((await get(path)).status).toBe(404);
  });

  it('misses the token when there is no terminal', () => {
    expect(node([script, 'site'], { cwd, env })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('missing required option --token'),
    });
  });

  it('says so when its port is taken', async () => {
    const taken = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void taken.close());
    await once(taken, 'listening');
    const { port } = taken.address() as AddressInfo;
    expect(node([script, '--token=a', `--port=${port}`], { cwd, env })).toMatchObject({
      code: 1,
      stderr: `serve: cannot listen on port ${port} (EADDRINUSE)\n`,
    });
  });
});
