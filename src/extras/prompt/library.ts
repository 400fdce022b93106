// Loads @inquirer/prompts, from node_modules or from the bundle that it was built into.
import type * as Inquirer from '@inquirer/prompts';
import { reasonOf } from '../../core/internal.js';
import { DefinitionError } from '../../index.js';

export type Library = typeof Inquirer;

function explain(error: unknown): string {
  const reason = reasonOf((error as Error | undefined)?.cause ?? error).split('\n', 1)[0]!;
  if (/(?:find|resolve) (?:package|module):? ['"]@inquirer\/prompts['"]/.test(reason)) {
    return "; add it to the program's dependencies";
  }
  const cure = "; give the bundler a 'banner' that defines 'require' with createRequire, or leave the package external";
  return `: ${reason}${reason.startsWith('Dynamic require') ? cure : ''}`;
}

/** A `require` of Node's own modules alone. */
function requireBuiltin(name: string): object {
  const module = process.getBuiltinModule(name);
  if (!module) throw new Error(`Dynamic require of "${name}" is not supported`);
  return module;
}

async function load(): Promise<Library> {
  try {
    return await import('@inquirer/prompts');
  } catch (error) {
    const mistake = `prompts() cannot load '@inquirer/prompts'${explain(error)}`;
    throw Object.assign(new DefinitionError([mistake]), { cause: error });
  }
}

/**
 * Loads the library and uses it. Parts of it are CommonJS, and in an ES module bundle esbuild leaves their
 * `require('tty')` to a global `require`. So one is lent for as long as the library is at work.
 */
export async function withLibrary<T>(use: (library: Library) => Promise<T>): Promise<T> {
  const globals = globalThis as { require?: unknown };
  const lends = !('require' in globalThis);
  if (lends) globals.require = requireBuiltin;
  try {
    return await use(await load());
  } finally {
    if (lends) delete globals.require;
  }
}
