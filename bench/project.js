// Lays the benchmark programs out as a user's project would have them: compiled, with each parser in node_modules.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { LAZY, WIDE } from './wide.js';

const root = fileURLToPath(new URL('..', import.meta.url));

function copyPackage(name, folder) {
  const from = join(root, 'node_modules', name);
  cpSync(from, join(folder, 'node_modules', name), { recursive: true });
  const manifests = readdirSync(from, { recursive: true }).filter((path) =>
    /^(.*node_modules.*[\\/])?package\.json$/.test(path),
  );
  const needed = manifests.flatMap((path) =>
    Object.keys(JSON.parse(readFileSync(join(from, path), 'utf8')).dependencies ?? {}),
  );
  const present = readdirSync(join(folder, 'node_modules'));
  const hoisted = readdirSync(join(root, 'node_modules'));
  for (const other of needed) if (!present.includes(other) && hoisted.includes(other)) copyPackage(other, folder);
}

/** The ways to compile the decorators. Their helpers are part of what a program pays at start-up. */
const COMPILERS = {
  esbuild: (source) => transformSync(source, { loader: 'ts', target: 'es2022' }).code,
  tsc: (source) => ts.transpile(source, { target: 'es2022', module: 'es2022' }),
  // With no reflect-metadata, a field that has no initialiser must state its type.
  experimental: (source) =>
    ts.transpile(
      source.replace(/\(\)(?= \w+\?: string)/g, '({ type: String })').replace('{ nargs', '{ type: String, nargs'),
      {
        target: 'es2022',
        module: 'es2022',
        experimentalDecorators: true,
      },
    ),
};

export function makeProject() {
  const folder = mkdtempSync(join(tmpdir(), 'argclass-bench-'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, part), join(folder, 'node_modules/argclass', part), { recursive: true });
  for (const name of ['arg', 'mri', 'minimist', 'cac', 'commander', 'yargs', 'clipanion']) copyPackage(name, folder);
  const programs = join(root, 'bench/programs');
  const sources = {
    line: readdirSync(programs).map((name) => [name, readFileSync(join(programs, name), 'utf8')]),
    wide: Object.entries(WIDE),
  };
  for (const [set, files] of Object.entries(sources)) {
    mkdirSync(join(folder, set));
    for (const [name, source] of files) {
      if (name.endsWith('.js')) writeFileSync(join(folder, set, name), source);
      else
        for (const [label, compile] of Object.entries(COMPILERS))
          writeFileSync(join(folder, set, name.replace('.ts', `-${label}.js`)), compile(source));
    }
  }
  for (const [name, source] of Object.entries(LAZY)) writeFileSync(join(folder, 'wide', name), COMPILERS.tsc(source));
  return folder;
}
