// Lays the benchmark programs out as a user's project would have them: compiled, with each parser in node_modules.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMPILERS } from './compilers.js';
import { LAZY, WIDE } from './wide.js';

const PARSERS = ['arg', 'mri', 'minimist', 'cac', 'commander', 'yargs', 'clipanion', '@stricli/core', '@optique/core'];

export const root = fileURLToPath(new URL('..', import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), 'argclass-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** What a measured process gets. A developer's NODE_OPTIONS, certificates or config files would add to its time. */
export const surroundings = {
  cwd: folder,
  env: { PATH: process.env.PATH, HOME: folder, TMPDIR: folder },
  encoding: 'utf8',
};

function copyPackage(name) {
  const [from, to] = [root, folder].map((base) => join(base, 'node_modules', name));
  if (existsSync(to) || !existsSync(from)) return;
  cpSync(from, to, { recursive: true });
  for (const path of readdirSync(from, { recursive: true })) {
    if (!/^(.*node_modules.*[\\/])?package\.json$/.test(path)) continue;
    Object.keys(JSON.parse(readFileSync(join(from, path), 'utf8')).dependencies ?? {}).forEach(copyPackage);
  }
}

writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
for (const part of ['package.json', 'dist'])
  cpSync(join(root, part), join(folder, 'node_modules/argclass', part), { recursive: true });
PARSERS.forEach(copyPackage);
for (const name of ['typescript', 'tsx'])
  symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
cpSync(join(root, 'bench/programs'), join(folder, 'line'), { recursive: true });
mkdirSync(join(folder, 'wide'));
for (const [name, source] of Object.entries({ ...WIDE, ...LAZY })) writeFileSync(join(folder, 'wide', name), source);

/** The path of a program, which is compiled on first use: 'line/argclass-tsc' is what tsc makes of line/argclass.ts. */
export async function program(name) {
  const path = join(folder, `${name}.js`);
  if (existsSync(path)) return path;
  const [, source, compiler] = /^(.*)-(\w+)$/.exec(name);
  writeFileSync(path, await COMPILERS[compiler](join(folder, `${source}.ts`)));
  return path;
}
