// The size of each program, bundled and minified by esbuild.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { program, root } from './project.js';

const NAMES = [
  'argclass-plugin',
  'argclass-full-plugin',
  'arg',
  'cac',
  'commander',
  'yargs',
  'clipanion',
  'stricli',
  'optique',
];

async function bundle(name, settings) {
  const entryPoints = [await program(`line/${name}`)];
  const usual = {
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    external: ['@inquirer/*'],
    write: false,
  };
  return buildSync({ entryPoints, ...usual, ...settings });
}

/** The bytes that each folder of the core adds to the bundle. */
async function bytesByFolder() {
  const { metafile } = await bundle('argclass-plugin', {
    alias: { argclass: join(root, 'src/index.ts') },
    metafile: true,
  });
  const bytes = {};
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const part = /src\/core\/(\w+)\//.exec(path)?.[1] ?? 'program';
    bytes[part] = (bytes[part] ?? 0) + bytesInOutput;
  }
  return bytes;
}

export async function size({ show }) {
  const [plain, gzipped] = [{}, {}];
  for (const name of NAMES) {
    const [{ contents }] = (await bundle(name)).outputFiles;
    plain[name] = contents.length;
    gzipped[name] = gzipSync(contents).length;
  }
  show('Bundled and minified', plain, 'KB', 1e3, 'commander');
  show('The same, gzipped', gzipped, 'KB', 1e3, 'commander');
  show('The bundle by folder', await bytesByFolder(), 'KB', 1e3, 'parser');
}
