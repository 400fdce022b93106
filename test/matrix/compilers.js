// Each way to turn the program into JavaScript. A compiler gets the project folder, which holds main.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { succeed } from './project.js';
import { tool } from './tools.js';

export function tsconfigFor({ experimental, define }) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    experimentalDecorators: experimental,
    useDefineForClassFields: define,
  };
  return JSON.stringify({ compilerOptions, files: ['main.ts'] });
}

/** tsc also checks the program, and argclass's declarations with it. */
const tsc =
  (name) =>
  (folder, { experimental }) => {
    const flags = experimental ? ['--emitDecoratorMetadata'] : [];
    succeed(folder, process.execPath, [tool(`${name}/bin/tsc`), ...flags]);
  };

const transpiler = (transform) => (folder, mode) => {
  const require = createRequire(tool('../package.json'));
  writeFileSync(join(folder, 'main.js'), transform(require, readFileSync(join(folder, 'main.ts'), 'utf8'), mode).code);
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

  Babel: transpiler((require, source, { experimental, define }) =>
    require('@babel/core').transformSync(source, {
      cwd: tool('..'),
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
