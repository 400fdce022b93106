import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { OPTIMIZE_LATE } from './engine.js';
import { PLAIN_ENV } from './environment.js';

export { PLAIN_ENV };

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A temporary folder outside the checkout, holding these files. It is removed when the run ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(process.env['TEST_SCRATCH']!, 'in-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Like `folderWith`, but an ES module project in which `argclass` is the built package of this checkout. */
export function projectWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = folderWith({ 'package.json': '{"type":"module"}', ...files });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules/argclass'));
  for (const name of [
    '@types',
    'reflect-metadata',
    'zod',
    'valibot',
    'commander',
    'yargs',
    'yaml',
    'smol-toml',
    'csv-parse',
    'csv-stringify',
    'cli-progress',
    'consola',
    'picocolors',
  ]) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return folder;
}

/** Compiles a TypeScript program, a file of the checkout or source text, into a script that runs on the built package. */
export function buildProgram(program: { file: string } | { source: string }) {
  const folder = projectWith('source' in program ? { 'main.ts': program.source } : {});
  buildSync({
    entryPoints: { main: 'file' in program ? join(ROOT, program.file) : join(folder, 'main.ts') },
    outdir: folder,
    bundle: true,
    splitting: true,
    packages: 'external',
    // The `paths` of test/tsconfig.json would lead to the sources.
    external: ['argclass', 'argclass/*'],
    format: 'esm',
    platform: 'node',
    target: 'es2022',
  });
  return join(folder, 'main.js');
}

/** Runs a program to its end. `env` adds to `PLAIN_ENV`. */
export function exec(command: string, args: string[], options: SpawnSyncOptions = {}) {
  const env = { ...PLAIN_ENV, ...options.env };
  const result = spawnSync(command, args, { timeout: 500_000, maxBuffer: 1 << 28, ...options, env, encoding: 'utf8' });
  if (result.error) throw result.error;
  return { code: result.status, stdout: result.stdout, stderr: result.stderr };
}

export function node(args: string[], options?: SpawnSyncOptions) {
  return exec(process.execPath, args, options);
}

export function tsc(args: string[], cwd: string) {
  return node([...OPTIMIZE_LATE, join(ROOT, 'node_modules/typescript/bin/tsc'), ...args], { cwd });
}

/** For `describe.skipIf`: whether a tool is not installed. With CI=true, that is a failure and not a skip. */
export function lacks(tool: string) {
  const missing = spawnSync('sh', ['-c', 'command -v "$0"', tool]).status !== 0;
  if (missing && process.env['CI'] === 'true') throw new Error(`${tool} is not installed, and CI may skip nothing`);
  if (missing) appendFileSync(join(process.env['TEST_SCRATCH']!, 'missing-tools'), `${tool}\n`);
  return missing;
}
