import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Argument, Command, Flag, Group, Option, Subcommand, type CompletionContext } from 'argclass';
import { complete, completion } from 'argclass/completion';
import { externalCommands } from 'argclass/external';
import { requested } from '../../support/parse.js';
import { folderWith } from '../../support/system.js';
import { offered } from './offered.js';

/** A callback that offers what the command holds in a field. */
const echo = (field: string) => ({
  complete: (_: string, { command }: CompletionContext) => [JSON.stringify(command[field]) ?? 'nothing'],
});

describe('what is deprecated', () => {
  class Paint {
    @Argument({ nargs: '?', choices: ['old'], deprecated: true }) style?: string;
  }
  @Command({ shortcuts: { '--dusk': '--dark', '--dry': '--debug' } })
  class App {
    @Flag({ short: 'd', deprecated: true }) dark = false;
    @Flag({ short: 'g', negatable: true, deprecatedAliases: ['--diagnose', '-D'] }) debug?: boolean;
    @Flag({ short: 'v' }) verbose = false;
    @Option({ choices: ['one'], deprecated: 'use --size' }) width?: string;
    @Subcommand(Paint, { deprecatedAliases: ['pencil'] }) paint?: Paint;
    @Subcommand(Paint, { deprecated: true }) print?: Paint;
  }

  test.each([
    ['--d', ['--dry', '--debug']],
    ['--no-', ['--no-debug']],
    ['-vg', ['-vg']],
    ['-D', []],
    ['p', ['paint']],
    ['pe', []],
    ['help p', ['paint']],
    ['paint o', []],
    ['--diagnose --de', []],
    ['--width ', ['one']],
    ['pencil --h', ['--help']],
  ])('is left out, and still understood: [%s] offers %j', async (line, values) => {
    expect(await offered(App, line)).toEqual(values);
  });
});

describe('shared globals', () => {
  class Common {
    @Flag({ global: true, short: 'n' }) dryRun = false;
    @Option({ global: true, validate: () => 'never called' }) zone?: string;
  }
  @Command({ envPrefix: 'RM' })
  class Remove extends Common {
    @Flag({ short: 'f', excludes: ['dryRun'] }) force = false;
    @Flag({ short: 'q', excludes: ['../loud'] }) quiet = false;
    @Flag({ short: 'x' }) extra = false;
    @Option(echo('zone')) own?: string;
    @Option({ complete: (_, context) => [`${context.parent(App).zone}`] }) outer?: string;
  }
  @Command({ envPrefix: 'APP' })
  class App extends Common {
    @Flag({ global: true, short: 'l' }) loud = false;
    @Subcommand(() => Remove) rm?: Remove;
  }

  test.each([
    ['rm --d', ['--dry-run']],
    ['--dry-run rm --d', []],
    ['--dry-run rm --f', []],
    ['rm --force --d', []],
    ['--loud rm --q', []],
    ['rm --quiet --l', []],
    ['rm -xf', ['-xf', '-xfq', '-xfl']],
    ['rm -xl', ['-xl', '-xln', '-xlf']],
    ['--zone a rm --own ', ['"a"']],
    ['rm --zone b --outer ', ['b']],
  ])('[%s] offers %j', async (line, values) => {
    expect(await offered(App, line)).toEqual(values);
  });

  test.each(['APP_ZONE', 'RM_ZONE'])('a callback sees %s in both commands', async (name) => {
    const options = { env: { [name]: 'c' } };
    expect([await offered(App, 'rm --own ', options), await offered(App, 'rm --outer ', options)]).toEqual([
      ['"c"'],
      ['c'],
    ]);
  });
});

describe('optional and union groups', () => {
  class Key {
    @Option keyFile?: string;
    @Flag({ negatable: true }) agent?: boolean;
  }
  class Login {
    @Option({ required: true }) user!: string;
    @Option({ choices: ['basic'] }) scheme?: string;
  }
  class Proxy {
    @Option({ required: true }) proxy!: string;
  }
  @Command({ helpNames: [] })
  class App {
    @Group([Key, Login]) auth!: Key | Login;
    @Group(Proxy, { optional: true }) via?: Proxy;
    @Option({ complete: (_, { command }) => [`${command.auth?.constructor.name} ${command.via?.proxy}`] }) to?: string;
  }

  test.each([
    ['--', ['--key-file', '--agent', '--no-agent', '--user', '--scheme', '--proxy', '--to']],
    ['--user me --', ['--scheme', '--proxy', '--to']],
    ['--no-agent --', ['--key-file', '--proxy', '--to']],
    ['--to ', ['undefined undefined']],
    ['--user me --proxy p --to ', ['Login p']],
  ])('[%s] offers %j', async (line, values) => {
    expect(await offered(App, line)).toEqual(values);
  });
});

