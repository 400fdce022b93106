// What Tab must do in every shell, with today's scripts and with those that people saved from earlier releases.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Shell } from 'argclass/completion';
import { AWKWARD } from './awkward.js';
import { hasMenu, type sharedShell } from './shell.js';

const BACK = '\x1b[D'.repeat(5);

/** A title, the keys, the words that the program then gets, and the keys for a shell that has its own way to say it. */
type Press = [string, string, string[], Partial<Record<Shell, string>>?];

const DRAFT = ['push', 'my docs/first draft.txt', 'Z'];

// The Z typed after Tab shows whether a space was added.
const PRESSES: Press[] = [
  ['a command', 'pu\tZ', ['push', 'Z']],
  ['a command after help', 'help con\tZ', ['help', 'convert', 'Z']],
  ['the completion command', 'help comp\tZ', ['help', 'completion', 'Z']],
  ['an option', 'push --mo\tZ', ['push', '--mode', 'Z']],
  ['no option that is used up or excluded', 'push --follow --f\tZ', ['push', '--follow', '--fZ']],
  ['a choice', 'push --mode f\tZ', ['push', '--mode', 'fast', 'Z']],
  ['a choice after =', 'push --mode=f\tZ', ['push', '--mode=fast', 'Z']],
  ['a choice after a short name', 'push -ms\tZ', ['push', '-msafe', 'Z']],
  ['an item of a list', 'push --tags=red,\tZ', ['push', '--tags=red,green', 'Z']],
  ['an async callback that sees a number', 'push --port=80 --host \tZ', ['push', '--port=80', '--host', 'host81', 'Z']],
  ['a file', 'push no\tZ', ['push', 'notes.txt', 'Z']],
  ['a folder, with no space', 'push --into s\tZ', ['push', '--into', 'src/Z']],
  ['a folder after =', 'push --into=s\tZ', ['push', '--into=src/Z']],
  ['a path with spaces, in two presses', 'push my\t\tZ', DRAFT],
  [
    'a path after an escaped space',
    'push my\\ docs/first\\ \tZ',
    DRAFT,
    { nushell: 'push `my docs/first \tZ', elvish: 'push "my\\x20docs/first \tZ' },
  ],
  ['a path in an open quote', 'push "my docs/f\tZ', DRAFT],
  ['a path after a closed quote', "push 'my docs'/f\tZ", DRAFT],
  ['a value in a quote that opens after =', 'push --text="a t\tZ', ['push', '--text=a two  words', 'Z']],
  ['a value after a colon', 'push --name db:m\tZ', ['push', '--name', 'db:main', 'Z']],
  ['a value after an at sign', 'push --name me@h\tZ', ['push', '--name', 'me@here', 'Z']],
  ['a step of a lazy command', 'convert -i\tZ', ['convert', '-input', 'Z']],
  ['a key and its value', 'convert -input a fo\tj\tZ', ['convert', '-input', 'a', 'format:json', 'Z']],
  ['a file for plain text', 'convert -input no\tZ', ['convert', '-input', 'notes.txt', 'Z']],
  ['past a wrong word', 'push --nope --port x --mo\tZ', ['push', '--nope', '--port', 'x', '--mode', 'Z']],
  [
    'past a redirection',
    'push --mode 2>/dev/null f\tZ',
    ['push', '--mode', 'fast', 'Z'],
    { nushell: 'push --mode e> /dev/null f\tZ' },
  ],
  ['in the middle of the line', `push --mode f last${BACK}\t`, ['push', '--mode', 'fast', 'last']],
  [
    'in the middle of a line with wide characters',
    `push 日本é --mode f last${BACK}\t`,
    ['push', '日本é', '--mode', 'fast', 'last'],
  ],
];

/** The start of an awkward word, as each shell has it typed. */
const HALF_TYPED: [string, string, Partial<Record<Shell, string>>?][] = [
  ['e\\$\\(to', 'e$(touch ran)', { nushell: "r#'e$(to", elvish: "e'$('to" }],
  ["'e$(to", 'e$(touch ran)'],
  ['"c it\'', "c it's"],
  // Nushell 0.108 itself loses the word at an escaped quote that is inside an open one.
  ['"d \\"q', 'd "quoted"', { nushell: '\'d "q' }],
  ['g\\\\b', 'g\\back\\\\slash\\', { nushell: 'g\\b', elvish: 'g\\b' }],
  ['k日', 'k日本 é🙂'],
];

