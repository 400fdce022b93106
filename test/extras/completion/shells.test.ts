import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Shell } from 'argclass/completion';
import { exec, lacks } from '../../support/system.js';
import { AWKWARD } from './awkward.js';
import { MANUAL, homeFor, installRow, openShell } from './shell.js';

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
const LEFT = '\x02';

const setUps: { title: string; shell: Shell; before: string[]; missing: boolean }[] = [
  { title: 'bash', shell: 'bash', before: ['set -u'], missing: lacks('bash') },
  {
    title: 'bash with bash-completion',
    shell: 'bash',
    before: [`. ${BASH_COMPLETION}`],
    missing: !existsSync(BASH_COMPLETION) && lacks('bash-completion'),
  },
  { title: 'zsh', shell: 'zsh', before: ['bindkey -e'], missing: lacks('zsh') },
  { title: 'fish', shell: 'fish', before: [], missing: lacks('fish') },
];

for (const { title, shell, before, missing } of setUps) {
  describe.skipIf(missing || lacks('script'))(`Tab in ${title}`, () => {
    let home: ReturnType<typeof homeFor>;
    beforeAll(() => {
      home = homeFor(shell, [...before, installRow(shell).line]);
    });

    // The Z typed after Tab shows whether a space was added.
    test.each<[string, string, string[]]>([
      ['a command', 'pu\tZ', ['push', 'Z']],
      ['a command after help', 'help con\tZ', ['help', 'convert', 'Z']],
      ['the completion command', 'help comp\tZ', ['help', 'completion', 'Z']],
      ['an option', 'push --mo\tZ', ['push', '--mode', 'Z']],
      ['no option that is used up or excluded', 'push --follow --f\tZ', ['push', '--follow', '--fZ']],
      ['a choice', 'push --mode f\tZ', ['push', '--mode', 'fast', 'Z']],
      ['a choice after =', 'push --mode=f\tZ', ['push', '--mode=fast', 'Z']],
      ['a choice after a short name', 'push -ms\tZ', ['push', '-msafe', 'Z']],
      ['a choice in another case', 'push --level d\tZ', ['push', '--level', 'Debug', 'Z']],
      ['an item of a list', 'push --tags=red,\tZ', ['push', '--tags=red,green', 'Z']],
      [
        'an async callback that sees a number',
        'push --port=80 --host \tZ',
        ['push', '--port=80', '--host', 'host81', 'Z'],
      ],
      ['a file', 'push no\tZ', ['push', 'notes.txt', 'Z']],
      ['a folder, with no space', 'push --into s\tZ', ['push', '--into', 'src/Z']],
      ['a folder after =', 'push --into=s\tZ', ['push', '--into=src/Z']],
      ['a path with spaces, in two presses', 'push my\t\tZ', ['push', 'my docs/first draft.txt', 'Z']],
      ['a path after a backslash escape', 'push my\\ docs/first\\ \tZ', ['push', 'my docs/first draft.txt', 'Z']],
      ['a path in an open quote', 'push "my docs/f\tZ', ['push', 'my docs/first draft.txt', 'Z']],
      ['a path after a closed quote', "push 'my docs'/f\tZ", ['push', 'my docs/first draft.txt', 'Z']],
      ['a value in a quote that opens after =', 'push --text="a t\tZ', ['push', '--text=a two  words', 'Z']],
      ['a value after a colon', 'push --name db:m\tZ', ['push', '--name', 'db:main', 'Z']],
      ['a value after an at sign', 'push --name me@h\tZ', ['push', '--name', 'me@here', 'Z']],
      ['a step of a lazy command', 'convert -i\tZ', ['convert', '-input', 'Z']],
      ['a key and its value', 'convert -input a fo\tj\tZ', ['convert', '-input', 'a', 'format:json', 'Z']],
      ['a file for plain text', 'convert -input no\tZ', ['convert', '-input', 'notes.txt', 'Z']],
      ['past a wrong word', 'push --nope --port x --mo\tZ', ['push', '--nope', '--port', 'x', '--mode', 'Z']],
      ['past a redirection', 'push --mode 2>/dev/null f\tZ', ['push', '--mode', 'fast', 'Z']],
      ['in the middle of the line', `push --mode f last${LEFT.repeat(5)}\t`, ['push', '--mode', 'fast', 'last']],
      [
        'in the middle of a line with wide characters',
        `push 日本é --mode f last${LEFT.repeat(5)}\t`,
        ['push', '日本é', '--mode', 'fast', 'last'],
      ],
    ])('completes %s', async (_, keys, words) => {
      const terminal = await openShell(home);
      expect(await terminal.enter(`ship ${keys}`)).toEqual(words);
    });

    test.each(['~', '$HOME'])('a path that starts with %s is still expanded afterwards', async (start) => {
      const terminal = await openShell(home);
      expect(await terminal.enter(`ship push ${start}/pap\tr\tZ`)).toEqual([
        'push',
        `${home.home}/papers/report.txt`,
        'Z',
      ]);
    });

    test.each(['', '"', "'"])('awkward candidates arrive whole and stay text after the quote [%s]', async (quote) => {
      const terminal = await openShell(home);
      for (const value of AWKWARD) {
        expect
          .soft(await terminal.enter(`ship push --text ${quote}${value[0]}\tZ`))
          .toEqual(['push', '--text', value, 'Z']);
      }
      expect(existsSync(join(home.cwd, 'ran'))).toBe(false);
    });

    test('a first character that the shell would expand stays text', async () => {
      const terminal = await openShell(home);
      for (const first of '~#=$') {
        expect
          .soft((await terminal.enter(`ship push --name '${first}' --odd \tZ`)).slice(4))
          .toEqual(shell === 'fish' && first === '~' ? ['Z'] : [`${first}root`, 'Z']);
      }
    });

    if (title !== 'bash')
      test('a command that runs another passes the press on', async () => {
        const terminal = await openShell(home);
        expect(await terminal.enter('nice ship push --mode=f\tZ')).toEqual(['push', '--mode=fast', 'Z']);
      });

    test('an awkward word that is half typed is finished', async () => {
      const terminal = await openShell(home);
      for (const [typed, value] of [
        ['e\\$\\(to', 'e$(touch ran)'],
        ["'e$(to", 'e$(touch ran)'],
        ['"c it\'', "c it's"],
        ['"d \\"q', 'd "quoted"'],
        ['g\\\\b', 'g\\back\\\\slash\\'],
        ['k日', 'k日本 é🙂'],
      ]) {
        expect.soft(await terminal.enter(`ship push --text ${typed}\tZ`)).toEqual(['push', '--text', value, 'Z']);
      }
    });

    test('a substitution on the line is not run', async () => {
      const terminal = await openShell(home);
      terminal.type('ship push $(touch ran) "$(touch ran)" --mo\t');
      await terminal.waitFor('--mode');
      expect(existsSync(join(home.cwd, 'ran'))).toBe(false);
    });

    test('several candidates are listed with their descriptions', async () => {
      const terminal = await openShell(home);
      terminal.type(shell === 'bash' ? 'ship push --\t\t' : 'ship push --\t');
      await terminal.waitFor(/--force.*Overwrite newer files/);
      expect(await terminal.waitFor('--tags')).toMatch(/--mode.*How to transfer: a\\b \$\(touch ran\)/);
      expect(existsSync(join(home.cwd, 'ran'))).toBe(false);
    });

    test('files are listed, and the line keeps its folder', async () => {
      const terminal = await openShell(home);
      terminal.type(shell === 'bash' ? 'ship push src/m\t\t' : 'ship push src/m\t');
      await terminal.waitFor(shell === 'fish' ? /^src\/main\.ts +src\/model\.ts/m : /^main\.ts +model\.ts/m);
      expect(await terminal.enter('ain.ts')).toEqual(['push', 'src/main.ts']);
    });

    test('a callback that prints, reads stdin and throws leaves the line as it was', async () => {
      const terminal = await openShell(home);
      expect(await terminal.enter('ship push --broken no\tZ')).toEqual(['push', '--broken', 'noZ']);
      expect(terminal.raw()).not.toContain('noise');
    });

    test('a program that is called by its path is asked by that path', async () => {
      const away = homeFor(shell, [...before, installRow(shell).line, 'mkdir ~/away; mv ~/bin/ship ~/away']);
      const terminal = await openShell(away);
      terminal.type('ship pu\t\x15');
      expect(await terminal.enter('../away/ship pu\tZ')).toEqual(['push', 'Z']);
      expect(await terminal.enter('~/away/ship pu\tZ')).toEqual(['push', 'Z']);
      expect(terminal.raw()).not.toMatch(/not found|Unknown command/);
    });

    test('an odd program name stays text in the script', async () => {
      const name = 's h\'i"p$(touch ran);`touch ran`\\*\ntouch ran';
      const odd = homeFor(shell, [...before, installRow(shell).line.replace('ship', '~/bin/*')], name);
      const terminal = await openShell(odd);
      expect(terminal.screen().trim()).toBe('ready>');
      expect(existsSync(join(odd.cwd, 'ran'))).toBe(false);
    });

    test('a program whose name is no identifier is completed', async () => {
      const name = 'my-tool.v2+é';
      const terminal = await openShell(homeFor(shell, [...before, installRow(shell).line.replace('ship', name)], name));
      expect(await terminal.enter(`${name} pu\tZ`)).toEqual(['push', 'Z']);
    });

    if (title !== 'bash') {
      test('a script saved as the manual says is found at the first press', async () => {
        const lines = shell === 'zsh' ? ['fpath+=(~/.zfunc)', 'autoload -Uz compinit', 'compinit -i'] : before;
        const saved = homeFor(shell, lines);
        const [, commands] = new RegExp(`\`\`\`sh\\n(# ${shell}[^]*?)\`\`\``).exec(MANUAL)!;
        expect(exec('sh', ['-ec', commands], { env: saved.env }).code).toBe(0);
        const terminal = await openShell(saved);
        expect(await terminal.enter('ship pu\t--mo\tZ')).toEqual(['push', '--mode', 'Z']);
      });
    }

    if (shell === 'bash') {
      test('the start that several candidates share never ends in half an escape', async () => {
        const terminal = await openShell(home);
        expect(await terminal.enter('ship push --name p\t\\ o\tZ')).toEqual(['push', '--name', 'pre one', 'Z']);
      });

      test('candidates that differ in case do not eat the typed text', async () => {
        const terminal = await openShell(home);
        expect(await terminal.enter('ship push --level in\tZ')).toEqual(['push', '--level', 'inZ']);
      });

      test('menu-complete puts in each candidate in turn', async () => {
        const terminal = await openShell(
          homeFor(shell, [...before, installRow(shell).line, "bind 'TAB: menu-complete'"]),
        );
        expect(await terminal.enter('ship push --name p\t\t')).toEqual([
          'push',
          '--name',
          expect.stringMatching(/^pre( one|\$two)$/),
        ]);
      });

      test("the user's own word breaks are followed", async () => {
        const terminal = await openShell(homeFor(shell, [...before, installRow(shell).line, "COMP_WORDBREAKS=' ,'"]));
        expect(await terminal.enter('ship push --mode=f\t--tags=red,g\t')).toEqual([
          'push',
          '--mode=fast',
          '--tags=red,green',
        ]);
      });

      test('with no compopt, as in bash 3.2, only the space is lost', async () => {
        const terminal = await openShell(homeFor(shell, [...before, 'enable -n compopt', installRow(shell).line]));
        expect(await terminal.enter('ship pu\tZ')).toEqual(['pushZ']);
        expect(terminal.raw()).not.toContain('compopt');
      });
    }
  });
}
