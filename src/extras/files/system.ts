// What the file features take from the machine. All of it is loaded on use, so that a run that needs none pays nothing.
import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type { ValueContext } from '../../index.js';

export function fs(): typeof Fs {
  return process.getBuiltinModule('node:fs');
}

export function paths(): typeof Path {
  return process.getBuiltinModule('node:path');
}

/** A path that we have put together has the system's separator throughout: on Windows, no `/`. */
export function withOwnSeparator(path: string): string {
  return path.replaceAll('/', paths().sep);
}

/** A path as seen from a folder. `..` is left to the system, because after a symbolic link only it knows the way. */
export function from(folder: string, path: string): string {
  const { sep } = paths();
  if (folder === '.' || paths().isAbsolute(path)) return path;
  // On Windows, `C:note.txt` is in the current folder of that drive.
  if (paths().parse(path).root) return paths().resolve(folder, path);
  const start = withOwnSeparator(folder);
  return start + (start.endsWith(sep) ? '' : sep) + withOwnSeparator(path);
}

/** A path as seen from the process's folder, which need not exist if the path is absolute already. */
export function absolute(path: string): string {
  return paths().isAbsolute(path) ? path : from(process.cwd(), path);
}

/** In lower case, with its dot. A name such as `.apprc` has none. */
export function fileExtension(path: string): string {
  return paths().extname(path).toLowerCase();
}

/** Where a typed path leads, in the folder of this call. */
export function locate(path: string, context: ValueContext | undefined): string {
  return from(context?.cwd ?? '.', path);
}

/** A path as its field is to hold it. One that a config file gave from its own folder must work from the process's too. */
export function portable(path: string, context: ValueContext | undefined): string {
  if (!context?.hasOwnCwd || paths().isAbsolute(path)) return path;
  return paths().normalize(from(absolute(context.cwd), path));
}

export function homeOf(context: ValueContext | undefined): string | undefined {
  const env = context?.env ?? process.env;
  return env['HOME'] || env['USERPROFILE'];
}

/** For `~/a`, the home folder and `/a`. A shell leaves the `~` alone in `--key=~/a`, and never sees one in a file. */
export function splitHome(path: string, context: ValueContext | undefined): [home: string, rest: string] | undefined {
  const home = path[0] === '~' && [undefined, '/', paths().sep].includes(path[1]) && homeOf(context);
  return home ? [path[1] ? home.replace(/[\\/]$/, '') : home, path.slice(1)] : undefined;
}

/** The path that `~/a` stands for. */
export function expandHome(path: string, context: ValueContext | undefined): string | undefined {
  const parts = splitHome(path, context);
  return parts && withOwnSeparator(parts.join(''));
}

/** The path that is meant: as it was typed, or in the home folder if it starts with `~/` and leads nowhere as typed. */
export function meant(path: string, context: ValueContext | undefined, folder = context?.cwd ?? '.'): string {
  const inHome = expandHome(path, context);
  return inHome !== undefined && !fs().existsSync(from(folder, path)) ? inHome : path;
}
