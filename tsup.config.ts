import { defineConfig } from 'tsup';
import { ENTRIES } from './scripts/entries.js';

// Declarations only: scripts/build.js makes the JavaScript.
export default defineConfig({
  entry: ENTRIES,
  format: ['esm', 'cjs'],
  dts: { only: true, compilerOptions: { ignoreDeprecations: '6.0' } },
});
