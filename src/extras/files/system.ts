// What the file features take from the machine. All of it is loaded on use, so that a run that needs none pays nothing.
import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { DefinitionError, type ValueContext } from '../../index.js';

export const fs = (): typeof Fs => process.getBuiltinModule('node:fs');
export const paths = (): typeof Path => process.getBuiltinModule('node:path');

/** A path as seen from a folder. `..` is left to the system, because after a symbolic link only it knows the way. */
export function from(folder: string, path: string): string {
  const { sep } = paths();
  return folder === '.' || paths().isAbsolute(path) ? path : folder + (folder.endsWith(sep) ? '' : sep) + path;
}

/** Where a typed path leads, in the folder of this call. */
export function locate(path: string, context: ValueContext | undefined): string {
  return from(context?.cwd ?? '.', path);
}

/** Loads a dependency. `import()` would not do, because `parseInto` cannot wait. */
export function load<Module>(name: string): Module {
  try {
    // The CommonJS build has an empty `import.meta`.
    return process.getBuiltinModule('node:module').createRequire(import.meta.url ?? __filename)(name) as Module;
  } catch (error) {
    const mistake = `argclass/files cannot load '${name}'; a bundled program needs that package installed beside it`;
    throw Object.assign(new DefinitionError([mistake]), { cause: error });
  }
}
