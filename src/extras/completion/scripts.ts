// The scripts know nothing of the program but its name. They hand it the line, so they never go out of date.
import { isClass, outline, programName } from '../../core/internal.js';
import type { CommandClass } from '../../index.js';
import type { ShellSupport } from './shell.js';
import { bash } from './shells/bash.js';
import { elvish } from './shells/elvish.js';
import { fish } from './shells/fish.js';
import { nushell } from './shells/nushell.js';
import { powershell } from './shells/powershell.js';
import { zsh } from './shells/zsh.js';

/** A shell that has a completion script. */
export type Shell = 'bash' | 'zsh' | 'fish' | 'nushell' | 'elvish' | 'powershell';

export const SHELLS: readonly Shell[] = ['bash', 'zsh', 'fish', 'nushell', 'elvish', 'powershell'];

/** This is no table, so that a start which needs no shell sets none up. */
export function supportFor(shell: Shell): ShellSupport {
  return { bash, zsh, fish, nushell, elvish, powershell }[shell];
}

export function isShell(name: unknown): name is Shell {
  return SHELLS.includes(name as Shell);
}

export function scriptFor(program: string, shell: Shell): string {
  // The underscore is encoded too, so that no two programs share a function.
  const id = `_argclass_${program.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`)}`;
  return supportFor(shell).script(program, id);
}

/**
 * Returns the script that the command `completion <shell>` prints, so that a package can install it as a file. The
 * script completes the program that `@Command({ name })` names, and that program needs the plugin `completion()`.
 *
 * @example
 * writeFileSync('ship.fish', completionScript(Ship, 'fish'));
 */
export function completionScript(Class: CommandClass, shell: Shell): string {
  if (!isClass(Class)) throw new TypeError('completionScript needs a class');
  if (!isShell(shell)) throw new TypeError(`shell must be one of ${SHELLS.join(', ')}, not '${String(shell)}'`);
  return scriptFor(programName({ Class, settings: outline(Class, () => {}).settings, branch: undefined }), shell);
}
