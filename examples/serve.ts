// A file server that takes one setting from each source: the command line, the environment, a config file, a prompt
// and a default. It listens on this machine only.
import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve, sep } from 'node:path';
import { Argument, Command, CommandError, Option, duration, integer, run, type Context } from 'argclass';
import { configFile, directory, responseFiles } from 'argclass/files';
import { prompts } from 'argclass/prompt';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The bytes of a file inside the folder. Hidden files stay hidden, because `.serverc` may hold the token. */
async function readInside(folder: string, path: string): Promise<Buffer> {
  const file = await realpath(join(folder, decodeURIComponent(path)));
  if (!file.startsWith(join(folder, sep)) || file.includes(`${sep}.`, folder.length - 1)) throw new Error('not served');
  return readFile(file);
}

@Command({
  name: 'serve',
  description: 'Serve the files of a folder on this machine',
  plugins: [responseFiles(), configFile({ option: 'config' }), prompts()],
})
class Serve {
  @Argument({ type: directory(), description: 'Folder to serve' }) folder = '.';
  @Option({ type: integer({ min: 0, max: 65535 }), env: 'SERVE_PORT', description: 'Port, or 0 for any' }) port = 8080;
  @Option({ type: duration(), description: 'How long clients may keep a file' }) maxAge = 0;
  @Option({ required: true, secret: true, description: 'Bearer token that clients must send' }) token!: string;
  @Option({ valueName: 'file', description: 'File to serve for a folder' }) index = 'index.html';

  async run(context: Context): Promise<void> {
    const { stdout, cwd } = context;
    const shown = { folder: this.folder, port: this.port, maxAge: `${this.maxAge}ms`, token: '***', index: this.index };
    for (const [field, value] of Object.entries(shown)) {
      stdout.write(`${field.padEnd(8)}${String(value).padEnd(12)} from ${context.sourceOf(field)}\n`);
    }

    const folder = await realpath(resolve(cwd, this.folder));
    const server = createServer((request, response) => {
      const headers = { 'cache-control': `private, max-age=${Math.floor(this.maxAge / 1000)}` };
      if (!this.admits(request)) return void response.writeHead(401, { 'www-authenticate': 'Bearer' }).end();
      const [path] = request.url!.split('?');
      readInside(folder, path.endsWith('/') ? path + this.index : path).then(
        (body) => response.writeHead(200, headers).end(body),
        () => response.writeHead(404).end(),
      );
    });
    await once(server.listen(this.port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
      throw new CommandError(`serve: cannot listen on port ${this.port} (${error.code})`);
    });
    stdout.write(`Serving on http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
  }

  private admits({ headers }: IncomingMessage): boolean {
    return timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${this.token}`));
  }
}

await run(Serve);
