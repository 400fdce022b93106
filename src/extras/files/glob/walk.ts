// Follows a pattern through the folders, part by part. Paths keep the form that the pattern gives them, `./` and `..` too.
import type { Dirent } from 'node:fs';
import { refusalFor, type Texts } from '../refusal.js';
import { from, fs } from '../system.js';
import { matcherOf } from './names.js';

/** The search for one typed pattern, which braces may have made into many. */
export class Search {
  readonly files = new Set<string>();
  private readonly listings = new Map<string, Dirent[]>();

  constructor(
    private readonly cwd: string,
    private readonly say: Texts,
  ) {}

  /** Adds the files that a pattern with no braces matches. `start` comes before it, and is plain text. */
  add(start: string, pattern: string): void {
    // At the start alone, bash also reads `**` as one with the next across several slashes.
    const joined = pattern.replace(/^(?:\*\*\/+)+(?=\*\*(?:\/|$))/, '');
    const parts = joined.split('/').filter((part, at, all) => part !== '**' || all[at - 1] !== '**');
    let paths = [start];
    let isPlain = true;
    parts.forEach((part, at) => {
      const isLast = at === parts.length - 1;
      const end = isLast ? '' : '/';
      const isWild = /[*?[]|[+@!]\(/.test(part);
      isPlain &&= !isWild;
      if (part === '**') {
        // Bash looks into a linked folder, though no deeper, unless `**` starts or ends the pattern.
        const isFirst = at === 0 && parts[1] !== '';
        // Before two slashes, a first `**` is one folder at least.
        paths = this.below(paths, !isLast && !isFirst).filter((path) => path || isFirst);
        if (isLast) paths = this.matching(paths, '*', end);
      } else if (isWild) paths = this.matching(paths, part, end);
      // After a wildcard, bash reads several slashes as one.
      else if (part || isPlain) paths = paths.map((path) => path + part.replace(/\\(.)/gs, '$1') + end);
    });
    for (const path of paths) if (this.look(path, (real) => fs().statSync(real).isFile())) this.files.add(path);
  }

  /** Asks the system about a path. What is not there or is closed to this user matches nothing, as in a shell. */
  private look<T>(path: string, ask: (real: string) => T): T | undefined {
    try {
      return ask(from(this.cwd, path || '.'));
    } catch (error) {
      const refusal = refusalFor(error, this.say);
      const { code } = error as NodeJS.ErrnoException;
      if (refusal.kind === 'absent' || ['EACCES', 'EPERM', 'ELOOP', 'ENAMETOOLONG'].includes(code!)) return undefined;
      throw refusal;
    }
  }

  private entries(folder: string): Dirent[] {
    const list = (real: string): Dirent[] => fs().readdirSync(real, { withFileTypes: true });
    const entries = this.listings.get(folder) ?? this.look(folder, list) ?? [];
    this.listings.set(folder, entries);
    return entries;
  }

  /** The path of an entry. Node garbles a name that is not UTF-8, and the file would then go missing unseen. */
  private pathOf(folder: string, { name }: Dirent): string {
    const path = folder + name;
    if (name.includes('\uFFFD') && !this.look(path, fs().lstatSync)) throw new Error(this.say.garbledName(path));
    return path;
  }

  private matching(folders: readonly string[], part: string, end: string): string[] {
    const matches = matcherOf(part);
    return folders.flatMap((folder) =>
      this.entries(folder)
        .filter((entry) => !(end && entry.isFile()) && matches(entry.name))
        .map((entry) => this.pathOf(folder, entry) + end),
    );
  }

  /** These folders and all beneath them that are not hidden. */
  private below(folders: readonly string[], withLinks: boolean): string[] {
    const found = new Set(folders);
    const links: string[] = [];
    for (const folder of found) {
      for (const entry of this.entries(folder)) {
        if (entry.name[0] === '.') continue;
        if (entry.isDirectory()) found.add(`${this.pathOf(folder, entry)}/`);
        else if (withLinks && entry.isSymbolicLink()) links.push(`${this.pathOf(folder, entry)}/`);
      }
    }
    return [...found, ...links];
  }
}
