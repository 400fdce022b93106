// A second start under `argclass/register`, when its cache is full, against the same under tsx.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inTurns, wholeProcess } from './sample.js';

const COMMANDS = Array.from({ length: 20 }, (_, at) => `command${at}`);

const command = (name) => `import { Flag, Option } from 'argclass';
export class Chosen {
  @Flag({ short: 'v' }) verbose = false;
  @Option({ type: Number }) port?: number;
  run() {
    console.log('${name}', this.port! + 1);
  }
}`;

/** On plain `argclass`, which tsx can run too. */
const FILES = {
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2022" } }',
  'one.ts': `${command('one')}\nimport { run } from 'argclass';\nawait run(Chosen);`,
  'many.ts': `import { Subcommand, run } from 'argclass';
${COMMANDS.map((name) => `import { Chosen as ${name} } from './${name}.js';`).join('\n')}
class Cli {
${COMMANDS.map((name) => `  @Subcommand(${name}) ${name}?: ${name};`).join('\n')}
}
await run(Cli);`,
  ...Object.fromEntries(COMMANDS.map((name) => [`${name}.ts`, command(name)])),
};

export function plugin({ folder, show }) {
  mkdirSync(join(folder, 'loaded'), { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, 'loaded', name), text);
  for (const [title, ...words] of [
    ['one file', 'loaded/one.ts'],
    ['21 files', 'loaded/many.ts', 'command7'],
  ]) {
    const under = (loader) => wholeProcess(['--import', loader, ...words, '--port', '80'], ' 81');
    // The first round fills both caches, and is never the least.
    const times = inTurns({ 'argclass/register': under('argclass/register'), tsx: under('tsx') }, 12)('time');
    show(`A second start from TypeScript, ${title}`, times, 'ms', 1e6, 'tsx');
  }
}
