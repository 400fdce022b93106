// `node --import argclass/register cli.ts`: has Node compile each TypeScript file as it loads it.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { sourceFor } from './loader/sources.js';

interface Loader {
  registerHooks?(hooks: unknown): void;
  _resolveFilename: (request: string, parent?: { filename?: string } | null, ...more: unknown[]) => string;
}

const Module = process.getBuiltinModule('node:module');
const loader = Module as unknown as Loader;
const hooks = new URL('hooks.cjs', import.meta.url);

process.setSourceMapsEnabled(true);
if (loader.registerHooks) loader.registerHooks(Module.createRequire(hooks)(fileURLToPath(hooks)));
else Module.register(hooks);

// `require` may look for a file before it asks the hooks: on Node 20 always, and as late as 24.16 in a file that was
// itself imported.
const find = loader._resolveFilename.bind(loader);
loader._resolveFilename = (request, parent, ...more) => {
  const source = parent?.filename && sourceFor(request, pathToFileURL(parent.filename).href);
  return source ? fileURLToPath(source) : find(request, parent, ...more);
};
