// Records each path that a result was made from, found or not, so that one can later tell whether the result still holds.
import { readFileSync, readdirSync, statSync, type Stats } from 'node:fs';

/** What was learnt of a path: its content, whether it is a folder, or the names in it. */
export type Question = 'file' | 'folder' | 'names';
export type Entry = readonly [question: Question, path: string, stamp: string];

/** A file this new could change again within one tick of its file system's clock. */
const RECENT_MS = 2500;
const SOURCE = /\.[cm]?[jt]sx?$/;

export function digest(content: string | Buffer): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(content).digest('hex').slice(0, 32);
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** The stamp of a path as it is now. Given an earlier one, it is of the same kind, so that the two can be compared. */
function stampOf(question: Question, path: string, earlier?: string): string {
  const stats = statOf(path);
  if (question === 'file' ? !stats?.isFile() : !stats?.isDirectory()) return '';
  if (question === 'folder') return 'folder';
  try {
    if (question === 'names') {
      // What a program writes beside its sources changes no type.
      const entries = readdirSync(path, { withFileTypes: true });
      return `/${entries.flatMap((entry) => (!entry.isFile() || SOURCE.test(entry.name) ? entry.name : [])).join('/')}`;
    }
    const { ino, size, mtimeMs, ctimeMs } = stats!;
    const byContent = earlier === undefined ? Date.now() - ctimeMs < RECENT_MS : earlier.startsWith('#');
    return byContent ? `#${digest(readFileSync(path))}` : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

export function holds([question, path, stamp]: Entry): boolean {
  return stampOf(question, path, stamp) === stamp;
}

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules(?:[\\/]|$)/.test(path);
}

export class Ledger {
  readonly #entries = new Map<string, Entry>();

  /** Call it before reading, so that a change during the read shows as a change. */
  note(question: Question, path: string): void {
    const key = question + path;
    if (!this.#entries.has(key)) this.#entries.set(key, [question, path, stampOf(question, path)]);
  }

  entries(): Entry[] {
    return [...this.#entries.values()];
  }

  /** Whether the project's own files are as they were. A running tool does not follow changes to installed packages. */
  isCurrent(): boolean {
    return this.entries().every((entry) => isInstalled(entry[1]) || holds(entry));
  }
}
