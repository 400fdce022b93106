// A stand-in for the executable, which has this process run the program. Starting Node at each of the hundreds of
// presses would take ten times as long. The shells, their terminals and the scripts are all real.
import { once } from 'node:events';
import { readFileSync, readlinkSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { run } from 'argclass';
import { sink } from '../../support/parse.js';
import { shipNamed } from './ship.js';

/** The words of each line that a shell has run, as opposed to completed. */
export const received: string[][] = [];

const CLEAR_SCREEN = '\x1b[H\x1b[2J\x1b[3J';

/** Runs the program with the words, folder and environment of a process. */
async function reply(pid: number) {
  const listed = (file: string) => readFileSync(`/proc/${pid}/${file}`, 'utf8').split('\0').slice(0, -1);
  const [, path, ...words] = listed('cmdline');
  if (words[0] !== 'completion' && words[0] !== '__complete') return `${CLEAR_SCREEN}RAN ${received.push(words)}.\n`;
  const env = Object.fromEntries(listed('environ').map((entry) => entry.split(/=(.*)/s)));
  const stdout = sink();
  await run(shipNamed(basename(path)), words, { cwd: readlinkSync(`/proc/${pid}/cwd`), env, stdout, stderr: stdout });
  return stdout.text;
}

const server = createServer((socket) => {
  socket.on('error', () => {});
  socket.once(
    'data',
    (pid) =>
      void reply(Number(String(pid))).then(
        (answer) => socket.end(answer),
        () => socket.end(),
      ),
  );
}).listen(0, '127.0.0.1');
await once(server, 'listening');
server.unref();

/** The text of the executable. It needs no other program, and so costs one small process. */
export const RELAY = `#!/bin/bash
exec 3<>/dev/tcp/127.0.0.1/${(server.address() as AddressInfo).port}
echo $$ >&3
IFS= read -rd '' answer <&3
printf %s "$answer"
`;
