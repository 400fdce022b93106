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
else {
  // Node 20 runs hooks in a thread of their own, and its `require` looks for a file before it asks them.
  Module.register(hooks);
  const find = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, parent, ...more) => {
    const source = parent?.filename && sourceFor(request, pathToFileURL(parent.filename).href);
    return source ? fileURLToPath(source) : find(request, parent, ...more);
  };
}
