// One program for every tool. Its types come from a file that no bundler loads, since it is imported for types alone.
import assert from 'node:assert/strict';
import { exec, succeed } from '../project.js';

export const TYPESCRIPTS = { 5.2: 'typescript=typescript-5.2', 6: 'typescript', 7.1: 'typescript=typescript-7' };

export const typesWith = (modes) => `export type Mode = ${modes};\nexport type Port = number;\n`;

const PUSH = `import { Argument, Flag as Switch, Option } from './decorators.js';
import type { Mode, Port } from './types.js';

abstract class Shared {
  /** Say more. 🚢 */
  @Switch({ short: 'v' }) verbose = 0;
}

/** Send files to a server. */
export class Push extends Shared {
  /** How to transfer. */
  @Argument mode!: Mode;
  @Option({
    short: 'p',
    validate(port) {
      if (port === 1) throw new Error('in a decorator');
    },
  })
  port?: Port;
  @Option url?: URL;
  @Option #range?: [from: number, to: number];

  run() {
    if (this.port === 2) throw new Error('in a method');
    console.log(JSON.stringify([this.verbose, this.mode, this.port, this.#range]));
  }
}
`;

const PULL = `import { Option } from 'argclass';

const doubled = (_: undefined, _context: ClassFieldDecoratorContext) => (value: number) => value * 2;

export class Pull {
  @Option() @doubled tries = 2;

  run() {
    if (this.tries === 0) throw new Error('beside another decorator');
    console.log(this.tries);
  }
}
`;

export const PROGRAM = {
  'src/decorators.ts': "export * from 'argclass/auto';\n",
  'src/types.ts': typesWith("'safe' | 'fast'"),
  'src/push.ts': PUSH,
  'src/pull.ts': PULL,
  'src/ship.ts': `import { Command, Subcommand } from 'argclass/auto';
import type { Pull } from './pull.js';
import { Push } from './push.js';

@Command({ name: 'ship' })
export class Ship {
  @Subcommand() push?: Push;
  @Subcommand() pull?: Pull;
}
`,
  'src/cli.ts': "import { run } from 'argclass/auto';\nimport { Ship } from './ship.js';\n\nvoid run(Ship);\n",
};

/** The same with three faults, in two files of which neither imports the other. */
export const FAULTY = {
  ...PROGRAM,
  'src/push.ts': PUSH.replace('port?: Port', 'port?: RegExp').replace('to: number', 'to: string'),
  'src/pull.ts': PULL.replace('tries = 2', 'tries!: number'),
};

const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;

export function assertFaultsIn(output) {
  for (const [file, text, part, cure] of [
    ['push', PUSH, 'port?', /Push\.port: a value of type `RegExp` .* give `type`/],
    ['push', PUSH, '#range?', /Push\.#range: the values of .* are not all of one type/],
    ['pull', PULL, 'tries =', /Pull\.tries: the parser would give a string, .* add `type: Number`/],
  ]) {
    assert.match(output, new RegExp(`${file}\\.ts[:(]${lineOf(text, part)}\\b`));
    assert.equal(output.split(cure).length, 2, `${cure} is not there once, in:\n${output}`);
  }
}

/** Runs the program, which `words` start, through its paces. */
export function assertWorks(folder, command, words) {
  const run = (line) => succeed(folder, command, [...words, ...line.split(' ')]);
  assert.equal(run('push -vv fast -p 80 --range 1 2'), '[2,"fast",80,[1,2]]\n');
  assert.equal(run('pull'), '4\n');
  assert.match(
    run('push --help'),
    /^Send files to a server\n[^]*How to transfer[^]*safe, fast[^]*Say more\. 🚢[^]*<from> <to>/,
  );
}

export function assertStacksAreRight(folder, command, words) {
  for (const [line, file, text, message] of [
    ['push fast -p 1', 'push', PUSH, 'in a decorator'],
    ['push fast -p 2', 'push', PUSH, 'in a method'],
    ['pull --tries 0', 'pull', PULL, 'beside another decorator'],
  ]) {
    const { stderr } = exec(folder, command, [...words, ...line.split(' ')]);
    assert.match(stderr, new RegExp(`${message}\\n +at .*src/${file}\\.ts:${lineOf(text, message)}:`));
  }
}
