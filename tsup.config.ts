import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Record<string, unknown> };
const extras = Object.keys(exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);

const entry = { index: 'src/index.ts', ...Object.fromEntries(extras.map((name) => [name, `src/${name}/index.ts`])) };

// Start-up cost follows the number of files more than their size, so each entry point is one file.
const shared = { target: 'node20.16', splitting: false, removeNodeProtocol: false };

export default defineConfig([
  { ...shared, entry, format: ['esm', 'cjs'], dts: { compilerOptions: { ignoreDeprecations: '6.0' } } },
  { ...shared, entry: { bin: 'src/bin/main.ts' }, format: 'esm' },
]);
