// Parses an ordinary line with the modules in `dist`, and prints for each the names of the functions that this called.
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { basename } from 'node:path';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

const load = (name) => import(`../dist/${name}.js`);
const { Argument, Command, Flag, Option, parseInto } = await load('index');
const [{ completion }, files, { prompts }] = await Promise.all(['completion', 'files', 'prompt'].map(load));
const plugins = [completion(), files.configFile(), files.responseFiles(), prompts()];

class Cli {
  all = false;
  port = 80;
  tag = [];
  // What the build plugin makes of decorators.
  static 'argclass:declare'(declare) {
    declare(Flag({ short: 'a' }), 'all');
    declare(Option(), 'port');
    declare(Option(), 'tag');
    declare(Argument('*'), 'files');
    declare(Command({ name: 'first-parse', plugins }));
  }
}
parseInto(Cli, ['-aa', '--port=1', '--tag', 'x', 'file'], { env: {} });

/** Methods and arrow functions are left out. */
function calledIn({ url, functions }) {
  const code = readFileSync(new URL(url), 'utf8');
  const ran = functions.filter(({ ranges: [one] }) => one.count && code.startsWith('function', one.startOffset));
  return ran.map(({ functionName }) => functionName);
}

const { result } = await session.post('Profiler.takePreciseCoverage');
const modules = result.filter(({ url }) => /^file:.*\/dist\/[^/]+$/.test(url));
console.log(JSON.stringify(Object.fromEntries(modules.map((one) => [basename(one.url, '.js'), calledIn(one)]))));
