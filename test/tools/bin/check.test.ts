import { join } from 'node:path';
import { Command, Flag, Option, Subcommand, Chain, type CommandClass } from 'argclass';
import { mcp } from 'argclass/agents';
import { completion } from 'argclass/completion';
import { confirm } from 'argclass/prompt';
import { invoke } from 'argclass/testing';
import { describe, expect, test } from 'vitest';
import { CheckCommand } from '../../../src/tools/bin/check-command.js';
import { findMistakes } from '../../../src/tools/bin/find-mistakes.js';
import { typedProject } from '../../support/plugin.js';
import { ROOT, node, projectWith } from '../../support/system.js';

async function found(Class: CommandClass) {
  const { mistakes, warnings } = await findMistakes(Class);
  return [...mistakes, ...[...warnings].map((warning) => `warning: ${warning}`)];
}

class Clash {
  @Option({ short: 'p' }) port = 1;
  @Option({ short: 'p' }) path = '';
}
const CLASH = "Clash.path: '-p' is already a spelling of port";

describe('a likely slip is a warning', () => {
  test('an option that a command and its subcommand both inherit, and that is not global', async () => {
    class Shared {
      @Option() store = '';
      @Flag({ global: true }) verbose = false;
    }
    class List extends Shared {}
    class Sibling extends Shared {}
    class App extends Shared {
      @Subcommand(List) list?: List;
      @Subcommand(Sibling) sibling?: Sibling;
    }
    class Sound {
      @Subcommand(List) list?: List;
      @Subcommand(Sibling) sibling?: Sibling;
    }
    expect(await found(App)).toEqual([expect.stringMatching(/^warning: App\.store: .* --store .*'global: true'/)]);
    expect(await found(Sound)).toEqual([]);
  });

  test.each([
    [[{ options: { '--audit': {} } }], "write the plugin's option '--audit' without its leading dashes"],
    [[{ options: { audit: {} } }, { options: { audit: {} } }], "two plugins add the option 'audit'"],
    [[{ name: 'audit', beforeRun() {} }], "a plugin's beforeRun() is never called; use aroundRun()"],
    [[completion()], "the plugin's command 'completion' works only if the plugin is on the root command"],
    [[confirm()], "confirm() never asks, because no command has effect: 'destructive'"],
  ])('a plugin that cannot do what it seems to: %#', async (plugins, warning) => {
    @Command({ plugins })
    class Inner {}
    class App {
      @Subcommand(Inner) inner?: Inner;
    }
    const warnings = await found(App);
    expect(warnings[0]).toContain(warning);
    expect(warnings.filter((line) => !line.startsWith('warning: '))).toEqual([]);
  });

  test('plugins that a base class brings to every command are none', async () => {
    @Command({ plugins: [completion(), confirm()] })
    class Base {}
    @Command({ effect: 'destructive' })
    class Wipe extends Base {}
    class App extends Base {
      @Subcommand(Wipe) wipe?: Wipe;
    }
    expect(await found(App)).toEqual([]);
    expect((await invoke(App, 'wipe --help')).stdout).not.toContain('completion');
  });
});

