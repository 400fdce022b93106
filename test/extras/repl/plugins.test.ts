import { describe, expect, test } from 'vitest';
import { Argument, Command, Subcommand } from 'argclass';
import { jsonOutput } from 'argclass/agents';
import { externalCommands } from 'argclass/external';
import { repl } from 'argclass/repl';
import { invoke } from 'argclass/testing';

class Say {
  @Argument word!: string;

  run() {
    console.log('saying');
    return { word: this.word };
  }
}

describe.each([
  ['first', () => [repl(), jsonOutput(), externalCommands()]],
  ['last', () => [jsonOutput(), externalCommands(), repl()]],
])('as the %s plugin', (_, plugins) => {
  @Command({ name: 'app', plugins: plugins() })
  class App {
    @Subcommand(Say) say?: Say;
  }

  test('--json before repl gives one document for each line, and none of its own', async () => {
    const { exitCode, stdout, stderr } = await invoke(App, '--json repl', {
      stdin: 'say a\nsay\nsay a > b\nsay b\nexit\nsay c',
    });
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { ok: true, result: { word: 'a' } },
      { ok: false, error: { code: 'missing-argument' } },
      { ok: false, error: { code: 'invalid-source' } },
      { ok: true, result: { word: 'b' } },
    ]);
    expect([exitCode, stderr]).toEqual([2, 'saying\nsaying\n']);
  });

  test('--json on one line is for that line alone', async () => {
    const { stdout } = await invoke(App, 'repl', { stdin: 'say a --json\nsay b' });
    expect(stdout).toBe('{"ok":true,"result":{"word":"a"}}\nsaying\n');
  });
});
