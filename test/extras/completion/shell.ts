import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Shell } from 'argclass/completion';
import { ROOT, buildProgram, folderWith } from '../../support/system.js';
import { inTerminal } from '../../support/terminal.js';

export const MANUAL = readFileSync(join(ROOT, 'docs/completion.md'), 'utf8');

const START = { bash: 'bash --noprofile -i', zsh: 'zsh -d -i', fish: 'fish -i' };
const PROMPT = {
  bash: "PS1='ready> '",
  zsh: "PS1='ready> '",
  fish: "function fish_prompt; echo 'ready> '; end; set fish_greeting; set fish_autosuggestion_enabled 0",
};

/** The start-up file and the install line, from the manual's own table. */
export function installRow(shell: Shell) {
  const [, file, line] = new RegExp(`^\\| ${shell} +\\| \`~/(.*?)\` +\\| \`(.*)\``, 'm').exec(MANUAL)!;
  return { file, line: line.replace('\\|', '|') };
}

let program: string | undefined;

/**
 * A home folder with some files to complete, and these lines in the shell's start-up file.
 * The `ship` on its PATH answers for completion, and otherwise prints the words that it gets.
 */
export function homeFor(shell: Shell, lines: string[], name = 'ship') {
  program ??= buildProgram({ file: 'test/completion/ship.ts' });
  const home = folderWith({
    [`bin/${name}`]: `#!/bin/sh
case $1 in completion | __complete) exec '${process.execPath}' '${program}' "$@" ;; esac
printf 'GOT ¦'; printf '%s¦' "$@"; echo ' END'
`,
    [installRow(shell).file]: [PROMPT[shell], ...lines, ''].join('\n'),
    // Without this folder, fish sets out to read every manual page of the machine.
    '.local/share/fish/generated_completions/none': '',
    'papers/report.txt': '',
    'work/notes.txt': '',
    'work/my docs/first draft.txt': '',
    'work/src/main.ts': '',
    'work/src/model.ts': '',
    'work/summary.md': '',
  });
  chmodSync(join(home, 'bin', name), 0o755);
  const env = {
    HOME: home,
    ZDOTDIR: home,
    XDG_CONFIG_HOME: `${home}/.config`,
    XDG_DATA_HOME: `${home}/.local/share`,
    PATH: `${home}/bin:${process.env['PATH']}`,
    PROGRAM: name,
    LC_ALL: 'C.UTF-8',
  };
  return { shell, home, cwd: join(home, 'work'), env };
}

/** Starts an interactive shell, which ends with the test. */
export async function openShell({ shell, cwd, env }: ReturnType<typeof homeFor>) {
  const terminal = inTerminal(`exec ${START[shell]}`, { cwd, env, columns: 200 });
  onTestFinished(async () => {
    terminal.close();
    await terminal.exited;
  });
  await terminal.waitFor('ready>');
  let lines = 0;
  return {
    ...terminal,
    /** Types keys and Enter, and gives the words that the program got. */
    async enter(keys: string): Promise<string[]> {
      terminal.type(`${keys}\r`);
      const screen = await terminal.waitFor(new RegExp(`(?:GOT .* END[^]*?){${++lines}}ready>`));
      return [...screen.matchAll(/GOT ¦(.*)¦ END/g)].at(-1)![1].split('¦');
    },
  };
}
