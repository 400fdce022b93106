// The program `ship`, built on the packed package and installed on drive C: as npm would, with a shim on the PATH.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { projectWith, succeed } from '../project.js';
import { ROOT, WINDOWS_NODE_FOLDER, read, tool } from '../tools.js';
import { driveC, execInWine } from './wine.js';

/** Writes files to drive C:. Their paths have forward slashes, and start at its root. */
export function putOnDrive(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(driveC(), name)), { recursive: true });
    writeFileSync(join(driveC(), name), content);
  }
}

/** Makes `C:\bin\NAME.cmd` with npm's own writer of shims. */
export async function addShim(name, script) {
  const cmdShim = createRequire(join(WINDOWS_NODE_FOLDER, 'node_modules/npm/package.json'))('cmd-shim');
  const shim = join(driveC(), 'bin', name);
  await cmdShim(join(driveC(), script), shim);
  // npm jumps to a label that is not there, to be rid of "Terminate batch job?". Wine's cmd.exe stops at that.
  const text = readFileSync(`${shim}.cmd`, 'utf8');
  writeFileSync(`${shim}.cmd`, text.replace(/^endLocal & goto .* & (?="%_prog%")/m, ''));
}

/** Bundles a script with our own devDependencies. */
export function bundle(source) {
  const folder = projectWith({ 'main.js': source });
  const settings = ['--bundle', '--platform=node', '--format=cjs', '--outfile=out.cjs'];
  succeed(folder, tool('.bin/esbuild'), ['main.js', ...settings], { NODE_PATH: join(ROOT, 'node_modules') });
  return readFileSync(join(folder, 'out.cjs'));
}

const SCRIPT = 'C:\\ship\\dist\\index.js';

async function install() {
  const manifest = JSON.stringify({ name: 'ship-cli', type: 'module', bin: { ship: 'dist/index.js' } });
  const project = projectWith({ 'package.json': manifest, 'main.ts': read('test/matrix/windows/ship.txt') });
  const settings = ['--target=es2022', '--banner:js=#!/usr/bin/env node', '--outfile=dist/index.js'];
  succeed(project, tool('.bin/esbuild'), ['main.ts', ...settings]);
  for (const name of ['@modelcontextprotocol/server', '@modelcontextprotocol/core', '@opentelemetry/api', 'zod']) {
    cpSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), { recursive: true });
  }
  cpSync(project, join(driveC(), 'ship'), { recursive: true, dereference: true });
  await addShim('ship', 'ship/dist/index.js');
}

let installed;
let count = 0;

/** A new folder on drive C: with these files, from which to run `ship`. */
export async function workFolder(files = {}) {
  await (installed ??= install());
  const name = `work${++count}`;
  const unixPath = join(driveC(), name);
  mkdirSync(unixPath);
  putOnDrive(Object.fromEntries(Object.entries(files).map(([path, content]) => [`${name}/${path}`, content])));
  return {
    name,
    unixPath,
    path: `C:\\${name}`,
    /** Runs the program with exactly these words. */
    ship: (words, options) => execInWine(unixPath, ['node', SCRIPT, ...words], options),
    /** Runs a line as cmd.exe reads it. */
    cmd(line, options) {
      putOnDrive({ [`${name}.cmd`]: `@echo off\r\n${line}\r\n` });
      return execInWine(unixPath, ['cmd', '/c', `C:\\${name}.cmd`], options);
    },
  };
}
