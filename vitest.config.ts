import { readFileSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { transform } from 'esbuild';
import { defineConfig, type Plugin } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import argclass from './src/tools/build/index.js';
import { NUSHELL_FOLDER, POWERSHELL_FOLDER } from './test/matrix/tools.js';
import { OPTIMIZE_LATE } from './test/support/engine.js';

// This process transforms every file, with TypeScript among others.
for (const flag of OPTIMIZE_LATE) setFlagsFromString(flag);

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

const { QUICK } = process.env;
const FILES = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.ts'))
  .map((path) => `test/${path}`);
const filesWith = (pattern: RegExp) => FILES.filter((path) => pattern.test(readFileSync(path, 'utf8')));

/** These change their process for good. The others share one, and so load the sources once. */
const APART = filesWith(/^import 'reflect-metadata'|\bvi\.(mock|doMock|resetModules)\(/m);

/** What `npm run test:quick` leaves out: property tests, and files that need `dist`, a compiler or another process. */
const SLOW = [
  'test/properties/**',
  'test/tools/build/**',
  ...filesWith(/\b(buildProgram|projectWith|inTerminal|openInEditor|openShell|lacks|ESLint)\b|[^.\w](node|exec|tsc)\(/),
];

/**
 * The core's behaviour tests run a second time through the build plugin, which must give the same results. In the three
 * files that are left out, the classes are text for a compiler or another process.
 */
const LOWERED = filesWith(/^\s*@[A-Z]/m).filter(
  (path) => !QUICK && /^test\/(core|prior-art)\//.test(path) && !/\/(types|process|interruptions)\.test/.test(path),
);

/** Those of them that need no internals do that on `dist`, as users get it. */
const BUILT = LOWERED.filter((path) => !/\/src\//.test(readFileSync(path, 'utf8')));

/** Without these, 'argclass' is the package's own `dist`. */
const SOURCES = [
  { find: /^argclass$/, replacement: `${source}/index.ts` },
  { find: /^argclass\/build$/, replacement: `${source}/tools/build/index.ts` },
  { find: /^argclass\/(\w+)$/, replacement: `${source}/extras/$1/index.ts` },
];

const project = (name: string, plugin: Plugin, test: object, alias = SOURCES) => ({
  extends: true as const,
  plugins: [plugin],
  resolve: { alias },
  test: { name, ...test },
});

/** One for both projects, so that TypeScript reads the tests once. */
const buildPlugin = argclass.vite();

/** With no record of an earlier run, vitest goes by a file's size, and would leave one core alone with these at the end. */
class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isLong = ({ moduleId }: TestSpecification) => Number(/\/properties\/|\/manual\.test/.test(moduleId));
    return (await super.sort(files)).sort(
      (a, b) => a.project.name.localeCompare(b.project.name) || isLong(b) - isLong(a),
    );
  }
}

export default defineConfig({
  test: {
    exclude: QUICK ? SLOW : [],
    projects: [
      project('shared', lowerDecorators, { include: FILES, exclude: APART, isolate: false }),
      project('apart', lowerDecorators, { include: APART }),
      project('lowered', buildPlugin, { include: LOWERED, exclude: [...APART, ...BUILT], isolate: false }),
      project(
        'built',
        buildPlugin,
        { include: BUILT, exclude: APART, isolate: false, server: { deps: { external: [/\/dist\//] } } },
        [],
      ),
    ],
    // The default would leave a core idle, and many tests wait for a terminal or a pipe.
    maxWorkers: availableParallelism() + 1,
    execArgv: OPTIMIZE_LATE,
    sequence: { sequencer: LongFirst },
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/file-setup.ts',
    env: {
      PATH: [NUSHELL_FOLDER, POWERSHELL_FOLDER, process.env['PATH']].join(delimiter),
      // No test uses the network, and reading certificates doubles the time of each of the many starts of Node.
      NODE_EXTRA_CA_CERTS: '',
    },
    testTimeout: 120_000,
    hookTimeout: 600_000,
    coverage: { include: ['src/**'], reporter: ['text', 'json'], thresholds: { branches: 95 } },
  },
});
