// argclass's own package: its package.json, and a packed copy for the project that `argclass init` writes.
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { printable } from '../../core/internal.js';
import { ownFolder } from '../own-folder.js';

interface Package {
  readonly version: string;
  readonly types: string;
  readonly files: readonly string[];
  readonly bin: { readonly argclass: string };
  readonly engines: { readonly node: string };
  readonly devDependencies: Readonly<Record<string, string>>;
}

const packageIn = (root: string): Package => JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Package;

export const ownPackage = packageIn(ownFolder());

/** The files at or below a path in the package. */
function filesAt(root: string, path: string): string[] {
  const full = join(root, path);
  if (!existsSync(full)) return [];
  if (!statSync(full).isDirectory()) return [path];
  return readdirSync(full).flatMap((name) => (name === 'node_modules' ? [] : filesAt(root, `${path}/${name}`)));
}

/**
 * The copy of argclass in `root`, as a file that npm installs. `npm pack` cannot make it: that command builds first, and
 * an installed package has no sources. The order and dates of the files are fixed, so that packing again gives the bytes
 * whose hash a lock file holds.
 */
export function packArgclass(root: string): Uint8Array {
  const manifest = packageIn(root);
  // `npm run build:js` in a clone writes no declarations, and a project could not be built without them.
  if (!existsSync(join(root, manifest.types)))
    throw new Error(`this copy of argclass has no type declarations; run 'npm run build' in ${printable(root)}`);
  // The scripts need the sources too, and npm would ask the user to approve `prepare`.
  const packageJson = `${JSON.stringify({ ...manifest, scripts: undefined }, undefined, 2)}\n`;
  const paths = ['README.md', 'LICENSE', ...manifest.files].flatMap((path) => filesAt(root, path)).sort();
  const files = paths.map((path) => ({
    name: `package/${path}`,
    data: readFileSync(join(root, path)),
    attrs: { mode: path === manifest.bin.argclass ? '755' : '644' },
  }));
  const attrs = { mode: '644', mtime: Date.UTC(2000, 0) };
  return gzipSync(createTar([{ name: 'package/package.json', data: packageJson }, ...files], { attrs }));
}
