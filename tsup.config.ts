import { readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Record<string, unknown> };
const extras = Object.keys(exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);

const entry = { index: 'src/index.ts', ...Object.fromEntries(extras.map((name) => [name, `src/extras/${name}/index.ts`])) };

// Start-up cost follows the number of files more than their size, so each entry point is one file.
const shared: Options = {
  target: 'node20.16',
  splitting: false,
  removeNodeProtocol: false,
  // Smaller code is read sooner. Lines stay short, because Node prints the whole line of an uncaught error.
  minify: true,
  esbuildOptions: (options) => void (options.lineLimit = 120),
};

export default defineConfig([
  { ...shared, entry, format: ['esm', 'cjs'], dts: { compilerOptions: { ignoreDeprecations: '6.0' } } },
  { ...shared, entry: { bin: 'src/tools/bin/main.ts' }, format: 'esm' },
]);
