// Builds the JavaScript of `dist`: one file for each entry point and module format. tsup adds the declarations.
import { chmodSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { doors, entryModule } from './doors.js';
import { ENTRIES, PACKAGE } from './entries.js';
import { notices } from './notices.js';

const EXTENSIONS = { esm: 'js', cjs: 'cjs' };

async function bundle(name, format, input) {
  const { metafile } = await build({
    ...input,
    outfile: `dist/${name}.${EXTENSIONS[format]}`,
    format,
    bundle: true,
    platform: 'node',
    target: 'node20.16',
    mainFields: ['module', 'main'],
    external: Object.keys({ ...PACKAGE.dependencies, ...PACKAGE.peerDependencies }),
    plugins: [doors(name, EXTENSIONS[format])],
    // Smaller code is read sooner. Lines stay short, because Node prints the whole line of an uncaught error.
    minify: true,
    lineLimit: 120,
    legalComments: 'none',
    sourcemap: true,
    metafile: true,
    logOverride: { 'empty-import-meta': 'silent' },
  });
  return Object.keys(metafile.inputs);
}

const inputs = await Promise.all([
  ...Object.keys(ENTRIES).flatMap((name) =>
    Object.keys(EXTENSIONS).map((format) =>
      bundle(name, format, { stdin: { contents: entryModule(name), resolveDir: '.', sourcefile: `${name}.entry.js` } }),
    ),
  ),
  bundle('bin', 'esm', { entryPoints: ['src/tools/bin/main.ts'] }),
]);
chmodSync('dist/bin.js', 0o755);
writeFileSync('dist/NOTICES.txt', notices(inputs.flat()));
