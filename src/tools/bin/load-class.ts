// Finds a program's class in a module, ESM or CommonJS.
import { pathToFileURL } from 'node:url';
import { declarationsOf, isClass, reasonOf } from '../../core/internal.js';
import type { CommandClass } from '../../index.js';
import { locate } from '../build/typescript/locate.js';

const TYPESCRIPT_CURE =
  'Node cannot load this TypeScript by itself. Run `npm install --save-dev typescript`, or name the compiled JavaScript.';

function isUnreadable(error: unknown): boolean {
  const { code } = Object(error) as { code?: unknown };
  return error instanceof SyntaxError || /^ERR_(UNKNOWN_FILE_EXTENSION|.*TYPE_?S)/.test(String(code));
}

async function exportsOf(path: string, shown: string): Promise<Map<string, unknown>> {
  let namespace: { default?: unknown };
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  // With no TypeScript installed, another loader may yet serve. Bun and Deno have their own, and take no hooks.
  const compiles = isTypeScript && !process.versions['bun'] && !process.versions['deno'] && locate('typescript', path);
  try {
    if (compiles) await import('../build/register.js');
    namespace = (await import(pathToFileURL(path).href)) as typeof namespace;
  } catch (error) {
    const cure = isTypeScript && !compiles && isUnreadable(error) ? `\n${TYPESCRIPT_CURE}` : '';
    throw new Error(`cannot load '${shown}': ${reasonOf(error)}${cure}`, { cause: error });
  }
  // A CommonJS module's exports are its default export, and Node cannot always see their names.
  const inner = typeof namespace.default === 'object' ? namespace.default : undefined;
  return new Map([...Object.entries(namespace), ...Object.entries(inner ?? {})]);
}

function isCommand(value: unknown): value is CommandClass {
  return isClass(value) && declarationsOf(value).some((declarations) => declarations.length);
}

/** The export with this name. With no name, the default export, or else the only class that has argclass decorators. */
export async function loadClass(path: string, shown: string, name: string | undefined): Promise<CommandClass> {
  const exported = await exportsOf(path, shown);
  const commands = [...exported].filter((entry): entry is [string, CommandClass] => isCommand(entry[1]));
  const names = commands.map(([key]) => key).join(', ');
  const chosen = exported.get(name ?? 'default');
  if (isCommand(chosen)) return chosen;
  if (name !== undefined) {
    const fault = exported.has(name) ? `exports '${name}', but not as a command class` : `has no export '${name}'`;
    throw new Error(`'${shown}' ${fault}${names && `; its command classes are: ${names}`}`);
  }
  const [only, second] = new Set(commands.map(([, Class]) => Class));
  if (second) throw new Error(`'${shown}' exports several command classes; choose one with --export: ${names}`);
  if (!only) throw new Error(`'${shown}' exports no class that has argclass decorators`);
  return only;
}
