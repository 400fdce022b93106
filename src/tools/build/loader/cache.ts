// Compiled files on disk, each with the ledger of all that it was made from. It is used only while every entry holds.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest, holds, isFile, isInstalled, type Entry } from '../typescript/ledger.js';
import { foldersAbove } from '../typescript/paths.js';

interface Stored {
  /** The digest of the source and of how it was to be compiled. */
  readonly input: string;
  readonly read: readonly Entry[];
  readonly code: string;
}

/** In the node_modules that has argclass, which is the user's own. A shared folder would let others plant code. */
function pathFor(file: string): string | undefined {
  const root = foldersAbove(file).find((folder) => isFile(join(folder, 'node_modules/argclass/package.json')));
  return root && join(root, 'node_modules/.cache/argclass', `${digest(file)}.json`);
}

/** The entries for installed packages that were found to hold. Many files have the same, and they are looked at once. */
const installed = new Set<string>();

function stillHolds(entry: Entry): boolean {
  if (!isInstalled(entry[1])) return holds(entry);
  const key = entry.join();
  return installed.has(key) || (holds(entry) && !!installed.add(key));
}

export function recall(file: string, input: string): string | undefined {
  try {
    const stored = JSON.parse(readFileSync(pathFor(file)!, 'utf8')) as Stored;
    return stored.input === digest(input) && stored.read.every(stillHolds) ? stored.code : undefined;
  } catch {
    return undefined;
  }
}

export function store(file: string, input: string, read: readonly Entry[], code: string): void {
  const path = pathFor(file);
  if (!path) return;
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Another process may be reading or writing it, as under `node --test`.
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, JSON.stringify({ input: digest(input), read, code } satisfies Stored));
    renameSync(draft, path);
  } catch {
    // A folder that cannot be written to only makes the next start slow.
  }
}
