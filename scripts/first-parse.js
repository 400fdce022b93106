// Parses one ordinary line with the built core, and prints which of its functions that called.
import { Session } from 'node:inspector/promises';

const file = process.argv[2];
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

const { Argument, Flag, Option, parseInto } = await import(`../${file}`);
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
  }
}
parseInto(Cli, ['-aa', '--port=1', '--tag', 'x', 'file']);

const { result } = await session.post('Profiler.takePreciseCoverage');
console.log(JSON.stringify(result.find(({ url }) => url.endsWith(file)).functions));
