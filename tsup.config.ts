import { defineConfig } from 'tsup';
import { ENTRIES } from './scripts/entries.js';

// Joins the declarations that tsconfig.types.json leaves in .types. Given the sources, tsup would compile them anew for
// each entry and format, which takes five times as long. scripts/build.js makes the JavaScript.
export default defineConfig({
  entry: Object.fromEntries(
    Object.entries(ENTRIES).map(([name, source]) => [name, source.replace(/^src(.*)\.ts$/, '.types$1.d.ts')]),
  ),
  format: ['esm', 'cjs'],
  // `require('argclass/build')` is its own default export, and the CommonJS declarations must say so.
  cjsInterop: true,
  dts: { only: true, compilerOptions: { ignoreDeprecations: '6.0' } },
});
