// The ways to compile a file that has decorators. What each emits is part of what a program pays at start-up.
import { readFileSync } from 'node:fs';
import { build, transformSync } from 'esbuild';
import ts from 'typescript';

const read = (file) => readFileSync(file, 'utf8');

/** Builds a file with esbuild and the build plugin, and gives the code. */
export async function withPlugin(file, settings = {}) {
  const { default: argclass } = await import('argclass/build');
  const { outputFiles } = await build({
    entryPoints: [file],
    plugins: [argclass.esbuild()],
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    write: false,
    ...settings,
  });
  return outputFiles[0].text;
}

export const COMPILERS = {
  plugin: withPlugin,
  esbuild: (file) => transformSync(read(file), { loader: 'ts', target: 'es2022' }).code,
  tsc: (file) => ts.transpile(read(file), { target: 'es2022', module: 'es2022' }),
  // With no reflect-metadata, a field that has no initialiser must state its type.
  experimental: (file) =>
    ts.transpile(
      read(file)
        .replace(/\(\)(?= \w+\?: string)/g, '({ type: String })')
        .replace('{ nargs', '{ type: String, nargs'),
      { target: 'es2022', module: 'es2022', experimentalDecorators: true },
    ),
};
