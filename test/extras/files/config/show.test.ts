import { describe, expect, it, vi } from 'vitest';
import { Command, Flag, Group, Option, Subcommand, duration, run, type Plugin } from 'argclass';
import { configFile } from 'argclass/files';
import { failure, requested, sink } from '../../../support/parse.js';
import { among } from '../ship.js';

const called = vi.fn();

class Database {
  @Option({ secret: true }) password = 'changeme';
}

class Push {
  @Option({ required: true }) host!: string;
  @Option({ type: duration() }) wait = 90_000;
  @Option() tags: string[] = [];
  run = called;
}

@Command({ name: 'app', envPrefix: 'APP', plugins: [configFile({ show: 'show-config', off: 'no-config' })] })
class App {
  @Option({ action: called }) port = 22;
  @Option() title = '';
  @Flag({ short: 'v', count: true }) verbose!: number;
  @Option({ secret: true }) token?: string;
  @Option({ hidden: true }) debug?: string;
  @Group(Database) db!: Database;
  @Subcommand(Push) push?: Push;
  validate = called;
}

describe('--show-config', () => {
  it('prints each value with its source, masks secrets, runs nothing and exits 0', async () => {
    const { cwd } = among({ '.apprc': '{"token": "hunter2",\n"push": {"tags": ["a", "b"]}}' });
    const stdout = sink();
    const code = await run(App, '--port 1 push --show-config', { cwd, env: { APP_TITLE: 'a\x1b[2J' }, stdout });
    expect(stdout.text.split('\n')).toEqual([
      'port         1          command line',
      'title        a\\x1b[2J   variable APP_TITLE',
      'verbose      0          default',
      "token        ***        .apprc:1, key 'token'",
      'db.password  ***        default',
      'push.host    (not set)  default',
      'push.wait    1m30s      default',
      "push.tags    a, b       .apprc:2, key 'push.tags'",
      '',
    ]);
    expect(code).toBe(0);
  });

  it('calls no action, validate() or run() for a line that is complete', async () => {
    expect(await run(App, '--port 1 push --host a --show-config', { ...among({}), stdout: sink() })).toBe(0);
    expect(called).not.toHaveBeenCalled();
  });

  it('shows empty text, and a hidden option once it is set', () => {
    expect(requested(App, '--show-config', among({ '.apprc': '--debug x' }))).toMatch(
      /title +"" [^]*debug +x +.apprc:1/,
    );
  });

  it('gives way to a problem in a file', () => {
    expect(failure(App, '--show-config', among({ '.apprc': '--port x' })).code).toBe('invalid-value');
  });

  it('has no variable, which would stop every run', () => {
    expect(failure(App, 'push', { ...among({}), env: { APP_SHOW_CONFIG: '1' } }).code).toBe('missing-option');
  });

  it.each([
    ['8', /^port +8 +vault\n$/],
    ['x', /invalid value 'x' for --port \(from vault\)/],
  ])('takes in a later plugin that supplies %s', async (text, expected) => {
    const vault: Plugin = {
      async supply(context) {
        for (const problem of await context.slots[0].offer(text, 'vault')) context.report(problem);
      },
    };
    @Command({ plugins: [configFile({ show: 'show-config' }), vault] })
    class Later {
      @Option() port = 0;
    }
    const output = sink();
    await run(Later, '--show-config', { ...among({}), stdout: output, stderr: output });
    expect(output.text).toMatch(expected);
  });
});