describe('forms of options', () => {
  @Command({ helpNames: [] })
  class App {
    @Option({ negatable: true, choices: ['me'] }) sign?: string | false;
    @Option({ negatable: true, attached: true, choices: ['red'] }) color?: string | false;
    @Flag({ excludes: ['sign'] }) anonymous = false;
    @Option({ multiple: 'flat', choices: ['a', 'b'] }) inputs?: string[];
    @Option({ digits: true, type: Number }) lines?: number;
    @Option({ aliases: ['+'], attached: true, choices: ['nightly', 'stable'] }) toolchain?: string;
    @Option({ type: z.enum(['fast', 'safe']) }) mode?: string;
    @Option(echo('sign')) showSign?: string;
    @Option(echo('inputs')) showInputs?: string;
    @Option(echo('lines')) showLines?: string;
    @Argument({ nargs: '*', complete: ['file', '-5', '+x'] }) files!: string[];
  }

  test.each([
    ['--no', ['--no-sign', '--no-color']],
    ['--no-sign ', ['file']],
    ['--no-sign=', []],
    ['--no-sign --a', ['--anonymous']],
    ['--no-sign --sign me --a', []],
    ['--sign me --no-sign --show-sign ', ['false']],
    ['--inputs a ', ['a', 'b']],
    ['--inputs a b --i', ['--inputs']],
    ['--inputs a --inputs b a --show-inputs ', ['["a","b","a"]']],
    ['-25 --l', []],
    ['-25 --show-lines ', ['25']],
    ['-- ', ['file', '-5', '+x']],
    ['', ['file']],
    ['+', ['+nightly', '+stable']],
    ['+n', ['+nightly']],
    ['+nightly --t', []],
    ['--mode ', ['fast', 'safe']],
  ])('[%s] offers %j', async (line, values) => {
    expect(await offered(App, line)).toEqual(values);
  });
});

describe('bareCluster', () => {
  @Command({ bareCluster: true })
  class Tar {
    @Flag({ short: 'c', excludes: ['extract'] }) create = false;
    @Flag({ short: 'x' }) extract = false;
    @Option({ short: 'f', choices: ['a.tgz'] }) file?: string;
    @Option({ short: 'b', choices: ['20'] }) blocks?: string;
    @Argument({ nargs: '*', choices: ['cat', 'dog'] }) members!: string[];
  }

  test.each([
    ['', ['c', 'x', 'f', 'b']],
    ['c', ['c', 'cf', 'cb']],
    ['d', []],
    ['--c', ['--create']],
    ['-x c', ['cat']],
    ['cfb ', ['a.tgz']],
    ['cfb a.tgz ', ['20']],
    ['cfb a.tgz 20 ', ['cat', 'dog']],
    ['cf a.tgz --', ['--blocks', '--help']],
  ])('[%s] offers %j', async (line, values) => {
    expect(await offered(Tar, line)).toEqual(values);
  });
});

describe('external commands', () => {
  const PATH = folderWith({ 'git-lfs': '', 'git-log': '', 'git-lame': '', 'notes.txt': '' });
  for (const name of ['git-lfs', 'git-log']) chmodSync(join(PATH, name), 0o755);
  class Log {}
  @Command({ name: 'git', plugins: [completion(), externalCommands()] })
  class Git {
    @Flag({ global: true }) verbose = false;
    @Subcommand(Log) log?: Log;
  }

  test.each([
    ['l', ['log', 'lfs']],
    ['--verbose lf', ['lfs']],
    ['help lf', ['lfs']],
    ['log l', []],
    ['lfs ', []],
    ['lfs --', []],
    ['lfs log --', []],
    ['nope lo', ['log']],
  ])('[%s] offers %j', async (line, values) => {
    expect(await offered(Git, line, { env: { PATH } })).toEqual(values);
  });

  test('in a shell, the words of one are taken for paths', () => {
    const answer = requested(Git, ['__complete', '--', 'fish', 'git lfs no'], { cwd: PATH, env: { PATH } });
    expect(answer).toBe('\n:word\tnotes.txt\t\n');
  });
});

test('a line that nests commands past the limit gets nothing', async () => {
  class Node {
    @Subcommand(() => Node) down?: Node;
  }
  expect(await offered(Node, 'down down d')).toEqual(['down']);
  expect(await complete(Node, [...Array<string>(10_000).fill('down'), 'd'])).toEqual([]);
});

test('what a callback throws about a secret is masked', () => {
  @Command({ plugins: [completion()] })
  class App {
    @Option({ secret: true }) token?: string;
    @Option({ complete: (_, { command }) => JSON.parse(command.token) }) host?: string;
  }
  const answer = requested(App, ['__complete', '--', 'fish', 'app --token hunter2 --host ']);
  expect([answer.includes(':failure'), answer.includes('hunter2')]).toEqual([true, false]);
});