describe('the walk of a program', () => {
  test('a sound program has no mistakes, and none of its commands runs', async () => {
    class Push {
      run() {
        throw new Error('it ran');
      }
    }
    @Command({ plugins: [completion()] })
    class Cli {
      @Subcommand({ load: async () => Push, default: true }) push?: Push;
      @Subcommand(() => Cli) again?: Cli;
    }
    expect(await found(Cli)).toEqual([]);
  });

  test('it goes on below a mistake, into lazy commands and steps, and tells each mistake once', async () => {
    class Step {
      @Flag({ requires: ['../nothing'] }) all = false;
    }
    class Late {
      @Chain({ '-step': Step }) steps!: Step[];
    }
    class Cli extends Clash {
      @Subcommand(Clash) one?: Clash;
      @Subcommand(Clash) two?: Clash;
      @Subcommand({ load: async () => Late }) late?: Late;
    }
    expect(await found(Cli)).toEqual([
      CLASH.replace('Clash', 'Cli'),
      CLASH,
      expect.stringMatching(/^Step\.all: .*nothing/),
    ]);
  });

  test('a command that cannot be loaded or made is a mistake', async () => {
    class Throws {
      constructor() {
        throw new Error('no database');
      }
    }
    class Cli {
      @Subcommand({ load: () => Promise.reject(new Error('no such file')) }) gone?: object;
      @Subcommand({ load: async () => undefined as never }) empty?: object;
      @Subcommand(() => undefined as never) circular?: object;
      @Subcommand(Throws) throws?: Throws;
    }
    expect(await found(Cli)).toEqual([
      expect.stringMatching(/^Cli\.circular: @Subcommand needs a class/),
      "the command 'gone' fails: no such file",
      "'load' of command 'empty' needs a class",
      "the command 'throws' fails: no database",
    ]);
  });

  test('a command that needs `create` is only warned of', async () => {
    class Injected {
      size: number;
      constructor(store: { size: number }) {
        this.size = store.size;
      }
    }
    class Cli {
      @Subcommand(Injected) injected?: Injected;
    }
    expect(await found(Cli)).toEqual([
      expect.stringMatching(/^warning: the command 'injected' was not checked.*'create'/),
    ]);
  });

  test('where some commands have run(), each line must reach one', async () => {
    class Runs {
      run() {}
    }
    class Forgot {}
    class Covered extends Runs {
      @Subcommand(Forgot) inner?: Forgot;
    }
    class Steps {
      @Chain({ '-run': Runs, '-other': Forgot }) steps!: object[];
    }
    class Sound {
      @Subcommand(Covered) covered?: Covered;
      @Subcommand(Steps) steps?: Steps;
    }
    class Faulty extends Sound {
      @Subcommand(Forgot) forgot?: Forgot;
    }
    class OnlyParsed {
      @Subcommand(Forgot) forgot?: Forgot;
    }
    expect([await found(Sound), await found(Faulty), await found(OnlyParsed)]).toEqual([
      [],
      ['Forgot has no run() method'],
      [],
    ]);
  });

  test("a plugin's own needs count", async () => {
    @Command({ plugins: [mcp()] })
    class Cli {
      run() {}
    }
    expect(await found(Cli)).toEqual([expect.stringContaining("give one an 'effect'")]);
  });
});

describe('the command', () => {
  const cwd = projectWith({
    'sound.js':
      "import { Flag } from 'argclass'; import { define } from 'argclass/dynamic'; export default define({ a: Flag() });",
    'clash.js': `import { Flag } from 'argclass'; import { define } from 'argclass/dynamic';
      export const Sound = define({ a: Flag() });
      export const Clash = define({ all: Flag({ short: 'a' }), any: Flag({ short: 'a' }) }, { name: 'clash' });`,
    'early.js': "import { integer } from 'argclass'; integer({ min: 2, max: 1 });",
    'throws.js': 'throw new Error("no database");',
  });

  test.each([
    ['sound.js', 0, ''],
    ['clash.js --export Sound', 0, ''],
    ['clash.js -e Clash', 1, "clash.any: '-a' is already a spelling of all\n"],
    ['early.js', 1, expect.stringMatching(/^integer\(\): no value is /)],
    ['throws.js', 2, "error: cannot load 'throws.js': no database\n"],
  ])('check %s exits with %i', async (line, exitCode, stderr) => {
    expect(await invoke(CheckCommand, line, { cwd })).toEqual({ exitCode, stdout: '', stderr });
  });

  test("from TypeScript it has the build's errors and warnings too, those of lazy commands included", () => {
    const command = (members: string, from = 'argclass/auto') =>
      `import { Option } from '${from}';\nexport class Lazy { ${members} }`;
    const lazy = (name: string) =>
      `@Subcommand({ load: async () => (await import('./${name}.js')).Lazy }) ${name}?: object;`;
    const folder = typedProject({
      'cli.ts': `import { Subcommand } from 'argclass/auto';
        export class Cli { ${['a', 'b', 'c', 'd'].map(lazy).join(' ')} }`,
      'a.ts': command('@Option match?: RegExp;'),
      'b.ts': command('@Option any?: object;'),
      'c.ts': command("@Option({ short: 'p' }) port = 1; @Option({ short: 'p' }) path = '';"),
      'd.ts': command('@Option token!: string;', 'argclass'),
    });
    const { code, stdout, stderr } = node([join(ROOT, 'dist/bin.js'), 'check', 'cli.ts'], { cwd: folder });
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/d\.ts:2:29: warning: Lazy\.token: /),
      expect.stringMatching(/a\.ts:2:29: Lazy\.match: /),
      expect.stringMatching(/b\.ts:2:29: Lazy\.any: /),
      "Lazy.path: '-p' is already a spelling of port",
    ]);
  });
});
