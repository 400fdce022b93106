// Files and folders are listed here and not by the shell, so they work alike after `-o`, `in=` or `a.txt,` in every shell.
import type { Dirent } from 'node:fs';
import type { ValueContext } from '../../index.js';
import { after, wholeWord, type Offer } from './offer.js';

/** The folder that a shell would make of a leading `~/`, `$NAME/` or `${NAME}/`. */
function expand(folder: string, { env }: ValueContext): string {
  return folder.replace(/^(?:~|\$(\w+)|\$\{(\w+)\})(?=\/)/, (text, bare?: string, braced?: string) => {
    const value: unknown = env[bare ?? braced ?? 'HOME'];
    return typeof value === 'string' ? value : text;
  });
}

/** The paths that start with `typed`. Folders are always among them, because they lead to more. */
export function pathOffers(typed: string, wanted: 'files' | 'directories', context: ValueContext): Offer[] {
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