export function pressTests(shell: Shell, shared: ReturnType<typeof sharedShell>) {
  const enter = async (keys: string) => (await shared()).enter(keys);
  const hasRun = async () => existsSync(join((await shared()).cwd, 'ran'));
  const list = shell === 'bash' ? '\t\t' : '\t';

  for (const [title, keys, words, own] of PRESSES) {
    test(`completes ${title}`, async () => {
      expect(await enter(`ship ${own?.[shell] ?? keys}`)).toEqual(words);
    });
  }

  test('completes a choice in another case', async () => {
    const level = shell === 'elvish' ? 'debug' : 'Debug';
    expect(await enter('ship push --level d\tZ')).toEqual(['push', '--level', level, 'Z']);
  });

  const homes = shell === 'nushell' ? ['~'] : ['~', shell === 'elvish' ? '$E:HOME' : '$HOME'];
  test.each(homes)('a path that starts with %s is still expanded afterwards', async (start) => {
    const { home } = await shared();
    expect(await enter(`ship push ${start}/pap\tr\tZ`)).toEqual(['push', `${home}/papers/report.txt`, 'Z']);
    expect(await enter(`ship push --into ${start}/papers/o\t`)).toEqual([
      'push',
      '--into',
      `${home}/papers/old drafts/`,
    ]);
  });

  test.each(['', '"', "'"])('awkward candidates arrive whole and stay text after the quote [%s]', async (quote) => {
    // Each `--text` shows that a space was added before it, and each press must read the awkward words before its own.
    for (const values of [AWKWARD.slice(0, 5), AWKWARD.slice(5, 9), AWKWARD.slice(9)]) {
      const keys = values.map((value) => `--text ${quote}${value[0]}\t`).join('');
      expect
        .soft(await enter(`ship push ${keys}Z`))
        .toEqual(['push', ...values.flatMap((value) => ['--text', value]), 'Z']);
    }
    expect(await hasRun()).toBe(false);
  });

  test('a first character that the shell would expand stays text', async () => {
    for (const first of '~#=$') {
      expect
        .soft((await enter(`ship push --name '${first}' --odd \tZ`)).slice(4))
        .toEqual(shell === 'fish' && first === '~' ? ['Z'] : [`${first}root`, 'Z']);
    }
  });

  test('an awkward word that is half typed is finished', async () => {
    for (const [typed, value, own] of HALF_TYPED) {
      expect.soft(await enter(`ship push --text ${own?.[shell] ?? typed}\tZ`)).toEqual(['push', '--text', value, 'Z']);
    }
  });

  test('a substitution on the line is not run', async () => {
    const terminal = await shared();
    const words = /nushell|elvish/.test(shell) ? '(touch ran) --name=(touch ran)' : '$(touch ran) "$(touch ran)"';
    terminal.type(`ship push ${words} --mo\t`);
    await terminal.waitFor('--mode');
    await terminal.abandon();
    expect(await hasRun()).toBe(false);
  });

  test('several candidates are listed with their descriptions', async () => {
    const terminal = await shared();
    terminal.type(`ship push --${list}`);
    await terminal.waitFor(/--force.*Overwrite newer files/);
    await terminal.waitFor('--tags');
    await terminal.waitFor(/--mode.*How to transfer: a\\b \$\(touch ran\)/);
    await terminal.abandon(true);
    expect(await hasRun()).toBe(false);
  });

  test('files are listed, and the line keeps its folder', async () => {
    const terminal = await shared();
    terminal.type(`ship push src/m${list}`);
    await terminal.waitFor(/bash|zsh/.test(shell) ? /^main\.ts +model\.ts/m : /^src\/main\.ts +src\/model\.ts/m);
    // Where the list is a menu, Enter takes its first entry.
    expect(await enter(hasMenu(shell) ? '\r' : 'ain.ts')).toEqual(['push', 'src/main.ts']);
  });
}
