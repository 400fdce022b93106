import { fileURLToPath, pathToFileURL } from 'node:url';
import { isFile, isInstalled } from '../typescript/ledger.js';

export const TYPESCRIPT = /\.[cm]?tsx?$/;

/** The files that TypeScript would take an import of this path to mean. */
function standIns(path: string): string[] {
  if (/\.[cm]?jsx?$/.test(path)) return [path.replace(/js(x?)$/, 'ts$1'), path.replace(/\.js$/, '.tsx')];
  return ['.ts', '.tsx', '/index.ts', '/index.tsx'].map((ending) => path.replace(/[\\/]$/, '') + ending);
}

/** The TypeScript file that an import of a path stands for, as `./x.ts` for `./x.js`, `./x` or `./`. */
export function sourceFor(specifier: string, parent: string | undefined): URL | undefined {
  if (!parent?.startsWith('file:') || !/^(?:\.\.?(?:\/|$)|\/|file:)/.test(specifier)) return undefined;
  const url = new URL(specifier, parent);
  const path = fileURLToPath(url);
  // A TypeScript file means the source even if old output lies beside it, as its types do.
  const isTaken = !TYPESCRIPT.test(new URL(parent).pathname) && (isInstalled(path) || isFile(path));
  const source = isTaken ? undefined : standIns(path).find(isFile);
  return source ? new URL(url.search + url.hash, pathToFileURL(source)) : undefined;
}
