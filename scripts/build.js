// Builds the JavaScript of `dist`: one file for each entry point and module format. tsup adds the declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { doors, inputOf, withPureCalls } from './doors.js';
import { ENTRIES, PACKAGE, PARTS } from './entries.js';
import { notices } from './notices.js';
import { shortNames } from './short-names.js';
import { tucked } from './tuck.js';

const EXTENSIONS = { esm: 'js', cjs: 'cjs' };
/** These touch none of the core's objects, and many of TypeScript's and of bundlers'. */
const BUILD_TOOLS = ['build', 'register', 'hooks'];
const DEFAULT_EXPORT = 'module.exports = { ...module.exports.default, default: module.exports.default };';

/** Smaller code is read sooner. Lines stay short, because Node prints the whole line of an uncaught error. */
const SMALL = { minify: true, lineLimit: 120, target: 'node20.16' };

function save(files) {
  for (const { path, text } of files) writeFileSync(path, path.endsWith('.map') ? text : withPureCalls(text));
}

async function bundle(name, format, input) {
  const isTool = BUILD_TOOLS.includes(name);
  const small = { ...SMALL, ...(isTool ? {} : shortNames) };
  // Bundlers take the ES modules too, whatever they write.
  const tucks = format === 'esm' && !isTool;
  const { metafile, outputFiles } = await build({
    ...input,
    ...(tucks ? { minifySyntax: true } : small),
    outfile: `dist/${name}.${EXTENSIONS[format]}`,
    format,
    bundle: true,
    platform: 'node',
    target: SMALL.target,
    mainFields: ['module', 'main'],
    external: Object.keys({ ...PACKAGE.dependencies, ...PACKAGE.peerDependencies }),
    plugins: [doors(name, EXTENSIONS[format])],
    legalComments: 'none',
    sourcemap: true,
    metafile: true,
    write: false,
    inject: format === 'cjs' ? ['scripts/module-url.js'] : [],
    define: format === 'cjs' ? { 'import.meta.url': 'moduleUrl' } : {},
    // esbuild says this itself only for an entry that is TypeScript.
    banner: { js: format === 'cjs' && input.stdin ? '"use strict";' : '' },
    // `require` gives the plugin itself, as `import` does, whichever way a bundled config file reaches it.
    footer: { js: name === 'build' && format === 'cjs' ? DEFAULT_EXPORT : '' },
  });
  save(outputFiles);
  const finish = async (hot) => tucks && save(await tucked(outputFiles, small, hot[name]));
  return { inputs: Object.keys(metafile.inputs), finish };
}

mkdirSync('dist', { recursive: true });
const bundles = await Promise.all([
  ...Object.keys({ ...ENTRIES, ...PARTS }).flatMap((name) =>
    Object.keys(EXTENSIONS).map((format) => bundle(name, format, inputOf(name))),
  ),
  bundle('bin', 'esm', { entryPoints: ['src/tools/bin/main.ts'] }),
  // What `register` hands to Node. It is CommonJS, which loads sooner and needs no `await`.
  bundle('hooks', 'cjs', { entryPoints: ['src/tools/build/loader/hooks.ts'] }),
]);
// The modules are run once as they are, to learn which functions a start calls.
const hot = JSON.parse(execFileSync(process.execPath, ['scripts/first-parse.js'], { env: {}, encoding: 'utf8' }));
await Promise.all(bundles.map(({ finish }) => finish(hot)));
chmodSync('dist/bin.js', 0o755);
writeFileSync('dist/NOTICES.txt', notices(bundles.flatMap(({ inputs }) => inputs)));
