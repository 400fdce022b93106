// Files and folders are listed here and not by the shell, so they work alike after `-o`, `in=` or `a.txt,` in every shell.
import type { Dirent } from 'node:fs';
import type { ValueContext } from '../../index.js';
import { after, wholeWord, type Offer, type PathPart } from './offer.js';
import type { Press } from './press.js';

/** The folder that a shell would make of a leading `~/`, `$NAME/` or `${NAME}/`. */
function expand(folder: string, { env }: ValueContext): string {
  return folder.replace(/^(?:~|\$(\w+)|\$\{(\w+)\})(?=\/)/, (text, bare?: string, braced?: string) => {
    const value: unknown = env[bare ?? braced ?? 'HOME'];
    return typeof value === 'string' ? value : text;
  });
}

/** The path at the cursor, if it holds what only the shell can expand: a variable of its own, or `~name`. */
export function pathForShell({ typed, path }: Press): PathPart | undefined {
  // Zsh would run a substitution to learn the folder.
  if (!path || /[(`]/.test(typed)) return undefined;
  return /\$[{\w]/.test(typed.slice(path.start)) || (!path.start && /^~(?!\/)/.test(typed)) ? path : undefined;
}

/** The paths that start with `typed`, the end of the word. Folders are always among them, because they lead to more. */
export function pathOffers(press: Press, typed: string, wanted: PathPart['wanted']): Offer[] {
  if (press.path?.wanted !== 'files') press.path = { wanted, start: press.typed.length - typed.length };
  const context = press.parse;
  const fs = process.getBuiltinModule('node:fs');
  const path = process.getBuiltinModule('node:path');
  const head = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(head.length);
  const named = expand(head, context);
  // Not `resolve`, which would take `link/..` to a different folder than the system does.
  const folder = path.isAbsolute(named) ? named : `${context.cwd}/${named}`;
  const leadsToFolder = (entry: Dirent): boolean =>
    entry.isDirectory() || (entry.isSymbolicLink() && fs.existsSync(`${folder}${entry.name}/.`));

  let entries: Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  const names = entries
    .filter(({ name }) => name.startsWith(start) && (start || !name.startsWith('.')))
    // Node cannot spell a name whose bytes are not UTF-8, and what it gives instead names no file.
    .filter(({ name }) => !name.includes('\ufffd') || fs.existsSync(folder + name))
    .flatMap((entry) => (leadsToFolder(entry) ? `${entry.name}/` : wanted === 'files' ? entry.name : []));
  if (start === '..') names.push('../');
  const offers = names.sort().map((name) => wholeWord(name, undefined, name.endsWith('/')));
  return after(head, offers);
}
