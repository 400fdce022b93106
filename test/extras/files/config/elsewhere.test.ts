import { Command, Option, Subcommand } from 'argclass';
import { jsonOutput } from 'argclass/agents';
import { configFile } from 'argclass/files';
import { expect, test } from 'vitest';
import { complaints } from '../ship.js';

class List {
  @Option() limit = 10;
  @Option({ hidden: true }) inner = '';
}
class Push {
  @Option() server = '';
  @Option({ secret: true }) token = '';
}
class Remote {
  @Subcommand(Push) push?: Push;
}
class Broken {
  @Option({ short: 'xx' }) oops = '';
}

@Command({ name: 'app', plugins: [configFile(), jsonOutput()] })
class App {
  @Subcommand(Broken) broken?: Broken;
  @Subcommand(List) list?: List;
  @Subcommand(Remote) remote?: Remote;
}

test.each([
  ['{"limit":1}', `unknown key 'limit' | It is a key of 'list': { "list": { "limit": … } }`],
  ['{"push":{}}', `unknown key 'push' | It is a key of 'remote': { "remote": { "push": … } }`],
  [
    '{"remote":{"server":"a"}}',
    `unknown key 'remote.server' | It is a key of 'remote push': { "remote": { "push": { "server": … } } }`,
  ],
  [
    '{"remote.push":{}}',
    `unknown key 'remote.push' | Give 'remote' an object that holds the rest: { "remote": { … } }`,
  ],
  ['limit = 1', "unknown key 'limit' | Did you mean 'list.limit'?"],
  ['--server a', "unknown option '--server' | Put '--server' after 'remote push'."],
  ['{"inner":1}', "unknown key 'inner'"],
  ['--inner a', "unknown option '***'"],
  ['{"list":{"json":true}}', "'list.json' cannot be set in this file"],
  ['json = true', "'json' cannot be set in this file"],
])('a name in the wrong place is told from one that the program lacks: %s', (text, message) => {
  expect(complaints(App, { '.apprc': text }, 'list')).toEqual([`.apprc:1: ${message}`]);
});
