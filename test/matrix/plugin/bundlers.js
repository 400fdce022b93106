// Each bundler with the least config that makes dist/cli.js and its source map, and the plugin.
import { nodeOf, tool } from '../tools.js';

const IMPORT = "import argclass from 'argclass/build';\n";
const node = (path, ...words) => [process.execPath, [tool(path), ...words]];

export const BUNDLERS = {
  Vite: {
    files: {
      'vite.config.ts': `${IMPORT}export default { plugins: [argclass.vite()], build: { ssr: 'src/cli.ts', sourcemap: true } };`,
    },
    command: node('vite/bin/vite.js', 'build'),
  },
  rolldown: {
    files: {
      'rolldown.config.js': `${IMPORT}export default { input: 'src/cli.ts', platform: 'node', output: { dir: 'dist', sourcemap: true }, plugins: [argclass.rolldown()] };`,
    },
    command: node('rolldown/bin/cli.mjs', '-c'),
  },
  tsdown: {
    files: {
      'tsdown.config.ts': `${IMPORT}export default { entry: 'src/cli.ts', sourcemap: true, fixedExtension: false, plugins: [argclass.rolldown()] };`,
    },
    command: [nodeOf('24'), [tool('.bin/tsdown')]],
  },
  Rollup: {
    files: {
      'rollup.config.js': `${IMPORT}import typescript from '@rollup/plugin-typescript';
        export default { input: 'src/cli.ts', external: /^argclass/, output: { dir: 'dist', sourcemap: true }, plugins: [typescript(), argclass.rollup()] };`,
      'tsconfig.json':
        '{ "compilerOptions": { "module": "nodenext", "target": "esnext", "outDir": "dist" }, "include": ["src"] }',
    },
    tools: ['@rollup/plugin-typescript', 'tslib'],
    command: node('rollup/dist/bin/rollup', '-c'),
  },
  esbuild: {
    files: {
      'build.js': `${IMPORT}import { build, context } from 'esbuild';
        const options = { entryPoints: ['src/cli.ts'], outdir: 'dist', bundle: true, platform: 'node', format: 'esm', sourcemap: true, plugins: [argclass.esbuild()] };
        if (process.argv.includes('--watch')) await (await context(options)).watch();
        else await build(options).catch(() => (process.exitCode = 1));`,
    },
    tools: ['esbuild'],
    command: [process.execPath, ['build.js']],
  },
  tsup: {
    files: {
      'tsup.config.ts': `${IMPORT}export default { entry: ['src/cli.ts'], format: 'esm', sourcemap: true, esbuildPlugins: [argclass.esbuild()] };`,
    },
    command: node('tsup/dist/cli-default.js'),
  },
  Bun: {
    files: {
      'build.ts': `${IMPORT}await Bun.build({ entrypoints: ['src/cli.ts'], outdir: 'dist', target: 'node', sourcemap: 'linked', plugins: [argclass.esbuild()] });`,
    },
    command: [tool('.bin/bun'), ['build.ts']],
    watches: false,
  },
};
