import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Ledger } from './ledger.js';
import { findAbove } from './paths.js';

export interface Found {
  readonly path: string;
  readonly version: string;
  /** 502 for 5.2. */
  readonly release: number;
}

/** A package, as the file would find it; else as the working folder would; else as argclass would. */
export function locate(name: string, file: string, ledger?: Ledger): Found | undefined {
  for (const from of [file, join(process.cwd(), 'package.json'), fileURLToPath(import.meta.url)]) {
    const link = findAbove(from, `node_modules/${name}/package.json`, ledger) ?? resolved(`${name}/package.json`, from);
    if (!link) continue;
    const { version } = JSON.parse(readFileSync(link, 'utf8')) as { version: string };
    const [major = 0, minor = 0] = version.split('.').map(Number);
    return { path: realpathSync(link), version, release: major * 100 + minor };
  }
  return undefined;
}

/** For a package manager that keeps no node_modules. */
function resolved(request: string, from: string): string | undefined {
  try {
    return process.versions['pnp'] && createRequire(from).resolve(request);
  } catch {
    return undefined;
  }
}
