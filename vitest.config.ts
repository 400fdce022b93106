import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { defineConfig, type Plugin } from 'vitest/config';
import { NUSHELL_FOLDER } from './test/matrix/tools.js';

const source = fileURLToPath(new URL('src', import.meta.url));

/** Vite 8 leaves standard decorators as they are, and Node cannot read them. */
const lowerDecorators: Plugin = {
  name: 'lower-decorators',
  enforce: 'pre',
  async transform(code, id) {
    if (!id.endsWith('.ts') || !/(?:^|[{;])\s*@[A-Z]/m.test(code)) return undefined;
    return transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id });
  },
};

export default defineConfig({
  plugins: [lowerDecorators],
  resolve: {
    alias: [
      { find: /^argclass$/, replacement: `${source}/index.ts` },
      { find: /^argclass\/build$/, replacement: `${source}/tools/build/index.ts` },
      { find: /^argclass\/(\w+)$/, replacement: `${source}/extras/$1/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    env: {
      PATH: `${NUSHELL_FOLDER}${delimiter}${process.env['PATH']}`,
      // No test uses the network, and reading certificates doubles the time of each of the many starts of Node.
      NODE_EXTRA_CA_CERTS: '',
    },
    testTimeout: 120_000,
    hookTimeout: 600_000,
    coverage: { include: ['src/**'], reporter: ['text', 'json'], thresholds: { branches: 95 } },
  },
});
