// Each way to turn the program into JavaScript. A compiler gets the project folder, which holds the tools and main.ts.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export function writeTsconfig(folder, { experimental, define }) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    experimentalDecorators: experimental,
    useDefineForClassFields: define,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
}

/** tsc also checks the program, and argclass's declarations with it. */
const tsc =
  (name) =>
  (folder, { experimental }) => {
    const flags = experimental ? ['--emitDecoratorMetadata'] : [];
    execFileSync(process.execPath, [join(folder, 'node_modules', name, 'bin/tsc'), '-p', folder, ...flags], {
      stdio: 'inherit',
    });
  };

const transpiler = (transform) => (folder, mode) => {
  const require = createRequire(join(folder, 'main.js'));
  writeFileSync(
    join(folder, 'main.js'),
    transform(require, readFileSync(join(folder, 'main.ts'), 'utf8'), mode, folder).code,
  );
};

export const COMPILERS = {
  'TypeScript 5.2': tsc('typescript-5.2'),
  'TypeScript 6': tsc('typescript'),
  'TypeScript 7': tsc('typescript-7'),

  SWC: transpiler((require, source, { experimental, define }) =>
    require('@swc/core').transformSync(source, {
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: {
          useDefineForClassFields: define,
          ...(experimental ? { legacyDecorator: true, decoratorMetadata: true } : { decoratorVersion: '2022-03' }),
        },
      },
    }),
  ),

  Babel: transpiler((require, source, { experimental, define }, cwd) =>
    require('@babel/core').transformSync(source, {
      cwd,
      filename: 'main.ts',
      assumptions: { setPublicClassFields: !define },
      // Presets run last to first, so types are stripped before anything else.
      presets: [
        {
          plugins: [
            ['@babel/plugin-proposal-decorators', { version: experimental ? 'legacy' : '2023-11' }],
            '@babel/plugin-transform-class-properties',
            '@babel/plugin-transform-class-static-block',
          ],
        },
        ['@babel/preset-typescript', { allowDeclareFields: true }],
      ],
    }),
  ),
};
