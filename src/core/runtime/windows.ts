// What a call must make up for on Windows.
import type { Environment } from '../values/value-type.js';

export interface PackageJson {
  readonly name?: string;
  readonly bin?: string | Record<string, string>;
}

const commandNames = new Map<string, string>();

/** The commands of a package, each with its script. A lone script is named after the package, less its scope. */
export function binsOf({ name, bin }: PackageJson): [name: string, script: string][] {
  if (typeof bin !== 'string') return Object.entries(bin ?? {});
  return name ? [[name.replace(/^@.*\//, ''), bin]] : [];
}

/** The commands that start a script. A package.json with no `bin` is passed over, such as one that only sets `type`. */
function commandsFor(script: string): string[] {
  const fs = process.getBuiltinModule('node:fs');
  const paths = process.getBuiltinModule('node:path');
  for (let folder = paths.dirname(script); folder !== paths.dirname(folder); folder = paths.dirname(folder)) {
    const file = paths.join(folder, 'package.json');
    if (!fs.existsSync(file)) continue;
    // `trim` drops a byte order mark.
    const commands = binsOf(JSON.parse(fs.readFileSync(file, 'utf8').trim()) as PackageJson);
    const own = commands.filter(([, path]) => paths.relative(paths.join(folder, path), script) === '');
    if (commands.length) return own.map(([name]) => name);
  }
  return [];
}

/**
 * The name by which a script is started. For `"bin": { "mytool": "dist/index.js" }`, npm on Linux makes a link
 * named `mytool`. On Windows it makes a shim that runs `dist/index.js`, so only the package can tell the name.
 */
export function commandNameOf(script: string, fileName: string): string {
  if (!commandNames.has(script)) {
    let names: string[] = [];
    try {
      names = commandsFor(script);
    } catch {
      // A package.json that is broken, or may not be read, names no command.
    }
    commandNames.set(script, names.includes(fileName) ? fileName : (names[0] ?? fileName));
  }
  return commandNames.get(script)!;
}

/** Whether a folder has something of that name. */
export function existsIn(folder: string, name: string): boolean {
  try {
    const path = process.getBuiltinModule('node:path').resolve(folder, name);
    return process.getBuiltinModule('node:fs').existsSync(path);
  } catch {
    // A sandbox does not let us look.
    return false;
  }
}

/** `process.env` finds `Ship_Host` as `SHIP_HOST`, and a copy of it does not. This view of a copy does. */
export function ignoringCase(env: Environment): Environment {
  const keyOf = (name: string | symbol): string | symbol => {
    if (typeof name !== 'string' || name in env) return name;
    return Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name;
  };
  return new Proxy(env, {
    get: (_, name): unknown => Reflect.get(env, keyOf(name)),
    has: (_, name) => Reflect.has(env, keyOf(name)),
    set: (_, name, value) => Reflect.set(env, keyOf(name), value),
    deleteProperty: (_, name) => Reflect.deleteProperty(env, keyOf(name)),
  });
}
