// A stand-in for the executable, which has this process run the program. Starting Node at each of the hundreds of
// presses would take ten times as long. The shells, their terminals and the scripts are all real.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { run } from 'argclass';
import { sink } from '../../support/parse.js';
import { shipNamed } from './ship.js';

/** The words of each line that a shell has run, as opposed to completed. */
export const received: string[][] = [];

const CLEAR_SCREEN = '\x1b[H\x1b[2J\x1b[3J';

async function reply([name, cwd, count, ...fields]: string[]) {
  const words = fields.splice(0, Number(count));
  const env = Object.fromEntries(fields.map((field) => field.split(/=(.*)/s)));
  if (words[0] !== 'completion' && words[0] !== '__complete') return `${CLEAR_SCREEN}RAN ${received.push(words)}.\n`;
  const stdout = sink();
  await run(shipNamed(name), words, { cwd, env, stdout, stderr: stdout });
  return stdout.text;
}

const server = createServer((socket) => {
  let request = '';
  socket.on('error', () => {});
  socket.setEncoding('utf8').on('data', (text: string) => {
    request += text;
    if (request.endsWith('\0END\0')) void reply(request.split('\0').slice(0, -2)).then((answer) => socket.end(answer));
  });
}).listen(0, '127.0.0.1');
await once(server, 'listening');
server.unref();

/** The text of the executable. It needs no other program, and so costs one small process. */
export const RELAY = `#!/bin/bash
exec 3<>/dev/tcp/127.0.0.1/${(server.address() as AddressInfo).port}
exported=()
for name in $(compgen -e); do exported+=("$name=\${!name}"); done
printf '%s\\0' "\${0##*/}" "$PWD" $# "$@" "\${exported[@]}" END >&3
IFS= read -rd '' answer <&3
printf %s "$answer"
`;
