// npm start: shows the class of examples/count.ts, and then what people get from it. Each line is really run.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const PROGRAM = 'examples/count.ts';
const STOPS = [
  ['The fields arrive typed and checked', '-n3 --min-length 7 LICENSE'],
  ['Help comes from the same class', '--help'],
  ['Every mistake is pointed out, with its cure', '--tpo 3 --format jsno LICENSE'],
];

const heading = (text) => console.log(process.stdout.hasColors?.() ? `\n\x1b[1m# ${text}\x1b[22m\n` : `\n# ${text}\n`);

heading(`A command line is a class: ${PROGRAM}`);
console.log(`${/^class .*?\n\n/ms.exec(readFileSync(PROGRAM, 'utf8'))[0]}  async run() { ... }\n}`);
for (const [title, line] of STOPS) {
  heading(title);
  console.log(`$ count ${line}`);
  spawnSync(process.execPath, ['--import', 'tsx', PROGRAM, ...line.split(' ')], { stdio: ['ignore', 1, 1] });
}
heading(`Try a line of your own: npx tsx ${PROGRAM} --help`);
