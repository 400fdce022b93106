// The project that `argclass init` writes: its settings here, and its code in init-sources.ts.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ownFolder } from '../own-folder.js';
import { sourceFiles } from './init-sources.js';
import { ownPackage, packArgclass } from './own-package.js';

const TOOLS = ['@types/node', 'argclass', 'tsup', 'typescript', 'vitest'];

/** argclass is in no registry, so the project keeps a copy, which goes wherever the project does. */
const PACKED = `vendor/argclass-${ownPackage.version}.tgz`;

const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

function manifestFor(name: string): string {
  const { engines, devDependencies: tried } = ownPackage;
  const versions: Record<string, string> = { ...tried, argclass: `file:${PACKED}` };
  return json({
    name,
    version: '0.1.0',
    type: 'module',
    bin: { [name]: 'bin.js' },
    files: ['bin.js', 'dist'],
    engines,
    scripts: {
      start: 'node --import argclass/register src/main.ts',
      test: 'vitest run',
      typecheck: 'tsc',
      build: 'argclass check src/cli.ts && tsup',
      prepack: 'npm run build',
    },
    devDependencies: Object.fromEntries(TOOLS.map((tool) => [tool, versions[tool]])),
  });
}

const TSCONFIG = json({
  compilerOptions: {
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
    strict: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src', 'test'],
});

const TSUP = `import argclass from 'argclass/build';
import { defineConfig } from 'tsup';

// One file that holds every package it imports, so that it runs with no node_modules.
export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  noExternal: [/./],
  splitting: false,
  minify: true,
  clean: true,
  esbuildPlugins: [argclass.esbuild()],
  // A CommonJS package in the bundle needs \`require\` for Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});
`;

const VITEST = `import argclass from 'argclass/build';
import { defineConfig } from 'vitest/config';

export default defineConfig({ plugins: [argclass.vite()] });
`;

const GITIGNORE = `node_modules
dist

# A clone needs the packed argclass, even where another ignore file has vendor or *.tgz.
!/vendor
!/vendor/*.tgz
`;

// pnpm 9 refuses this file if it has no `packages`.
const PNPM_SETTINGS = `# Only pnpm reads this file. It refuses to install until it is told whether to run esbuild's script, which is not needed.
packages: []
allowBuilds:
  esbuild: false
`;

/** Inside a workspace, a pnpm-workspace.yaml of its own would cut the project off from the other packages. */
function isInPnpmWorkspace(folder: string): boolean {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return true;
  return dirname(folder) !== folder && isInPnpmWorkspace(dirname(folder));
}

const readmeFor = (name: string): string => `# ${name}

| Command | Does |
| --- | --- |
| \`npm start -- greet Ada\` | Runs the sources |
| \`npm test\`, \`npm run typecheck\` | Checks them |
| \`npm run build\` | Looks for mistakes in every command, then makes \`dist/main.js\`, which needs nothing but Node |
| \`npm link\` | After a build, puts \`${name}\` on your PATH |

To add a command, write its class in \`src/commands\` and give it a field in \`src/cli.ts\`.

argclass is in no registry. It is installed from \`${PACKED}\`, so commit that file. Keep argclass under
\`devDependencies\`: the build puts its code into \`dist/main.js\`. Its manual is in \`node_modules/argclass/docs\`.
`;

/** What each file holds, by its path in the project. The name needs no quoting anywhere. */
export function projectFiles(name: string, folder: string): Record<string, string | Uint8Array> {
  return {
    'package.json': manifestFor(name),
    'tsconfig.json': TSCONFIG,
    'tsup.config.ts': TSUP,
    'vitest.config.ts': VITEST,
    '.gitignore': GITIGNORE,
    ...(isInPnpmWorkspace(folder) ? {} : { 'pnpm-workspace.yaml': PNPM_SETTINGS }),
    'README.md': readmeFor(name),
    [PACKED]: packArgclass(ownFolder()),
    ...sourceFiles(name),
  };
}
