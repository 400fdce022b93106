// The code of the project that `argclass init` writes.

const BIN = `#!/usr/bin/env node
// From 22.8, Node can keep compiled code between starts, but only for files that it loads after this call.
process.getBuiltinModule('node:module').enableCompileCache?.();
await import('./dist/main.js');
`;

const MAIN = `#!/usr/bin/env node
import { run } from 'argclass/auto';
import { Cli } from './cli.js';

await run(Cli);
`;

const cliFor = (name: string): string => `import { Command, Subcommand } from 'argclass/auto';
import { completion } from 'argclass/completion';
import manifest from '../package.json' with { type: 'json' };
import { Greet } from './commands/greet.js';
import { Sum } from './commands/sum.js';
import { Globals } from './globals.js';

/** Greet people and add numbers. */
@Command({ name: '${name}', version: manifest.version, plugins: [completion()] })
export class Cli extends Globals {
  @Subcommand() greet?: Greet;
  @Subcommand() sum?: Sum;
}
`;

const GLOBALS = `import { Flag } from 'argclass/auto';

// The program and each of its commands extend this class. Give each field \`global: true\`: then all of them get its
// value, wherever on the line it is typed.
export abstract class Globals {
  /** Say more. */
  @Flag({ short: 'v', global: true }) verbose = false;
}
`;

const GREET = `import { Argument, Option } from 'argclass/auto';
import { Globals } from '../globals.js';

/** Say hello. */
export class Greet extends Globals {
  /** Whom to greet. */
  @Argument() name!: string;
  /** The language to use. */
  @Option({ short: 'l' }) language: 'en' | 'fr' = 'en';

  run(): void {
    const [hello, more] = this.language === 'en' ? ['Hello', 'Good to see you.'] : ['Bonjour', 'Quel plaisir.'];
    console.log(\`\${hello}, \${this.name}!\`);
    if (this.verbose) console.log(more);
  }
}
`;

const SUM = `import { Argument } from 'argclass/auto';
import { Globals } from '../globals.js';

/** Add numbers. */
export class Sum extends Globals {
  /** The numbers to add. */
  @Argument() numbers!: number[];

  run(): void {
    const total = this.numbers.reduce((sum, number) => sum + number);
    console.log(this.verbose ? \`\${this.numbers.join(' + ')} = \${total}\` : \`\${total}\`);
  }
}
`;

const TEST = `import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';
import { Cli } from '../src/cli.js';

test('greet says hello', async () => {
  expect(await invoke(Cli, 'greet Ada')).toEqual({ exitCode: 0, stdout: 'Hello, Ada!\\n', stderr: '' });
});

test('--verbose reaches a command from either side of its name', async () => {
  expect((await invoke(Cli, '--verbose sum 1 2')).stdout).toBe('1 + 2 = 3\\n');
  expect((await invoke(Cli, 'sum 1 2 --verbose')).stdout).toBe('1 + 2 = 3\\n');
});

test('sum refuses what is not a number', async () => {
  const { exitCode, stderr } = await invoke(Cli, 'sum 1 two');
  expect(exitCode).toBe(2);
  expect(stderr).toContain("invalid value 'two'");
});
`;

export function sourceFiles(name: string): Record<string, string> {
  return {
    'bin.js': BIN,
    'src/main.ts': MAIN,
    'src/cli.ts': cliFor(name),
    'src/globals.ts': GLOBALS,
    'src/commands/greet.ts': GREET,
    'src/commands/sum.ts': SUM,
    'test/cli.test.ts': TEST,
  };
}
