import { existsSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { completionScript, type Shell } from 'argclass/completion';
import { ROOT, buildProgram, lacks } from '../../support/system.js';
import { pressTests } from './presses.js';
import { RELAY } from './relay.js';
import { homeFor, lacksShell, openShell, sharedShell, startUpLine } from './shell.js';
import { shipNamed } from './ship.js';

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
const ODD_NAME = 'odd h\'i"p$(touch ran);`touch ran`\\*\ntouch ran';
const NO_IDENTIFIER = 'my-tool.v2+é';

const setUps: { title: string; shell: Shell; before: string[]; missing?: boolean }[] = [
  { title: 'bash', shell: 'bash', before: ['set -u'] },
  {
    title: 'bash with bash-completion',
    shell: 'bash',
    before: [`. ${BASH_COMPLETION}`],
    missing: !existsSync(BASH_COMPLETION) && lacks('bash-completion'),
  },
  { title: 'zsh', shell: 'zsh', before: [] },
  { title: 'fish', shell: 'fish', before: [] },
  {
    title: 'nushell',
    shell: 'nushell',
    before: ["$env.config.completions.external.completer = {|spans| if $spans.1? == theirs { ['theirs-too'] } }"],
  },
  { title: 'elvish', shell: 'elvish', before: [] },
];

let built: string | undefined;

/** Besides `ship`: programs with odd names, one that is not on PATH, and `real`, which is a Node process of its own. */
function crowdedHome(shell: Shell, before: string[]) {
  built ??= buildProgram({ file: 'test/extras/completion/ship-main.ts' });
  const load = (name: string, path = name) =>
    shell === 'nushell' ? completionScript(shipNamed(name), shell) : startUpLine(shell, path);
  const lines = [
    load('ship'),
    load('real'),
    load(NO_IDENTIFIER),
    load('far', '~/away/far'),
    load(ODD_NAME, shell === 'elvish' ? '(put ~/bin/odd*)' : '~/bin/odd*'),
  ];
  const variable = { fish: 'set -g', bash: 'typeset', zsh: 'typeset' }[shell];
  return homeFor(
    shell,
    [...before, ...lines, variable ? `${variable} OWN${shell === 'fish' ? ' ' : '='}~/papers` : ''],
    {
      [`bin/${ODD_NAME}`]: RELAY,
      [`bin/${NO_IDENTIFIER}`]: RELAY,
      'away/far': RELAY,
      'bin/real': `#!/bin/sh
case $1 in completion | __complete) exec '${process.execPath}' '${built}' "$@" ;; esac
exec ship "$@"
`,
    },
  );
}

for (const { title, shell, before, missing } of setUps) {
  describe.skipIf(missing || lacksShell(shell))(`Tab in ${title}`, () => {
    const shared = sharedShell(() => crowdedHome(shell, before));
    const enter = async (keys: string) => (await shared()).enter(keys);

    test('the scripts load without a word, and an odd program name stays text in one', async () => {
      const { screen, cwd } = await shared();
      expect(screen().trim()).toBe('ready>');
      expect(existsSync(join(cwd, 'ran'))).toBe(false);
    });

    pressTests(shell, shared);

    test('a program of the built package is completed', async () => {
      expect(await enter('real pu\t--text e\tZ')).toEqual(['push', '--text', 'e$(touch ran)', 'Z']);
    });

    test('a callback that prints, reads stdin and throws leaves the line as it was', async () => {
      expect(await enter('real push --broken no\tZ')).toEqual(['push', '--broken', 'noZ']);
      expect((await shared()).raw()).not.toContain('noise');
    });

    test('a program whose name is no identifier is completed', async () => {
      expect(await enter(`${NO_IDENTIFIER} pu\tZ`)).toEqual(['push', 'Z']);
    });

    test('a program that is gone leaves no error on the screen', async () => {
      const terminal = await shared();
      const from = terminal.raw().length;
      expect(await terminal.enter('far pu\t\x15ship gone')).toEqual(['gone']);
      expect(terminal.raw().slice(from)).not.toMatch(/not found|Unknown command|exception/i);
    });

    if (shell !== 'elvish') {
      test('a program that is called by its path is asked by that path', async () => {
        expect(await enter('../away/far pu\tZ')).toEqual(['push', 'Z']);
        expect(await enter('~/away/far pu\tZ')).toEqual(['push', 'Z']);
      });
    }

    if (/bash-completion|zsh|fish/.test(title)) {
      test('a command that runs another passes the press on', async () => {
        expect(await enter('nice ship push --mode=f\tZ')).toEqual(['push', '--mode=fast', 'Z']);
      });
    }

    if (/bash|zsh|fish/.test(shell)) {
      test.each([
        ['$OWN/r\tZ', ['%/papers/report.txt', 'Z']],
        [shell === 'fish' ? '{$OWN}/r\tZ' : '${OWN}/r\tZ', ['%/papers/report.txt', 'Z']],
        ['--into $OWN/o\tZ', ['--into', '%/papers/old drafts/Z']],
        ['--into=$OWN/o\tZ', ['--into=%/papers/old drafts/Z']],
        ['/$OWN/r\tZ', ['/%/papers/report.txt', 'Z']],
        ['--port $OW\t', ['--port', expect.stringMatching(/\/papers\/?$/)]],
        ['--port $OWN/r\tZ', ['--port', '%/papers/rZ']],
      ])('a variable that is not exported is left to the shell at [%j]', async (keys, words) => {
        const { home } = await shared();
        const expected = words.map((word) => (typeof word === 'string' ? word.replace('%', home) : word));
        expect(await enter(`ship push ${keys}`)).toEqual(['push', ...expected]);
      });

      test("a user's name after a tilde is completed, and so is a path from there", async () => {
        const { username, homedir } = userInfo();
        const [, folder] = await enter(`ship push ~${username.slice(0, -1)}\t`);
        expect(folder.replace(/\/$/, '')).toBe(homedir);
        const { home } = await shared();
        const root = `~${username}${'/..'.repeat(9)}`;
        expect((await enter(`ship push ${root}${home}/papers/r\t`))[1]).toMatch(/\/papers\/report\.txt$/);
      });

      test('a substitution in a path is not run to find its folder', async () => {
        const terminal = await shared();
        terminal.type('ship push $OWN/$(touch ran)/\t');
        await terminal.abandon();
        expect(existsSync(join(terminal.cwd, 'ran'))).toBe(false);
      });
    }

    if (shell === 'nushell') {
      test('other programs keep their completer, and their files', async () => {
        expect(await enter('env theirs\t\x01\x1bdship')).toEqual(['theirs-too']);
        expect(await enter('env ship no\t')).toEqual(['notes.txt']);
      });

      test('the script does not change how nushell reads the words', async () => {
        expect(await enter('^ship pu\t{} true null 007')).toEqual(['push', '{}', 'true', 'null', '007']);
        expect(await enter('ship pu\t{} true null 007')).toEqual(['push', '{}', 'true', 'null', '007']);
      });
    }

    if (shell === 'bash') {
      /** Runs a command of the shell's own, and waits for the next prompt. */
      const tell = (command: string) => enter(`${command}; ship`);

      test('the start that several candidates share never ends in half an escape', async () => {
        expect(await enter('ship push --name p\t\\ o\tZ')).toEqual(['push', '--name', 'pre one', 'Z']);
      });

      test('candidates that differ in case do not eat the typed text', async () => {
        expect(await enter('ship push --level in\tZ')).toEqual(['push', '--level', 'inZ']);
      });

      test('menu-complete puts in each candidate in turn', async () => {
        await tell("bind 'TAB: menu-complete'");
        const words = await enter('ship push --name p\t\t');
        await tell("bind 'TAB: complete'");
        expect(words).toEqual(['push', '--name', expect.stringMatching(/^pre( one|\$two)$/)]);
      });

      test("the user's own word breaks are followed", async () => {
        await tell("usual=$COMP_WORDBREAKS COMP_WORDBREAKS=' ,'");
        const words = await enter('ship push --mode=f\t--tags=red,g\t');
        await tell('COMP_WORDBREAKS=$usual');
        expect(words).toEqual(['push', '--mode=fast', '--tags=red,green']);
      });

      test('with no compopt, as in bash 3.2, only the space is lost', async () => {
        const terminal = await openShell(homeFor(shell, [...before, 'enable -n compopt', startUpLine(shell)]));
        expect(await terminal.enter('ship pu\tZ')).toEqual(['pushZ']);
        expect(await terminal.enter('ship push ~nobody-at-all\tZ')).toEqual(['push', '~nobody-at-allZ']);
        expect(terminal.raw()).not.toContain('compopt');
      });
    }
  });
}

for (const shell of ['bash', 'zsh', 'fish'] as const) {
  describe.skipIf(lacksShell(shell))(`Tab in ${shell}, with the script of the first release`, () => {
    const script = readFileSync(join(ROOT, `test/fixtures/saved-scripts/ship.${shell}`), 'utf8');
    const shared = sharedShell(() => homeFor(shell, [script]));

    pressTests(shell, shared);

    test('it passes over the rows that it does not know', async () => {
      const terminal = await shared();
      expect(await terminal.enter('ship push a/$HOME/\tZ')).toEqual(['push', expect.stringMatching(/^a\/.*\/Z$/)]);
    });
  });
}
