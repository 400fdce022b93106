// Commands of the kinds that people write, for four-ways.test.ts. None of them knows how it is being run.
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, createWriteStream, readFileSync, writeSync } from 'node:fs';
import { open, readFile, writeFile } from 'node:fs/promises';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { exit } from 'node:process';
import { Readable, type Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { Argument, Command, CommandError, Option, Subcommand, run, type Context } from 'argclass';
import { jsonOutput, mcp } from 'argclass/agents';
import { configFile } from 'argclass/files';
import { repl } from 'argclass/repl';

const { stdout: earlyStdout } = process;
const forever = () => new Promise(() => {});
/** Stays at work, as a command does while a timer of its own goes off. */
const busy = ({ signal }: Context) => sleep(60_000, undefined, { signal });
const raise = (message: string) => () => {
  throw new Error(message);
};
const codeOf = (error: NodeJS.ErrnoException) => error.code;

/** The address of a server that takes its time over one request, and keeps no process alive by itself. */
async function slowServer() {
  const server = createServer((request, response) => {
    request.socket.unref();
    server.close();
    setTimeout(() => response.writeHead(503, { connection: 'close' }).end(), 300).unref();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

class Refusal extends Error {}

const DEEDS: Record<string, (context: Context, key: string) => unknown> = {
  log() {
    console.log('one');
    return { two: 2 };
  },
  pipeline: () => pipeline(createReadStream('note.txt'), process.stdout),
  async 'pipeline-then-more'({ stdout }) {
    await pipeline(Readable.from(['a\n']), stdout as Writable);
    stdout.write('b\n');
    console.log('c');
  },
  'pipeline-to-kept-stdout': () => pipeline(['a\n'], earlyStdout),
  async 'pipeline-caught'() {
    const code = await pipeline(createReadStream('missing.txt'), process.stdout).catch(codeOf);
    console.log(code);
  },
  'pipeline-fails': () => pipeline(createReadStream('missing.txt'), process.stdout),
  'descriptor-stream': () => pipeline(['a\n', 'b\n'], createWriteStream('', { fd: 1 })),
  'path-stream': () => pipeline(['a\n', 'b\n'], createWriteStream('/dev/stdout')),
  async 'path-promises'() {
    await writeFile('/dev/stdout', 'a\n');
    const handle = await open('/dev/stdout', 'a');
    await handle.write('b\n');
    await handle.close();
  },
  async child() {
    console.log('a');
    spawnSync('echo', ['b'], { stdio: 'inherit' });
    await once(spawn('echo', ['c'], { stdio: ['ignore', process.stdout, 'inherit'] }), 'exit');
    writeSync(1, 'd\n');
  },
  stdin: async ({ stdin }) => ({
    read: [
      readFileSync(0, 'utf8'),
      execSync('cat', { stdio: ['inherit', 'pipe'], encoding: 'utf8' }),
      await text(process.stdin),
      await text(stdin),
    ],
  }),
  async chdir() {
    process.chdir('inner');
    console.log(basename(process.cwd()), await readFile('note.txt', 'utf8'));
  },
  env() {
    const { MOOD, ...others } = process.env;
    process.env['MOOD'] = 'changed';
    delete process.env['KEPT'];
    console.log(MOOD, 'KEPT' in others, execSync('echo $MOOD $KEPT', { encoding: 'utf8' }).trim());
  },
  zone() {
    const before = new Date(0).getHours();
    process.env['TZ'] = 'Asia/Tokyo';
    console.log(before, new Date(0).getHours());
  },
  async 'exit-code'() {
    process.exitCode = 5;
    await sleep(1);
    return { code: process.exitCode };
  },
  exit() {
    console.log('leaving');
    process.exit(4);
  },
  'exit-well': () => exit(),
  'exit-in-timer': (context) => (setTimeout(() => process.exit(6)), busy(context)),
  'exit-in-microtask': (context) => (queueMicrotask(() => process.exit(7)), busy(context)),
  throw: (_, key) => raise(`refused ${key}`)(),
  'throw-in-timer': (context, key) => (setTimeout(raise(`timer ${key}`)), busy(context)),
  'throw-in-microtask': (context) => (queueMicrotask(raise('microtask')), busy(context)),
  'throw-after-return': () => void setTimeout(raise('too late'), 20),
  'throw-long-after-return': () => void setTimeout(raise('much too late'), 600),
  'print-after-return': () => void sleep(300).then(() => console.log('late')),
  'child-after-return': () => void spawn('sleep', ['0.3']).on('exit', raise('the child is done')),
  'fetch-after-return': async () => void fetch(await slowServer()).then(raise('fetched')),
  'get-after-return': async () => void get(await slowServer(), (answer) => answer.resume() && raise('got')()),
  'harmless-leftovers'() {
    setTimeout(raise('never'), 60_000).unref();
    clearTimeout(setTimeout(raise('never'), 3000));
    return writeFile('note.txt', 'text', { flag: 'no such flag' }).catch(() => {});
  },
  'far-timer': () => void setTimeout(raise('next year'), 2 ** 30),
  'far-interval': () => void setInterval(raise('next year'), 2 ** 30),
  daemon: () => void spawn('cat', { stdio: ['pipe', 'ignore', 'ignore'] }),
  rejection: (_, key) => void Promise.reject(new Error(`unawaited ${key}`)),
  'rejection-after-return': () => void readFile('missing.txt'),
  never: forever,
  findings(_, key) {
    throw new CommandError('2 problems', { exitCode: 3, result: [{ line: 1 }, { text: `key ${key}` }] });
  },
  'on-error': (_, key) => Promise.reject(new Refusal(key)),
  async cancelled(context) {
    const working = busy(context);
    writeSync(2, 'waiting\n');
    await working.finally(() => writeSync(2, 'stopped\n'));
  },
  async 'abort-listener-throws'(context) {
    context.signal.addEventListener('abort', raise('in a listener'));
    await DEEDS['cancelled'](context, '');
  },
  async 'abort-listener-exits'(context) {
    context.signal.addEventListener('abort', () => process.exit(8));
    await DEEDS['cancelled'](context, '');
  },
};

@Command({ effect: 'write' })
class Do {
  @Argument({ choices: Object.keys(DEEDS) }) deed!: string;

  run(context: Context) {
    return DEEDS[this.deed](context, context.parent(App).key);
  }

  afterRun({ error, stdout }: Context) {
    if (this.deed === 'on-error') stdout.write(`afterRun saw ${(error as Error).name}\n`);
    if (this.deed === 'pipeline') stdout.write('afterRun\n');
  }
}

let release = () => {};

/** Tells what it sees of the process. With `wait` it is amid a pipeline until the next one without. */
@Command({ effect: 'read' })
class Bystander {
  @Option() wait = 'no';

  async run(context: Context) {
    const { wait } = this;
    async function* report() {
      yield 'bystander: ';
      if (wait === 'no') release();
      else await new Promise<void>((resolve) => ((release = resolve), writeSync(2, 'standing by\n')));
      const { MOOD, KEPT } = process.env;
      const { place } = context.parent(App);
      yield `${[place, readFileSync('note.txt', 'utf8').trim(), MOOD, KEPT, new Date(0).getHours(), process.exitCode || 0].join()}\n`;
    }
    await pipeline(report, process.stdout);
    console.error('bystander done');
  }
}

@Command({
  name: 'app',
  plugins: [jsonOutput(), mcp(), repl(), configFile({ search: ['cwd'] })],
  onError(error) {
    if (error instanceof Refusal) throw new CommandError(`no entry for ${error.message}`, { exitCode: 9, result: [1] });
  },
})
class App {
  @Option({ secret: true, env: 'APP_KEY' }) key = '';
  @Option() place = 'nowhere';
  @Subcommand(Do) do?: Do;
  @Subcommand(Bystander) bystander?: Bystander;
}

await run(App);
